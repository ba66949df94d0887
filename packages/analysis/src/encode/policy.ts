import {
  coversAction,
  invalidOption,
  isTemplate,
  type EntityRef,
  type Policy,
  type PolicySet,
  type Schema,
  type Scope,
} from '@cedar-gate/engine';
import { FALSE, TRUE, type Term } from '../smt/terms';
import { encodeAll, type SymbolicRequest } from './expression';
import { always, type Guarded, type SymbolicEntity } from './symbolic';

/** Policies that were validated against a schema. */
export type TypedPolicySet = PolicySet & { readonly schema: Schema };

export type SlotName = 'principal' | 'resource';

/** A link that nobody has made yet: whether it exists, and what may be in each of its slots. */
export interface PossibleLink {
  readonly template: Policy;
  readonly exists: Term;
  readonly slots: Partial<Record<SlotName, readonly Guarded<SymbolicEntity>[]>>;
}

export function withSchema(set: PolicySet): TypedPolicySet {
  if (!set.schema) throw invalidOption('A proof needs a schema.');
  return set as TypedPolicySet;
}

/** The policies, templates and links of a set. */
export function policiesOf({ declared, linked }: PolicySet): Policy[] {
  return [...declared.values(), ...linked.values()];
}

/** Those whose scope takes the action. */
export function policiesFor(
  action: EntityRef,
  policies: readonly Policy[],
  schema: Schema,
): Policy[] {
  const lineage = schema.actions.get(action)?.lineage;
  return lineage ? policies.filter((policy) => coversAction(policy, lineage)) : [];
}

/**
 * Whether a policy for the request's action has its effect at a gate: a `permit` where it holds,
 * a `forbid` where it holds or fails.
 */
export function encodeApplies(
  request: SymbolicRequest,
  policy: Policy,
  slots: PossibleLink['slots'] = {},
): Term {
  const { terms } = request.world;
  const isInScope = terms.and(
    encodeScope(request, policy.principal, request.principal, slots.principal),
    encodeScope(request, policy.resource, request.resource, slots.resource),
  );
  if (isInScope === FALSE) return FALSE;
  const conditions = policy.conditions.map(({ expression }) => expression);
  const { holds, fails } = encodeAll(request, conditions);
  return policy.effect === 'permit'
    ? terms.and(isInScope, holds, terms.not(fails))
    : terms.and(isInScope, terms.or(holds, fails));
}

/** Whether a gate allows the request. Templates count only through `links`. */
export function encodeAllows(
  request: SymbolicRequest,
  policies: readonly Policy[],
  links: readonly PossibleLink[] = [],
): Term {
  const { terms } = request.world;
  const applying: Record<Policy['effect'], Term[]> = { permit: [], forbid: [] };
  for (const policy of policies) {
    if (!isTemplate(policy)) applying[policy.effect].push(encodeApplies(request, policy));
  }
  for (const { template, exists, slots } of links) {
    applying[template.effect].push(terms.and(exists, encodeApplies(request, template, slots)));
  }
  return terms.and(terms.any(applying.permit), terms.not(terms.any(applying.forbid)));
}

function encodeScope(
  { world, schema }: SymbolicRequest,
  { operator, uid, type }: Scope,
  entity: SymbolicEntity,
  slot: readonly Guarded<SymbolicEntity>[] = [],
): Term {
  const { terms, sets, entities } = world;
  if (type !== undefined && type !== entity.type) return FALSE;
  if (!operator) return TRUE;
  const matches = (target: SymbolicEntity): Term =>
    operator === '==' ? sets.equal(entity, target) : entities.isIn(entity, target, schema);
  const targets = uid ? [always(entities.literal(uid))] : slot;
  return terms.any(targets.map(({ when, value }) => terms.and(when, matches(value))));
}
