// Runs the benchmark suites against dist/, each in a process of its own:
//   npm run bench -- [--write] [suite ...]
// With --write, their tables replace those in docs/performance.md.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { record } from './page';

const FOLDER = join(__dirname, 'suites');

/** What the script printed, or `undefined` if it failed. */
function run(script: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync(process.execPath, [...process.execArgv, script, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  console.log(stdout);
  return status === 0 ? stdout : undefined;
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { write: { type: 'boolean' } },
    allowPositionals: true,
  });
  const suites = readdirSync(FOLDER)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => basename(file, '.ts'));
  const unknown = positionals.find((name) => !suites.includes(name));
  if (unknown) return fail(`There is no suite "${unknown}". Suites: ${suites.join(', ')}.`);
  // Otherwise the figures could be those of an older build.
  if (run(join(__dirname, '../build.ts'), '--code-only') === undefined)
    return fail('The build failed.');

  for (const suite of positionals.length > 0 ? positionals : suites) {
    console.log(`## ${suite}\n`);
    const output = run(join(FOLDER, `${suite}.ts`));
    if (output === undefined) fail(`The suite ${suite} failed.`);
    else if (values.write) await record(suite, output);
  }
}

void main();
