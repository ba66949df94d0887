import { describeProblem, type Problem } from './problems';

export type ErrorCode =
  | 'invalid_option'
  | 'invalid_file'
  | 'invalid_document'
  | 'invalid_schema'
  | 'invalid_policy'
  | 'invalid_link'
  | 'invalid_entities'
  | 'invalid_request'
  | 'limit_exceeded'
  | 'missing_dependency'
  | 'untranslatable'
  | 'unavailable'
  | 'cedar_failure';

const PROBLEMS_IN_MESSAGE = 10;

/**
 * Every error that cedar-gate throws. Branch on `code`; messages may be reworded.
 *
 * @example
 * try {
 *   createGate(options);
 * } catch (error) {
 *   if (error instanceof CedarGateError) console.error(error.code, error.problems);
 * }
 */
export class CedarGateError extends Error {
  override readonly name = 'CedarGateError';
  readonly code: ErrorCode;
  /** Each fault that was found, with its place where it has one. */
  readonly problems: readonly Problem[];

  constructor(code: ErrorCode, what: string | readonly Problem[], options?: { cause?: unknown }) {
    super(typeof what === 'string' ? what : summarize(what), options);
    this.code = code;
    this.problems = typeof what === 'string' ? [{ message: what }] : what;
  }
}

function summarize(problems: readonly Problem[]): string {
  const shown = problems.slice(0, PROBLEMS_IN_MESSAGE).map(describeProblem);
  const more = problems.length - shown.length;
  return [...shown, ...(more > 0 ? [`... and ${more} more`] : [])].join('\n');
}

/** Thrown and caught within a decision, where a stack trace would cost more than the decision. */
class Signal extends Error {
  constructor(message?: string) {
    const { stackTraceLimit } = Error;
    // Reflect, because the limit is read-only under --frozen-intrinsics.
    Reflect.set(Error, 'stackTraceLimit', 0);
    super(message);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

/** Makes one policy fail. It ends up in a decision's `errors` and is never thrown at a caller. */
export class EvaluationError extends Signal {}

/** Thrown by an `EntityView` that has noted an entity it lacks: load that, then evaluate again. */
export class NotLoaded extends Signal {}

export function messageOf(error: unknown): string {
  // Not `instanceof`: under Jest, Node's own errors come from another realm.
  const hasMessage = typeof error === 'object' && error !== null && 'message' in error;
  return String(hasMessage ? error.message : error);
}
