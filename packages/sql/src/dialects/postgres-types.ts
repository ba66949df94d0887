// An index on a `uuid` or `integer` column serves only a value of the column's own type, and a query
// fails if it names a value that the type cannot hold. Unless the mapping gives the type, the query
// has to find it out.
import { raw, sql, type Sql } from '../fragment';
import { NUMBER_PATTERNS, type Column } from './dialect';

/** These never change, and PostgreSQL reads them much faster than names. */
const OIDS = {
  boolean: 16,
  bytea: 17,
  bigint: 20,
  smallint: 21,
  integer: 23,
  json: 114,
  bpchar: 1042,
  numeric: 1700,
  uuid: 2950,
  jsonb: 3802,
};
export type TypeName = keyof typeof OIDS;

export const INTEGER_BITS = { smallint: 16, integer: 32, bigint: 64 } as const;
export const INTEGER_TYPES = ['smallint', 'integer', 'bigint'] as const;
export const UUID = '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$';
const NUMERIC = '^-{0,1}[0-9]{1,255}([.][0-9]{1,255}){0,1}$';
const BIGINT_LIMIT = raw('9223372036854775808');

export function isIntegerColumn({ stored }: Column): boolean {
  return stored?.type !== undefined && stored.type in INTEGER_BITS;
}

export function haveOneType(left: Column, right: Column): boolean {
  if (isIntegerColumn(left)) return isIntegerColumn(right);
  return left.stored?.type !== undefined && left.stored.type === right.stored?.type;
}

/** A NULL of the column's type, or of its domain's. The planner folds it, so it needs no row. */
export function nullLike(column: Sql): Sql {
  return sql`CASE WHEN FALSE THEN ${column} END`;
}

/** The column without its domain, as one over an enum has no `=`. Its index still serves. */
export function withoutDomain(column: Sql): Sql {
  return sql`CASE WHEN TRUE THEN ${column} END`;
}

export function hasType(sample: Sql, types: readonly TypeName[]): Sql {
  return sql`pg_typeof(${sample}) = ANY('{${raw(types.map((type) => OIDS[type]).join())}}')`;
}

/** The labels of the sample's type as a `text[]`, or NULL if it is no enum. */
export function labelsOf(sample: Sql): Sql {
  return sql`NULLIF(ARRAY(SELECT enumlabel::text FROM pg_catalog.pg_enum WHERE enumtypid = pg_typeof(${sample})), '{}')`;
}

/** False only if the sample's type is an enum that lacks the text. */
export function mayBeLabel(sample: Sql, text: Sql): Sql {
  return sql`(${text} = ANY(${labelsOf(sample)})) IS NOT FALSE`;
}

/**
 * A query for the field of `record`, which has the sample's type. SQL has no cast to "the type of
 * this", but json_populate_record makes one, and the empty half of the UNION tells the parser its type.
 */
function fieldOf(sample: Sql, record: Sql, field = raw('(cedar_cast).f1')): Sql {
  return sql`SELECT ${field} FROM (SELECT ROW(${sample}) AS cedar_cast WHERE FALSE UNION ALL SELECT ${record}) AS cedar_casts`;
}

function recordLike(sample: Sql, value: Sql): Sql {
  return sql`json_populate_record(ROW(${sample}), json_build_object('f1', ${value}))`;
}

/** `value`, which the sample's type must be able to hold, as that type. */
export function castLike(sample: Sql, value: Sql): Sql {
  return sql`(${fieldOf(sample, recordLike(sample, value))})`;
}

/** The same for each member of a `text[]`. */
export function castAllLike(sample: Sql, texts: Sql): Sql {
  const array = sql`ARRAY[${sample}]`;
  return sql`ARRAY(${fieldOf(array, recordLike(array, texts), raw('unnest((cedar_cast).f1)'))})`;
}

function isInteger(text: Sql, limit: Sql): Sql {
  return sql`CASE WHEN ${text} ~ '${raw(NUMBER_PATTERNS.Long)}' THEN abs(${text}::numeric + 0.5) < ${limit} END`;
}

/** Whether an exact text may be how a value of the sample's type is printed. */
function canHold(sample: Sql, text: Sql): Sql {
  const limit = sql`CASE pg_typeof(${sample}) WHEN ${raw(`${OIDS.smallint} THEN 32768 WHEN ${OIDS.integer} THEN 2147483648`)} ELSE ${BIGINT_LIMIT} END`;
  const pattern = sql`CASE pg_typeof(${sample}) WHEN ${raw(`${OIDS.uuid} THEN '${UUID}' WHEN ${OIDS.numeric} THEN '${NUMERIC}'`)} END`;
  return sql`CASE WHEN ${hasType(sample, INTEGER_TYPES)} THEN ${isInteger(text, limit)} ELSE COALESCE(${text} ~ ${pattern}, ${mayBeLabel(sample, text)}) END`;
}

/**
 * A query for an exact text as a value of the column's type, or NULL if no such value is printed so.
 * `original` is what the text was printed from, or NULL. It saves the cast if it has that type.
 */
export function selectAs(column: Column, text: Sql, original?: Column, from = raw('')): Sql {
  const declared = declaredId(column, text);
  if (declared) {
    const isKept = original && haveOneType(column, original);
    return sql`SELECT ${isKept ? sql`COALESCE(${original}, ${declared})` : declared}${from}`;
  }
  const sample = nullLike(column);
  const kept = original
    ? sql`WHEN ${original} IS NOT NULL AND pg_typeof(${original}) = pg_typeof(${sample}) THEN ROW(${original}) `
    : raw('');
  const record = sql`CASE ${kept}WHEN ${canHold(sample, text)} THEN ${recordLike(sample, text)} END`;
  return fieldOf(sample, sql`${record}${from}`);
}

/** The same as a plain value, if the mapping gives the type. */
export function declaredId(column: Column, text: Sql): Sql | undefined {
  const type = column.stored?.type;
  if (type === 'uuid') return sql`CASE WHEN ${text} ~ '${raw(UUID)}' THEN ${text}::uuid END`;
  if (!isIntegerColumn(column)) return undefined;
  return sql`CASE WHEN ${isInteger(text, BIGINT_LIMIT)} THEN ${text}::bigint END`;
}
