// npm run example -- NAME [--once]
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const examples = join(__dirname, '../examples');
const names = readdirSync(examples).filter((name) => existsSync(join(examples, name, 'start.ts')));
const name = process.argv[2] ?? '';

if (names.includes(name)) void import(pathToFileURL(join(examples, name, 'start.ts')).href);
else {
  console.error(
    `Usage: npm run example -- NAME [--once], where NAME is one of: ${names.join(', ')}`,
  );
  process.exitCode = 2;
}
