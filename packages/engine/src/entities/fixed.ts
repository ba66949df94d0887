import type { Work } from '../cedar/work';
import { EvaluationError } from '../errors';
import type { EntityJson } from '../json';
import type { Schema } from '../schema/schema';
import { readWhole } from '../values/read';
import { EMPTY_RECORD, equal } from '../values/value';
import { invalidEntities, readEntity, checkEntityList, type Entity } from './entity';
import { EntityMap } from './entity-map';
import { refuseCycles } from './hierarchy';

/** The entities that every request shares, the schema's actions among them, checked in full. */
export function* loadFixedEntities(
  list: readonly EntityJson[],
  schema: Schema | undefined,
): Work<EntityMap<Entity>> {
  checkEntityList(list);
  const fixed = new EntityMap<Entity>();
  for (const json of list) {
    const entity = readWholeEntity(readEntity(json, schema));
    const twin = fixed.get(entity.uid);
    if (twin) requireSame(entity, twin);
    fixed.set(entity.uid, entity);
    yield;
  }
  for (const { uid, parents } of schema?.actions.values() ?? []) {
    fixed.set(uid, { uid, parents, attributes: EMPTY_RECORD, tags: undefined });
  }
  refuseCycles(fixed.values(), { find: (uid) => fixed.get(uid) });
  return fixed;
}

/** Reads every attribute and tag now, and throws if one does not fit the schema. */
export function readWholeEntity(entity: Entity): Entity {
  try {
    const { attributes, tags } = entity;
    return { ...entity, attributes: readWhole(attributes), tags: tags && readWhole(tags) };
  } catch (error) {
    throw error instanceof EvaluationError ? invalidEntities(`${error.message}.`) : error;
  }
}

/** Cedar takes an entity twice only if it is the same both times. */
export function requireSame(first: Entity, second: Entity): void {
  const [left, right] = [readWholeEntity(first), readWholeEntity(second)];
  const same =
    equal(left.attributes, right.attributes) &&
    equal(left.tags ?? EMPTY_RECORD, right.tags ?? EMPTY_RECORD) &&
    equal(left.parents, right.parents);
  if (!same) throw invalidEntities(`${String(left.uid)} is listed twice, with different data.`);
}
