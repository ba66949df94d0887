import { formatUid, type EntityRef } from '@cedar-gate/engine';
import type { Premises } from '../settings';
import { FALSE, TRUE, type Term, type Terms } from '../smt/terms';
import type { SymbolicEntity } from './symbolic';

/** Which entities are stored, and what is wrong with them. */
export class Entities {
  readonly literals = new Map<Term, EntityRef>();
  /** The entities whose data is looked at, by the term that says whether they exist. */
  readonly consulted = new Map<Term, SymbolicEntity>();
  /** Whether a type has a loader or fixed entities, where that is open and counts. */
  readonly provided = new Map<string, Term>();
  /** Each says that some data is missing. */
  readonly gaps = new Set<Term>();
  /** Those of the gaps that are within an entity, a token or a body. */
  readonly flaws = new Set<Term>();
  /** The paths in the context that may be unreadable, by the term that says whether they are. */
  readonly unreadable = new Map<Term, readonly string[]>();

  constructor(
    private readonly terms: Terms,
    private readonly premises: Premises,
  ) {}

  literal(uid: EntityRef): SymbolicEntity {
    const term = this.terms.literal(formatUid(uid));
    this.literals.set(term, uid);
    return { kind: 'Entity', type: uid.type, term };
  }

  exists(entity: SymbolicEntity): Term {
    if (entity.draftOf) return TRUE;
    const term = this.terms.unknown('Bool', `${entity.type} exists`, [entity.term]);
    this.consulted.set(term, entity);
    return term;
  }

  isProvided(type: string): Term {
    const { assumeEntitiesExist, providedTypes } = this.premises;
    if (assumeEntitiesExist || providedTypes?.has(type)) return TRUE;
    const term = this.terms.unknown('Bool', `${type} is provided`);
    this.provided.set(type, term);
    return term;
  }

  /** Whether the attribute is of the wrong type, or is required and has no value. */
  hasBadAttribute(owner: SymbolicEntity, name: string): Term {
    return this.flaw(owner, `has a bad ${JSON.stringify(name)}`);
  }

  hasBadTag(owner: SymbolicEntity, name: Term): Term {
    return this.flaw(owner, 'has a bad tag', name);
  }

  /** Whether the entity, if it exists, is given without `parents`. */
  omitsParents(entity: SymbolicEntity): Term {
    return this.flaw(entity, 'omits its parents');
  }

  /** Whether the subject's token leaves groups out, and no loader makes up for that. */
  omitsGroups(subject: SymbolicEntity): Term {
    return this.flaw(subject, 'omits groups');
  }

  isUnreadable(path: readonly string[]): Term {
    const flaw = this.mark(`${JSON.stringify(path)} is unreadable`, []);
    this.unreadable.set(flaw, path);
    return flaw;
  }

  /** Marks a way in which data can be missing, or rules it out if the premises say so. */
  gap(isMissing: Term): Term {
    if (this.premises.assumeEntitiesExist) {
      this.terms.assume(this.terms.not(isMissing));
      return FALSE;
    }
    if (isMissing !== FALSE) this.gaps.add(isMissing);
    return isMissing;
  }

  private flaw({ type, term }: SymbolicEntity, what: string, ...args: Term[]): Term {
    return this.mark(`${type} ${what}`, [term, ...args]);
  }

  private mark(key: string, args: readonly Term[]): Term {
    if (!this.premises.includeBadData) return FALSE;
    const flaw = this.terms.unknown('Bool', key, args);
    this.flaws.add(flaw);
    return this.gap(flaw);
  }
}
