import { sameUid, type JsonObject } from '@cedar-gate/engine';
import type { BadValue, Example, PlainEntity } from './example';

/** What must be stored: `entities`, without what the token gives and without the bad values. */
export function storedEntities(example: Example): PlainEntity[] {
  const { request, entities, missing, token, badValues } = example;
  return (entities as readonly PlainEntity[])
    .filter(({ uid }) => !missing.some((it) => sameUid(it, uid)))
    .map(({ uid, attrs, parents, tags }) => {
      const { groups, claims } = sameUid(uid, request.principal)
        ? token
        : { groups: [], claims: {} };
      const bad = (...kinds: BadValue['kind'][]): string[] =>
        badValues.flatMap((it) => (sameUid(it.uid, uid) && kinds.includes(it.kind) ? it.name : []));
      return {
        uid,
        attrs: without(attrs, [...Object.keys(claims), ...bad('attribute', 'claim')]),
        parents: parents.filter((parent) => !groups.some((group) => sameUid(group, parent))),
        ...(tags && { tags: without(tags, bad('tag')) }),
      };
    });
}

/** The types that need a loader or fixed entities, if only to say that an entity is not there. */
export function typesToProvide(example: Example): string[] {
  const uids = [...storedEntities(example).map(({ uid }) => uid), ...example.missing];
  const types = new Set(uids.map(({ type }) => type));
  return [...types].filter((type) => !example.unprovided.includes(type));
}

function without(record: JsonObject, names: readonly string[]): JsonObject {
  return Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)));
}
