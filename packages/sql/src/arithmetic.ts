import type { Dialect } from './dialects/dialect';
import { raw, sql, type Sql } from './fragment';

const DAY = raw('86400000');
const OPERATORS = new Map([
  ['+', '+'],
  ['-', '-'],
  ['*', '*'],
  ['offset', '+'],
  ['durationSince', '-'],
]);
const UNITS = new Map([
  ['toSeconds', raw('1000')],
  ['toMinutes', raw('60000')],
  ['toHours', raw('3600000')],
  ['toDays', DAY],
]);

export interface Calculation {
  readonly result: Sql;
  readonly mayOverflow: boolean;
}

/** An operator or function on Longs, datetimes and durations, which are all whole numbers here. */
export function calculate(
  name: string,
  [first = raw('NULL'), second = first]: readonly Sql[],
  dialect: Dialect,
): Calculation | undefined {
  const wide = dialect.widened(first);
  const timeOfDay = dialect.remainder(sql`(${dialect.remainder(wide, DAY)} + ${DAY})`, DAY);
  const [operator, unit] = [OPERATORS.get(name), UNITS.get(name)];
  if (operator) return { result: sql`(${wide} ${raw(operator)} ${second})`, mayOverflow: true };
  if (unit) return { result: dialect.divide(first, unit), mayOverflow: false };
  switch (name) {
    case 'neg':
      return { result: sql`(0 - ${wide})`, mayOverflow: true };
    case 'toDate':
      return { result: sql`(${wide} - ${timeOfDay})`, mayOverflow: true };
    case 'toTime':
      return { result: timeOfDay, mayOverflow: false };
    case 'toMilliseconds':
      return { result: first, mayOverflow: false };
    default:
      return undefined;
  }
}
