import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Does the operation numbered `index`, and throws if its answer is wrong. */
export type Contender = (index: number) => void;

const ROUND_MICROSECONDS = 10_000;
const WARM_UP_MICROSECONDS = 300_000;
const ROUNDS = 15;

setFlagsFromString('--expose-gc');
export const collectGarbage = runInNewContext('gc') as () => void;

/** Microseconds that this process has spent on a core, over all its threads. */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** Microseconds by the clock, or of processor time if that is less because the core was shared. */
export function timed(task: () => unknown): number {
  const [processor, clock] = [processorTime(), performance.now()];
  task();
  return Math.min((performance.now() - clock) * 1000, processorTime() - processor);
}

export function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1] ?? NaN;
}

/**
 * Microseconds an operation, for each contender. They are warmed up and then take turns in short
 * rounds, so that a change in the machine's speed falls on all alike; the figure is the median.
 */
export function race<Name>(contenders: ReadonlyMap<Name, Contender>): Map<Name, number> {
  // Were a collection of the set-up under way, V8 would take short-lived objects for lasting ones.
  collectGarbage();
  const runners = [...contenders].map(([name, contender]) => ({ name, round: warmUp(contender) }));
  const rounds = Array.from({ length: ROUNDS }, () => runners.map(({ round }) => round()));
  return new Map(
    runners.map(({ name }, lane) => [name, median(rounds.map((round) => round[lane] ?? NaN))]),
  );
}

/** Gives a function that runs one round, and says what an operation took in it. */
function warmUp(contender: Contender): () => number {
  let [index, batch] = [0, 1];
  /** Batches grow until one fills a round, also if the optimizer comes late. */
  function runBatch(): { total: number; each: number } {
    const count = batch;
    const total = timed(() => {
      for (const end = index + count; index < end; index++) contender(index);
    });
    if (total < ROUND_MICROSECONDS) batch *= 2;
    return { total, each: total / count };
  }
  for (let spent = 0; spent < WARM_UP_MICROSECONDS;) spent += runBatch().total;
  return () => {
    // The other contenders have emptied the processor's cache since the last round.
    runBatch();
    return runBatch().each;
  };
}

/** Integers below a limit: the same ones on every run. */
export function seededRandom(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** The item at `index`, going round the list again and again. */
export function cycle<Item>(items: readonly Item[], index: number): Item {
  return items[index % items.length] as Item;
}
