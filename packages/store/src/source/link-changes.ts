import type { Work } from '@cedar-gate/engine';
import { findMisfit, placeLink, sameLink } from '../links/link-fit';
import { declareStandIn } from '../links/stand-in';
import type { Snapshot } from '../snapshot/snapshot';
import type { StoredLink } from './source';

/** By id; `undefined` for a link that was removed. */
export type LinkChanges = ReadonlyMap<string, StoredLink | undefined>;

/** The changes that turn `known` into `all`. */
export function* differences(known: LinkChanges, all: LinkChanges): Work<LinkChanges> {
  const changes = new Map<string, StoredLink | undefined>();
  for (const id of known.keys()) {
    if (!all.has(id)) changes.set(id, undefined);
    yield;
  }
  for (const [id, link] of all) {
    const before = known.get(id);
    if (!sameLink(link, before) || link?.effect !== before?.effect) changes.set(id, link);
    yield;
  }
  return changes;
}

/**
 * Applies a change to an outdated set only as far as it takes access away. A forbid link may have
 * been removed because the newer set has taken over its job.
 */
export function tighten(snapshot: Snapshot, id: string, link: StoredLink | undefined): void {
  const { policies } = snapshot.authorizer;
  if (effectOf(snapshot, id) === 'permit') placeLink(snapshot, id, undefined);
  if (link?.effect !== 'forbid') return;
  // What has the id keeps it, and both apply.
  const newId = policies.get(id) ? `${id} ${JSON.stringify([link.templateId, link.values])}` : id;
  let ban = { ...link, newId };
  // A set with no permits, as before the first load, denies everything already.
  if (findMisfit(snapshot, ban) && !policies.permits.isEmpty)
    ban = { ...ban, templateId: declareStandIn(snapshot, link) };
  if (!findMisfit(snapshot, ban)) placeLink(snapshot, newId, ban);
}

/** Of the link that is in force under this id, if there is one. */
export function effectOf({ authorizer }: Snapshot, id: string): StoredLink['effect'] | undefined {
  return authorizer.policies.linked.get(id)?.effect;
}
