import {
  EntityRef,
  NotLoaded,
  planFor,
  requireApplicable,
  requireApplicableType,
  type Action,
  type BarringForbid,
  type Plan,
  type PlanKind,
} from '@cedar-gate/engine';
import { randomUUID } from 'node:crypto';
import { isClosedTo } from './anonymous';
import type { Authorizer } from './authorizer';
import { heldEntities, isAllHeld } from './entities/held';
import type { KnownEntities } from './entities/known';
import { loadUntilSettled } from './entities/rounds';
import { resolveType } from './entities/supplied';
import {
  applicablePrincipal,
  contextOf,
  entitiesOf,
  withDraft,
  type OpenRequest,
  type Request,
} from './request';

/** One of the two is only a type's name, which stands for any entity of that type. */
interface Parties {
  readonly principal: EntityRef | string;
  readonly resource: EntityRef | string;
}

export interface PlanResult extends Parties {
  readonly action: Action;
  readonly plan: Plan;
  readonly barring: BarringForbid | undefined;
}

/** Decides as far as it can without the resource, of which it knows only the type. */
export function plan(
  authorizer: Authorizer,
  request: OpenRequest,
  resourceType: string,
): PlanResult | Promise<PlanResult> {
  const principal = applicablePrincipal(authorizer, request);
  const entities = entitiesOf(authorizer, request, principal);
  const parties = { principal: principal.uid, resource: resourceType };
  const { action, caller } = request;
  if (isClosedTo(caller.principal?.uid, action))
    return { ...parties, action, plan: { kind: 'never' }, barring: undefined };
  return settle(authorizer, request, parties, resourceType, entities);
}

/** Decides as far as it can without the principal. The request's caller is nobody, and has no token. */
export function planPrincipals(
  authorizer: Authorizer,
  request: Request,
  principalType: string,
): PlanResult | Promise<PlanResult> {
  const { action, resource } = request;
  requireApplicable(resource, 'resource', action, authorizer.schema);
  // No policy or entity names this id.
  const nobody = { uid: new EntityRef(principalType, randomUUID()) };
  const entities = withDraft(entitiesOf(authorizer, request, nobody), request);
  const parties = { principal: principalType, resource };
  return settle(authorizer, request, parties, principalType, entities);
}

/** The plans for an action over a type, whoever asks. */
export function planKind(authorizer: Authorizer, actionName: string, typeName: string): PlanKind {
  const action = authorizer.actions.named(actionName);
  const listed = resolveType(typeName, authorizer.schema);
  if (!action.principalTypes.includes(listed.name))
    requireApplicableType(listed.name, 'resource', action);
  return {
    set: authorizer.policies,
    action,
    listed,
    policies: authorizer.policiesFor(action),
    isAll: (type) => isAllHeld(authorizer.providers, type, listed.name),
  };
}

function settle(
  authorizer: Authorizer,
  request: OpenRequest,
  { principal, resource }: Parties,
  listedType: string,
  entities: KnownEntities,
): PlanResult | Promise<PlanResult> {
  const { action } = request;
  let barring: BarringForbid | undefined;
  const query = {
    principal,
    action: action.uid,
    resource,
    context: contextOf(request, authorizer.readsFor(action)),
    entities,
    held: heldEntities(entities, request.caller.entities, listedType),
    failsOnBrokenData: true,
    onBarred: (forbid: BarringForbid) => (barring = forbid),
  };
  return loadUntilSettled(entities, () => {
    try {
      const planned = planFor(authorizer.policies, query);
      return { principal, action, resource, plan: planned, barring };
    } catch (error) {
      if (error instanceof NotLoaded) return entities.wanted.splice(0);
      throw error;
    }
  });
}
