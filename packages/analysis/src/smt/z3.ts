import { CedarGateError, messageOf } from '@cedar-gate/engine';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Undecided } from '../undecided';

/** Runs SMT-LIB commands and gives what they print. */
export type Send = (commands: string) => Promise<string>;

const IDLE_MS = 2000;

// It is text, so that no second file has to survive bundling. The package's own asynchronous call
// passes the script on a stack that it then leaves, so this one calls the C function directly.
const THREAD_SOURCE = `
  const { parentPort, workerData: path } = require('node:worker_threads');
  require(path).init({ print() {}, printErr() {} }).then(({ Z3, em }) => {
    const context = Z3.mk_context(Z3.mk_config());
    function run(commands) {
      const bytes = Buffer.from(commands + '\\0');
      const address = em._malloc(bytes.length);
      em.HEAPU8.set(bytes, address);
      const types = ['number', 'number'];
      const output = em.ccall('Z3_eval_smtlib2_string', 'string', types, [context, address]);
      em._free(address);
      parentPort.postMessage(output);
    }
    parentPort.on('message', run);
    run('(push)');
  });
`;

let thread: Worker | undefined;
let idleTimer: NodeJS.Timeout | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Where z3-solver is. Throws if it is not installed. */
export function requireZ3(): string {
  try {
    return require.resolve('z3-solver');
  } catch (cause) {
    const message = 'Proofs need the z3-solver package. Run: npm install --save-dev z3-solver';
    throw new CedarGateError('missing_dependency', message, { cause });
  }
}

/**
 * Gives `talk` the solver to itself, in a scope of its own, for at most `timeoutMs`. Z3 runs on a
 * thread that is ended to stop it, which works wherever it is stuck. When idle, the thread holds
 * no process open, and soon ends to return its memory.
 */
export function withZ3<Result>(
  timeoutMs: number,
  talk: (send: Send) => Promise<Result>,
): Promise<Result> {
  const result = queue.then(() => converse(timeoutMs, talk));
  queue = result.catch(() => undefined);
  return result;
}

async function converse<Result>(
  timeoutMs: number,
  talk: (send: Send) => Promise<Result>,
): Promise<Result> {
  clearTimeout(idleTimer);
  const worker = (thread ??= await start());
  const signal = AbortSignal.timeout(timeoutMs);

  async function send(commands: string): Promise<string> {
    try {
      signal.throwIfAborted();
      worker.postMessage(commands);
      const [output] = (await once(worker, 'message', { signal })) as [string];
      // Z3 carries on after a command that it rejects, and would answer another question.
      if (/^\(error /m.test(output)) throw new Error(output.split('\n')[0]);
      return output;
    } catch (error) {
      await stop();
      throw new Undecided(
        signal.aborted
          ? `the solver timed out after ${timeoutMs} ms`
          : `the solver failed: ${messageOf(error)}`,
      );
    }
  }

  worker.ref();
  try {
    await send('(pop)(push)');
    return await talk(send);
  } finally {
    worker.unref();
    idleTimer = setTimeout(() => void stop(), IDLE_MS).unref();
  }
}

async function start(): Promise<Worker> {
  const worker = new Worker(THREAD_SOURCE, {
    eval: true,
    execArgv: [],
    workerData: requireZ3(),
    resourceLimits: { stackSizeMb: 64 },
  });
  // An error that nobody waits for must not end the process.
  worker.on('error', () => undefined);
  try {
    await once(worker, 'message');
    return worker;
  } catch (cause) {
    const message = `z3-solver did not start: ${messageOf(cause)}`;
    throw new CedarGateError('unavailable', message, { cause });
  }
}

async function stop(): Promise<void> {
  const worker = thread;
  thread = undefined;
  await worker?.terminate();
}
