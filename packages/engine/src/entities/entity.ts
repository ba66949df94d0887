import { CedarGateError } from '../errors';
import { isList, type EntityJson } from '../json';
import { typesNamed, type EntityType, type RecordType, type Schema } from '../schema/schema';
import { readUid, type EntityRef } from '../values/entity-ref';
import { JsonRecord, isRecordJson } from '../values/read';
import { describeBadTypeName, isActionType, isTypeName } from '../values/type-name';
import type { RecordValue, Value } from '../values/value';

export interface Entity {
  readonly uid: EntityRef;
  readonly attributes: RecordValue;
  readonly tags: RecordValue | undefined;
  readonly parents: readonly EntityRef[];
}

/** All that evaluation asks about entities. It may throw an `EvaluationError` or `NotLoaded`. */
export interface EntityView {
  /** `undefined` where the attribute, or the entity, is absent. */
  attribute(uid: EntityRef, name: string): Value | undefined;
  tag(uid: EntityRef, name: string): Value | undefined;
  /** Cedar's `uid in group`. */
  isIn(uid: EntityRef, group: EntityRef): boolean;
  /** Cedar's `uid in [...groups]`. */
  isInAny(uid: EntityRef, groups: readonly EntityRef[]): boolean;
  /** The entity itself, then its known ancestors, perhaps with repeats. Never throws. */
  lineage(uid: EntityRef): readonly EntityRef[];
  /** Whether the entity may have ancestors beyond its `lineage`. Never throws. */
  isOpen(uid: EntityRef): boolean;
}

const NO_PARENTS: readonly EntityRef[] = [];
const NOTHING = {};
const MEMBERS = ['uid', 'attrs', 'parents', 'tags'];

/** Checks an entity's uid and parents. Its attributes and tags are read when a policy asks. */
export function readEntity(json: EntityJson, schema: Schema | undefined): Entity {
  const uid = identifyEntity(json);
  const type = schema && declaredType(uid, schema);
  if (!schema) checkTypeName(uid);
  const { attrs = NOTHING, tags, parents } = json;
  return {
    uid,
    attributes: readRecord(attrs, type?.shape, uid),
    tags: tags === undefined ? undefined : readRecord(tags, type?.tags, uid),
    parents: parents === undefined ? NO_PARENTS : readParents(parents, uid, type, schema),
  };
}

export function identifyEntity(json: EntityJson): EntityRef {
  const uid = readUid(json?.uid);
  if (!uid) {
    throw invalidEntities('Each entity needs a `uid` of the form { type, id }, both strings.');
  }
  if (json.attrs !== undefined && json.parents !== undefined) return uid;
  // These two may be left out, so a misspelt one would quietly read as empty.
  const fault = describeStrayMember(json, uid);
  if (fault) throw invalidEntities(fault);
  return uid;
}

export function describeStrayMember(json: EntityJson, uid: EntityRef): string | undefined {
  const stray = Object.keys(json).find((name) => !MEMBERS.includes(name));
  if (stray === undefined) return undefined;
  return `${String(uid)} has \`${stray}\`. An entity has: ${MEMBERS.join(', ')}.`;
}

function checkTypeName({ type }: EntityRef): void {
  if (!isTypeName(type)) throw invalidEntities(describeBadTypeName(type));
}

function readRecord(json: unknown, type: RecordType | undefined, uid: EntityRef): RecordValue {
  if (isRecordJson(json)) return new JsonRecord(json, type, uid);
  throw invalidEntities(`The \`attrs\` and \`tags\` of ${String(uid)} must be plain objects.`);
}

function readParents(
  json: unknown,
  child: EntityRef,
  type: EntityType | undefined,
  schema: Schema | undefined,
): readonly EntityRef[] {
  if (!isList(json)) throw invalidEntities(`The \`parents\` of ${String(child)} must be a list.`);
  if (json.length === 0) return NO_PARENTS;
  const parents = new Array<EntityRef>(json.length);
  let checkedType: string | undefined;
  for (let position = 0; position < json.length; position++) {
    const parent = readUid(json[position]);
    if (!parent) throw invalidEntities(`Each parent of ${String(child)} must be a { type, id }.`);
    parents[position] = parent;
    // Parents are mostly of one type, and only an enum type says anything about their ids.
    if (parent.type === checkedType) continue;
    if (!type || !schema) checkUntypedParent(child, parent);
    else if (declaredParentType(child, parent, type, schema).choices) continue;
    checkedType = parent.type;
  }
  return parents;
}

function declaredParentType(
  child: EntityRef,
  parent: EntityRef,
  { ancestorTypes, parentTypes }: EntityType,
  schema: Schema,
): EntityType {
  if (ancestorTypes.has(parent.type)) return declaredType(parent, schema);
  const allowed = parentTypes.join(', ') || 'none';
  throw invalidEntities(
    `${String(child)} cannot be in ${String(parent)}. The schema's parent types for it: ${allowed}.`,
  );
}

function checkUntypedParent(child: EntityRef, parent: EntityRef): void {
  checkTypeName(parent);
  if (!isActionType(child.type) || isActionType(parent.type)) return;
  throw invalidEntities(`${String(child)} cannot be in ${String(parent)}, which is not an action.`);
}

/** The schema's type for `uid`. Throws where the schema has no such type, or enum member. */
export function declaredType(uid: EntityRef, schema: Schema): EntityType {
  const type = schema.entityTypes.get(uid.type);
  if (!type) {
    const [meant] = typesNamed(uid.type, schema);
    const help = meant
      ? `Write it in full: ${meant.name}.`
      : 'Declare it, or leave the entity out.';
    throw invalidEntities(`The type of ${String(uid)} is not in the schema. ${help}`);
  }
  if (type.choices && !type.choices.has(uid.id)) {
    throw invalidEntities(`${String(uid)} is not one of: ${[...type.choices].join(', ')}.`);
  }
  return type;
}

export function checkEntityList(list: unknown): void {
  if (!isList(list)) throw invalidEntities("`entities` must be a list in Cedar's entity JSON.");
}

export function invalidEntities(message: string): CedarGateError {
  return new CedarGateError('invalid_entities', message);
}
