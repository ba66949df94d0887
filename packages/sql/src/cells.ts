import { describeType, type ValueType } from '@cedar-gate/engine';
import type { Column, Dialect, JsonNode } from './dialects/dialect';
import { TRUE, all, any, not, sql, type Sql } from './fragment';
import type { Computed } from './terms';
import { isOneOfTexts } from './texts';
import { Untranslatable } from './untranslatable';

/** One stored value. The gate fails a policy that reads a value of another type than the schema's. */
export interface Cell {
  readonly term: Computed;
  readonly isPresent: Sql;
  /** Whether a value that is present has its type. */
  readonly fits: Sql;
}

export function isScalar({ kind }: ValueType): boolean {
  return kind !== 'Set' && kind !== 'Record' && kind !== 'ipaddr';
}

export function columnCell(column: Column, type: ValueType, dialect: Dialect): Cell {
  if (!isScalar(type)) throw new Untranslatable(`it compares a whole ${describeType(type)}`);
  const isPresent = sql`${column} IS NOT NULL`;
  const fits = all([
    // A test on the parts of an id may be false, and not NULL, where one of them is NULL.
    column.composite ? isPresent : dialect.fits(column, type.kind),
    isChoice(column, type, dialect),
  ]);
  const value = (type.kind === 'decimal' && dialect.asDecimal?.(column)) || column;
  if (type.kind !== 'datetime') return { term: { sql: value, type }, isPresent, fits };
  return { term: { sql: dialect.milliseconds(column), type, timestamp: column }, isPresent, fits };
}

export function jsonCell(node: JsonNode, type: ValueType, dialect: Dialect): Cell {
  const text: Column = { parts: [node.text], isExact: true };
  const { isPresent } = node;
  const cell = (value: Column, fits: Sql): Cell => ({
    term: { sql: value, type },
    isPresent,
    fits: all([isPresent, fits]),
  });
  const isOneOf = (...texts: string[]): Sql => dialect.isListed(text, texts);
  switch (type.kind) {
    case 'String':
    case 'Entity': {
      const isText = any([node.is('string'), sql`${dialect.number(text, 'Long')} IS NOT NULL`]);
      return cell(text, all([isText, isChoice(text, type, dialect)]));
    }
    case 'Bool': {
      const isBit = all([not(node.is('string')), isOneOf('0', '1')]);
      return cell(sql`(${isOneOf('true', '1')})`, any([isOneOf('true', 'false'), isBit]));
    }
    case 'Long':
    case 'duration':
    case 'decimal': {
      const number = dialect.number(text, type.kind === 'decimal' ? 'decimal' : 'Long');
      return cell(number, all([sql`${number} IS NOT NULL`, dialect.fits(number, type.kind)]));
    }
    default:
      if (type.kind !== 'datetime' || dialect.hasTextDates)
        return { ...columnCell(text, type, dialect), isPresent };
      throw new Untranslatable(
        'it reads a datetime from JSON, where it must be a number with `unit`',
      );
  }
}

function isChoice(column: Column, type: ValueType, dialect: Dialect): Sql {
  const choices = type.kind === 'Entity' && type.choices;
  return choices ? isOneOfTexts(column, [...choices], false, dialect) : TRUE;
}
