import type { IdTemplate, Long, ValueType } from '@cedar-gate/engine';
import type { Sql } from '../fragment';
import type { ColumnType } from '../options';

/** A column or a computed value, with what is known of it. */
export type Column = Sql & {
  readonly stored?: {
    readonly table: string | undefined;
    /** What the query calls the table. */
    readonly owner: string | undefined;
    readonly name: string;
    /** Only if the mapping says it. */
    readonly type: ColumnType | undefined;
  };
  /** Whether it is a text that compares exactly, and that no index holds. */
  readonly isExact?: true;
  /** Whether it holds the id of its own row. */
  readonly isKey?: true;
  readonly composite?: { readonly template: IdTemplate; readonly columns: readonly Column[] };
};

/** A table in a FROM clause, and what its columns have as their `owner`. */
export type AliasedTable = Sql & { readonly alias?: string };

/** Some ids. */
export interface Ids {
  /** A query for their exact texts, as `id`. */
  readonly texts: Sql;
  /** One that also gives, as `original`, NULL or the value of `origin` that each was read from. */
  readonly originals?: { readonly query: Sql; readonly origin: Column };
}

/** A place in a JSON value. */
export interface JsonNode {
  /** False for a missing key and for JSON's `null`. Never NULL. */
  readonly isPresent: Sql;
  is(kind: 'string' | 'array' | 'object'): Sql;
  /** Exactly a string's content, or anything else as JSON spells it. */
  readonly text: Sql;
  /** An array as a table, whose columns hide none of the query's. */
  members(alias: Sql): { from: Sql; member: JsonNode };
}

/** All that differs between the databases. */
export interface Dialect {
  quote(name: string): string;
  boolean(value: boolean): Sql;
  long(value: Long): Sql;
  decimal(text: string): Sql;
  /** A text that compares exactly. */
  string(value: string): Sql;
  /** Whether a column's value, unless it is NULL, is one that the gate takes for the type. */
  fits(column: Column, kind: ValueType['kind']): Sql;
  /** Whether a column's type is one for texts and ids, where `fits` does not ask that of each value. */
  hasTextType?(column: Column): Sql;

  /** A decimal column as an operand, where a float would not compare as it is printed. */
  asDecimal?(column: Column): Sql;

  /** What a driver reads from a column, as a text that compares exactly. */
  text(column: Column, isForManyRows?: boolean): Sql;
  /** Joins exact texts. NULL if one of them is. */
  concat(texts: readonly Sql[]): Sql;
  /** Whether an exact text is one of `texts`, of which there is at least one. */
  isListed(text: Sql, texts: readonly string[]): Sql;
  /** The same for a column, in a form that its index can answer. */
  isOneOfTexts(column: Column, texts: readonly string[], areIds: boolean): Sql;
  /** `parts` are the literal stretches around the wildcards. */
  like(column: Column, parts: readonly string[]): Sql;
  /** Whether `like` sees all of a text, where it may not. */
  isSearchable?(column: Column): Sql;

  exists(from: AliasedTable, where: Sql): Sql;
  /** Whether `searched` holds `known`, whose exact text is `text`. Its index can answer that. */
  holdsId(searched: Column, known: Column, text: Sql): Sql;
  /** Whether the database finds the best way to join by `holdsId` on its own. */
  joinsWell(searched: Column, known: Column, toFetch?: boolean): boolean;
  /** Whether a column holds one of the ids, by the column's index. */
  lookUp(column: Column, ids: Ids, mayBeMany?: boolean): Sql;
  /** A column as the `original` of some ids, where `lookUp` is faster with that. */
  original?(column: Column): Sql;
  /**
   * The start of a walk from `texts` that goes on to `id` of `from`, where one `lookUp` is faster
   * than two tests joined by OR. `rest` ends the list of columns, if the dialect has `original`.
   */
  selectTexts?(texts: readonly string[], id: Sql, from: Sql, rest: Sql): Sql | undefined;
  /** Selects `id` from the rows of `from` that pass `where` for a row of `found`, looking each up. */
  stepDown(found: Sql, id: Sql, from: Sql, where: Sql): Sql;
  /** The same for a whole level at once, where that is faster: `where` gets a table that holds it. */
  levelDown?(found: Sql, columns: Sql, from: Sql, where: (level: Sql) => Sql): Sql;
  /** Whether a recursive query may read a row of the query around it. */
  readonly correlatesRecursion: boolean;

  isOneOfLongs(number: Sql, values: readonly Long[]): Sql;
  /** The number that an exact text spells in the plain way, or else NULL. */
  number(text: Sql, kind: 'Long' | 'decimal'): Sql;
  /** An operand with which arithmetic does not stop the query when it overflows. */
  widened(number: Sql): Sql;
  /** Whether the result of such arithmetic is a Long. */
  fitsLong(number: Sql): Sql;
  remainder(number: Sql, by: Sql): Sql;
  /** Rounds toward zero. */
  divide(number: Sql, by: Sql): Sql;

  /** A datetime column as whole milliseconds since 1970. One without a zone holds UTC. */
  milliseconds(column: Column): Sql;
  /** `test`, which compares a column with the end of a millisecond, in a form for its index. */
  isTimeOrdered(column: Column, order: '<=' | '>', millisecond: number, test: Sql): Sql;
  readonly hasTextDates: boolean;

  json(column: Sql, path: readonly string[]): JsonNode;
  /** An array column as a table, where arrays are not JSON. */
  unnest?(array: Sql, alias: Sql): { from: Sql; member: Sql; isFlat: Sql };
  /** Whether an array column has one of `texts`, in a form that an index can answer. */
  overlaps?(array: Sql, texts: readonly string[], areIds: boolean): Sql;
}

/** An integer as a database prints it. A numeric column would take "007" or "7.0" for 7 too. */
export const PLAIN_INTEGER = /^(?:0|-?[1-9]\d{0,18})$/;

// For the databases' own regular expressions. They hold no `?`, which some take for a placeholder.
export const NUMBER_PATTERNS = {
  Long: '^(0|-{0,1}[1-9][0-9]{0,18})$',
  decimal: '^-{0,1}(0|[1-9][0-9]{0,14})([.][0-9]{1,4}0{0,20}){0,1}$',
};
export const LONG_RANGE = 'BETWEEN -9223372036854775808 AND 9223372036854775807';
export const DECIMAL_RANGE = 'BETWEEN -922337203685477.5808 AND 922337203685477.5807';

/** A time as ISO 8601 without its `Z`, in the years that every database has. */
export function isoTime(milliseconds: number): string | undefined {
  const date = new Date(milliseconds);
  const year = date.getUTCFullYear();
  return year >= 1 && year <= 9999 ? date.toISOString().slice(0, -1) : undefined;
}

export function jsonPath(keys: readonly string[]): string {
  return `$${keys.map((key) => `."${key}"`).join('')}`;
}
