import {
  CedarGateError,
  detailsOf,
  isObject,
  locatePolicy,
  type Clause,
  type Plan,
} from '@cedar-gate/engine';
import { postgres } from './dialects/postgres';
import { sqlite } from './dialects/sqlite';
import { FALSE, TRUE, all, any, enclosed, render, type Sql, type SqlValue } from './fragment';
import { rowsWhere } from './logic';
import { checkOptions, type SqlOptions } from './options';
import { Tables, Untranslatable } from './tables';

/** A condition for a WHERE clause, in parentheses, and the values of its parameters. */
export interface SqlCondition {
  readonly text: string;
  readonly values: SqlValue[];
}

/**
 * Turns a plan into a condition that is true for exactly the rows that the gate would allow.
 * Throws `untranslatable`, naming the policy, rather than give a wider one.
 *
 * @example
 * const { text, values } = toSql(await authz.plan('readDocument', 'Document'), {
 *   dialect: 'postgres',
 *   id: 'id',
 *   columns: { owner: 'owner_id', isPublic: 'is_public' },
 * });
 * await pool.query(`SELECT * FROM documents WHERE ${text} ORDER BY id LIMIT 50`, values);
 */
export function toSql(plan: Plan, options: SqlOptions): SqlCondition {
  checkOptions(options);
  const { dialect, placeholder, parameterOffset = 0 } = options;
  const isNumbered = dialect === 'postgres' && placeholder !== '?';
  const whole = translate(plan, options);
  return render(whole === TRUE || whole === FALSE ? whole : enclosed(whole), (position) =>
    isNumbered ? `$${position + parameterOffset}` : '?',
  );
}

function translate(plan: Plan, options: SqlOptions): Sql {
  if (!isObject(plan) || !['always', 'never', 'conditional'].includes(plan.kind)) {
    throw untranslatable('toSql takes what `plan()` gives. If that is a promise, await it.');
  }
  if (plan.kind === 'never') return FALSE;
  const { schema, type, permits = [], forbids = [] } = detailsOf(plan) ?? {};
  if (!schema || type === undefined) {
    if (plan.kind === 'always') return TRUE;
    throw untranslatable(
      type === undefined
        ? 'This plan has lost its types, as a copy does. Pass the object that `plan()` gave.'
        : 'A plan needs types to become SQL. Give the engine a `schema`.',
    );
  }
  const dialect = options.dialect === 'postgres' ? postgres : sqlite;
  const tables = new Tables(dialect, options, schema, type);
  return all([
    any(permits.map((permit) => rowsLetIn(permit, tables))),
    ...forbids.map((forbid) => rowsLetIn(forbid, tables)),
  ]);
}

/** The rows that a permit holds for, or that a forbid does not apply to. */
function rowsLetIn({ policy, scope, conditions }: Clause, tables: Tables): Sql {
  try {
    const isPermit = policy.effect === 'permit';
    const parts = [scope, conditions].map((part) => rowsWhere(part, isPermit, tables));
    return isPermit ? all(parts) : any(parts);
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    const { id, templateId } = policy;
    const origin = templateId === undefined ? '' : `, a link of ${JSON.stringify(templateId)},`;
    const message = `The policy ${JSON.stringify(id)}${origin} cannot become SQL: ${error.message}.`;
    const problem = { message, policyId: id, location: locatePolicy(policy) };
    throw new CedarGateError('untranslatable', [problem]);
  }
}

function untranslatable(message: string): CedarGateError {
  return new CedarGateError('untranslatable', message);
}
