import { formatUid, isActionType, type EntityRef, type Schema } from '@cedar-gate/engine';
import { FALSE, type Term, type Terms } from '../smt/terms';
import type { SymbolicEntity } from './symbolic';

/** Which entities exist, and the hierarchy among those that the question mentions. */
export class Entities {
  readonly literals = new Map<Term, EntityRef>();
  /** The entities whose data is looked at, by the term that says whether they exist. */
  readonly consulted = new Map<Term, SymbolicEntity>();
  /** The entities that stand on either side of an `in`. */
  private readonly members = new Map<Term, SymbolicEntity>();
  private readonly groups = new Map<Term, SymbolicEntity>();

  constructor(
    private readonly terms: Terms,
    private readonly schemas: readonly Schema[],
  ) {}

  literal(uid: EntityRef): SymbolicEntity {
    const term = this.terms.literal(formatUid(uid));
    this.literals.set(term, uid);
    return { kind: 'Entity', type: uid.type, term };
  }

  /** One that does not exist has no attributes, tags or ancestors. */
  exists(entity: SymbolicEntity): Term {
    const term = this.terms.unknown('Bool', `${entity.type} exists`, [entity.term]);
    this.consulted.set(term, entity);
    return term;
  }

  /** Cedar's `member in group`. */
  isIn(member: SymbolicEntity, group: SymbolicEntity, schema: Schema): Term {
    const { terms } = this;
    const is = (entity: SymbolicEntity): Term =>
      entity.type === group.type ? terms.equal(entity.term, group.term) : FALSE;
    if (isActionType(member.type)) {
      // The schema alone says which groups an action is in.
      const uid = this.literals.get(member.term);
      const actions = uid ? [schema.actions.get(uid)] : [...schema.actions.values()];
      const ways = actions.map((action) => {
        if (action?.uid.type !== member.type) return FALSE;
        const isWithin = terms.any(action.lineage.map((ancestor) => is(this.literal(ancestor))));
        return terms.and(terms.equal(member.term, this.literal(action.uid).term), isWithin);
      });
      return terms.or(is(member), terms.any(ways));
    }
    if (!mayDescend(schema, member, group)) return is(member);
    this.members.set(member.term, member);
    this.groups.set(group.term, group);
    return terms.or(is(member), terms.and(this.exists(member), this.descends(member, group)));
  }

  /** Each entity that may be above `member`, with whether it is. */
  ancestorsOf(member: SymbolicEntity): [SymbolicEntity, Term][] {
    return [...this.groups.values()]
      .filter((group) => this.isPossible(member, group))
      .map((group) => [group, this.descends(member, group)]);
  }

  /**
   * States that the hierarchy is acyclic and transitive. Only the left side of an `in` needs
   * ancestors, so the cost is linear in the number of groups that policies name.
   */
  close(): void {
    const { terms } = this;
    const members = [...this.members.values()];
    for (const member of members) this.groups.set(member.term, member);
    const isBelow = (low: SymbolicEntity, high: SymbolicEntity): Term =>
      terms.and(this.exists(low), this.descends(low, high));
    for (const member of members) {
      if (this.isPossible(member, member)) terms.assume(terms.not(isBelow(member, member)));
      for (const middle of members) {
        if (middle === member || !this.isPossible(member, middle)) continue;
        for (const [top] of this.ancestorsOf(middle)) {
          const isChain = terms.and(isBelow(member, middle), isBelow(middle, top));
          terms.assume(terms.implies(isChain, isBelow(member, top)));
        }
      }
    }
  }

  private isPossible(member: SymbolicEntity, group: SymbolicEntity): boolean {
    return this.schemas.some((schema) => mayDescend(schema, member, group));
  }

  private descends(member: SymbolicEntity, group: SymbolicEntity): Term {
    return this.terms.unknown('Bool', `${member.type} in ${group.type}`, [member.term, group.term]);
  }
}

function mayDescend(schema: Schema, member: SymbolicEntity, group: SymbolicEntity): boolean {
  return schema.entityTypes.get(member.type)?.ancestorTypes.has(group.type) ?? false;
}
