// The authorizer's `KnownEntities`, asked about every request at once: a read of missing data
// fails. A solver cannot run that class, so `mutation.test.ts` holds the two together.
import { isStored } from '@cedar-gate/authorizer';
import type { Schema } from '@cedar-gate/engine';
import { FALSE, TRUE, type Term } from '../smt/terms';
import { Undecided } from '../undecided';
import type { Test } from './outcome';
import {
  keyOf,
  type Guarded,
  type Symbolic,
  type SymbolicEntity,
  type SymbolicSet,
} from './symbolic';
import type { World } from './world';

/** A world as one schema describes it. */
export interface View {
  readonly world: World;
  readonly schema: Schema;
}

/** An attribute or a tag. Even to ask whether it is there `fails` where nothing can tell. */
export interface Lookup extends Guarded {
  readonly fails: Term;
}

export function attributeOf(
  { world, schema }: View,
  owner: SymbolicEntity,
  name: string,
): Lookup | undefined {
  const { terms, entities, token, draft } = world;
  const declared = schema.entityTypes.get(owner.type)?.shape.attributes.get(name);
  if (!declared) return undefined;
  const [isDraft, data] = [draft.isRead(owner), draft.dataOf(owner)];
  const found = world.attributesOf(data, schema)?.get(name);
  if (!found) return undefined;
  const exists = terms.or(isDraft, entities.exists(owner));
  // A claim is as good as a value in the draft, unless `@stored` tells them apart.
  const isClaimed = terms.choose(
    'Bool',
    isDraft,
    isDraft !== FALSE && isStored(declared) ? token.gives(draft.entity, name) : FALSE,
    token.gives(owner, name),
  );
  const isIgnored = isStored(declared) ? isClaimed : FALSE;
  const isGiven = terms.and(terms.or(exists, isClaimed), terms.not(isIgnored));
  const isBad = terms.and(isGiven, entities.hasBadAttribute(data, name));
  const value = draft.reachedFrom(owner, found.value);
  if (declared.required) {
    const isLacking = entities.gap(terms.not(terms.or(exists, isClaimed)));
    return { fails: terms.or(isLacking, isIgnored, isBad), when: TRUE, value };
  }
  const isVouched = isStored(declared) ? isProvidedSubject(world, owner) : token.isSubject(owner);
  const when = terms.and(found.when, isGiven);
  // The set may be the very claim that the token has left out.
  const isLeftOut =
    token.subject?.type === owner.type && declared.type.kind === 'Set' && !isStored(declared)
      ? terms.and(
          isVouched,
          terms.not(terms.or(when, isDraft)),
          entities.omitsGroups(token.subject),
        )
      : FALSE;
  const isLacking = entities.gap(terms.not(terms.or(exists, isVouched)));
  return { fails: terms.or(isLacking, isBad, isLeftOut), when, value };
}

export function tagOf(
  { world, schema }: View,
  owner: SymbolicEntity,
  name: Term,
): Lookup | undefined {
  const { terms, entities, draft } = world;
  const data = draft.dataOf(owner);
  const found = world.tagOf(data, name, schema);
  if (!found) return undefined;
  const exists = terms.or(draft.isRead(owner), entities.exists(owner));
  const isLacking = entities.gap(terms.not(terms.or(exists, isProvidedSubject(world, owner))));
  return {
    fails: terms.or(isLacking, terms.and(exists, entities.hasBadTag(data, name))),
    when: terms.and(exists, found.when),
    value: draft.reachedFrom(owner, found.value),
  };
}

/** `member in groups` holds on the ancestors that are known, and is false only if all are. */
export function membership(
  { world, schema }: View,
  member: SymbolicEntity,
  groups: SymbolicEntity | SymbolicSet,
): Test {
  const { terms, hierarchy, sets, schemas, draft } = world;
  function someGroup(name: string, test: (group: SymbolicEntity) => Term): Term {
    if (groups.kind === 'Entity') return test(groups);
    const key = `${name} ${keyOf(member)} ${draft.isSeenFrom(member)} in schema ${schemas.indexOf(schema)}`;
    return sets.some(groups, key, (group) => test(asEntity(group)));
  }
  const holds = someGroup('above', (group) => hierarchy.isIn(member, group, schema));
  const isOpen = someGroup('perhaps above', ({ type }) => hierarchy.isOpen(member, type, schema));
  return { holds, fails: terms.and(isOpen, terms.not(holds)) };
}

/** A provider that does not have the token's subject has said that nothing is stored for it. */
function isProvidedSubject({ terms, token, entities }: World, entity: SymbolicEntity): Term {
  const isSubject = token.isSubject(entity);
  return isSubject === FALSE ? FALSE : terms.and(isSubject, entities.isProvided(entity.type));
}

function asEntity(group: Symbolic): SymbolicEntity {
  if (group.kind === 'Entity') return group;
  throw new Undecided('`in` has a set of other things than entities');
}
