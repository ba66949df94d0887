import type { EntityView } from '../entities/entity';
import { CedarGateError } from '../errors';
import { isObject, type ExpressionJson } from '../json';
import type { PolicySet } from '../policies/policy-set';
import { requireAction } from '../request';
import type { Action, Schema } from '../schema/schema';
import type { EntityRef } from '../values/entity-ref';
import type { RecordValue } from '../values/value';
import { mustApply } from './applies';
import { clausesOf, type Clause } from './clauses';
import type { PartialEnvironment } from './evaluate';
import { presenceTest } from './facts';
import { guarded, multipliesUnknowns } from './guard';
import { withHeldEntities, type HeldEntities } from './held';
import { Risk, connectAll, known, not, unknown, type Residual } from './residual';
import { outcomeInCedar, writeResidual, writeUnfolded } from './write';

/**
 * The answer to "for which of them is this allowed?". An entity is allowed where `condition`, in
 * Cedar's JSON form, is true. Where it is false or fails, the entity is not.
 */
export type Plan =
  | { readonly kind: 'always' }
  | { readonly kind: 'never' }
  | { readonly kind: 'conditional'; readonly condition: ExpressionJson };

/** A request with unknowns. A string stands for any entity of that type. */
export interface PlanQuery {
  readonly principal: EntityRef | string;
  readonly action: EntityRef;
  readonly resource: EntityRef | string;
  /** `undefined` leaves it unknown. */
  readonly context: RecordValue | undefined;
  readonly entities: EntityView;
  readonly held?: HeldEntities;
  /** As in the gate, where a dangling reference or a missing value fails the policy that meets it. */
  readonly failsOnBrokenData?: boolean;
  readonly onBarred?: (forbid: BarringForbid) => void;
}

/** A forbid that holds or fails on what is known, which makes the plan `never`. */
export interface BarringForbid {
  readonly policyId: string;
  readonly hasFailed: boolean;
}

/** A plan policy by policy, with types: allowed where some permit is true and every forbid false. */
export interface PlanDetails {
  readonly schema: Schema | undefined;
  /** The type of the unknown principal or resource, if that is the only unknown. */
  readonly type: string | undefined;
  readonly permits: readonly Clause[];
  readonly forbids: readonly Clause[];
}

/** How many times loaders are called in turn, and so how long a chain of entities may be. */
export const MAX_LOAD_ROUNDS = 32;

/** `new` gives the object that it is passed, so that a subclass adds its fields to that. */
const Existing = function (object: object) {
  return object;
} as unknown as new (object: object) => object;

/**
 * Plans stay plain data: no copy or comparison sees a private field. A WeakMap would do the same,
 * but collecting its entries cost a third of a simple plan's time.
 */
class WithDetails extends Existing {
  readonly #details: PlanDetails;

  constructor(carrier: object, details: PlanDetails) {
    super(carrier);
    this.#details = details;
  }

  static of(carrier: unknown): PlanDetails | undefined {
    return isObject(carrier) && #details in carrier ? carrier.#details : undefined;
  }
}

/** There are none for a `never`, nor for a plan that was cloned or has been through JSON. */
export function detailsOf(plan: Plan): PlanDetails | undefined {
  return WithDetails.of(plan.kind === 'conditional' ? plan.condition : plan);
}

/**
 * Decides as far as the unknowns allow, by the gate's rule: a permit that fails grants nothing, and
 * a forbid that fails denies. Throws `NotLoaded` if the answer depends on what is still to be loaded.
 */
export function planFor(policies: PolicySet, query: PlanQuery): Plan {
  const { schema } = policies;
  const env = environmentOf(query, schema);
  const permitting = clausesOf(policies.permits, env);
  if (permitting.clauses.length === 0 && !permitting.waiting) return { kind: 'never' };
  const { clauses: forbids, waiting } = clausesOf(policies.forbids, env);
  const barring = forbids.find(({ policy, test }) => mustApply(policy, test));
  if (barring) {
    const hasFailed = barring.hasFailedScope || barring.conditions.kind === 'failure';
    query.onBarred?.({ policyId: barring.policy.id, hasFailed });
    return { kind: 'never' };
  }
  const outright = permitting.clauses.find(({ policy, test }) => mustApply(policy, test));
  if (waiting) throw waiting;
  if (permitting.waiting && !outright) throw permitting.waiting;

  const permits = outright ? [outright] : permitting.clauses;
  const tests = [anyPermit(permits, schema), ...forbids.map(({ test }) => not(test))];
  const plan = planOf(connectAll('and', tests), query);
  const [type, other] = [query.resource, query.principal].filter(
    (each) => typeof each === 'string',
  );
  const { held } = query;
  const clauses = held
    ? withHeldEntities([...permits, ...forbids], held, env)
    : [...permits, ...forbids];
  const details = {
    schema,
    type: query.context && !other ? type : undefined,
    permits: clauses.slice(0, permits.length),
    forbids: clauses.slice(permits.length),
  };
  new WithDetails(plan.kind === 'conditional' ? plan.condition : plan, details);
  return plan;
}

/** An app may skip its filter on `always`, so a test that some entity may fail stays in the plan. */
function planOf(allowed: Residual, { failsOnBrokenData }: PlanQuery): Plan {
  if (!outcomeInCedar(allowed)) return { kind: 'conditional', condition: writeResidual(allowed) };
  if (!failsOnBrokenData || allowed.risk === Risk.none) return { kind: 'always' };
  return { kind: 'conditional', condition: writeUnfolded(allowed) };
}

/** Only the last permit may fail, as it hides no other. */
function anyPermit(permits: readonly Clause[], schema: Schema | undefined): Residual {
  const tests = permits.map(({ test }) => test);
  const certain = tests.find(outcomeInCedar);
  if (certain) return certain;
  const rank = (test: Residual): number => test.risk + Number(multipliesUnknowns(test));
  tests.sort((a, b) => rank(a) - rank(b));
  const last = tests.length - 1;
  return connectAll(
    'or',
    tests.map((test, position) => (position < last ? guarded(test, schema) : test)),
  );
}

function environmentOf(query: PlanQuery, schema: Schema | undefined): PartialEnvironment {
  const { context, entities } = query;
  const action = schema && requireAction(query.action, schema);
  function variable(role: 'principal' | 'resource'): Residual {
    const given = query[role];
    if (typeof given !== 'string') return known(given);
    if (action) requireApplicableType(given, role, action);
    return unknown(role, { kind: 'Entity', name: given });
  }
  return {
    principal: variable('principal'),
    action: known(query.action),
    resource: variable('resource'),
    context: context ? known(context) : unknown('context', action?.context),
    entities,
    schema,
    lookUp: query.failsOnBrokenData
      ? (operation, operands) => presenceTest(operation, operands, schema)
      : undefined,
  };
}

export function requireApplicableType(
  type: string,
  role: 'principal' | 'resource',
  action: Action,
): void {
  const types = action[`${role}Types`];
  if (types.includes(type)) return;
  throw new CedarGateError(
    'invalid_request',
    `${String(action.uid)} does not apply to the ${role} type ${JSON.stringify(type)}. ` +
      `Its ${role} types: ${types.join(', ') || 'none'}.`,
  );
}
