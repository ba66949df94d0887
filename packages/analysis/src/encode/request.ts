import { EntityMap, type EntityRef, type Schema } from '@cedar-gate/engine';
import type { SymbolicRequest } from './expression';
import type { World } from './world';

/** The requests that one question is about. */
export interface RequestKind {
  readonly action: EntityRef;
  readonly principalType: string;
  readonly resourceType: string;
}

/** The actions that a request can name, under any of the schemas. Groups are not among them. */
export function requestableActions(schemas: readonly Schema[]): EntityRef[] {
  const actions = new EntityMap<EntityRef>();
  for (const schema of schemas) {
    for (const { uid, principalTypes, resourceTypes } of schema.actions.values()) {
      if (principalTypes.length > 0 && resourceTypes.length > 0) actions.set(uid, uid);
    }
  }
  return [...actions.values()];
}

/** Each kind of request for `action` that any of the schemas has. */
export function requestKinds(action: EntityRef, schemas: readonly Schema[]): RequestKind[] {
  const kinds = new Map<string, RequestKind>();
  for (const schema of schemas) {
    const { principalTypes = [], resourceTypes = [] } = schema.actions.get(action) ?? {};
    for (const principalType of principalTypes) {
      for (const resourceType of resourceTypes) {
        kinds.set(`${principalType} ${resourceType}`, { action, principalType, resourceType });
      }
    }
  }
  return [...kinds.values()];
}

/** `undefined` where the schema has no such requests. */
export function encodeRequest(
  world: World,
  schema: Schema,
  { action, principalType, resourceType }: RequestKind,
): SymbolicRequest | undefined {
  const declared = schema.actions.get(action);
  if (!declared?.principalTypes.includes(principalType)) return undefined;
  if (!declared.resourceTypes.includes(resourceType)) return undefined;
  return {
    world,
    schema,
    principal: world.entity(principalType, { path: 'principal', args: [] }),
    action: world.entities.literal(action),
    resource: world.entity(resourceType, { path: 'resource', args: [] }),
    context: world.record(declared.context, { path: 'context', args: [] }),
  };
}
