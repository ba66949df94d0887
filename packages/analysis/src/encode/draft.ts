// The authorizer's `EntitiesWithDraft`, asked about every request at once.
import { FALSE, TRUE, type Term, type Terms } from '../smt/terms';
import type { RequestKind } from './kinds';
import type { Symbolic, SymbolicEntity } from './symbolic';

/** Data that may come with the resource. What a policy reaches from the caller never reads it. */
export class Draft {
  readonly isGiven: Term;
  readonly resource: SymbolicEntity;
  /** Has the draft's attributes, tags and parents, as `resource` has those that are stored. */
  readonly entity: SymbolicEntity;
  private readonly principal: SymbolicEntity;

  constructor(
    private readonly terms: Terms,
    { principalType, resourceType }: RequestKind,
  ) {
    const [principal, resource] = ['principal', 'resource'].map((name) =>
      terms.unknown('Handle', name),
    ) as [Term, Term];
    this.isGiven = terms.unknown('Bool', 'there is a draft');
    this.principal = { kind: 'Entity', type: principalType, term: principal };
    this.resource = { kind: 'Entity', type: resourceType, term: resource };
    this.entity = { ...this.resource, term: terms.literal('the draft'), draftOf: resource };
  }

  isResource(entity: SymbolicEntity): Term {
    return this.isSame(entity, this.resource);
  }

  /** Whether the draft stands for the resource among the ancestors of `entity`. */
  isSeenFrom(entity: SymbolicEntity): Term {
    return this.terms.and(this.isGiven, this.terms.not(this.isCallers(entity)));
  }

  /** Whether to read `entity` is to read the draft. */
  isRead(entity: SymbolicEntity): Term {
    const isResource = this.isResource(entity);
    return isResource === FALSE ? FALSE : this.terms.and(isResource, this.isSeenFrom(entity));
  }

  /** The entity whose attributes and tags a policy gets when it reads `owner`. */
  dataOf(owner: SymbolicEntity): SymbolicEntity {
    const term = this.terms.choose('Handle', this.isRead(owner), this.entity.term, owner.term);
    return { kind: 'Entity', type: owner.type, term };
  }

  /** `value` as an attribute or a tag of `owner`. Cedar cannot read from the members of a set. */
  reachedFrom(owner: SymbolicEntity, value: Symbolic): Symbolic {
    if (value.kind === 'Entity') return { ...value, isFromCaller: this.isCallers(owner) };
    if (value.kind !== 'Record') return value;
    return {
      ...value,
      get: (name) => {
        const found = value.get(name);
        return found && { ...found, value: this.reachedFrom(owner, found.value) };
      },
    };
  }

  private isCallers(entity: SymbolicEntity): Term {
    const { terms } = this;
    const { isVariable = FALSE, isFromCaller = FALSE } = entity;
    if (isVariable === TRUE) return FALSE;
    return terms.and(
      terms.not(isVariable),
      terms.or(this.isSame(entity, this.principal), isFromCaller),
    );
  }

  private isSame(first: SymbolicEntity, second: SymbolicEntity): Term {
    return first.type === second.type ? this.terms.equal(first.term, second.term) : FALSE;
  }
}
