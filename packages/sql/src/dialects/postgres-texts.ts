// Texts and ids on PostgreSQL, where the column that holds them may have any type and collation.
import { FALSE, TRUE, all, any, list, not, parameter, raw, sql, type Sql } from '../fragment';
import { NUMBER_PATTERNS, PLAIN_INTEGER, type Column, type Dialect, type Ids } from './dialect';
import {
  INTEGER_BITS,
  INTEGER_TYPES,
  UUID,
  castAllLike,
  castLike,
  declaredId,
  hasType,
  haveOneType,
  isIntegerColumn,
  labelsOf,
  mayBeLabel,
  nullLike,
  selectAs,
  withoutDomain,
  type TypeName,
} from './postgres-types';

export const PLAIN_UUID = new RegExp(UUID);
const SHORT_INTEGER = /^(?:0|[1-9]\d{0,8})$/;
const ADDRESS = /^(?:\d{1,3}(?:\.\d{1,3}){3}|(?:[\da-f]{0,4}:){2}[\da-f:.]*)$/;
/** An array that the query computes is searched from end to end. Up to here that beats a hash. */
const FEW_IDS = 32;
const MAX_ARRAY = 1000;
const LONG_LIST = 200;
const REFUSERS = {
  ofUuid: [...INTEGER_TYPES, 'numeric'],
  /** By how many of the integer types it overflows. */
  ofInteger: [0, 1, 2, 3].map((count) => ['uuid', ...INTEGER_TYPES.slice(0, count)] as const),
} as const;

type ByRefusers = Map<readonly TypeName[], string[]>;

/** The planner takes this to hold for nearly every row, so it plans as it would without it. */
export function recheck(test: Sql): Sql {
  return sql`(${test})::int <> 0`;
}

/** Whether the column's type has only one spelling for a value. */
function hasOneSpelling(column: Sql): Sql {
  return hasType(nullLike(column), [...INTEGER_TYPES, 'uuid']);
}

/** Under an OR, PostgreSQL answers `IN (query)` only by reading every row. */
function lookUp(column: Column, { texts, originals }: Ids, mayBeMany = false): Sql {
  const original = originals && { ...originals.origin, parts: ['cedar_ids.original'] };
  const from = sql` FROM (${originals?.query ?? texts}) AS cedar_ids`;
  const values = selectAs(column, raw('cedar_ids.id'), original, from);
  const found = sql`${withoutDomain(column)} = ANY(ARRAY(${values}))`;
  if (column.stored?.type) return found;
  // Where no index is used, the exact test is the faster way to rule a row out among many ids.
  // The planner keeps it first only while it has fewer than five operators.
  const areFew = mayBeMany ? sql`NOT EXISTS (${texts} OFFSET ${raw(String(FEW_IDS))})` : TRUE;
  const isExact = any([
    sql`(SELECT ${all([hasOneSpelling(column), areFew])})`,
    sql`${text(column, mayBeMany)} IN (${texts})`,
  ]);
  return all([sql`CASE WHEN ${isExact} THEN 1 END IS NOT NULL`, found]);
}

/** The types that refuse a text, if it is one that a `uuid` or an integer column can hold. */
function refusersOf(text: string, isId: boolean): readonly TypeName[] | undefined {
  if (PLAIN_UUID.test(text)) return REFUSERS.ofUuid;
  if (!isId || !PLAIN_INTEGER.test(text)) return undefined;
  if (text.length < 5) return REFUSERS.ofInteger[0];
  const number = BigInt(text);
  const tooSmall = INTEGER_TYPES.filter(
    (type) => BigInt.asIntN(INTEGER_BITS[type], number) !== number,
  );
  return REFUSERS.ofInteger[tooSmall.length];
}

/** What a value may be once it is cast to text: a `char(n)` loses its padding, an `inet` gains a mask. */
function castsOf(text: string): string[] {
  if (ADDRESS.test(text)) return [text, `${text}/${text.includes(':') ? 128 : 32}`];
  return text.endsWith(' ') ? [text, text.replace(/(?<! ) +$/, '')] : [text];
}

/** Splits texts into those to be compared as text, and the rest by the types that refuse them. */
function byForm(texts: readonly string[], areIds: boolean): [string[], ByRefusers] {
  const plain: string[] = [];
  const typed: ByRefusers = new Map();
  for (const text of texts) {
    const refusers = refusersOf(text, areIds);
    if (refusers === undefined) plain.push(...castsOf(text));
    else if (!typed.get(refusers)?.push(text)) typed.set(refusers, [text]);
  }
  return [plain, typed];
}

/** A `text[]` that the sample's type can hold, with each of the texts that it can. */
function heldBy(sample: Sql, typed: ByRefusers): Sql {
  const arrays = [...typed].map(
    ([refusers, texts]) =>
      sql`CASE WHEN NOT ${hasType(sample, refusers)} THEN ${parameter(texts)}::text[] END`,
  );
  return sql`COALESCE(${labelsOf(sample)}, ${list(arrays, ' || ')})`;
}

function isListed(left: Sql, texts: readonly string[]): Sql {
  const [first, second] = texts;
  if (first === undefined) return FALSE;
  if (second === undefined) return sql`${left} = ${parameter(first)}`;
  return sql`${left} = ANY(${parameter([...texts])})`;
}

/** Only the output function, which `concat` calls, keeps the padding of a `char(n)`. */
function text(column: Column, isForManyRows = false): Sql {
  if (column.stored?.type) return sql`(${column}::text COLLATE "C")`;
  const isPresent = sql`${column} IS NOT NULL`;
  if (!isForManyRows) return sql`(CASE WHEN ${isPresent} THEN concat(${column}) END COLLATE "C")`;
  // This takes longer to plan, and half as long for each row.
  const isPadded = sql`(SELECT ${hasType(nullLike(column), ['bpchar'])})`;
  return sql`(CASE WHEN ${isPadded} AND ${isPresent} THEN concat(${column}) ELSE ${column}::text END COLLATE "C")`;
}

/** The exact test. LIKE heeds the padding of a `char(n)`, and copies nothing. */
function isExactly(column: Column, texts: readonly string[]): Sql {
  const [only, second] = texts;
  if (only === undefined || second !== undefined || ADDRESS.test(only))
    return isListed(text(column), texts);
  return sql`${column}::bpchar LIKE ${parameter(likeEscaped(only))} COLLATE "C"`;
}

function isOneOfTexts(column: Column, texts: readonly string[], areIds: boolean): Sql {
  const type = column.stored?.type;
  if (type === 'text') return isListed(column, texts);
  if (!type && column.isKey && areManyIntegers(texts)) return isOneOfManyIntegers(column, texts);
  const [plain, typed] = byForm(texts, areIds || isIntegerColumn(column));
  if (type) {
    const held = [...typed].filter(([refusers]) => !refusers.some((each) => each === type));
    return isListed(
      column,
      held.flatMap(([, some]) => some),
    );
  }
  const [asText, exactly] = [isListed(sql`${column}::text`, plain), isExactly(column, texts)];
  if (typed.size === 0) return all([asText, recheck(exactly)]);
  if (texts.length > MAX_ARRAY) {
    const half = texts.length >> 1;
    const halves = [texts.slice(0, half), texts.slice(half)];
    return any(halves.map((some) => isOneOfTexts(column, some, areIds)));
  }
  const [own, sample, [only, second]] = [withoutDomain(column), nullLike(column), texts];
  if (only === undefined || second !== undefined) {
    const near = any([asText, sql`${own} = ANY(${castAllLike(sample, heldBy(sample, typed))})`]);
    if (texts.length > FEW_IDS) return all([recheck(exactly), near]);
    return all([near, recheck(any([hasOneSpelling(column), exactly]))]);
  }
  // One value, unlike an array, lets an index give its rows in order. Where the column cannot hold
  // it, the first test is NULL and the second makes the whole false.
  const given = sql`${parameter(only)}::text`;
  const isHeld = all([not(hasType(sample, [...typed.keys()].flat())), mayBeLabel(sample, given)]);
  const value = castLike(sample, sql`CASE WHEN ${isHeld} THEN ${given} END`);
  return all([sql`${own} = ${value}`, recheck(exactly)]);
}

/** The backslash is LIKE's escape unless another is named. */
export function likeEscaped(text: string): string {
  return text.replace(/[%_\\]/g, '\\$&');
}

/** Whether so many of a table's ids overflow a `smallint` that its key is not one, nor an enum. */
function areManyIntegers(ids: readonly string[]): boolean {
  if (ids.length < LONG_LIST || !ids.every((id) => SHORT_INTEGER.test(id))) return false;
  return ids.filter((id) => Number(id) >= 2 ** 15).length >= LONG_LIST;
}

/**
 * Only a constant list is hashed and counted by the planner, but the column's type must hold all of
 * it. An integer padded to 32 digits is a valid `uuid` and text too, and the planner works out the
 * CASE from how the column prints one.
 */
function isOneOfManyIntegers(column: Column, texts: readonly string[]): Sql {
  const holdsIntegers = sql`(CASE WHEN FALSE THEN ${column} ELSE '${raw('0'.repeat(32))}' END)::text = '0'`;
  const padded = texts.map((text) => text.padStart(32, '0'));
  // No collation takes one plainly spelt integer for another.
  const isPlain = sql`${text(column)} ~ '${raw(NUMBER_PATTERNS.Long)}'`;
  const listed = sql`string_to_array(${parameter(texts.join())}, ',')`;
  const asText = all([sql`${column}::text = ANY(${listed})`, recheck(isPlain)]);
  return sql`CASE WHEN ${holdsIntegers} THEN ${isListed(column, padded)} ELSE ${asText} END`;
}

export const postgresTexts = {
  text,
  concat: (texts) => sql`(${list(texts, ' || ')})`,
  isListed: (left, texts) => isListed(left, texts),
  isOneOfTexts,
  like(column, parts) {
    const patternOf = (some: readonly string[]): Sql => parameter(some.map(likeEscaped).join('%'));
    if (column.isExact || column.stored?.type === 'text')
      return sql`${column} LIKE ${patternOf(parts)}`;
    // What an index is asked leaves out the end that may be the padding of a `char(n)`.
    const start = parts.slice(0, parts.findLastIndex((part) => /[^ ]/.test(part)) + 1);
    const wider = [...start.slice(0, -1), start.at(-1)?.trimEnd() ?? '', ''];
    return all([
      sql`${column}::text COLLATE "default" LIKE ${patternOf(wider)}`,
      recheck(sql`${text(column)} LIKE ${patternOf(parts)}`),
    ]);
  },
  holdsId(searched, known, id) {
    if (haveOneType(searched, known)) return sql`${searched} = ${known}`;
    const original = known.stored && withoutDomain(known);
    const value = declaredId(searched, id) ?? sql`(${selectAs(searched, id, original)})`;
    const near = sql`${withoutDomain(searched)} = ${value}`;
    if (searched.stored?.type) return near;
    return all([near, recheck(any([hasOneSpelling(searched), sql`${text(searched)} = ${id}`]))]);
  },
  joinsWell: haveOneType,
  lookUp,
  original: withoutDomain,
  selectTexts: (texts, _id, _from, rest) =>
    sql`SELECT unnest(${parameter([...texts])}::text[]) COLLATE "C"${rest}`,
  overlaps(array, texts, areIds) {
    const [plain, typed] = byForm(texts, areIds);
    const sample = nullLike(array);
    const held = heldBy(nullLike(sql`(${sample})[1]`), typed);
    const near = any([
      plain.length > 0 ? sql`${array}::text[] && ${parameter(plain)}` : FALSE,
      typed.size > 0 ? sql`${array} && ${castLike(sample, held)}` : FALSE,
    ]);
    const isMember = isListed(text(raw('cedar_member')), texts);
    const members = sql`unnest(${array}) AS cedar_member`;
    return all([near, recheck(sql`EXISTS (SELECT 1 FROM ${members} WHERE ${isMember})`)]);
  },
} satisfies Partial<Dialect>;
