import type { Long } from '@cedar-gate/engine';
import type { Sql } from '../fragment';

/** All that differs between the databases. */
export interface Dialect {
  quote(name: string): string;
  boolean(value: boolean): Sql;
  long(value: Long): Sql;
  decimal(text: string): Sql;
  /** A column as text that compares exactly, whatever its type and collation. */
  text(column: Sql): Sql;
  /** Whether a column is exactly one of `texts`, of which there is at least one. */
  isOneOfTexts(column: Sql, texts: readonly string[], areIds: boolean): Sql;
  isOneOfLongs(number: Sql, values: readonly Long[]): Sql;
  /** `column IN (query)`, in a form that looks each result up in the column's index. */
  lookUp(column: Sql, query: Sql): Sql;
  /** `parts` are the literal stretches around the wildcards. */
  like(column: Sql, parts: readonly string[]): Sql;
  /** An operand with which arithmetic does not stop the query when it overflows. */
  widened(number: Sql): Sql;
  /** Whether the result of such arithmetic is a Long. */
  fitsLong(number: Sql): Sql;
  /** Rounds toward zero. */
  divide(number: Sql, by: Sql): Sql;
  /** A datetime column as whole milliseconds since 1970. */
  milliseconds(column: Sql): Sql;
  /** A value that an index on a datetime column can be searched for, if there is one. */
  timestamp(milliseconds: Long): Sql | undefined;
  /** An array column as a table. Its one column is named `alias` too, and so hides no other. */
  members(array: Sql, alias: Sql, areIds: boolean): { from: Sql; member: Sql };
  /** Whether an array column has one of `texts`, in a form that an index can answer. */
  overlaps?(array: Sql, texts: readonly string[], areIds: boolean): Sql;
}

/** An integer as a database prints it. A numeric column would take "007" or "7.0" for 7 too. */
export const PLAIN_INTEGER = /^(?:0|-?[1-9]\d{0,17})$/;

export function partition(
  texts: readonly string[],
  isFirst: (text: string) => boolean,
): [string[], string[]] {
  const halves: [string[], string[]] = [[], []];
  for (const text of texts) halves[isFirst(text) ? 0 : 1].push(text);
  return halves;
}
