import { plainDecision, type Decision, type PlainDecision } from '@cedar-gate/authorizer';
import type { Action, EntityRef } from '@cedar-gate/engine';
import type { Operation, Snapshot } from '@cedar-gate/store';
import type { ProblemDetails, Refusal, RefusalCode } from './refusals/refusal';

/** What was in force when a request or a check began. */
export interface Basis {
  readonly snapshot: Snapshot;
  /** By `performance.now()`. From then on, a change that it lacks may have to be in force. */
  readonly usableUntil: number;
}

/** A request as it came, with the policies that were then in force. */
export interface Arrival extends Basis {
  readonly method: string;
  readonly target: string;
  /** Milliseconds since the epoch. */
  readonly now: number;
}

/** As much as was learnt of a request on its way. */
export interface Findings {
  /** The guarded operations that the request may be for. None, for a public route. */
  readonly operations: readonly Operation[];
  readonly principal: EntityRef | undefined;
  /** One for each operation, as far as the request got. Several only where its path is ambiguous. */
  readonly decisions: readonly Decision[];
}

/** The gate's answer to a request. In report mode, one that is refused may pass all the same. */
export type Verdict = Arrival &
  Findings &
  (
    | { readonly passes: true; readonly refusal: Refusal | undefined }
    | { readonly passes: false; readonly refusal: Refusal }
  );

/** Written out, since spreading would cost as much as a decision. */
export function verdictOf(
  { method, target, now, snapshot, usableUntil }: Arrival,
  { operations, principal, decisions }: Findings,
  refusal: Refusal | undefined,
  passes: boolean,
): Verdict {
  return {
    method,
    target,
    now,
    snapshot,
    usableUntil,
    operations,
    principal,
    decisions,
    refusal,
    passes,
  } as Verdict;
}

/** The decision that denied, or else that of the likeliest operation. */
export function decisive({ decisions }: Findings): Decision | undefined {
  return decisions.find(({ allowed }) => !allowed) ?? decisions[0];
}

/** The action that a verdict is recorded under. */
export function actionOf(verdict: Verdict): Action | undefined {
  return (decisive(verdict)?.request ?? verdict.operations[0])?.action;
}

/** What an `onRefusal` hook is told. */
export interface RefusalInfo {
  readonly status: number;
  readonly code: RefusalCode;
  /** The body that the client is about to get. */
  readonly problem: ProblemDetails;
  /** Where the request got as far as the policies. Not for the client: it names them. */
  readonly decision: PlainDecision | undefined;
}

export type Refused = Verdict & { readonly passes: false };

export function describeRefusal(verdict: Refused): RefusalInfo {
  const { status, code, problem } = verdict.refusal;
  const decision = decisive(verdict);
  return { status, code, problem, decision: decision && plainDecision(decision) };
}
