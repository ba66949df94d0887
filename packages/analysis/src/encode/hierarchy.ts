import { isActionType, type Schema } from '@cedar-gate/engine';
import { FALSE, type Term, type Terms } from '../smt/terms';
import type { Draft } from './draft';
import type { Entities } from './entities';
import type { SymbolicEntity } from './symbolic';
import type { Token } from './token';

/**
 * The known ancestors of the entities that the question mentions, and where their chains break.
 * A chain ends at the resource. It goes on with what is stored or with the draft, as the member sees it.
 */
export class Hierarchy {
  /** The entities that stand on either side of an `in`. */
  private readonly members = new Map<Term, SymbolicEntity>();
  private readonly groups = new Map<Term, SymbolicEntity>();
  /** The types of ancestor whose loss would leave some `in` open. */
  private readonly fragileTypes = new Set<string>();

  constructor(
    private readonly terms: Terms,
    private readonly schemas: readonly Schema[],
    private readonly entities: Entities,
    private readonly token: Token,
    private readonly draft: Draft,
  ) {}

  /** Whether `member` is known to be in `group`. */
  isIn(member: SymbolicEntity, group: SymbolicEntity, schema: Schema): Term {
    const { terms, entities } = this;
    const is = (entity: SymbolicEntity): Term =>
      entity.type === group.type ? terms.equal(entity.term, group.term) : FALSE;
    if (isActionType(member.type)) {
      // The schema alone says which groups an action is in.
      const uid = entities.literals.get(member.term);
      const actions = uid ? [schema.actions.get(uid)] : [...schema.actions.values()];
      const ways = actions.map((action) => {
        if (action?.uid.type !== member.type) return FALSE;
        const isWithin = terms.any(action.lineage.map((above) => is(entities.literal(above))));
        return terms.and(terms.equal(member.term, entities.literal(action.uid).term), isWithin);
      });
      return terms.or(is(member), terms.any(ways));
    }
    if (!mayDescend(schema, member.type, group.type)) return is(member);
    this.groups.set(group.term, group);
    const isBelow = (start: SymbolicEntity): Term => this.isBelow(start, group);
    return terms.or(is(member), this.onSomeChain(member, group.type, schema, isBelow));
  }

  /** Whether missing data may hide an ancestor of `member` that is of the type `target`. */
  isOpen(member: SymbolicEntity, target: string, schema: Schema): Term {
    if (isActionType(member.type) || !mayDescend(schema, member.type, target)) return FALSE;
    const isBroken = (start: SymbolicEntity): Term => {
      const above = [...(schema.entityTypes.get(start.type)?.ancestorTypes ?? [])];
      const between = above.filter((type) => mayDescend(schema, type, target));
      for (const type of between) this.fragileTypes.add(type);
      return this.terms.or(this.isLost(start), ...between.map((type) => this.hasLost(start, type)));
    };
    return this.terms.or(
      this.onSomeChain(member, target, schema, isBroken),
      this.reachesOpenSubject(member, target, schema),
    );
  }

  /** Each entity that may be above `member`, with whether it is. */
  ancestorsOf(member: SymbolicEntity): [SymbolicEntity, Term][] {
    return [...this.groups.values()]
      .filter((group) => this.isPossible(member.type, group.type))
      .map((group) => [group, this.descends(member, group)]);
  }

  /** Each type of which `member` may have an ancestor that is missing, with whether it has. */
  lossesOf(member: SymbolicEntity): [string, Term][] {
    return [...this.fragileTypes]
      .filter((type) => this.isPossible(member.type, type))
      .map((type) => [type, this.hasLost(member, type)]);
  }

  /** Whether nothing gives parents for the entity, and the token does not vouch that it has none. */
  isLost(entity: SymbolicEntity): Term {
    const { terms, entities, token } = this;
    const isListed = entity.draftOf ? FALSE : token.lists(entity);
    const isVouched =
      isListed === FALSE
        ? FALSE
        : terms.and(isListed, entities.isProvided(entity.type), terms.not(entities.exists(entity)));
    return entities.gap(terms.not(terms.or(this.isKnown(entity), isVouched)));
  }

  /**
   * States that the hierarchy is acyclic and transitive. Only the left side of an `in` needs
   * ancestors, so the cost is linear in the number of groups that policies name.
   */
  close(): void {
    const { subject, groupType } = this.token;
    const types = [...this.members.values(), ...this.groups.values()].map(({ type }) => type);
    const hasSubject = subject && types.some((type) => type === subject.type || type === groupType);
    if (hasSubject) this.members.set(subject.term, subject);
    const members = [...this.members.values()];
    const stored = members.filter(({ draftOf }) => !draftOf);
    for (const member of stored) this.groups.set(member.term, member);
    for (const member of members) this.closeAbove(member, stored);
    if (hasSubject) this.closeToken(subject);
    if (hasSubject && stored.length < members.length) this.closeDraft(subject);
  }

  /** Whether `test` holds for the chain from `member`, or for the one that goes on from the resource. */
  private onSomeChain(
    member: SymbolicEntity,
    target: string,
    schema: Schema,
    test: (start: SymbolicEntity) => Term,
  ): Term {
    const { terms, draft } = this;
    const { resource } = draft;
    const isDraft = draft.isRead(member);
    const own = this.either(isDraft, member, test);
    const mayPass =
      mayDescend(schema, member.type, resource.type) && mayDescend(schema, resource.type, target);
    if (!mayPass) return own;
    this.groups.set(resource.term, resource);
    const passes = this.either(isDraft, member, (start) => this.isBelow(start, resource));
    return terms.or(own, terms.and(passes, this.either(draft.isSeenFrom(member), resource, test)));
  }

  /** `test` of the draft where `isDraft`, and otherwise of `entity` as it is stored. */
  private either(
    isDraft: Term,
    entity: SymbolicEntity,
    test: (start: SymbolicEntity) => Term,
  ): Term {
    const from = (start: SymbolicEntity): Term => {
      this.members.set(start.term, start);
      return test(start);
    };
    if (isDraft === FALSE) return from(entity);
    return this.terms.choose('Bool', isDraft, from(this.draft.entity), from(entity));
  }

  private closeAbove(member: SymbolicEntity, members: readonly SymbolicEntity[]): void {
    const { terms } = this;
    const follows = (premises: Term[], conclusion: Term): void =>
      terms.assume(terms.implies(terms.all(premises), conclusion));
    const leadsOn = (above: SymbolicEntity): Term =>
      terms.and(this.isBelow(member, above), terms.not(this.draft.isResource(above)));
    // A draft may put a folder into its own child.
    if (!member.draftOf && this.isPossible(member.type, member.type))
      terms.assume(terms.not(this.isBelow(member, member)));
    for (const [, isBroken] of this.lossesOf(member)) follows([isBroken], this.isKnown(member));
    for (const [above] of this.ancestorsOf(member)) {
      if (!this.fragileTypes.has(above.type)) continue;
      follows([leadsOn(above), this.isLost(above)], this.hasLost(member, above.type));
    }
    for (const middle of members) {
      if (middle === member || !this.isPossible(member.type, middle.type)) continue;
      const isBelow = leadsOn(middle);
      for (const [top] of this.ancestorsOf(middle))
        follows([isBelow, this.isBelow(middle, top)], this.isBelow(member, top));
      for (const [type, isBroken] of this.lossesOf(middle))
        follows([isBelow, isBroken], this.hasLost(member, type));
    }
  }

  /** A subject with no stored parents has only the token's groups, and what is above those. */
  private closeToken(subject: SymbolicEntity): void {
    const { terms, token } = this;
    const { groupType } = token;
    const isStored = this.listsParents(subject);
    const isAboveGroups = (type: string): boolean =>
      groupType !== undefined && this.isPossible(groupType, type);
    for (const [group, isAbove] of this.ancestorsOf(subject)) {
      const isListed = token.lists(group);
      terms.assume(terms.implies(isListed, isAbove));
      if (!isAboveGroups(group.type))
        terms.assume(terms.implies(isAbove, terms.or(isStored, isListed)));
    }
    for (const [type, isBroken] of this.lossesOf(subject)) {
      if (type !== groupType && !isAboveGroups(type))
        terms.assume(terms.implies(isBroken, isStored));
    }
  }

  /** A draft of the subject is in the token's groups too. */
  private closeDraft(subject: SymbolicEntity): void {
    const { terms, entities, token } = this;
    const { entity } = this.draft;
    const isSubject = token.isSubject(entity);
    if (isSubject === FALSE) return;
    const isFromToken = terms.not(this.listsParents(subject));
    const follows = (premise: Term, conclusion: Term): void =>
      terms.assume(terms.implies(terms.and(isSubject, premise), conclusion));
    for (const [group, isAbove] of this.ancestorsOf(subject)) {
      const isInherited = terms.or(token.lists(group), terms.and(isFromToken, isAbove));
      follows(isInherited, this.descends(entity, group));
    }
    for (const [type, isBroken] of this.lossesOf(subject))
      follows(terms.and(isFromToken, isBroken), this.hasLost(entity, type));
    follows(
      terms.and(entities.omitsGroups(subject), entities.omitsParents(entity)),
      entities.omitsGroups(entity),
    );
  }

  /** A token says nothing of parents other than groups, and may not list all of those. */
  private reachesOpenSubject(member: SymbolicEntity, target: string, schema: Schema): Term {
    const { terms, entities, draft } = this;
    const { subject, groupType } = this.token;
    if (!subject || !mayDescend(schema, subject.type, target)) return FALSE;
    const reaches = this.isIn(member, subject, schema);
    if (reaches === FALSE) return FALSE;
    const hasOtherWay = schema.entityTypes
      .get(subject.type)
      ?.parentTypes.some(
        (type) => type !== groupType && (type === target || mayDescend(schema, type, target)),
      );
    const isDraft = terms.and(draft.isResource(subject), draft.isSeenFrom(member));
    const isOpen = this.either(isDraft, subject, (start) => {
      const isPartial = entities.omitsGroups(start);
      const isUnlisted = start.draftOf
        ? terms.and(isPartial, entities.omitsParents(start))
        : isPartial;
      if (!hasOtherWay) return isUnlisted;
      const isVouched = terms.and(
        entities.isProvided(start.type),
        terms.not(entities.exists(start)),
      );
      return terms.or(
        isUnlisted,
        entities.gap(terms.not(terms.or(this.listsParents(start), isVouched))),
      );
    });
    return terms.and(reaches, isOpen);
  }

  private hasLost({ type, term }: SymbolicEntity, lost: string): Term {
    return this.entities.gap(this.terms.unknown('Bool', `${type} in a missing ${lost}`, [term]));
  }

  /** Whether anything gives parents for the entity. */
  private isKnown(entity: SymbolicEntity): Term {
    return this.terms.or(this.listsParents(entity), this.token.isSubject(entity));
  }

  private listsParents(entity: SymbolicEntity): Term {
    const { terms, entities } = this;
    return terms.and(entities.exists(entity), terms.not(entities.omitsParents(entity)));
  }

  private isBelow(low: SymbolicEntity, high: SymbolicEntity): Term {
    return this.terms.and(this.isKnown(low), this.descends(low, high));
  }

  private isPossible(member: string, group: string): boolean {
    return this.schemas.some((schema) => mayDescend(schema, member, group));
  }

  private descends(member: SymbolicEntity, group: SymbolicEntity): Term {
    return this.terms.unknown('Bool', `${member.type} in ${group.type}`, [member.term, group.term]);
  }
}

export function mayDescend(schema: Schema, member: string, group: string): boolean {
  return schema.entityTypes.get(member)?.ancestorTypes.has(group) ?? false;
}
