import {
  movedTo,
  plainDecision,
  resolveUid,
  seenFrom,
  type ActionName,
  type Check,
  type CheckOptions,
  type Decision,
  type EntityTypeName,
  type GateUid,
  type Picked,
  type PlainDecision,
  type ResourceInput,
  type ResourceOf,
  type ResourceTypeOf,
  type StoredEntity,
  type UidInput,
} from '@cedar-gate/authorizer';
import type { EntityUid, Plan } from '@cedar-gate/engine';
import type { Claims } from '@cedar-gate/tokens';
import { Permissions, asLibraryCall } from './permissions';
import type { Runtime } from './runtime';
import { renew } from './staleness';
import type { Verdict } from './verdict';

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
  readonly decision: PlainDecision;
  /** Without a resource: this request's if the action applies to it, else the application. */
  readonly can: <Action extends ActionName>(
    action: Action,
    resource?: ResourceOf<Action>,
    options?: CheckOptions<Action>,
  ) => Promise<boolean>;
  /** As `can`, with the policies that decided and those that failed. */
  readonly decide: <Action extends ActionName>(
    action: Action,
    resource?: ResourceOf<Action>,
    options?: CheckOptions<Action>,
  ) => Promise<PlainDecision>;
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
  /**
   * Those of `names` that policies allow as `context.field`, by default under this request's action
   * and resource. A nested field has a dotted name, and needs its parents to be allowed too.
   */
  readonly permittedFields: <Name extends string, Action extends ActionName = ActionName>(
    names: readonly Name[],
    action?: Action,
    resource?: ResourceOf<Action>,
    options?: CheckOptions<Action>,
  ) => Promise<Name[]>;
  /**
   * A copy of `object` with only the permitted fields. It is empty if the action is denied.
   *
   * @example
   * res.json(await authz.pick(user));
   */
  readonly pick: <Row extends object, Action extends ActionName = ActionName>(
    object: Row,
    action?: Action,
    resource?: ResourceOf<Action>,
    options?: CheckOptions<Action>,
  ) => Promise<Picked<Row>>;
  /**
   * `pick` for a page of rows, with one call to each loader a round.
   *
   * @example
   * res.json(await authz.pickEach(users, 'getUser', ({ id }) => ({ type: 'User', id })));
   */
  readonly pickEach: <Row extends object, Action extends ActionName>(
    rows: readonly Row[],
    action: Action,
    resourceOf: (row: Row) => ResourceOf<Action>,
    options?: CheckOptions<Action>,
  ) => Promise<Picked<Row>[]>;
  /** What the loader or hook gave for `uid`, by default the resource. Loads it if no policy has. */
  readonly entity: <Type extends EntityTypeName = EntityTypeName>(
    uid?: UidInput | (UidInput & { readonly type: Type }),
  ) => Promise<StoredEntity<Type> | undefined>;
}

const NO_CLAIMS: Claims = Object.freeze({});

/** The checks are getters, so that they can be destructured, yet cost nothing until a handler asks. */
export class RequestAuthz implements Authz {
  readonly principal: GateUid;
  readonly action: EntityUid;
  readonly resource: GateUid;
  readonly claims: Claims;
  readonly decision: PlainDecision;
  readonly #verdict: Verdict;
  readonly #decision: Decision;
  readonly #runtime: Runtime;

  constructor(verdict: Verdict, decision: Decision, runtime: Runtime) {
    const { principal, action, resource } = decision.environment;
    this.principal = plainUid(principal);
    this.action = plainUid(action);
    this.resource = plainUid(resource);
    this.claims = decision.request.caller.identity?.claims ?? NO_CLAIMS;
    this.decision = plainDecision(decision);
    this.#verdict = verdict;
    this.#decision = decision;
    this.#runtime = runtime;
  }

  get can(): Authz['can'] {
    return (...args) => this.#ask((permissions) => permissions.can(...args));
  }

  get decide(): Authz['decide'] {
    return (...args) => this.#ask((permissions) => permissions.decide(...args));
  }

  get canEach(): Authz['canEach'] {
    return (...args) => this.#ask((permissions) => permissions.canEach(...args));
  }

  get permittedActions(): Authz['permittedActions'] {
    return (...args) => this.#ask((permissions) => permissions.permittedActions(...args));
  }

  get plan(): Authz['plan'] {
    return (...args) => this.#ask((permissions) => permissions.plan(...args));
  }

  get permittedFields(): Authz['permittedFields'] {
    return (...args) => this.#ask((permissions) => permissions.permittedFields(...args));
  }

  get pick(): Authz['pick'] {
    return (...args) => this.#ask((permissions) => permissions.pick(...args));
  }

  get pickEach(): Authz['pickEach'] {
    return (...args) => this.#ask((permissions) => permissions.pickEach(...args));
  }

  get entity(): Authz['entity'] {
    return <Type extends EntityTypeName>(wanted?: UidInput) =>
      asLibraryCall(async () => {
        const { environment } = this.#decision;
        const isResource = wanted === undefined || wanted === this.resource;
        const uid = isResource
          ? environment.resource
          : resolveUid(wanted, this.#verdict.snapshot.schema);
        const entities = seenFrom(uid, environment.entities);
        entities.loading?.beginCheck();
        if (entities.isPending(uid)) await entities.load([uid]);
        const stored = entities.stored(uid);
        return stored && 'source' in stored ? (stored.source as StoredEntity<Type>) : undefined;
      });
  }

  #ask<Answer>(check: (permissions: Permissions) => Promise<Answer>): Promise<Answer> {
    return asLibraryCall(() => {
      const verdict = this.#verdict;
      let { request } = this.#decision;
      const basis = renew(this.#runtime, verdict, request.caller);
      if (basis.snapshot !== verdict.snapshot)
        request = movedTo(basis.snapshot.authorizer, request);
      return check(new Permissions(this.#runtime, { basis, verdict }, request.caller, request));
    });
  }
}

/** A copy, so that the app cannot alter the uids that the gate keeps between requests. */
function plainUid({ type, id }: EntityUid): EntityUid {
  return { type, id };
}
