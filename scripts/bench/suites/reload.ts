// What reloading costs a running gate: pauses of the event loop, and memory.
import { createGate, type Gate } from 'cedar-gate';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { collectGarbage, median } from '../measure';
import { figure, printTable, printTargets, type Target } from '../report';
import { scopedWorkload } from '../workloads/scoped';

const POLICIES = 10_000;
const ROUNDS = 3;
const RELOADS = 1000;
const WARM_UP_RELOADS = 50;

const { schema, policies } = scopedWorkload(POLICIES);
const root = mkdtempSync(join(tmpdir(), 'cedar-gate-bench-'));

interface Project {
  readonly gate: Gate;
  readonly startUpMs: number;
  /** Writes a policy that lets `id` in. Gives a function that reloads, and checks that it does. */
  admit(id: string): () => Promise<void>;
}

function openProject(name: string, texts: readonly string[]): Project {
  const folder = join(root, name);
  mkdirSync(folder);
  texts.forEach((text, index) => writeFileSync(join(folder, `${index}.cedar`), text));
  const start = performance.now();
  const logger = { warn: () => undefined, error: console.error };
  const gate = createGate({ schema: { text: schema }, policies: folder, logger });
  return {
    gate,
    startUpMs: performance.now() - start,
    admit(id) {
      const policy = `permit (principal == User::"${id}", action, resource);`;
      writeFileSync(join(folder, 'changing.cedar'), policy);
      return async () => {
        await gate.reload();
        if (!(await allows(gate, id)) || (await allows(gate, 'other')))
          throw new Error('Wrong answer.');
      };
    },
  };
}

function allows(gate: Gate, id: string): Promise<boolean> {
  return gate.can({ type: 'User', id }, 'a0', { type: 'Document', id: 'd1' });
}

async function observe(task: () => Promise<void>): Promise<{ time: number; pause: number }> {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await sleep(5);
  const start = performance.now();
  await task();
  const time = performance.now() - start;
  await sleep(5);
  delays.disable();
  return { time, pause: delays.max / 1e6 };
}

async function measurePauses(): Promise<Target> {
  const layouts = { 'one file': [policies], '10,000 files': policies.split('\n') };
  const rows: string[][] = [];
  let longest = 0;
  for (const [name, texts] of Object.entries(layouts)) {
    const project = openProject(name, texts);
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++)
      rounds.push(await observe(project.admit(`u${round}`)));
    const unchanged = await observe(() => project.gate.reload());
    await project.gate.close();
    const pause = Math.max(unchanged.pause, ...rounds.map((round) => round.pause));
    const time = median(rounds.map((round) => round.time));
    longest = Math.max(longest, pause);
    const figures = [project.startUpMs, time, unchanged.time, pause].map(figure);
    rows.push([name, ...figures, `${figure(project.startUpMs / pause)}×`]);
  }
  printTable(
    [
      '10,000 policies in',
      'Start-up, ms',
      'Reload, ms',
      'Unchanged, ms',
      'Longest pause, ms',
      'Start-up ÷ pause',
    ],
    rows,
  );
  return {
    name: 'No pause reaches 50 ms while 10,000 policies reload',
    measured: `${figure(longest)} ms`,
    isMet: longest < 50,
  };
}

async function measureMemory(): Promise<Target> {
  const project = openProject('small', policies.split('\n').slice(0, 20));
  const samples: { heap: number; resident: number }[] = [];
  const rows: string[][] = [];
  for (let count = 1 - WARM_UP_RELOADS; count <= RELOADS; count++) {
    const reload = project.admit(`u${count}`);
    await reload();
    if (count % (RELOADS / 4) !== 0) continue;
    collectGarbage();
    const { heapUsed, rss } = process.memoryUsage();
    samples.push({ heap: heapUsed, resident: rss });
    rows.push([String(count), figure(heapUsed / 2 ** 20), figure(rss / 2 ** 20)]);
  }
  await project.gate.close();
  printTable(['Reloads of 21 policies', 'Heap, MB', 'Resident, MB'], rows);
  const growth = (part: 'heap' | 'resident'): number =>
    (samples.at(-1)?.[part] ?? NaN) / (samples[0]?.[part] ?? NaN);
  return {
    name: 'Memory is flat over 1,000 reloads (within 10%)',
    measured: `heap ${figure(growth('heap'))}×, resident ${figure(growth('resident'))}×`,
    isMet: growth('heap') < 1.1 && growth('resident') < 1.1,
  };
}

async function main(): Promise<void> {
  const memory = await measureMemory();
  const pauses = await measurePauses();
  printTargets([pauses, memory]);
}

void main().finally(() => rmSync(root, { recursive: true }));
