// Compares the engine with cedar-wasm on generated cases:
//   npm run differential -- [--cases 1000000] [--seed 1]
import { parseArgs } from 'node:util';
import { runDifferential } from '../packages/engine/src/testing/differential';
import { Tally } from '../packages/engine/src/testing/tally';
import { printTable } from './bench/report';

const PROGRESS_STEP = 20_000;

const { values } = parseArgs({
  options: {
    cases: { type: 'string', default: '1000000' },
    seed: { type: 'string', default: '1' },
  },
});
const [cases, seed] = [Number(values.cases), Number(values.seed)];
if (!Number.isSafeInteger(cases) || cases < 1 || !Number.isSafeInteger(seed)) {
  throw new Error('--cases takes a positive integer, and --seed an integer.');
}

const tally = new Tally();
const { counts } = tally;
const count = (value: number): string => value.toLocaleString('en-US');

runDifferential({ seed, cases, casesInAWorld: 40 }, (world) => {
  tally.add(world);
  if (counts.cases % PROGRESS_STEP === 0) console.error(`${count(counts.cases)} cases`);
});

console.log(`Seed ${seed}: no difference in ${count(counts.cases)} cases.\n`);
printTable(
  ['Cases', 'Count', 'Share'],
  Object.entries({
    Allowed: counts.allowed,
    'Denied by a `forbid`': counts.forbidden,
    'Denied for want of a `permit`': counts.unpermitted,
    'Refused as a whole by both': counts.refused,
    'With at least one failing policy': counts.withErrors,
    'With a schema': counts.withSchema,
    'Run again with a value that Cedar refuses': counts.readLazily,
  }).map(([name, value]) => [name, count(value), `${((100 * value) / counts.cases).toFixed(1)}%`]),
);
const [[rarest, times] = ['', 0]] = [...tally.decisive].sort(([, a], [, b]) => a - b);
console.log(
  `Policies: ${count(counts.policies)} evaluated, ${count(counts.rejected)} more rejected by both validators.\n` +
    `Of ${tally.decisive.size} constructs, the rarest in policies that decided a case: \`${rarest}\`, in ${count(times)}.`,
);
