import { EntityStore } from '../entities/store';
import { CedarGateError } from '../errors';
import { isObject, type AuthorizationRequest, type EntityJson } from '../json';
import type { PolicySet } from '../policies/policy-set';
import { checkRequestShape, requireAction, requireApplicable, requireUid } from '../request';
import type { EntityRef } from '../values/entity-ref';
import { JsonRecord } from '../values/read';
import type { PlanQuery } from './plan';

/** A request that gives only the type of its resource, or only that of its principal. */
export type PlanRequest =
  | (Omit<AuthorizationRequest, 'resource'> & { readonly resourceType: string })
  | (Omit<AuthorizationRequest, 'principal'> & { readonly principalType: string });

export function readPlanRequest(
  { schema, entities: fixed }: PolicySet,
  request: PlanRequest,
  entities: readonly EntityJson[],
): PlanQuery {
  const given = isObject(request) ? (request as Record<string, unknown>) : {};
  const open = given.resourceType === undefined ? 'principal' : 'resource';
  const closed = open === 'resource' ? 'principal' : 'resource';
  const type = given[`${open}Type`];
  if (typeof type !== 'string' || (given[open] ?? given[`${closed}Type`]) !== undefined) {
    throw new CedarGateError(
      'invalid_request',
      'A plan takes a `principal` and a `resourceType`, or a `principalType` and a `resource`.',
    );
  }
  checkRequestShape(given);
  const { context = {} } = given;
  if (!isObject(context)) {
    throw new CedarGateError('invalid_request', 'The context must be an object.');
  }
  const uid = requireUid(given[closed], closed);
  const action = requireUid(given.action, 'action');
  const declared = schema && requireAction(action, schema);
  if (declared) requireApplicable(uid, closed, declared, schema);
  const party = (role: string): EntityRef | string => (role === open ? type : uid);
  const store = new EntityStore(entities, fixed, schema);
  return {
    principal: party('principal'),
    action,
    resource: party('resource'),
    context: new JsonRecord(context, declared?.context, 'context'),
    entities: store,
    held: {
      // Here Cedar's rule holds, by which an entity that was not given has no parents.
      of: () => [],
      isAll: () => false,
      tagNames: (owner) => [...(store.find(owner)?.tags?.entries().keys() ?? [])],
    },
  };
}
