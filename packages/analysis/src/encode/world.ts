import {
  EntityRef,
  describeType,
  isActionType,
  type Annotations,
  type RecordType,
  type Schema,
  type ValueType,
} from '@cedar-gate/engine';
import type { Premises } from '../settings';
import { TRUE, Terms, type Term } from '../smt/terms';
import { Undecided } from '../undecided';
import { Draft } from './draft';
import { Entities } from './entities';
import { Hierarchy } from './hierarchy';
import { isSingleAddress, isWellFormed } from './ip';
import type { RequestKind } from './kinds';
import { fitsLong, isBetween } from './numbers';
import { Sets } from './sets';
import { Strings } from './strings';
import {
  SORTS,
  always,
  keyOfPlace,
  type Guarded,
  type Place,
  type Symbolic,
  type SymbolicEntity,
  type SymbolicRecord,
} from './symbolic';
import { Token } from './token';

const YEAR_2100 = 4_102_444_800_000n;

/**
 * Any request of one kind, with any entities, as terms. Two policy sets may look at one world through different
 * schemas: each sees what its own declares, and what both declare they must declare alike.
 */
export class World {
  readonly terms = new Terms();
  readonly strings = new Strings(this.terms);
  readonly sets = new Sets(this.terms, (type, place) => this.read(type, place));
  readonly entities: Entities;
  readonly token: Token;
  readonly draft: Draft;
  readonly hierarchy: Hierarchy;
  /** The names of the tags that are looked at. */
  readonly tagNames = new Set<Term>();
  /** What makes an example easier to believe, such as a date in this century. Never assumed. */
  readonly everyday = new Set<Term>();
  private readonly declarations = new Map<string, string>();
  private readonly recordTypes = new Map<object, number>();

  constructor(
    readonly schemas: readonly Schema[],
    readonly kind: RequestKind,
    readonly premises: Premises,
  ) {
    this.entities = new Entities(this.terms, premises);
    this.token = new Token(this.terms, schemas, kind);
    this.draft = new Draft(this.terms, kind);
    this.hierarchy = new Hierarchy(this.terms, schemas, this.entities, this.token, this.draft);
  }

  /** The value at `place`, which is any value of its type. */
  read(type: ValueType, place: Place): Symbolic {
    this.declare(place.path, type.kind === 'Record' ? 'Record' : signatureOf(type));
    if (type.kind === 'Record') return this.record(type, place);
    if (type.kind === 'Entity') return this.entity(type.name, place);
    if (type.kind === 'Set') {
      return { kind: 'Set', listed: [], stored: [always({ ...place, element: type.element })] };
    }
    const { terms } = this;
    const term = terms.unknown(SORTS[type.kind], place.path, place.args);
    if (SORTS[type.kind] === 'Int') terms.assume(fitsLong(terms, term));
    if (type.kind === 'datetime') this.everyday.add(isBetween(terms, term, 0n, YEAR_2100));
    if (type.kind === 'ipaddr') {
      terms.assume(isWellFormed(terms, term));
      this.everyday.add(isSingleAddress(terms, term));
    }
    return { kind: type.kind, term };
  }

  entity(type: string, { path, args }: Place): SymbolicEntity {
    const { terms } = this;
    const term = terms.unknown('Handle', path, args);
    const choices = this.choicesOf(type)?.map((id) => new EntityRef(type, id));
    if (choices) {
      terms.assume(
        terms.any(choices.map((uid) => terms.equal(term, this.entities.literal(uid).term))),
      );
    }
    return { kind: 'Entity', type, term };
  }

  record({ attributes }: RecordType, { path, args }: Place): SymbolicRecord {
    const get = (name: string): Guarded | undefined => {
      const attribute = attributes.get(name);
      if (!attribute) return undefined;
      const inner = path + (/^\w+$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`);
      this.declare(`whether ${inner} is required`, String(attribute.required));
      this.declare(
        `how ${inner} is read`,
        JSON.stringify(httpAnnotations(attribute.annotations).sort()),
      );
      return {
        when: attribute.required ? TRUE : this.terms.unknown('Bool', `has ${inner}`, args),
        value: this.read(attribute.type, { path: inner, args }),
      };
    };
    // Through two schemas, one place shows two records.
    const key = `${keyOfPlace({ path, args })}#${this.numberOf(attributes)}`;
    return { kind: 'Record', key, names: [...attributes.keys()], get };
  }

  /** The attributes that the entity has if it exists. */
  attributesOf({ type, term }: SymbolicEntity, schema: Schema): SymbolicRecord | undefined {
    const shape = schema.entityTypes.get(type)?.shape;
    return shape && this.record(shape, { path: `(${type})`, args: [term] });
  }

  /** The tag that the entity has if it exists. */
  tagOf(owner: SymbolicEntity, name: Term, schema: Schema): Guarded | undefined {
    const type = schema.entityTypes.get(owner.type)?.tags.others;
    if (!type) return undefined;
    const place = { path: `(a tag of ${owner.type})`, args: [owner.term, name] };
    this.tagNames.add(name);
    const when = this.terms.unknown('Bool', `has ${place.path}`, place.args);
    return { when, value: this.read(type, place) };
  }

  /** Adds the facts that depend on everything mentioned. Call it once, when all is encoded. */
  close(): void {
    this.sets.close();
    this.hierarchy.close();
  }

  /** The ids that an entity of the type can have, where they are limited. */
  choicesOf(type: string): string[] | undefined {
    let ids: string[] | undefined;
    for (const { entityTypes, actions } of this.schemas) {
      if (!entityTypes.has(type)) continue;
      const choices = isActionType(type)
        ? [...actions.values()].flatMap(({ uid }) => (uid.type === type ? [uid.id] : []))
        : entityTypes.get(type)?.choices;
      ids = choices && [...choices].sort();
      this.declare(`the members of ${type}`, JSON.stringify(ids ?? null));
    }
    return ids;
  }

  private numberOf(attributes: RecordType['attributes']): number {
    const number = this.recordTypes.get(attributes) ?? this.recordTypes.size;
    this.recordTypes.set(attributes, number);
    return number;
  }

  private declare(subject: string, declaration: string): void {
    if ((this.declarations.get(subject) ?? declaration) !== declaration) {
      throw new Undecided(`the two schemas disagree on ${subject}`);
    }
    this.declarations.set(subject, declaration);
  }
}

/** The annotations that say how the gate reads an HTTP request. */
export function httpAnnotations(annotations: Annotations): [string, string][] {
  return Object.entries(annotations).filter(([name]) => /^http[A-Z]/.test(name));
}

export function signatureOf(type: ValueType): string {
  if (type.kind === 'Set') return `Set<${signatureOf(type.element)}>`;
  if (type.kind !== 'Record') return describeType(type);
  const attributes = [...type.attributes].map(
    ([name, { type, required }]) =>
      `${JSON.stringify(name)}${required ? '' : '?'}:${signatureOf(type)}`,
  );
  return `{${attributes.sort().join()}}`;
}
