import { isSetValued, operandOf, type Residual } from '@cedar-gate/engine';
import { FALSE, TRUE, all, not, type Sql } from './fragment';
import { membership } from './membership';
import type { Outcomes, Reading } from './reading';
import { contains, containsAll, containsAny, isEmpty } from './sets';
import { isPresent, isSound, pathOf } from './storage';
import { isEqual, isOrdered, sqlOf, type Order } from './terms';
import { storable } from './texts';
import { Untranslatable } from './untranslatable';

export const ORDERS = new Map<string, Order>([
  ...(['<', '<=', '>', '>='] as const).map((order) => [order, order] as const),
  ['lessThan', '<'],
  ['lessThanOrEqual', '<='],
  ['greaterThan', '>'],
  ['greaterThanOrEqual', '>='],
]);

/** Translates a test that has no `&&`, `||`, `!` or `if` at its top. */
export function compare(residual: Residual, reading: Reading): Outcomes {
  if (residual.kind === 'apply' && residual.name === 'in') return membership(residual, reading);
  const { test, isStrict } = predicate(residual, reading);
  // A constant is not NULL when a column is.
  const strict = isStrict && test !== TRUE && test !== FALSE;
  return {
    is: (outcome) => reading.where(outcome ? test : not(test), strict),
    succeeds: () => reading.where(TRUE),
  };
}

/** A strict test is NULL where a column that it reads is NULL. */
function predicate(residual: Residual, reading: Reading): { test: Sql; isStrict?: true } {
  const { dialect } = reading.tables;
  const term = (position: number) => reading.term(operandOf(residual, position));
  const set = (position: number) => reading.set(operandOf(residual, position));
  if (residual.kind === 'has') return { test: has(residual, reading) };
  if (residual.kind === 'is') return { test: settled(residual, reading) };
  if (residual.kind === 'like') {
    const [text, parts] = [sqlOf(term(0), dialect), residual.parts.map(storable)];
    reading.check(dialect.isSearchable?.(text) ?? TRUE);
    return { test: dialect.like(text, parts), isStrict: true };
  }
  if (residual.kind !== 'apply' || residual.name === 'getTag') {
    return { test: sqlOf(reading.term(residual), dialect), isStrict: true };
  }
  const order = ORDERS.get(residual.name);
  if (order) return { test: isOrdered(term(0), order, term(1), dialect), isStrict: true };
  switch (residual.name) {
    case '==':
    case '!=': {
      const negate = residual.name === '!=' ? not : (test: Sql) => test;
      if (!residual.operands.some(isSetValued)) {
        return { test: negate(isEqual(term(0), term(1), dialect)), isStrict: true };
      }
      const [left, right] = [set(0), set(1)];
      const both = [containsAll(left, right, dialect), containsAll(right, left, dialect)];
      return { test: negate(all(both)) };
    }
    case 'contains': {
      const test = contains(set(0), term(1), dialect);
      return operandOf(residual, 0).kind === 'value' ? { test, isStrict: true } : { test };
    }
    case 'containsAny':
      return { test: containsAny(set(0), set(1), dialect) };
    case 'containsAll':
      return { test: containsAll(set(0), set(1), dialect) };
    case 'isEmpty':
      return { test: isEmpty(set(0), dialect) };
    case 'hasTag':
      if (!residual.canBeTrue) return { test: settled(residual, reading) };
      return { test: not(isEmpty(reading.tag(residual), dialect)) };
    default:
      throw new Untranslatable(`\`${residual.name}\` has no form in SQL`);
  }
}

/** A test whose outcome the schema gives. Its operands may still fail. */
function settled({ operands, canBeTrue }: Residual, reading: Reading): Sql {
  for (const operand of operands) {
    if (operand.type?.kind === 'Record') reading.rowOf(operand);
    else reading.term(operand);
  }
  return canBeTrue ? TRUE : FALSE;
}

function has(test: Residual & { readonly name: string }, reading: Reading): Sql {
  const owner = operandOf(test, 0);
  const { type } = owner;
  const record = type?.kind === 'Entity' ? reading.tables.typeOf(type.name).shape : type;
  if (record?.kind !== 'Record') throw new Untranslatable('it looks into a record that it builds');
  const attribute = record.attributes.get(test.name);
  if (!attribute) return settled(test, reading);
  const [row, path] = [reading.rowOf(owner), pathOf(owner, test.name)];
  reading.check(isSound(row, path, attribute, reading.tables));
  if (attribute.required) return TRUE;
  return isPresent(row, path, reading.tables);
}
