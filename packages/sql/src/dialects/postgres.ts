import { Datetime } from '@cedar-gate/engine';
import { FALSE, any, parameter, sql, type Sql } from '../fragment';
import { PLAIN_INTEGER, partition, type Dialect } from './dialect';

const PLAIN_UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;

/**
 * A `uuid` or `integer` column uses its index only if it is compared as it is, but then reads
 * "007" as 7 and refuses "u1". So only texts that it would print the same are compared that way.
 * The rest are compared with the column as text, which costs a text column nothing.
 */
function byForm(
  texts: readonly string[],
  areIds: boolean,
  test: (texts: string[], isNative: boolean) => Sql,
): Sql {
  const isPlain = (text: string): boolean =>
    (areIds && PLAIN_INTEGER.test(text)) || PLAIN_UUID.test(text);
  return any(
    partition(texts, isPlain).map((some, at) => (some.length > 0 ? test(some, at === 0) : FALSE)),
  );
}

export const postgres: Dialect = {
  quote: (name) => `"${name.replaceAll('"', '""')}"`,
  boolean: (value) => sql`${parameter(value)}::boolean`,
  long: (value) => sql`${parameter(typeof value === 'number' ? value : String(value))}::bigint`,
  decimal: (text) => sql`${parameter(text)}::numeric`,
  text: (column) => sql`${column}::text`,
  isOneOfTexts: (column, texts, areIds) =>
    byForm(texts, areIds, (some, isNative) => {
      const left = isNative ? column : postgres.text(column);
      if (some.length === 1) return sql`${left} = ${parameter(some[0] ?? '')}`;
      return sql`${left} = ANY(${parameter(some)})`;
    }),
  isOneOfLongs: (number, values) =>
    sql`${number} = ANY(${parameter(values.map(String))}::bigint[])`,
  // Under an OR, PostgreSQL answers `IN (query)` only by reading every row.
  lookUp: (column, query) => sql`${column} = ANY(ARRAY(${query}))`,
  like(column, parts) {
    // The backslash is LIKE's escape unless another is named.
    const pattern = parts.map((part) => part.replace(/[%_\\]/g, '\\$&')).join('%');
    return sql`${postgres.text(column)} LIKE ${parameter(pattern)}`;
  },
  widened: (number) => sql`${number}::numeric`,
  fitsLong: (number) => sql`${number} BETWEEN -9223372036854775808 AND 9223372036854775807`,
  divide: (number, by) => sql`div(${number}::numeric, ${by})`,
  milliseconds: (column) => sql`floor(extract(epoch FROM ${column}) * 1000)`,
  timestamp(milliseconds) {
    const text = new Datetime(milliseconds).toLiteral();
    // PostgreSQL has no year 0.
    return text && !text.startsWith('0000') ? sql`${parameter(text)}::timestamptz` : undefined;
  },
  members: (array, alias) => ({
    from: sql`unnest(${array}) AS ${alias}(${alias})`,
    member: sql`${alias}.${alias}`,
  }),
  overlaps: (array, texts, areIds) =>
    byForm(texts, areIds, (some, isNative) =>
      isNative ? sql`${array} && ${parameter(some)}` : sql`${array}::text[] && ${parameter(some)}`,
    ),
};
