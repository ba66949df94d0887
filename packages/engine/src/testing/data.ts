import type { AuthorizationRequest, EntityJson, EntityUid, JsonObject } from '../json';
import { readUid, sameUid } from '../values/entity-ref';
import type { Choices } from './choices';
import { drawExtensionText, drawLong, drawString } from './literals';
import {
  ACTIONS,
  ENTITY_NAMES,
  IDS,
  PARENT_TYPES,
  drawType,
  drawUid,
  fieldsOf,
  typeName,
  type EntityName,
  type Field,
  type Model,
  type Type,
} from './model';

export const TAG_NAMES = ['a', 'b', '__proto__'];

export interface Call {
  readonly request: AuthorizationRequest;
  readonly entities: readonly EntityJson[];
}

/** A value in one of the JSON forms that Cedar reads. Without a schema, some are of another type. */
function drawValue(choices: Choices, model: Model, wanted: Type): unknown {
  const type = !model.isTyped && choices.percent(4) ? drawType(choices, 1) : wanted;
  switch (type.kind) {
    case 'Bool':
      return choices.percent(50);
    case 'Long': {
      const long = drawLong(choices);
      return Number.isSafeInteger(Number(long)) && !choices.percent(10) ? Number(long) : long;
    }
    case 'String':
      return drawString(choices);
    case 'Entity': {
      const uid = drawUid(choices, model, type.name);
      return model.isTyped && choices.percent(50) ? uid : { __entity: uid };
    }
    case 'Set': {
      // Large sets are compared in another way than small ones.
      const least = choices.percent(6) && type.element.kind !== 'Record' ? 17 : 0;
      return choices.list(least, least + 3, () => drawValue(choices, model, type.element));
    }
    case 'Record':
      return drawRecord(choices, model, type.fields);
    default: {
      const arg = drawExtensionText(choices, type.kind, false);
      const call = { fn: type.kind === 'ipaddr' ? 'ip' : type.kind, arg };
      return model.isTyped ? choices.pick([arg, call, { __extn: call }]) : { __extn: call };
    }
  }
}

function drawRecord(choices: Choices, model: Model, fields: readonly Field[]): JsonObject {
  return Object.fromEntries(
    fields
      .filter(({ required }) => required || !choices.percent(30))
      .map(({ name, type }) => [name, drawValue(choices, model, type)]),
  );
}

/** Most of the entities that policies can name. Parents come later in `IDS`, so there is no cycle. */
export function drawEntities(choices: Choices, model: Model): EntityJson[] {
  const action = (id: string): EntityUid => ({ type: typeName(model, 'Action'), id });
  const actions = Object.entries(ACTIONS)
    .filter(([, groups]) => !model.isTyped && groups.length > 0)
    .map(([id, groups]) => ({ uid: action(id), attrs: {}, parents: groups.map(action) }));
  const entities = ENTITY_NAMES.flatMap((name) =>
    IDS[name]
      .filter((_, rank) => !choices.percent(name === 'Color' || rank > 1 ? 70 : 5))
      .map((id) => drawEntity(choices, model, name, id)),
  );
  return [...entities, ...actions];
}

function drawEntity(choices: Choices, model: Model, name: EntityName, id: string): EntityJson {
  const parent = PARENT_TYPES[name];
  const candidates = parent
    ? IDS[parent].slice(parent === name ? IDS[name].indexOf(id) + 1 : 0)
    : [];
  const tags = TAG_NAMES.map((tag) => ({ name: tag, type: model.tag, required: false }));
  const hasTags = name !== 'Group' && name !== 'Color' && !choices.percent(30);
  return {
    uid: { type: typeName(model, name), id },
    attrs: drawRecord(choices, model, fieldsOf(model, { kind: 'Entity', name })),
    parents: choices
      .some(candidates, 45)
      .map((id) => ({ type: typeName(model, parent ?? ''), id })),
    ...(hasTags && { tags: drawRecord(choices, model, tags) }),
  };
}

/** A request, with most of the entities that it is likely to read and a few of the others. */
export function drawCall(choices: Choices, model: Model, entities: readonly EntityJson[]): Call {
  const id = choices.pick(['read', 'write', 'move', 'edit']);
  const resourceType = id === 'move' && choices.percent(50) ? 'Folder' : 'Document';
  const principal = drawUid(choices, model, 'User');
  const resource = drawUid(choices, model, resourceType);
  const request = {
    principal: choices.percent(10) ? { __entity: principal } : principal,
    action: { type: typeName(model, 'Action'), id },
    resource,
    context: drawRecord(choices, model, model.context),
  };
  const isLikely = ({ uid }: EntityJson): boolean =>
    'id' in uid &&
    (sameUid(uid, principal) || sameUid(uid, resource) || !/User|Document/.test(uid.type));
  return {
    request,
    entities: entities.filter((entity) => isLikely(entity) || choices.percent(30)),
  };
}

/** The call with a fault of the whole, or with what would be one if there were a schema. */
export function makeOdd(choices: Choices, model: Model, { request, entities }: Call): Call {
  const group = (id: string): EntityUid => ({ type: typeName(model, 'Group'), id });
  const member = (uid: EntityUid, parent: EntityUid): EntityJson => ({
    uid,
    attrs: {},
    parents: [parent],
  });
  const adding = (...more: EntityJson[]): Call => ({ request, entities: [...entities, ...more] });
  return choices.pick([
    adding(...entities.slice(0, 1)),
    adding(member(group('x'), group('x'))),
    adding(member(group('x'), group('y')), member(group('y'), group('x'))),
    adding(member(group('x'), group('y')), member(group('x'), group('z'))),
    adding(member(group('x'), drawUid(choices, model, 'Folder'))),
    adding(member({ type: 'Undeclared', id: 'x' }, group('g0'))),
    adding({ uid: { type: typeName(model, 'Color'), id: 'blue' }, attrs: {}, parents: [] }),
    { request: { ...request, principal: group('g0') }, entities },
    { request: { ...request, action: { ...request.action, id: 'all' } }, entities },
    { request: { ...request, action: { ...request.action, id: 'undeclared' } }, entities },
    { request: { ...request, resource: { type: 'not a name', id: 'x' } }, entities },
  ]);
}

/** The same call with one attribute's value replaced, mostly by one that makes Cedar refuse it. */
export function spoil(choices: Choices, model: Model, { request, entities }: Call): Call {
  const spoilRecord = (fields: readonly Field[], record: JsonObject = {}): JsonObject => {
    const name = choices.pick(Object.keys(record));
    // Another object in a record's place is a record still, with faults that may never be read.
    const hasRecord = fields.some((field) => field.name === name && holdsRecord(field.type));
    const other = hasRecord ? true : drawValue(choices, model, drawType(choices, 1));
    const value = choices.pick([null, 1.5, 2n ** 63n, other, other, other]);
    return Object.fromEntries(
      Object.entries(record).map(([key, old]) => [key, key === name ? value : old]),
    );
  };
  if (choices.percent(50)) {
    const context = spoilRecord(model.context, request.context);
    return { request: { ...request, context }, entities };
  }
  const user = entities.find(({ uid }) => readUid(uid)?.type === typeName(model, 'User'));
  return {
    request,
    entities: entities.map((entity) =>
      entity === user ? { ...entity, attrs: spoilRecord(model.user, entity.attrs) } : entity,
    ),
  };
}

function holdsRecord(type: Type): boolean {
  return type.kind === 'Set' ? holdsRecord(type.element) : type.kind === 'Record';
}
