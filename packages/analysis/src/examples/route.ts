// A proof covers any resource on any route, since a `resource` hook may give one. An example is
// easier to try if it needs no hook.
import { idOf } from '@cedar-gate/authorizer';
import {
  CedarGateError,
  formatUid,
  isList,
  isObject,
  joinId,
  own,
  sameUid,
  splitId,
  stringifyExact,
  type EntityUid,
  type JsonObject,
  type Schema,
} from '@cedar-gate/engine';
import { Operations, type Operation } from '@cedar-gate/store';
import type { Example } from './example';

/** `undefined` where the action has no route, or no gate would start with the schema. */
export function routedOperation(schema: Schema, action: EntityUid): Operation | undefined {
  try {
    const operation = new Operations(schema).named(formatUid(action));
    return operation.route && operation;
  } catch (error) {
    if (error instanceof CedarGateError) return undefined;
    throw error;
  }
}

export function needsResourceHook(example: Example, operation: Operation): boolean {
  const named = resourceOfRoute(example, operation);
  return !named || !sameUid(named, example.request.resource);
}

/** Edits that may make the route name the resource. They may change the verdict too, so replay them. */
export function alignmentsOf(
  example: Example,
  operation: Operation,
): ((side: Example) => Example)[] {
  const [from, to] = [example.request.resource, resourceOfRoute(example, operation)];
  // Two entities must not become one.
  const isFree = to?.type === from.type && !stringifyExact(example).includes(stringifyExact(to));
  return [
    (side) => withParametersOfResource(side, operation),
    ...(isFree ? [(side: Example) => rename(side, from, to) as Example] : []),
  ];
}

function withParametersOfResource(example: Example, { resource }: Operation): Example {
  const { request } = example;
  const parts = resource && splitId(resource.id, request.resource.id);
  if (!parts || !request.context.pathParameters) return example;
  const entries = Object.entries(parametersOf(example)).map(([name, value]) => {
    const part = parts[resource.id.names.indexOf(name)];
    if (part === undefined) return [name, value] as const;
    const isLong = typeof value !== 'string' && Number.isSafeInteger(Number(part));
    return [name, isLong ? Number(part) : part] as const;
  });
  const context = { ...request.context, pathParameters: Object.fromEntries(entries) };
  return { ...example, request: { ...request, context } };
}

function rename(json: unknown, from: EntityUid, to: EntityUid): unknown {
  if (isList(json)) return json.map((item) => rename(item, from, to));
  if (!isObject(json)) return json;
  if (json.type === from.type && json.id === from.id) return { ...json, ...to };
  return Object.fromEntries(Object.entries(json).map(([name, it]) => [name, rename(it, from, to)]));
}

/** The resource that the gate takes where no hook gives one. */
function resourceOfRoute(
  example: Example,
  { resource, application }: Operation,
): EntityUid | undefined {
  if (!resource) return application && { type: application.type, id: application.id };
  // A parameter that the context does not declare can be anything.
  const free = splitId(resource.id, example.request.resource.id) ?? resource.id.names;
  const parts = resource.id.names.map(
    (name, at) => idOf(own(parametersOf(example), name) ?? free[at]) ?? '',
  );
  return parts.includes('') ? undefined : { type: resource.type, id: joinId(resource.id, parts) };
}

function parametersOf({ request }: Example): JsonObject {
  const { pathParameters } = request.context;
  return isObject(pathParameters) ? pathParameters : {};
}
