import { TRUE, all, any, exists, isAmong, list, parameter, raw, sql, type Sql } from '../fragment';
import { DECIMAL_RANGE, PLAIN_INTEGER, jsonPath, type Dialect, type JsonNode } from './dialect';

/** A longer list goes as one JSON parameter, because a statement may have only 32,766. */
const MAX_LISTED = 10;
const JSON_TYPES = { string: 'text', array: 'array', object: 'object' };

function isOneOf(left: Sql, texts: readonly string[], integers: readonly string[] = []): Sql {
  if (texts.length <= MAX_LISTED) {
    const numbers = integers.map((text) => sql`CAST(${parameter(text)} AS INTEGER)`);
    return isAmong(left, [...texts.map(parameter), ...numbers]);
  }
  const items = [...texts.map((text) => JSON.stringify(text)), ...integers];
  return sql`${left} IN (SELECT value FROM json_each(${parameter(`[${items.join()}]`)}))`;
}

function nodeOf(type: Sql, value: Sql): JsonNode {
  return {
    isPresent: sql`COALESCE(${type} <> 'null', FALSE)`,
    is: (kind) => sql`${type} = '${raw(JSON_TYPES[kind])}'`,
    text: sql`CASE WHEN ${type} IN ('true', 'false') THEN ${type} ELSE CAST(${value} AS TEXT) END`,
    members(alias) {
      // json_each has columns such as `id`, `type` and `path`, which must not meet the query's own.
      const rows = sql`(SELECT CASE ${type} WHEN 'array' THEN ${value} END AS list), json_each(list)`;
      return {
        from: sql`(SELECT type AS cedar_type, value AS cedar_value FROM ${rows}) AS ${alias}`,
        member: nodeOf(sql`${alias}.cedar_type`, sql`${alias}.cedar_value`),
      };
    },
  };
}

/** CAST also reads `.1`, `1.`, `01` and `1e1`, which the gate does not. */
function spellsDecimal(text: Sql): Sql {
  const digits = sql`ltrim(${text}, '-')`;
  const refused = ['*[^0-9.]*', '.*', '*.', '0[0-9]*'];
  return all(refused.map((glob) => sql`${digits} NOT GLOB '${raw(glob)}'`));
}

/** SQLite also reads the 30th of February, `24:00:00`, a time without seconds and stray spaces. */
function spellsTime(text: Sql): Sql {
  const hasTime = all([
    sql`substr(${text}, 11) GLOB '[T ][0-2][0-9]:[0-5][0-9]:[0-5][0-9]*'`,
    sql`substr(${text}, 12, 2) < '24'`,
    sql`substr(${text}, 20) NOT GLOB '*[^-+0-9.:Z]*'`,
  ]);
  return all([
    sql`date(substr(${text}, 1, 10), '+0 days') = substr(${text}, 1, 10)`,
    any([sql`length(${text}) = 10`, hasTime]),
  ]);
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
  string: parameter,
  // A column may hold a value of any type.
  fits(column, kind) {
    const isNoText = sql`typeof(${column}) <> 'text'`;
    switch (kind) {
      case 'Bool':
        return sql`+${column} IN (0, 1)`;
      case 'Long':
      case 'duration':
        return all([
          sql`${column} = CAST(${column} AS INTEGER)`,
          any([isNoText, sql`${sqlite.number(sqlite.text(column), 'Long')} IS NOT NULL`]),
        ]);
      case 'decimal': {
        const real = sql`CAST(${column} AS REAL)`;
        return all([
          any([isNoText, spellsDecimal(column)]),
          sql`${column} = CAST(round(${real}, 4) AS REAL)`,
          sql`${real} ${raw(DECIMAL_RANGE)}`,
        ]);
      }
      case 'datetime':
        return spellsTime(column);
      default:
        return column.isExact ? TRUE : sql`typeof(${column}) IN ('text', 'integer')`;
    }
  },
  // The result has no collation. A COLLATE would keep SQLite from using indexes under an OR.
  text: (column) => sql`(${column} || '')`,
  concat: (texts) => sql`(${list(texts, ' || ')})`,
  isListed: isOneOf,
  isOneOfTexts(column, texts) {
    // A column without a type does not take the text "7" for the number.
    const integers = texts.filter((text) => PLAIN_INTEGER.test(text));
    return all([isOneOf(column, texts, integers), isOneOf(sqlite.text(column), texts)]);
  },
  like(column, parts) {
    // LIKE ignores case, and GLOB does not.
    const pattern = parts.map((part) => part.replace(/[*?[]/g, '[$&]')).join('*');
    return sql`${column} GLOB ${parameter(pattern)}`;
  },
  // GLOB stops at a NUL.
  isSearchable: (column) => sql`instr(${column}, char(0)) = 0`,
  exists,
  holdsId: (searched, _, id) =>
    all([
      sql`${searched} IN (${id}, CAST(${id} AS INTEGER))`,
      sql`${sqlite.text(searched)} = ${id}`,
    ]),
  joinsWell: (_searched, _known, toFetch) => !toFetch,
  lookUp(column, { texts }) {
    const spellings = sql`SELECT value FROM (SELECT json_array(id, CAST(id AS INTEGER)) AS list FROM (${texts})), json_each(list)`;
    return all([sql`${column} IN (${spellings})`, sql`${sqlite.text(column)} IN (${texts})`]);
  },
  selectTexts: (texts) => sql`SELECT value FROM json_each(${parameter(JSON.stringify(texts))})`,
  stepDown: (found, id, from, where) =>
    sql`SELECT ${id} FROM ${found} CROSS JOIN ${from} WHERE ${where}`,
  correlatesRecursion: true,
  isOneOfLongs: (number, values) =>
    sql`${number} IN (SELECT CAST(value AS INTEGER) FROM json_each(${parameter(`[${values.join()}]`)}))`,
  number(text, kind) {
    if (kind === 'decimal')
      return sql`CASE WHEN ${text} = CAST(${text} AS REAL) THEN CAST(${text} AS REAL) END`;
    return sql`CASE WHEN ${text} = CAST(CAST(${text} AS INTEGER) AS TEXT) THEN CAST(${text} AS INTEGER) END`;
  },
  widened: (number) => sql`CAST(${number} AS NUMERIC)`,
  // A result that overflows becomes a real.
  fitsLong: (number) => sql`typeof(${number}) = 'integer'`,
  remainder: (number, by) => sql`(${number} % ${by})`,
  divide: (number, by) => sql`(CAST(${number} AS INTEGER) / ${by})`,
  milliseconds(column) {
    // julianday() would round what is finer than a millisecond, where a datetime cuts it off.
    const time = sql`CASE WHEN ${column} GLOB '*.[0-9][0-9][0-9][0-9]*' THEN substr(${column}, 1, 23) || ltrim(substr(${column}, 24), '0123456789') ELSE ${column} END`;
    // It reads the offset `+01:00`, but not `+01` or `+0100`.
    const withColon = sql`substr(${time}, 1, length(${time}) - 2) || ':' || substr(${column}, -2)`;
    const days = sql`COALESCE(julianday(${time}), julianday(${time} || ':00'), julianday(${withColon}))`;
    return sql`CAST(round((${days} - 2440587.5) * 86400000) AS INTEGER)`;
  },
  isTimeOrdered: (_column, _order, _millisecond, test) => test,
  hasTextDates: true,
  json(column, path) {
    if (path.length === 0) {
      // One malformed set would fail the whole query. A blob is SQLite's binary JSON.
      const json = sql`CASE WHEN typeof(${column}) = 'blob' OR json_valid(${column}) THEN ${column} END`;
      return nodeOf(sql`json_type(${json})`, sql`json_extract(${json}, '$')`);
    }
    const place = sql`${column}, ${parameter(jsonPath(path))}`;
    return nodeOf(sql`json_type(${place})`, sql`json_extract(${place})`);
  },
};
