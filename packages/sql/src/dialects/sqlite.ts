import { FALSE, any, list, parameter, sql, type Sql } from '../fragment';
import { PLAIN_INTEGER, partition, type Dialect } from './dialect';

/** A longer list goes as one JSON parameter, because a statement may have only 32,766. */
const MAX_LISTED = 50;
const NUMERIC = /^\s*[+-]?[\d.]+(?:e[+-]?\d+)?\s*$/i;

function isOneOf(left: Sql, texts: readonly string[]): Sql {
  const [first] = texts;
  if (first === undefined) return FALSE;
  if (texts.length === 1) return sql`${left} = ${parameter(first)}`;
  if (texts.length <= MAX_LISTED) return sql`${left} IN (${list(texts.map(parameter))})`;
  return sql`${left} IN (SELECT value FROM json_each(${parameter(JSON.stringify(texts))}))`;
}

export const sqlite: Dialect = {
  // Not double quotes: SQLite reads "ownr" as a string if there is no such column, and
  // `"ownr" <> ?` would then hold for every row.
  quote: (name) => `\`${name.replaceAll('`', '``')}\``,
  boolean: (value) => parameter(Number(value)),
  // Drivers bind numbers as doubles, and not all of them take a bigint.
  long: (value) =>
    sql`CAST(${parameter(typeof value === 'number' ? value : String(value))} AS INTEGER)`,
  decimal: (text) => sql`CAST(${parameter(text)} AS REAL)`,
  text: (column) => sql`CAST(${column} AS TEXT) COLLATE BINARY`,
  isOneOfTexts(column, texts) {
    // The cast keeps an integer column from taking "007" for 7, but also from using its index.
    const [odd, plain] = partition(
      texts,
      (text) => NUMERIC.test(text) && !PLAIN_INTEGER.test(text),
    );
    return any([isOneOf(sql`${column} COLLATE BINARY`, plain), isOneOf(sqlite.text(column), odd)]);
  },
  isOneOfLongs: (number, values) =>
    sql`${number} IN (SELECT value FROM json_each(${parameter(`[${values.join()}]`)}))`,
  lookUp: (column, query) => sql`${column} IN (${query})`,
  like(column, parts) {
    // LIKE ignores case, and GLOB does not.
    const pattern = parts.map((part) => part.replace(/[*?[]/g, '[$&]')).join('*');
    return sql`${column} GLOB ${parameter(pattern)}`;
  },
  widened: (number) => number,
  // A result that overflows becomes a real.
  fitsLong: (number) => sql`typeof(${number}) = 'integer'`,
  divide: (number, by) => sql`(${number} / ${by})`,
  // julianday() would take a bare number for a count of days, so anything but a date gives NULL.
  milliseconds: (column) =>
    sql`CASE WHEN ${column} LIKE '____-%' THEN CAST(round((julianday(${column}) - 2440587.5) * 86400000) AS INTEGER) END`,
  timestamp: () => undefined,
  members(array, alias, areIds) {
    // json_each has columns such as `id`, `type` and `path`, which must not meet the query's own.
    const rows = sql`(SELECT ${array} AS list), json_each(list)`;
    const value = areIds ? sql`CAST(value AS TEXT)` : sql`value`;
    return {
      from: sql`(SELECT ${value} AS ${alias} FROM ${rows}) AS ${alias}`,
      member: sql`${alias}.${alias}`,
    };
  },
};
