// A column of bytes, such as a UUID in `BINARY(16)`, equals no text. A test that finds none of some
// texts or ids in it has therefore learnt nothing, and must fail.
import type { Column } from './dialects/dialect';
import { all, any, sql, type Sql } from './fragment';
import type { Tables } from './tables';

/** Whether the columns hold texts or integers. In another table, one value speaks for all. */
export function holdTexts(columns: readonly Column[], tables: Tables): Sql {
  const { dialect } = tables;
  const fits = (column: Column): Sql =>
    dialect.hasTextType?.(column) ?? any([dialect.fits(column, 'String'), sql`${column} IS NULL`]);
  const tests = new Map<string, Sql>();
  for (const column of columns.flatMap((each) => each.composite?.columns ?? each)) {
    const { table, owner, name, type } = column.stored ?? {};
    if (name === undefined || type) continue;
    if (table === undefined || owner === tables.root().column(name).stored?.owner) {
      tests.set(name, fits(column));
    } else {
      const source = tables.source(table);
      const value = source.column(name);
      const first = sql`SELECT ${fits(value)} FROM ${source.from} WHERE ${value} IS NOT NULL LIMIT 1`;
      tests.set(`${table}.${name}`, sql`(${first}) IS NOT FALSE`);
    }
  }
  return all([...tests.values()]);
}
