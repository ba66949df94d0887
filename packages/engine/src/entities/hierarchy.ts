import type { EntityRef } from '../values/entity-ref';
import { invalidEntities, type Entity } from './entity';

export interface EntityLookup {
  find(uid: EntityRef): Entity | undefined;
}

/** Up to this many entities, scanning a list beats building a hash table. */
export const SHORT_LIST = 12;

/** `uid`, then everything above it. An ancestor with several children may be repeated. */
export function walkLineage(uid: EntityRef, entities: EntityLookup): EntityRef[] {
  const lineage = [uid];
  let visited: Set<Entity> | undefined;
  for (const member of lineage) {
    const entity = entities.find(member);
    if (!entity || entity.parents.length === 0) continue;
    // A short walk can afford to see an entity twice; a long one must not, or it may never end.
    if (lineage.length > SHORT_LIST) {
      if ((visited ??= new Set()).has(entity)) continue;
      visited.add(entity);
    }
    for (const parent of entity.parents) lineage.push(parent);
  }
  return lineage;
}

/** Throws if one of `starts`, or an entity above them, is its own ancestor. */
export function refuseCycles(starts: Iterable<Entity>, entities: EntityLookup): void {
  const states = new Map<Entity, 'open' | 'done'>();
  // A stack of its own, because a hierarchy may be deeper than the call stack.
  const stack = [...starts];
  for (let entity = stack.at(-1); entity; entity = stack.at(-1)) {
    if (states.has(entity)) {
      states.set(entity, 'done');
      stack.pop();
      continue;
    }
    states.set(entity, 'open');
    for (const uid of entity.parents) {
      const parent = entities.find(uid);
      if (!parent || parent.parents.length === 0) continue;
      const state = states.get(parent);
      if (state === 'open') {
        throw invalidEntities(
          `${String(uid)} is its own ancestor. Remove the cycle from \`parents\`.`,
        );
      }
      if (!state) stack.push(parent);
    }
  }
}
