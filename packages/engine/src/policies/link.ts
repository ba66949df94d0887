import { declaredType } from '../entities/entity';
import { CedarGateError, messageOf } from '../errors';
import { isObject, type TemplateLink } from '../json';
import { strayKey, strayKeyOfUid } from '../options';
import type { Schema } from '../schema/schema';
import { readUid } from '../values/entity-ref';
import { describeBadTypeName, isTypeName } from '../values/type-name';
import { hasSlot, type Policy, type Scope } from './policy';

const LINK_KEYS = ['templateId', 'newId', 'values'];

export function checkLinkShape(link: TemplateLink): void {
  const { templateId, newId, values }: Partial<TemplateLink> = isObject(link) ? link : {};
  if (typeof templateId !== 'string' || typeof newId !== 'string' || !newId || !isObject(values)) {
    throw new CedarGateError(
      'invalid_link',
      'A link is { templateId, newId, values }: two ids, and an entity for "?principal" or "?resource".',
    );
  }
}

/** Refuses a key such as `expiresAt`, which would seem to limit the link. Stored links may have any. */
export function checkNewLink(link: TemplateLink): void {
  checkLinkShape(link);
  const strays = [
    ...Object.entries(link).map(([key, value]) => strayKey({ [key]: value as unknown }, LINK_KEYS)),
    ...Object.values(link.values).map(strayKeyOfUid),
  ].filter((key) => key !== undefined);
  if (strays.length === 0) return;
  throw invalidLink(
    link,
    `\`${strays.join('` and `')}\` would have no effect. A link is { templateId, newId, values }, and each value a { type, id }.`,
  );
}

export function invalidLink({ newId }: TemplateLink, fault: string): CedarGateError {
  return new CedarGateError('invalid_link', `Link ${JSON.stringify(newId)}: ${fault}`);
}

/** The policy that a link makes. It shares the template's compiled conditions. */
export function linkTemplate(
  template: Policy,
  link: TemplateLink,
  schema: Schema | undefined,
  order: number,
): Policy {
  const slots = (['principal', 'resource'] as const)
    .filter((variable) => hasSlot(template[variable]))
    .map((variable) => `?${variable}`);
  const given = Object.entries(link.values).filter(([, value]) => value !== undefined);
  if (given.length !== slots.length || given.some(([slot]) => !slots.includes(slot))) {
    throw invalidLink(link, `\`values\` must have exactly ${slots.join(' and ')}.`);
  }

  function fill(scope: Scope, slot: keyof TemplateLink['values']): Scope {
    if (!hasSlot(scope)) return scope;
    const uid = readUid(link.values[slot]);
    if (!uid) throw invalidLink(link, `${slot} must be a { type, id }, both strings.`);
    if (!isTypeName(uid.type)) throw invalidLink(link, describeBadTypeName(uid.type));
    try {
      if (schema) declaredType(uid, schema);
    } catch (error) {
      throw invalidLink(link, messageOf(error));
    }
    return { operator: scope.operator, uid, type: scope.type };
  }

  return {
    ...template,
    id: link.newId,
    principal: fill(template.principal, '?principal'),
    resource: fill(template.resource, '?resource'),
    order,
    templateId: template.id,
  };
}

/** The link that made `policy`. */
export function linkOf({ id, principal, resource }: Policy, template: Policy): TemplateLink {
  const value = (slot: string, scope: Scope, { uid }: Scope): object =>
    hasSlot(scope) && uid ? { [slot]: { type: uid.type, id: uid.id } } : {};
  return {
    templateId: template.id,
    newId: id,
    values: {
      ...value('?principal', template.principal, principal),
      ...value('?resource', template.resource, resource),
    },
  };
}
