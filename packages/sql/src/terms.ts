import {
  Datetime,
  Decimal,
  Duration,
  EntityRef,
  describeType,
  equal,
  fitsLong,
  toLong,
  type Long,
  type Value,
  type ValueType,
} from '@cedar-gate/engine';
import type { Dialect } from './dialects/dialect';
import { FALSE, TRUE, all, any, parameter, raw, sql, type Sql } from './fragment';
import { Untranslatable } from './tables';

/** A single value that depends on the row. A datetime or duration is a count of milliseconds. */
export interface Computed {
  readonly sql: Sql;
  readonly type: ValueType;
  /** The datetime column that `sql` counts the milliseconds of. */
  readonly timestamp?: Sql;
}

export type Term = Computed | { readonly value: Value };

export type Order = '<' | '<=' | '>' | '>=';

const MIRRORED = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

export function columnTerm(column: Sql, type: ValueType, dialect: Dialect): Computed {
  if (type.kind === 'Set' || type.kind === 'Record' || type.kind === 'ipaddr') {
    throw new Untranslatable(`it compares a whole ${describeType(type)}`);
  }
  if (type.kind !== 'datetime') return { sql: column, type };
  return { sql: dialect.milliseconds(column), type, timestamp: column };
}

/** Drivers cut a text at a NUL and replace a lone surrogate, after which it equals another. */
export function storable(text: string): string {
  if (!/[\0\p{Surrogate}]/u.test(text)) return text;
  throw new Untranslatable('it compares with a text that holds a NUL or a lone surrogate');
}

export function sqlOf(term: Term, dialect: Dialect): Sql {
  if ('sql' in term) return term.sql;
  const { value } = term;
  if (typeof value === 'boolean') return dialect.boolean(value);
  if (typeof value === 'string') return parameter(storable(value));
  if (value instanceof Decimal) return dialect.decimal(value.toString());
  const number = longOf(value);
  if (number === undefined) throw new Untranslatable('it uses a value that SQL has no form for');
  return dialect.long(number);
}

function longOf(value: Value): Long | undefined {
  if (value instanceof Datetime || value instanceof Duration) return value.milliseconds;
  return typeof value === 'number' || typeof value === 'bigint' ? value : undefined;
}

export function isEqual(left: Term, right: Term, dialect: Dialect): Sql {
  if ('value' in right) return isOneOf(left, [right.value], dialect);
  if ('value' in left) return isOneOf(right, [left.value], dialect);
  if (describeType(left.type) !== describeType(right.type)) return FALSE;
  if (left.type.kind !== 'String') return sql`${left.sql} = ${right.sql}`;
  return sql`${dialect.text(left.sql)} = ${dialect.text(right.sql)}`;
}

/** The strings, or the ids of the entities, among `values` that are of the type. */
export function textsOf(values: readonly Value[], type: ValueType): string[] {
  const texts =
    type.kind === 'Entity'
      ? values
          .filter(
            (value): value is EntityRef => value instanceof EntityRef && value.type === type.name,
          )
          .map(({ id }) => id)
      : values.filter((value) => typeof value === 'string');
  return texts.map(storable);
}

export function isOneOf(term: Term, values: readonly Value[], dialect: Dialect): Sql {
  if ('value' in term) return values.some((value) => equal(value, term.value)) ? TRUE : FALSE;
  const { kind } = term.type;
  if (kind === 'String' || kind === 'Entity') {
    const texts = textsOf(values, term.type);
    return texts.length > 0 ? dialect.isOneOfTexts(term.sql, texts, kind === 'Entity') : FALSE;
  }
  const longs = values.flatMap((value) => longOf(value) ?? []);
  if (longs.length > 1) return dialect.isOneOfLongs(term.sql, longs);
  return any(
    values.map((value) =>
      term.timestamp
        ? all([
            isOrdered(term, '>=', { value }, dialect),
            isOrdered(term, '<=', { value }, dialect),
          ])
        : sql`${term.sql} = ${sqlOf({ value }, dialect)}`,
    ),
  );
}

export function isOrdered(left: Term, order: Order, right: Term, dialect: Dialect): Sql {
  if ('value' in left && 'sql' in right) return isOrdered(right, MIRRORED[order], left, dialect);
  if ('sql' in left && left.timestamp && 'value' in right && right.value instanceof Datetime) {
    // A column may hold microseconds, and a datetime is the millisecond that they fall in.
    const next = order === '<=' || order === '>' ? 1n : 0n;
    const edge = BigInt(right.value.milliseconds) + next;
    const bound = fitsLong(edge) ? dialect.timestamp(toLong(edge)) : undefined;
    if (bound) return sql`${left.timestamp} ${raw(order.startsWith('<') ? '<' : '>=')} ${bound}`;
  }
  return sql`${sqlOf(left, dialect)} ${raw(order)} ${sqlOf(right, dialect)}`;
}
