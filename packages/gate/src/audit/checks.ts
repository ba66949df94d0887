import type { Decision, PlanResult } from '@cedar-gate/authorizer';
import { detailsOf, type EntityUid } from '@cedar-gate/engine';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Basis, Verdict } from '../verdict';
import type { Backlog } from './backlog';
import type { Delivery } from './delivery';
import { outcomeOf, withoutUndefined, type AuditRecord } from './record';
import { Redacted, recordedUid } from './redact';
import type { SecretPaths } from './secret-paths';
import { withoutTokens } from './tokens';

/** What a plan leaves open has no id. */
interface Party {
  readonly type: string;
  readonly id?: string;
}

/** One answer to a check in the app's own code, as plain JSON. */
export interface CheckRecord extends Pick<
  AuditRecord,
  'time' | 'reasons' | 'errors' | 'context' | 'policyVersion'
> {
  /** That of the request's own record. A check on the gate has none. */
  readonly requestId?: string;
  /** The method that the app called. */
  readonly call: string;
  readonly principal: Party;
  readonly action: EntityUid;
  readonly resource: Party;
  /** Only a plan can be `conditional`. */
  readonly decision: 'allow' | 'deny' | 'conditional';
  /** From the calls on fields: those that were left out although the action is allowed. */
  readonly hiddenFields?: readonly string[];
}

/** By what checks are decided, and in which request, if not on the gate. */
export interface Occasion {
  readonly basis: Basis;
  readonly verdict?: Verdict;
}

const PLANNED = { always: 'allow', never: 'deny', conditional: 'conditional' } as const;

type Findings = Omit<CheckRecord, 'time' | 'requestId' | 'call' | 'policyVersion'>;

/** Makes the records that `onCheck` gets. */
export class CheckRecorder {
  private readonly requestIds = new WeakMap<Verdict, string>();

  constructor(
    private readonly delivery: Delivery<CheckRecord>,
    private readonly secrets: SecretPaths,
    private readonly backlog: Backlog,
    private readonly complain: (error: unknown) => void,
  ) {}

  /** Takes the id that a request's record shares with those of its checks. */
  identify(verdict: Verdict, id: string | undefined): void {
    if (id !== undefined) this.requestIds.set(verdict, id);
  }

  decided(occasion: Occasion, call: string, decision: Decision, hidden?: readonly string[]): void {
    this.send(occasion, call, () => {
      const { principal, action, resource } = decision.environment;
      const { snapshot } = occasion.basis;
      const seen = { snapshot, target: '', operations: [], principal, decisions: [decision] };
      const redacted = new Redacted(seen, this.secrets);
      return {
        principal: recordedUid(principal),
        action: recordedUid(action),
        resource: redacted.resource ?? { type: resource.type },
        ...outcomeOf(decision, redacted),
        context: redacted.context,
        hiddenFields: hidden && [...new Set(hidden)].map(withoutTokens),
      };
    });
  }

  planned(occasion: Occasion, call: string, result: PlanResult): void {
    const { principal, action, resource, plan, barring } = result;
    const { permits = [], forbids = [] } = detailsOf(plan) ?? {};
    this.send(occasion, call, () => ({
      principal: partyOf(principal),
      action: recordedUid(action.uid),
      resource: partyOf(resource),
      decision: PLANNED[plan.kind],
      reasons:
        barring?.hasFailed === false
          ? [barring.policyId]
          : [...permits, ...forbids].map(({ policy }) => policy.id),
      errors: barring?.hasFailed
        ? [{ policyId: barring.policyId, message: 'it fails on what is known' }]
        : [],
    }));
  }

  private send(occasion: Occasion, call: string, find: () => Findings): void {
    const time = new Date().toISOString();
    const requestId = occasion.verdict && this.requestIds.get(occasion.verdict);
    const policyVersion = occasion.basis.snapshot.version;
    const sent = nextTurn().then(() =>
      this.delivery.send(withoutUndefined({ time, requestId, call, ...find(), policyVersion })),
    );
    this.backlog.add(sent.catch(this.complain));
  }
}

function partyOf(party: EntityUid | string): Party {
  return typeof party === 'string' ? { type: party } : recordedUid(party);
}
