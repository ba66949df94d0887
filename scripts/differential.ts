// Compares the engine with cedar-wasm on generated cases:
//   npm run differential -- [--cases 1000000] [--seed 1]
import { parseArgs } from 'node:util';
import { runDifferential } from '../packages/engine/src/testing/differential';
import { Tally } from '../packages/engine/src/testing/tally';
import { table } from './bench/report';

const PROGRESS_STEP = 50_000;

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

function report(): string {
  const shares = Object.entries({
    Allowed: counts.allowed,
    'Denied by a `forbid`': counts.forbidden,
    'Denied for want of a `permit`': counts.unpermitted,
    'Refused as a whole by both': counts.refused,
    'With at least one failing policy': counts.withErrors,
    'With a schema': counts.withSchema,
    'Run again with a value that Cedar refuses': counts.readLazily,
  }).map(([name, value]) => [name, count(value), `${((100 * value) / counts.cases).toFixed(1)}%`]);
  const [[rarest, times] = ['', 0]] = [...tally.decisive].sort(([, a], [, b]) => a - b);
  return [
    `Seed ${seed}: no difference in ${count(counts.cases)} cases.\n`,
    table(['Cases', 'Count', 'Share'], shares),
    `${count(counts.policies)} policies were evaluated; both validators rejected ${count(counts.rejected)} more.`,
    `Each of ${tally.decisive.size} constructs was in at least ${count(times)} policies that decided a case (the rarest is \`${rarest}\`).\n`,
  ].join('\n');
}

runDifferential({ seed, cases, casesInAWorld: 50 }, (world) => {
  tally.add(world);
  // A long run that is stopped has still said what it found.
  if (counts.cases % PROGRESS_STEP === 0 && counts.cases < cases) console.error(report());
});
console.log(report());
