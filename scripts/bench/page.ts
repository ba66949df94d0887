import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart';

const DOCS = join(__dirname, '../../docs');
const PAGE = join(DOCS, 'performance.md');

function describeMachine(): string {
  const processor = cpus()[0]?.model.trim() ?? process.arch;
  return `Measured on ${availableParallelism()} cores of ${processor}, ${process.platform}, Node ${process.versions.node}.`;
}

/** Puts `content` between the page's marks for `name`. Without any, it gets a section at the end. */
function fill(page: string, name: string, content: string): string {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  const block = `${open}\n\n${content.trim()}\n\n${close}`;
  if (start < 0 || end < start) return `${page}\n## ${name}\n\n${block}\n`;
  return page.slice(0, start) + block + page.slice(end + close.length);
}

/** Writes a suite's output into docs/performance.md, and draws the chart that goes with it. */
export async function record(suite: string, output: string): Promise<void> {
  const page = fill(fill(readFileSync(PAGE, 'utf8'), 'machine', describeMachine()), suite, output);
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
  if (suite === 'decision') writeFileSync(join(DOCS, 'performance.svg'), drawChart(output));
}
