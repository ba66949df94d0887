import { isTemplate, messageOf, readUid, type Policy, type TemplateLink } from '@cedar-gate/engine';
import { randomUUID } from 'node:crypto';
import { linkShadow, type Snapshot } from '../snapshot/snapshot';
import type { StoredLink } from '../source/source';

const SLOTS = ['?principal', '?resource'] as const;
const UNUSED_ID = randomUUID();

/** Checks a new link, and copies it so that its caller cannot change it afterwards. */
export function toStoredLink({ authorizer }: Snapshot, link: TemplateLink): StoredLink {
  const { effect } = authorizer.policies.checkLink(link);
  return { templateId: link.templateId, newId: link.newId, values: plainValues(link), effect };
}

/** Why a set cannot take a link that was made under another, if it cannot. */
export function findMisfit(snapshot: Snapshot, link: StoredLink): string | undefined {
  const { policies } = snapshot.authorizer;
  const name = `The ${link.effect} link ${JSON.stringify(link.newId)}`;
  const template = policies.declared.get(link.templateId);
  const needs = `${name} needs the template ${JSON.stringify(link.templateId)}`;
  if (!template || !isTemplate(template)) return `${needs}, which this set lacks.`;
  if (template.effect !== link.effect)
    return `${needs}, which is a ${template.effect} in this set.`;
  if (policies.declared.has(link.newId)) return `${name} has the id of a policy in this set.`;
  try {
    policyOf(snapshot, link);
    return undefined;
  } catch (error) {
    return `${name} does not fit this set: ${messageOf(error).replace(`Link "${UNUSED_ID}": `, '')}`;
  }
}

/** What a link would add to a set, even if another has its id there. Throws if it does not fit. */
export function policyOf({ authorizer }: Snapshot, link: TemplateLink): Policy {
  return { ...authorizer.policies.checkLink({ ...link, newId: UNUSED_ID }), id: link.newId };
}

/** Makes `link` the one that has this id, or leaves none. */
export function placeLink(snapshot: Snapshot, id: string, link: TemplateLink | undefined): void {
  snapshot.authorizer.policies.removeLink(id);
  snapshot.shadow?.policies.removeLink(id);
  if (!link) return;
  snapshot.authorizer.policies.addLink(link);
  linkShadow(snapshot.shadow, link);
}

export function sameLink(a: TemplateLink | undefined, b: TemplateLink | undefined): boolean {
  if (!a || !b) return a === b;
  return (
    a.templateId === b.templateId &&
    JSON.stringify(plainValues(a)) === JSON.stringify(plainValues(b))
  );
}

function plainValues({ values }: TemplateLink): TemplateLink['values'] {
  return Object.fromEntries(
    SLOTS.flatMap((slot) => {
      const uid = readUid(values[slot]);
      return uid ? [[slot, { type: uid.type, id: uid.id }]] : [];
    }),
  );
}
