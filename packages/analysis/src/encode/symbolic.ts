import type { ExtensionName, ValueType } from '@cedar-gate/engine';
import { FALSE, TRUE, type Sort, type Term, type Terms } from '../smt/terms';
import { Undecided } from '../undecided';

/** A Cedar value that depends on the request. Its kind is known; its content is terms. */
export type Symbolic = Scalar | SymbolicEntity | SymbolicRecord | SymbolicSet;

export type ScalarKind = 'Bool' | 'Long' | 'String' | ExtensionName;

export interface Scalar {
  readonly kind: ScalarKind;
  readonly term: Term;
}

export interface SymbolicEntity {
  readonly kind: 'Entity';
  readonly type: string;
  readonly term: Term;
  /** Whether it is the variable `resource` itself. With a draft, that tells it from its equals. */
  readonly isVariable?: Term;
  /** Whether a policy has reached it through the caller, as in `principal.org`. */
  readonly isFromCaller?: Term;
  /** Only on the draft, whose `term` is no uid: the uid that it has. */
  readonly draftOf?: Term;
}

/** Something that is there only `when` a condition holds. */
export interface Guarded<Item = Symbolic> {
  readonly when: Term;
  readonly value: Item;
}

/** An attribute of a record. Even to ask whether it is there may fail. */
export interface Field extends Guarded {
  readonly fails?: Term;
}

export interface SymbolicRecord {
  readonly kind: 'Record';
  /** Two records with one key are the same record. */
  readonly key: string;
  readonly names: readonly string[];
  /** A function, so that attributes which no policy reads are never encoded. */
  readonly get: (name: string) => Field | undefined;
}

/** The union of members that a policy lists and sets that come with the request. */
export interface SymbolicSet {
  readonly kind: 'Set';
  readonly listed: readonly Guarded[];
  readonly stored: readonly Guarded<StoredSet>[];
}

/** Where a value is in the request's data: a path, and the entities and tags along it. */
export interface Place {
  readonly path: string;
  readonly args: readonly Term[];
}

export interface StoredSet extends Place {
  readonly element: ValueType;
}

export const SORTS: Readonly<Record<ScalarKind | 'Entity', Sort>> = {
  Bool: 'Bool',
  Long: 'Int',
  decimal: 'Int',
  datetime: 'Int',
  duration: 'Int',
  ipaddr: '(_ BitVec 137)',
  String: 'Handle',
  Entity: 'Handle',
};

export function bool(term: Term): Scalar {
  return { kind: 'Bool', term };
}

export function always<Item>(value: Item): Guarded<Item> {
  return { when: TRUE, value };
}

export function keyOfPlace({ path, args }: Place): string {
  return `${path}(${args.join()})`;
}

/** A text that two values share only if they are equal in every request. */
export function keyOf(value: Symbolic): string {
  if (value.kind === 'Record') return value.key;
  if (value.kind !== 'Set')
    return `${value.kind === 'Entity' ? value.type : ''}:${value.kind}:${value.term}`;
  const listed = value.listed.map(({ when, value }) => `${when}?${keyOf(value)}`);
  const stored = value.stored.map(({ when, value }) => `${when}*${keyOfPlace(value)}`);
  return `[${[...listed, ...stored].sort().join()}]`;
}

export function recordOf(fields: ReadonlyMap<string, Symbolic>): SymbolicRecord {
  const parts = [...fields].map(([name, value]) => `${JSON.stringify(name)}=${keyOf(value)}`);
  return {
    kind: 'Record',
    key: `{${parts.sort().join()}}`,
    names: [...fields.keys()],
    get(name) {
      const value = fields.get(name);
      return value && always(value);
    },
  };
}

/** `if test then yes else no`. */
export function merge(terms: Terms, test: Term, yes: Symbolic, no: Symbolic): Symbolic {
  if (yes.kind === 'Record' && no.kind === 'Record') return mergeRecords(terms, test, yes, no);
  if (yes.kind === 'Set' && no.kind === 'Set') {
    const both = <Item>(first: readonly Guarded<Item>[], second: typeof first): typeof first => [
      ...first.map(({ when, value }) => ({ when: terms.and(test, when), value })),
      ...second.map(({ when, value }) => ({ when: terms.and(terms.not(test), when), value })),
    ];
    return {
      kind: 'Set',
      listed: both(yes.listed, no.listed),
      stored: both(yes.stored, no.stored),
    };
  }
  if ('term' in yes && 'term' in no && areOneType(yes, no)) {
    const term = terms.choose(SORTS[yes.kind], test, yes.term, no.term);
    if (yes.kind !== 'Entity' || no.kind !== 'Entity') return { ...yes, term };
    const either = (mark: 'isVariable' | 'isFromCaller'): Term =>
      terms.choose('Bool', test, yes[mark] ?? FALSE, no[mark] ?? FALSE);
    return { ...yes, term, isVariable: either('isVariable'), isFromCaller: either('isFromCaller') };
  }
  throw new Undecided('the branches of an `if` have different types');
}

export function areOneType(left: Scalar | SymbolicEntity, right: typeof left): boolean {
  if (left.kind === 'Entity' && right.kind === 'Entity') return left.type === right.type;
  return left.kind === right.kind;
}

function mergeRecords(
  terms: Terms,
  test: Term,
  yes: SymbolicRecord,
  no: SymbolicRecord,
): SymbolicRecord {
  return {
    kind: 'Record',
    key: `if(${test},${yes.key},${no.key})`,
    names: [...new Set([...yes.names, ...no.names])],
    get(name) {
      const [first, second] = [yes.get(name), no.get(name)];
      const value =
        first && second ? merge(terms, test, first.value, second.value) : (first ?? second)?.value;
      const when = terms.choose('Bool', test, first?.when ?? FALSE, second?.when ?? FALSE);
      const fails = terms.choose('Bool', test, first?.fails ?? FALSE, second?.fails ?? FALSE);
      return value && { when, value, fails };
    },
  };
}
