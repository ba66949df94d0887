import type { EntityUid, Plan } from '@cedar-gate/engine';
import type { Auditor } from '../audit/auditor';
import { decisionOf } from '../deciding/ruling';
import { resolveUid } from '../entities/supplied';
import type { Caller } from '../request/caller';
import type { Trial } from '../request/trial';
import type { Claims } from '../tokens';
import type {
  ActionName,
  GateDecision,
  GateUid,
  LoadedEntity,
  ResourceInput,
  ResourceOf,
  ResourceTypeOf,
  UidInput,
} from '../types';
import { Permissions, asLibraryCall, type Check, type CheckOptions } from './permissions';

/**
 * What a handler knows of its request's authorization, and may ask further. All its checks share
 * the request's policies and loaded entities. They reject if a loader fails.
 *
 * @example
 * const { authz } = res.locals;
 * res.json({ canDelete: await authz.can('deletePet', { type: 'Pet', id: 7 }) });
 */
export interface Authz {
  readonly principal: GateUid;
  readonly action: EntityUid;
  readonly resource: GateUid;
  /** Empty where a `principal` hook stands in for a token. */
  readonly claims: Claims;
  readonly decision: GateDecision;
  /** Without a resource: this request's if the action applies to it, else the application. */
  readonly can: <Action extends ActionName>(
    action: Action,
    resource?: ResourceOf<Action>,
    options?: CheckOptions<Action>,
  ) => Promise<boolean>;
  /** Several checks, with one call to each loader a round. */
  readonly canEach: (checks: readonly Check[]) => Promise<boolean[]>;
  /** The actions that are allowed on `resource`, or without one on the application. */
  readonly permittedActions: (resource?: ResourceInput) => Promise<ActionName[]>;
  /** The condition under which `action` is allowed on an entity of that type, for `toSql`. */
  readonly plan: <Action extends ActionName>(
    action: Action,
    resourceType: ResourceTypeOf<Action>,
    options?: CheckOptions<Action>,
  ) => Promise<Plan>;
  /** What the loader or hook gave for `uid`, by default the resource. Loads it if no policy has. */
  readonly entity: (uid?: UidInput) => Promise<LoadedEntity | undefined>;
}

const NO_CLAIMS: Claims = Object.freeze({});

export function createAuthz(caller: Caller, trial: Trial, auditor: Auditor): Authz {
  const { principal, action, resource, entities } = trial.inquiry;
  const permissions = new Permissions(caller, auditor, trial);
  return {
    principal: plainUid(principal),
    action: plainUid(action),
    resource: plainUid(resource),
    claims: caller.identity?.claims ?? NO_CLAIMS,
    decision: decisionOf(trial.ruling),
    can: (...args) => permissions.can(...args),
    canEach: (checks) => permissions.canEach(checks),
    permittedActions: (target) => permissions.permittedActions(target),
    plan: (...args) => permissions.plan(...args),
    entity: (wanted) =>
      asLibraryCall(async () => {
        const uid = wanted === undefined ? resource : resolveUid(wanted, caller.snapshot.schema);
        if (entities.isPending(uid)) await entities.load([uid]);
        const stored = entities.stored(uid);
        return stored && 'source' in stored ? (stored.source as LoadedEntity) : undefined;
      }),
  };
}

/** A copy, so that the app cannot alter the uids that the gate keeps between requests. */
function plainUid({ type, id }: EntityUid): EntityUid {
  return { type, id };
}
