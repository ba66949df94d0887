import { EntityStore } from './entities/store';
import { CedarGateError } from './errors';
import type { Environment } from './expressions/compile';
import { isObject, type AuthorizationRequest, type EntityJson } from './json';
import type { PolicySet } from './policies/policy-set';
import type { Action, Schema } from './schema/schema';
import { readUid, type EntityRef } from './values/entity-ref';
import { JsonRecord, isRecordJson } from './values/read';
import { describeBadTypeName, isTypeName } from './values/type-name';

const NO_CONTEXT = {};

/**
 * Reads a request, and with a schema checks that its action exists and applies
 * to its principal and resource. The context is read as policies ask for it.
 */
export function readRequest(
  { schema, entities: fixed }: PolicySet,
  request: AuthorizationRequest,
  entities: readonly EntityJson[],
): Environment {
  checkRequestShape(request);
  const principal = requireUid(request.principal, 'principal');
  const action = requireUid(request.action, 'action');
  const resource = requireUid(request.resource, 'resource');
  const { context = NO_CONTEXT } = request;
  if (!isRecordJson(context)) throw invalidRequest('The context must be a plain object.');
  if (!schema) {
    checkTypeName(principal);
    checkTypeName(action);
    checkTypeName(resource);
  }
  const declared = schema && requireAction(action, schema);
  if (declared) {
    requireApplicable(principal, 'principal', declared, schema);
    requireApplicable(resource, 'resource', declared, schema);
  }
  return {
    principal,
    action,
    resource,
    context: new JsonRecord(context, declared?.context, 'context'),
    entities: new EntityStore(entities, fixed, schema),
  };
}

export function checkRequestShape(request: unknown): void {
  if (!isObject(request)) throw invalidRequest('A request is { principal, action, resource }.');
  for (const key in request) {
    // Comparing is faster than searching a list.
    if (key === 'principal' || key === 'action' || key === 'resource' || key === 'context')
      continue;
    if (key === 'principalType' || key === 'resourceType' || request[key] === undefined) continue;
    throw invalidRequest(`A request has no \`${key}\`. Did you mean \`context\`?`);
  }
}

export function requireUid(json: unknown, role: string): EntityRef {
  const uid = readUid(json);
  if (!uid) throw invalidRequest(`The ${role} must be a { type, id }, both strings.`);
  return uid;
}

function checkTypeName({ type }: EntityRef): void {
  if (!isTypeName(type)) throw invalidRequest(describeBadTypeName(type));
}

export function requireAction(uid: EntityRef, schema: Schema): Action {
  const action = schema.actions.get(uid);
  if (!action) throw invalidRequest(`The action ${String(uid)} is not in the schema.`);
  return action;
}

export function requireApplicable(
  uid: EntityRef,
  role: 'principal' | 'resource',
  action: Action,
  schema: Schema,
): void {
  const types = role === 'principal' ? action.principalTypes : action.resourceTypes;
  if (!types.includes(uid.type)) {
    throw invalidRequest(
      `${String(action.uid)} does not apply to the ${role} ${String(uid)}. ` +
        `Its ${role} types: ${types.join(', ') || 'none'}.`,
    );
  }
  if (schema.entityTypes.get(uid.type)?.choices?.has(uid.id) === false) {
    throw invalidRequest(`The ${role} ${String(uid)} is not a member of its enum type.`);
  }
}

export function invalidRequest(message: string): CedarGateError {
  return new CedarGateError('invalid_request', message);
}
