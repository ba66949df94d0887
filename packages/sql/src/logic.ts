import { operandOf, type Residual } from '@cedar-gate/engine';
import { compare } from './comparisons';
import { FALSE, TRUE, all, any, raw, render, sql, type Sql } from './fragment';
import { isNot, rowsWith, succeeds, type Language } from './outcomes';
import { Reading, type Outcomes } from './reading';
import type { Tables } from './tables';
import { Untranslatable } from './untranslatable';

/** Each condition is TRUE for exactly its rows, and FALSE or NULL for the rest. */
export function sqlOn(tables: Tables): Language<Sql> {
  const language: Language<Sql> = {
    name: 'SQL',
    all,
    any,
    keyOf: (rows) => JSON.stringify(render(rows)),
    compare: (test, outcome) => comparison(test, tables, outcome),
    logicSucceeds: (test) => sql`${valueOf(test, tables)} IS NOT NULL`,
    // Such a test is not in the plan's condition. Broken rows are left out as far as they are mapped.
    soundRows(test) {
      try {
        return succeeds(test, language);
      } catch (error) {
        if (!(error instanceof Untranslatable)) throw error;
        return all(operandsAlwaysRead(test).map((operand) => language.soundRows(operand)));
      }
    },
  };
  return language;
}

export function rowsWhere(test: Residual, outcome: boolean, tables: Tables): Sql {
  return rowsWith(test, outcome, sqlOn(tables));
}

/** The test as a value, NULL where it fails. No index serves it, but it grows only as the test does. */
function valueOf(test: Residual, tables: Tables): Sql {
  if (test.kind === 'value') return test.value ? TRUE : FALSE;
  if (test.kind === 'failure') return raw('(1 = NULL)');
  const operand = (position: number): Sql => valueOf(operandOf(test, position), tables);
  const branch = (yes: Sql, no: Sql): Sql =>
    sql`CASE ${operand(0)} WHEN TRUE THEN ${yes} WHEN FALSE THEN ${no} END`;
  if (isNot(test)) return sql`(NOT ${operand(0)})`;
  if (test.kind === 'and') return branch(operand(1), FALSE);
  if (test.kind === 'or') return branch(TRUE, operand(1));
  if (test.kind === 'if') return branch(operand(1), operand(2));
  const [yes, no] = [rowsWhere(test, true, tables), rowsWhere(test, false, tables)];
  return sql`CASE WHEN ${yes} THEN TRUE WHEN ${no} THEN FALSE END`;
}

function operandsAlwaysRead({ kind, operands }: Residual): readonly Residual[] {
  return kind === 'and' || kind === 'or' || kind === 'if' ? operands.slice(0, 1) : operands;
}

function comparison(test: Residual, tables: Tables, outcome?: boolean): Outcomes {
  return compare(test, new Reading(tables, test, outcome, (inner) => valueOf(inner, tables)));
}
