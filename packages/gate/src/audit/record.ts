import type { EntityUid, PolicyError } from '@cedar-gate/engine';
import { randomUUID } from 'node:crypto';
import { decisionOf, type Ruling } from '../deciding/ruling';
import { Refusal, type RefusalCode } from '../refusal';
import type { Verdict } from '../request/verdict';
import { pathOf } from '../routes/path';
import { withoutTokens, type Redactor } from './redact';

interface Outcome {
  readonly decision: 'allow' | 'deny';
  /** The ids of the deciding policies. */
  readonly reasons: readonly string[];
  readonly errors: readonly PolicyError[];
  /** Why it was denied, as the client's problem names it. */
  readonly code?: RefusalCode;
}

/** One verdict, as plain JSON. What the request did not get far enough to have is left out. */
export interface AuditRecord extends Outcome {
  /** ISO 8601. */
  readonly time: string;
  /** The `X-Request-Id` header, or a new UUID. */
  readonly requestId: string;
  readonly method: string;
  /** Without the query. */
  readonly path: string;
  readonly principal?: EntityUid;
  readonly action?: EntityUid;
  readonly resource?: EntityUid;
  readonly status?: number;
  /** False where report mode let a denied request through. */
  readonly enforced: boolean;
  /** The parts of the context that the action's policies read. */
  readonly context?: Readonly<Record<string, unknown>>;
  readonly policyVersion?: string;
  readonly durationMs: number;
  /** Only where the candidate policies decide otherwise. */
  readonly shadow?: Outcome;
}

const MAX_PATH_RECORDED = 1024;

export function toRecord(
  verdict: Verdict,
  durationMs: number,
  requestId: unknown,
  redactor: Redactor,
): AuditRecord {
  const { caller, refusal, decidingTrial: trial } = verdict;
  const operation = trial?.operation ?? verdict.operations[0];
  const { reasons = [], errors = [] } = trial ? decisionOf(trial.ruling) : {};
  return {
    time: new Date(caller?.now ?? Date.now()).toISOString(),
    requestId:
      typeof requestId === 'string' && /^[!-~]{1,128}$/.test(requestId)
        ? withoutTokens(requestId)
        : randomUUID(),
    method: verdict.method,
    path: redactor.hidesPath
      ? (operation?.route?.template.text ?? '[redacted]')
      : recordedPath(verdict),
    principal: recordedUid(verdict.principal),
    action: recordedUid(operation?.action.uid),
    resource: recordedUid(trial?.inquiry.resource),
    decision: refusal ? 'deny' : 'allow',
    code: refusal?.code,
    status: refusal?.status,
    enforced: !(refusal && verdict.passes),
    reasons,
    errors: errors.map(({ policyId, message }) => ({ policyId, message: withoutTokens(message) })),
    context: trial && redactor.apply(trial.inquiry.context),
    policyVersion: caller?.snapshot.version,
    durationMs: Math.round(durationMs * 1000) / 1000,
  };
}

export function recordedPath({ target }: Verdict): string {
  // An absolute-form target may carry a password.
  return withoutTokens(
    pathOf(target)
      .slice(0, MAX_PATH_RECORDED)
      .replace(/^(\w+:\/\/)[^/]*@/, '$1'),
  );
}

function recordedUid(uid: EntityUid | undefined): EntityUid | undefined {
  return uid && { type: uid.type, id: withoutTokens(uid.id) };
}

/** What the candidate policies would have done, if it is not what the live ones did. */
export async function shadowDifference({ trials }: Verdict): Promise<Outcome | undefined> {
  const outcomes: Outcome[] = [];
  for (const { shadow } of trials) if (shadow) outcomes.push(outcomeOf(await shadow));
  const outcome = outcomes.find(({ decision }) => decision === 'deny') ?? outcomes[0];
  const isAllowed = trials.every(({ ruling }) => ruling.allowed);
  return isAllowed === (outcome?.decision === 'allow') ? undefined : outcome;
}

function outcomeOf(result: Ruling | Refusal): Outcome {
  if (result instanceof Refusal)
    return { decision: 'deny', reasons: [], errors: [], code: result.code };
  const { allowed, reasons, errors } = decisionOf(result);
  return { decision: allowed ? 'allow' : 'deny', reasons, errors };
}
