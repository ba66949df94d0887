import { formatUid, isActionType, type Schema } from '@cedar-gate/engine';
import { CONTEXT_NAMES } from './context';

/** What `before` declares that no OpenAPI document would have given it, and that `after` lacks. */
export function lostDeclarations(before: Schema, after: Schema): string[] {
  const lost = new Set<string>();
  for (const { name, shape, parentTypes, tags } of before.entityTypes.values()) {
    if (isActionType(name)) continue;
    const kept = after.entityTypes.get(name);
    if (!kept) {
      lost.add(`entity ${name}`);
      continue;
    }
    for (const attribute of shape.attributes.keys()) {
      if (!kept.shape.attributes.has(attribute)) lost.add(`${name}.${attribute}`);
    }
    for (const parent of parentTypes) {
      if (!kept.parentTypes.includes(parent)) lost.add(`${name} in ${parent}`);
    }
    if (tags.others && !kept.tags.others) lost.add(`the tags of ${name}`);
  }
  for (const { uid, annotations, context } of before.actions.values()) {
    const kept = after.actions.get(uid);
    const isGenerated = annotations.httpVerb !== undefined || /^(tag|scope):/.test(uid.id);
    if (!kept && !isGenerated) lost.add(formatUid(uid));
    for (const name of context.attributes.keys()) {
      const isLost = kept && !kept.context.attributes.has(name) && !CONTEXT_NAMES.includes(name);
      if (isLost) lost.add(`context.${name}`);
    }
  }
  return [...lost];
}
