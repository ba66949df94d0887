import {
  FALSE,
  TRUE,
  all,
  any,
  exists,
  isAmong,
  list,
  not,
  parameter,
  raw,
  sql,
  type Sql,
} from '../fragment';
import {
  DECIMAL_RANGE,
  LONG_RANGE,
  NUMBER_PATTERNS,
  isoTime,
  jsonPath,
  type AliasedTable,
  type Column,
  type Dialect,
  type JsonNode,
} from './dialect';

/** What every character set has, and no driver has to escape. */
const PLAIN = /^[ !#-&(-[\]-~]*/;
const MAX_UNITED = 100;
const DAY = 86_400_000;

function plainStart(text: string): string {
  return PLAIN.exec(text)?.[0] ?? '';
}

/** Any other text goes in hex, so that neither the connection's character set nor `sql_mode` alters it. */
function bytes(text: string): Sql {
  // One `sql_mode` takes an empty parameter for NULL.
  if (text === '') return raw("X''");
  if (plainStart(text) === text) return sql`CAST(${parameter(text)} AS BINARY)`;
  return sql`UNHEX(${parameter(Buffer.from(text).toString('hex'))})`;
}

function likeEscaped(text: string): string {
  return text.replace(/[%_!]/g, '!$&');
}

/** A test for the index that holds at least where the column starts with `text`. */
function mayStartWith(column: Sql, text: string): Sql {
  const start = plainStart(text);
  return start ? sql`${column} LIKE ${parameter(`${likeEscaped(start)}%`)} ESCAPE '!'` : TRUE;
}

/** An exact text that a column of any collation can be compared with, by its index. */
function overruling(text: Sql): Sql {
  return sql`CONVERT(${text} USING utf8mb4) COLLATE utf8mb4_bin`;
}

function spells(text: Sql, kind: keyof typeof NUMBER_PATTERNS): Sql {
  // `$` would let a line break follow.
  const pattern = raw(NUMBER_PATTERNS[kind]);
  return all([
    sql`CONVERT(${text} USING latin1) REGEXP '${pattern}'`,
    sql`LOCATE(CHAR(10), ${text}) = 0`,
  ]);
}

function nodeOf(json: Sql): JsonNode {
  const type = sql`CAST(JSON_TYPE(${json}) AS BINARY)`;
  return {
    isPresent: sql`COALESCE(${type} <> 'NULL', FALSE)`,
    is: (kind) => sql`${type} = '${raw(kind.toUpperCase())}'`,
    text: mysql.text(sql`JSON_UNQUOTE(${json})`),
    members: (alias) => ({
      from: sql`JSON_TABLE(${json}, '$[*]' COLUMNS (cedar_at FOR ORDINALITY)) AS ${alias}`,
      member: nodeOf(sql`JSON_EXTRACT(${json}, CONCAT('$[', ${alias}.cedar_at - 1, ']'))`),
    }),
  };
}

/** Whether a column is a TIMESTAMP, or NULL if columns of its name differ in that. */
function isTimestamp({ stored }: Column): Sql {
  const [table, schema] = stored?.table?.split('.').reverse() ?? [];
  const where = all([
    sql`TABLE_SCHEMA = ${schema === undefined ? raw('DATABASE()') : parameter(schema)}`,
    table === undefined ? TRUE : sql`TABLE_NAME = ${parameter(table)}`,
    sql`COLUMN_NAME = ${parameter(stored?.name ?? '')}`,
  ]);
  const is = raw("DATA_TYPE = 'timestamp'");
  return sql`(SELECT CASE WHEN MIN(${is}) = MAX(${is}) THEN MIN(${is}) END FROM information_schema.COLUMNS WHERE ${where})`;
}

/** The columns that a subquery reads of the query around it. */
function outerColumns(subquery: Sql): Column[] {
  const [own, read] = [new Set<string | undefined>(), new Map<string, Column>()];
  function visit(piece: string | (Column & AliasedTable)): void {
    if (typeof piece === 'string' || 'parameter' in piece) return;
    if (piece.alias) own.add(piece.alias);
    if (piece.stored) read.set(`${piece.stored.owner}.${piece.stored.name}`, piece);
    else for (const part of 'parts' in piece ? piece.parts : piece.operands) visit(part);
  }
  visit(subquery);
  return [...read.values()].filter(({ stored }) => !own.has(stored?.owner));
}

export const mysql: Dialect = {
  quote: (name) => `\`${name.replaceAll('`', '``')}\``,
  boolean: (value) => parameter(Number(value)),
  long: (value) => sql`CAST(${parameter(String(value))} AS SIGNED)`,
  decimal: (text) => sql`CAST(${parameter(text)} AS DECIMAL(19, 4))`,
  string: bytes,
  fits(column, kind) {
    // Numbers have that character set too.
    const isText = sql`CHARSET(${column}) <> 'binary'`;
    switch (kind) {
      case 'Bool':
        return all([not(isText), sql`${column} IN (0, 1)`]);
      case 'Long':
      case 'duration': {
        // As a number, an ENUM is the position of its label.
        const isAsShown = sql`${column} + 0 = ${mysql.widened(mysql.text(column))}`;
        const isInRange = mysql.fitsLong(mysql.widened(column));
        return all([spells(column, 'Long'), any([not(isText), isAsShown]), isInRange]);
      }
      case 'decimal':
        return all([
          any([not(isText), spells(column, 'decimal')]),
          sql`${column} = ROUND(${column}, 4)`,
          sql`${column} ${raw(DECIMAL_RANGE)}`,
        ]);
      case 'datetime':
        return sql`TO_DAYS(${column}) IS NOT NULL`;
      default:
        // A driver gives the bytes of a BINARY column as no text.
        return any([isText, spells(column, 'Long')]);
    }
  },
  text: (column) => sql`CAST(CONVERT(${column} USING utf8mb4) AS BINARY)`,
  // In one `sql_mode` CONCAT skips a NULL.
  concat: (texts) =>
    sql`CASE WHEN ${all(texts.map((text) => sql`${text} IS NOT NULL`))} THEN CONCAT(${list(texts)}) END`,
  isListed: (text, texts) => isAmong(text, texts.map(bytes)),
  isOneOfTexts(column, texts) {
    // A text that the column's character set lacks would fail the query.
    const isPlain = (text: string): boolean => text !== '' && plainStart(text) === text;
    const near = any([
      isAmong(column, texts.filter(isPlain).map(parameter)),
      ...texts.filter((text) => !isPlain(text)).map((text) => mayStartWith(column, text)),
    ]);
    return all([near, mysql.isListed(mysql.text(column), texts)]);
  },
  like(column, parts) {
    const test = sql`${mysql.text(column)} LIKE ${bytes(parts.map(likeEscaped).join('%'))} ESCAPE '!'`;
    return column.isExact ? test : all([mayStartWith(column, parts[0] ?? ''), test]);
  },
  // MariaDB reuses a subquery's answer for rows whose columns are equal by their collation, as
  // "Ann" and "ann" are. What stands before an IN has to be equal too.
  exists(from, where) {
    const columns = where === FALSE ? [] : outerColumns(sql`${from} ${where}`);
    if (columns.length === 0) return exists(from, where);
    const key = sql`CONCAT(${list(columns.map((column) => sql`QUOTE(${mysql.text(column)})`))})`;
    return sql`${key} IN (SELECT ${key} FROM ${from} WHERE ${where})`;
  },
  holdsId(searched, known, id) {
    const text = mysql.text(searched);
    return all([
      sql`${searched} = ${overruling(id)}`,
      known.stored ? sql`${known} = ${overruling(text)}` : TRUE,
      sql`${text} = ${id}`,
    ]);
  },
  joinsWell: () => true,
  lookUp: (column, { texts }) =>
    sql`(${column}, ${mysql.text(column)}) IN (SELECT ${overruling(raw('id'))}, id FROM (${texts}) AS cedar_ids)`,
  selectTexts(texts, id, from) {
    if (texts.length > MAX_UNITED) return undefined;
    // A walk's column is only as wide as its first rows may be.
    const rows = [
      sql`SELECT ${id} FROM ${from} WHERE FALSE`,
      ...texts.map((text) => sql`SELECT ${bytes(text)}`),
    ];
    return list(rows, ' UNION ');
  },
  stepDown: (found, id, from, where) =>
    sql`SELECT ${id} FROM ${found} CROSS JOIN ${from} WHERE ${where}`,
  correlatesRecursion: false,
  isOneOfLongs: (number, values) =>
    isAmong(
      number,
      values.map((value) => mysql.long(value)),
    ),
  number: (text, kind) =>
    sql`CASE WHEN ${spells(text, kind)} THEN CAST(${text} AS DECIMAL(${raw(kind === 'Long' ? '20' : '20, 4')})) END`,
  widened: (number) => sql`CAST(${number} AS DECIMAL(40))`,
  fitsLong: (number) => sql`${number} ${raw(LONG_RANGE)}`,
  // `%` means something else in one `sql_mode`.
  remainder: (number, by) => sql`MOD(${number}, ${by})`,
  divide: (number, by) =>
    sql`CAST((${mysql.widened(number)} - ${mysql.remainder(number, by)}) / ${by} AS DECIMAL(40))`,
  // A TIMESTAMP is shown in the connection's zone, and a DATETIME as it was stored.
  milliseconds(column) {
    const shown = sql`FLOOR(TIMESTAMPDIFF(MICROSECOND, '0001-01-01', ${column}) DIV 1000 - 62135596800000)`;
    const instant = sql`FLOOR(UNIX_TIMESTAMP(${column}) * 1000)`;
    const type = column.stored?.type;
    if (type) return type === 'timestamp' ? instant : shown;
    return sql`CASE WHEN ${shown} = ${instant} THEN ${shown} ELSE CASE ${isTimestamp(column)} WHEN 1 THEN ${instant} WHEN 0 THEN ${shown} END END`;
  },
  isTimeOrdered(column, order, millisecond, test) {
    // No zone is a day away from UTC.
    const bound = isoTime(millisecond + (order === '>' ? -DAY : DAY));
    if (!bound) return test;
    return all([sql`${column} ${raw(order)} CAST(${parameter(bound)} AS DATETIME(3))`, test]);
  },
  hasTextDates: false,
  json(column, path) {
    const keys = sql`CONVERT(${bytes(jsonPath(path))} USING utf8mb4)`;
    return nodeOf(path.length === 0 ? column : sql`JSON_EXTRACT(${column}, ${keys})`);
  },
};
