import { parseExact, stringifyExact } from './exact-json';
import { CedarInstance, type CedarApi, type CedarCall } from './instance';

/**
 * Loading, written once and run in two ways: `runNow` at start-up and `runInBackground` beside
 * live requests. It yields a call to have Cedar answer it, or nothing where it can pause.
 */
export type Work<Result> = Generator<CedarCall | undefined, Result, string>;

/** Calls the cedar-wasm function `name`. */
export function* ask<Name extends keyof CedarApi>(
  name: Name,
  argument: Parameters<CedarApi[Name]>[0],
): Work<ReturnType<CedarApi[Name]>> {
  const answer = yield { name, args: [stringifyExact(argument)] };
  return parseExact(answer) as ReturnType<CedarApi[Name]>;
}

const shared = new CedarInstance();

export function runNow<Result>(work: Work<Result>): Result {
  let step = work.next('');
  while (!step.done) {
    let answer: string;
    try {
      answer = step.value ? shared.call(step.value) : '';
    } catch (error) {
      step = work.throw(error);
      continue;
    }
    step = work.next(answer);
  }
  return step.value;
}
