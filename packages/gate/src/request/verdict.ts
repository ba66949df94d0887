import type { EntityRef } from '@cedar-gate/engine';
import { decisionOf } from '../deciding/ruling';
import type { Authz } from '../permissions/authz';
import { toRefusal, type ProblemDetails, type Refusal, type RefusalCode } from '../refusal';
import type { Operation } from '../snapshot/operations';
import type { GateDecision } from '../types';
import type { Caller } from './caller';
import type { Trial } from './trial';

/** What an `onRefusal` hook is told. */
export interface RefusalInfo {
  readonly status: number;
  readonly code: RefusalCode;
  /** The body that the client is about to get. */
  readonly problem: ProblemDetails;
  /** Where the request got as far as the policies. Not for the client: it names them. */
  readonly decision: GateDecision | undefined;
}

/** What became of a request, and as much as was learnt on the way. */
export class Verdict {
  caller: Caller | undefined = undefined;
  /** The guarded operations that the request may be for. None, for a public route. */
  operations: readonly Operation[] = [];
  principal: EntityRef | undefined = undefined;
  readonly trials: Trial[] = [];
  /** Why the request is, or in report mode would be, refused. */
  refusal: Refusal | undefined = undefined;
  /** Whether the request goes on to the app. Only `pass` sets it. */
  passes = false;
  authz: Authz | undefined = undefined;

  constructor(
    readonly method: string,
    readonly target: string,
  ) {}

  pass(authz: Authz | undefined): undefined {
    this.authz = authz;
    this.passes = true;
  }

  refuse(error: unknown): undefined {
    this.refusal = toRefusal(error);
    this.passes = false;
  }

  /** What to answer a request that does not pass. */
  get answer(): Refusal {
    return this.refusal ?? toRefusal('no verdict was reached');
  }

  describeRefusal(): RefusalInfo {
    const { status, code, problem } = this.answer;
    const { decidingTrial } = this;
    return { status, code, problem, decision: decidingTrial && decisionOf(decidingTrial.ruling) };
  }

  /** The trial that denied, or else the likeliest. */
  get decidingTrial(): Trial | undefined {
    return this.trials.find(({ ruling }) => !ruling.allowed) ?? this.trials[0];
  }
}
