// Takes public collections of API descriptions through the generator and a gate.
//   npm run corpus                    every document
//   npm run corpus -- stripe github   those whose path holds one of the words
import { messageOf } from '@cedar-gate/engine';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkDocument } from './check';
import { install, SETS, type DocumentSet } from './sets';

const scratch = process.env.CORPUS_FOLDER ?? join(tmpdir(), 'cedar-gate-corpus');
const words = process.argv.slice(2);

/** Checks a set, prints each failure, and gives its row of the table. */
async function checkSet(set: DocumentSet): Promise<string> {
  const files = install(set, scratch).filter(
    (file) => words.length === 0 || words.some((word) => file.includes(word)),
  );
  let [empty, passed, operations] = [0, 0, 0];
  for (const [index, file] of files.entries()) {
    if (process.stderr.isTTY) process.stderr.write(`\x1b[K${set.name} ${index}/${files.length}\r`);
    try {
      const count = await checkDocument(file);
      if (count === 0) empty++;
      else passed++;
      operations += count;
    } catch (error) {
      console.log(`FAILED ${file}\n  ${messageOf(error).slice(0, 500)}`);
      process.exitCode = 1;
    }
  }
  const cells = [
    `${set.name} ${set.version}`,
    files.length,
    files.length - empty,
    passed,
    operations,
  ];
  return `| ${cells.join(' | ')} |`;
}

async function main(): Promise<void> {
  const rows = ['| Set | Documents | With an operation | Passed | Operations |'];
  rows.push('| --- | --- | --- | --- | --- |');
  for (const set of SETS) rows.push(await checkSet(set));
  console.log(rows.join('\n'));
}

void main();
