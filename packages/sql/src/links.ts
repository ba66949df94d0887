import { entityTypesIn, operandOf, type Residual } from '@cedar-gate/engine';
import type { Column, Dialect } from './dialects/dialect';
import { FALSE, all, sql, type Sql } from './fragment';
import { exactText, holdsId } from './texts';

/**
 * How a subquery is best run, where the database cannot choose. All three give the same rows.
 * - `each`: for each row of the query, look up the rows that it leads to.
 * - `fetch`: find the few rows that pass, then look up the query's rows that lead to them.
 * - `skip`: find the rows that pass once, and keep them at hand while the query runs.
 */
export type Way = 'each' | 'fetch' | 'skip';

/** The rows of a table that pass `where`, and whose `inner` holds the id that `outer` does. */
export interface Link {
  readonly from: Sql;
  readonly inner: Column;
  readonly outer: Column;
  readonly where: Sql;
  readonly way?: Way;
  /** Of a join table: the columns whose texts or ids say which of its rows count. */
  readonly compared?: readonly Column[];
}

const SEARCHES = ['==', 'contains', 'containsAny', 'in'];

/** The value that a test must find in a row to have that outcome. */
export function soughtBy(test: Residual, outcome: boolean | undefined): Residual | undefined {
  if (!outcome || test.kind !== 'apply' || !SEARCHES.includes(test.name)) return undefined;
  return test.operands.find(({ kind }) => kind === 'value');
}

/** Few rows name a given entity, and a subquery for them need not see the query's row. */
export function wayOf(test: Residual, outcome: boolean | undefined): Way {
  const given = soughtBy(test, outcome);
  return given && entityTypesIn(given) && test.operands.some(isPath) ? 'fetch' : 'each';
}

function isPath(residual: Residual): boolean {
  const { kind } = residual;
  return kind === 'unknown' || (kind === 'attribute' && isPath(operandOf(residual, 0)));
}

/** Whether one of a link's rows passes `test`. Only the way `each` is never NULL. */
export function linked(link: Link, test: Sql, dialect: Dialect): Sql {
  const { from, inner, outer, way = 'each' } = link;
  const where = all([link.where, test]);
  if (where === FALSE) return FALSE;
  if (
    way === 'each' ||
    inner.isExact ||
    outer.isExact ||
    dialect.joinsWell(inner, outer, way === 'fetch')
  )
    return dialect.exists(from, all([holdsId(inner, outer, dialect), where]));
  const text = exactText(inner, dialect, way === 'skip');
  if (way === 'skip')
    return dialect.exists(from, all([sql`${text} = ${exactText(outer, dialect, true)}`, where]));
  const select = (columns: Sql): Sql => sql`SELECT ${columns} FROM ${from} WHERE ${where}`;
  const original = dialect.original?.(inner);
  return dialect.lookUp(outer, {
    texts: select(sql`${text} AS id`),
    originals: original && {
      query: select(sql`${text} AS id, ${original} AS original`),
      origin: inner,
    },
  });
}
