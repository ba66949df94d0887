import { run } from '../run';
import { Terminal } from '../terminal';

/** Runs a command line in `folder`, as the executable would, and gives what it printed. */
export async function runCli(folder, ...args) {
  const output = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => (output[name] += text) });
  const before = process.cwd();
  process.chdir(folder);
  try {
    const code = await run(args, new Terminal(stream('stdout'), stream('stderr')));
    return { code, ...output };
  } finally {
    process.chdir(before);
  }
}
