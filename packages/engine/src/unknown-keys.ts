// A key that is dropped reads as absent, and then a forbid on what it held does not apply.
// Whatever is malformed in other ways is left to the code that reads it.
import { describeStrayMember, invalidEntities } from './entities/entity';
import { isList, type AuthorizationRequest, type EntityJson } from './json';
import { strayKeyOfUid } from './options';
import { invalidRequest } from './request';
import { readUid } from './values/entity-ref';

export function refuseDataInUids(request: Partial<AuthorizationRequest> | undefined): void {
  const { principal, action, resource } = request ?? {};
  if (isUsualUid(principal) && isUsualUid(action) && isUsualUid(resource)) return;
  for (const [role, uid] of Object.entries({ principal, action, resource })) {
    const stray = strayKeyOfUid(uid);
    if (stray === undefined) continue;
    throw invalidRequest(
      `The ${role} has \`${stray}\` beside its type and id. Give its data in the list of entities.`,
    );
  }
}

export function refuseUnknownKeys(entities: readonly EntityJson[]): void {
  if (!isList(entities)) return;
  for (const entity of entities) {
    const fault = !isUsualEntity(entity) && describeUnknownKey(entity);
    if (fault) throw invalidEntities(fault);
  }
}

export function describeUnknownKey(entity: EntityJson | undefined): string | undefined {
  const uid = readUid(entity?.uid);
  if (!entity || !uid) return undefined;
  const parents = isList(entity.parents) ? entity.parents : [];
  const stray = [entity.uid, ...parents].map(strayKeyOfUid).find((key) => key !== undefined);
  if (stray === undefined) return describeStrayMember(entity, uid);
  return `${String(uid)} has \`${stray}\` in its uid or in a parent's. A uid has only a type and an id.`;
}

// Shortcuts for the usual forms. Searching lists of keys would make a decision 40% slower.

function isUsualEntity(entity: EntityJson | undefined): boolean {
  for (const key in entity)
    if (key !== 'uid' && key !== 'attrs' && key !== 'parents' && key !== 'tags') return false;
  const parents = entity?.parents;
  if (isList(parents)) for (const parent of parents) if (!isUsualUid(parent)) return false;
  return isUsualUid(entity?.uid);
}

function isUsualUid(uid: object | undefined): boolean {
  for (const key in uid) if (key !== 'type' && key !== 'id') return false;
  return true;
}
