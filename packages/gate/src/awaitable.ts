import { isThenable } from './time-limit';

/** Goes on with `value`: at once, unless it is a promise. */
export function after<Value, Result>(
  value: Value | Promise<Value>,
  next: (value: Value) => Result | Promise<Result>,
): Result | Promise<Result> {
  // Not `instanceof`: an app may have replaced the global `Promise`, which async functions ignore.
  return isThenable<Value>(value) ? Promise.resolve(value).then(next) : next(value);
}
