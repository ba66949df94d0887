import { TRUE, exists, not, parameter, raw, sql, type Sql } from '../fragment';
import {
  DECIMAL_RANGE,
  LONG_RANGE,
  NUMBER_PATTERNS,
  isoTime,
  type Dialect,
  type JsonNode,
} from './dialect';
import { postgresTexts, recheck } from './postgres-texts';
import { hasType, isIntegerColumn, nullLike } from './postgres-types';

function nodeOf(json: Sql): JsonNode {
  return {
    isPresent: sql`COALESCE(jsonb_typeof(${json}) <> 'null', FALSE)`,
    is: (kind) => sql`jsonb_typeof(${json}) = '${raw(kind)}'`,
    text: sql`((${json} #>> '{}') COLLATE "C")`,
    members: (alias) => ({
      from: sql`jsonb_array_elements(CASE jsonb_typeof(${json}) WHEN 'array' THEN ${json} END) AS ${alias}(${alias})`,
      member: nodeOf(sql`${alias}.${alias}`),
    }),
  };
}

/** Query builders look for their placeholders even between quotes, so none shows in a name. */
function quote(name: string): string {
  const quoted = `"${name.replaceAll('"', '""')}"`;
  if (!/[?$:]/.test(name)) return quoted;
  return `U&${quoted.replace(/[?$:\\]/g, (each) => `\\00${each.charCodeAt(0).toString(16)}`)}`;
}

export const postgres: Dialect = {
  ...postgresTexts,
  quote,
  boolean: (value) => sql`${parameter(value)}::boolean`,
  long: (value) => sql`${parameter(typeof value === 'number' ? value : String(value))}::bigint`,
  decimal: (text) => sql`${parameter(text)}::numeric`,
  string: (value) => sql`${parameter(value)}::text`,
  fits(column, kind) {
    if (kind === 'datetime') return recheck(sql`isfinite(${column})`);
    const number = sql`${column}::numeric`;
    // The cast rounds a float, which a driver reads in full.
    if (kind === 'decimal')
      return recheck(
        sql`${number} ${raw(DECIMAL_RANGE)} AND ${column}::text::numeric = round(${number}, 4)`,
      );
    if ((kind !== 'Long' && kind !== 'duration') || isIntegerColumn(column)) return TRUE;
    return recheck(sql`${number} ${raw(LONG_RANGE)} AND scale(${number}) = 0`);
  },
  // No driver reads these as the text that they print as.
  hasTextType: (column) => not(hasType(nullLike(column), ['bytea', 'boolean', 'json', 'jsonb'])),
  asDecimal: (column) => sql`${column}::numeric`,
  exists,
  // The OFFSET keeps the planner from reading the whole table at each level.
  stepDown: (found, id, from, where) =>
    sql`SELECT cedar_below.id FROM ${found}, LATERAL (SELECT ${id} AS id FROM ${from} WHERE ${where} OFFSET 0) AS cedar_below`,
  // A subquery may not read `found`, but it may read a copy.
  levelDown: (found, columns, from, where) =>
    sql`(WITH cedar_level AS MATERIALIZED (SELECT * FROM ${found}) SELECT ${columns} FROM ${from} WHERE ${where(raw('cedar_level'))})`,
  correlatesRecursion: true,
  isOneOfLongs: (number, values) =>
    sql`${number} = ANY(${parameter(values.map(String))}::bigint[])`,
  number: (text, kind) =>
    sql`CASE WHEN ${text} ~ '${raw(NUMBER_PATTERNS[kind])}' THEN ${text}::numeric END`,
  widened: (number) => sql`${number}::numeric`,
  fitsLong: (number) => sql`${number} ${raw(LONG_RANGE)}`,
  remainder: (number, by) => sql`(${number} % ${by})`,
  divide: (number, by) => sql`div(${number}::numeric, ${by})`,
  milliseconds: (column) => sql`floor(extract(epoch FROM ${column}) * 1000)`,
  // Without a cast the parameter takes the column's type, so the connection's zone has no say: a
  // `timestamp` drops the Z, and a `date` the time too, which is right for these two orders.
  isTimeOrdered(column, order, millisecond, test) {
    const time = isoTime(millisecond);
    return time ? sql`${column} ${raw(order)} ${parameter(`${time}999Z`)}` : test;
  },
  hasTextDates: false,
  json: (column, path) => nodeOf(sql`(${column}::jsonb #> ${parameter([...path])}::text[])`),
  unnest: (array, alias) => ({
    from: sql`unnest(${array}) AS ${alias}(${alias})`,
    member: sql`${alias}.${alias}`,
    isFlat: recheck(sql`array_length(${array}, 2) IS NULL`),
  }),
};
