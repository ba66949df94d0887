import { Refusal } from './refusal';
import type { Awaitable } from './types';

export function isThenable<Value>(value: Awaitable<Value>): value is PromiseLike<Value> {
  return typeof (value as Partial<PromiseLike<Value>> | null | undefined)?.then === 'function';
}

/** Settles as `pending` does, or rejects with a 503 once `milliseconds` have passed. */
export async function withinTime<Value>(
  pending: PromiseLike<Value>,
  milliseconds: number,
  what: string,
): Promise<Value> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise((resolve) => (timer = setTimeout(resolve, milliseconds))).then(() => {
    const cause = `${what} took more than ${milliseconds} ms. Speed it up, or raise \`timeout\`.`;
    throw new Refusal('timed_out', 'Authorization timed out.', { cause });
  });
  try {
    return await Promise.race([pending, late]);
  } finally {
    clearTimeout(timer);
  }
}
