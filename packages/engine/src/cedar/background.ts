import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { bindingsModule } from './bindings';
import { cedarFailure, type CedarCall } from './instance';
import type { Work } from './work';

const SLICE_MS = 5;

// The thread's side of `CedarInstance`. It is text, so that no second file has to survive bundling.
const THREAD_SOURCE = `
  const { parentPort, workerData: { source, parameters, folder } } = require('node:worker_threads');
  const bindings = {};
  require('node:vm').compileFunction(source, parameters)(
    bindings, require, folder, { parse: String, stringify: String });
  parentPort.on('message', (call) => parentPort.postMessage(bindings.call(call)));
`;

/**
 * Runs `work` without holding up the event loop: Cedar parses and validates on a thread of its
 * own, which ends with the work and so returns its memory, and the rest runs in short slices.
 */
export async function runInBackground<Result>(work: Work<Result>): Promise<Result> {
  let thread: Worker | undefined;
  let sliceStart = performance.now();

  async function perform(call: CedarCall | undefined): Promise<string> {
    let answer = '';
    if (call) {
      thread ??= startThread();
      thread.postMessage(call);
      [answer] = (await once(thread, 'message')) as [string];
    }
    // Node delivers a thread's prompt answers back to back, so they are no pause by themselves.
    if (performance.now() - sliceStart > SLICE_MS) {
      await nextTurn();
      sliceStart = performance.now();
    }
    return answer;
  }

  try {
    let step = work.next('');
    while (!step.done) {
      step = await perform(step.value).then(
        (answer) => work.next(answer),
        (cause: unknown) => {
          // An error has ended the thread; the next call starts another.
          thread = undefined;
          return work.throw(cedarFailure(cause));
        },
      );
    }
    return step.value;
  } finally {
    await thread?.terminate();
  }
}

function startThread(): Worker {
  return new Worker(THREAD_SOURCE, { eval: true, execArgv: [], workerData: bindingsModule() });
}
