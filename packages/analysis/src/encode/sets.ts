import type { ValueType } from '@cedar-gate/engine';
import { FALSE, TRUE, isConstant, type Term, type Terms } from '../smt/terms';
import {
  always,
  areOneType,
  keyOf,
  keyOfPlace,
  type Place,
  type StoredSet,
  type Symbolic,
  type SymbolicRecord,
  type SymbolicSet,
} from './symbolic';

/** A value that some stored set may hold. */
interface Candidate {
  readonly value: Symbolic;
  readonly handle: Term;
}

/** "Some member of `set` passes `test`", whose truth is `holds`. */
interface Search {
  readonly set: StoredSet;
  readonly test: (member: Symbolic) => Term;
  readonly holds: Term;
  /** How many candidates it has been applied to. */
  applied: number;
}

/**
 * Equality, and sets without quantifiers. "Some member passes" names a witness, and "none does" is
 * stated of each value that the question mentions. A set in a solution holds only such values, so
 * this is exact, and every set is finite.
 */
export class Sets {
  /** By the path of the sets that may hold them. */
  private readonly candidates = new Map<string, Map<string, Candidate>>();
  private readonly searches = new Map<string, Search>();

  constructor(
    private readonly terms: Terms,
    private readonly read: (type: ValueType, place: Place) => Symbolic,
  ) {}

  equal(left: Symbolic, right: Symbolic): Term {
    const { terms } = this;
    if ('term' in left && 'term' in right) {
      return areOneType(left, right) ? terms.equal(left.term, right.term) : FALSE;
    }
    if (left.kind === 'Set' && right.kind === 'Set') {
      return terms.and(this.containsAll(left, right), this.containsAll(right, left));
    }
    return left.kind === 'Record' && right.kind === 'Record'
      ? this.equalRecords(left, right)
      : FALSE;
  }

  contains({ listed, stored }: SymbolicSet, member: Symbolic): Term {
    const { terms } = this;
    return terms.any([
      ...listed.map(({ when, value }) => terms.and(when, this.equal(value, member))),
      ...stored.map(({ when, value }) => terms.and(when, this.holds(value, member))),
    ]);
  }

  containsAll(set: SymbolicSet, members: SymbolicSet): Term {
    const isOutside = (member: Symbolic): Term => this.terms.not(this.contains(set, member));
    return this.terms.not(this.some(members, `outside ${keyOf(set)}`, isOutside));
  }

  containsAny(left: SymbolicSet, right: SymbolicSet): Term {
    // Going through listed members needs no witness.
    const [few, set] = left.stored.length === 0 ? [left, right] : [right, left];
    return this.some(few, `inside ${keyOf(set)}`, (member) => this.contains(set, member));
  }

  isEmpty(set: SymbolicSet): Term {
    return this.terms.not(this.some(set, 'anything', () => TRUE));
  }

  /** Whether any member passes `test`. Tests with one `name` must be the same test. */
  some({ listed, stored }: SymbolicSet, name: string, test: Search['test']): Term {
    const { terms } = this;
    return terms.any([
      ...listed.map(({ when, value }) => terms.and(when, test(value))),
      ...stored.map(({ when, value }) => terms.and(when, this.search(value, name, test))),
    ]);
  }

  /** Each value that the set may hold, with whether it does. */
  membersOf(set: StoredSet): SymbolicSet['listed'] {
    return Array.from(this.candidatesOf(set).values(), ({ value }) => ({
      when: this.holds(set, value),
      value,
    }));
  }

  /** Applies each search to each candidate. That can add searches, but only of sets nested deeper. */
  close(): void {
    for (let isDone = false; !isDone;) {
      isDone = true;
      for (const search of this.searches.values()) {
        const { set, test, holds } = search;
        for (const { value } of [...this.candidatesOf(set).values()].slice(search.applied)) {
          const passes = this.terms.and(this.holds(set, value), test(value));
          this.terms.assume(this.terms.implies(passes, holds));
          search.applied++;
          isDone = false;
        }
      }
    }
  }

  private equalRecords(left: SymbolicRecord, right: SymbolicRecord): Term {
    const { terms } = this;
    const agreements = [...new Set([...left.names, ...right.names])].map((name) => {
      const [first, second] = [left.get(name), right.get(name)];
      if (!first || !second) return terms.not((first ?? second)?.when ?? FALSE);
      const sameValue = terms.implies(first.when, this.equal(first.value, second.value));
      return terms.and(terms.equal(first.when, second.when), sameValue);
    });
    return terms.all(agreements);
  }

  private search(set: StoredSet, name: string, test: Search['test']): Term {
    const key = `${keyOfPlace(set)} ${name}`;
    let search = this.searches.get(key);
    if (!search) {
      const witness = this.read(set.element, { path: `a member of ${key}`, args: [] });
      const holds = this.terms.and(this.holds(set, witness), test(witness));
      this.searches.set(key, (search = { set, test, holds, applied: 0 }));
    }
    return search.holds;
  }

  private holds(set: StoredSet, member: Symbolic): Term {
    const { element } = set;
    const type = element.kind === 'Entity' ? element.name : undefined;
    if (member.kind !== element.kind || (member.kind === 'Entity' && member.type !== type)) {
      return FALSE;
    }
    return this.terms.unknown('Bool', set.path, [...set.args, this.handleOf(set, member)]);
  }

  /** A handle that two candidates share exactly when they are equal. */
  private handleOf(set: StoredSet, value: Symbolic): Term {
    const { terms } = this;
    const [candidates, key] = [this.candidatesOf(set), keyOf(value)];
    const known = candidates.get(key);
    if (known) return known.handle;
    const isHandle = value.kind === 'String' || value.kind === 'Entity';
    const handle = isHandle ? value.term : this.standIn(value, `${key} in ${set.path}`);
    const others = isHandle ? [] : [...candidates.values()];
    candidates.set(key, { value, handle });
    encodeWhole(value);
    for (const other of others) {
      terms.assume(terms.equal(terms.equal(handle, other.handle), this.equal(value, other.value)));
    }
    return handle;
  }

  /** Constants get literals, which need no fact for each pair of them. */
  private standIn(value: Symbolic, key: string): Term {
    const isFixed = 'term' in value && isConstant(value.term);
    return isFixed ? this.terms.literal(key) : this.terms.unknown('Handle', key);
  }

  private candidatesOf({ path }: StoredSet): Map<string, Candidate> {
    const candidates = this.candidates.get(path) ?? new Map<string, Candidate>();
    this.candidates.set(path, candidates);
    return candidates;
  }
}

export function setOf(members: readonly Symbolic[]): SymbolicSet {
  return { kind: 'Set', listed: members.map(always), stored: [] };
}

/** A solution has values only for the attributes that were encoded before it was sought. */
function encodeWhole(value: Symbolic | undefined): void {
  if (value?.kind === 'Record') for (const name of value.names) encodeWhole(value.get(name)?.value);
  if (value?.kind === 'Set') for (const member of value.listed) encodeWhole(member.value);
}
