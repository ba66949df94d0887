// Cedar compares texts and ids exactly. A database compares them by a column's type and collation,
// which a mapping does not give. So each test has two parts: one that the column's index can answer
// and that may find too much, and one on the exact text, which decides.
import { splitId, type IdTemplate } from '@cedar-gate/engine';
import type { Column, Dialect } from './dialects/dialect';
import { FALSE, TRUE, all, sql, type Sql } from './fragment';
import { Untranslatable } from './untranslatable';

/** Drivers cut a text at a NUL and replace a lone surrogate, after which it equals another. */
export function storable(text: string): string {
  if (!/[\0\p{Surrogate}]/u.test(text)) return text;
  throw new Untranslatable('it compares with a text that holds a NUL or a lone surrogate');
}

/** The text that a driver would read from the column. */
export function exactText(column: Column, dialect: Dialect, isForManyRows = false): Column {
  return column.isExact ? column : { parts: [dialect.text(column, isForManyRows)], isExact: true };
}

export function isSameText(left: Column, right: Column, dialect: Dialect): Sql {
  return sql`${exactText(left, dialect)} = ${exactText(right, dialect)}`;
}

export function isOneOfTexts(
  column: Column,
  texts: readonly string[],
  areIds: boolean,
  dialect: Dialect,
): Sql {
  if (texts.length === 0) return FALSE;
  texts.forEach(storable);
  const { composite } = column;
  if (!composite) {
    return column.isExact
      ? dialect.isListed(column, texts)
      : dialect.isOneOfTexts(column, texts, areIds);
  }
  const ids = texts.map((id) => splitId(composite.template, id)).filter((id) => id !== undefined);
  const byPart = composite.columns.map((part, at) =>
    isOneOfTexts(part, [...new Set(ids.map((id) => id[at] ?? ''))], true, dialect),
  );
  return all([...byPart, ids.length > 1 ? dialect.isListed(column, texts) : TRUE]);
}

/** Whether `searched` holds the id in `known`, in a form that the index of `searched` can answer. */
export function holdsId(searched: Column, known: Column, dialect: Dialect): Sql {
  if (!searched.isExact) return dialect.holdsId(searched, known, exactText(known, dialect));
  const [mine, theirs] = [searched.composite, known.composite];
  const shapeOf = ({ literals }: IdTemplate): string => JSON.stringify(literals);
  if (!mine || !theirs || shapeOf(mine.template) !== shapeOf(theirs.template))
    return isSameText(searched, known, dialect);
  return all(mine.columns.map((part, at) => holdsId(part, theirs.columns[at] ?? known, dialect)));
}

/** The id that `joinId` makes of the columns, or NULL if one of them is. */
export function compositeColumn(
  template: IdTemplate,
  columns: readonly Column[],
  dialect: Dialect,
): Column {
  const escaped = columns.map((column) =>
    [...template.escapes].reduce(
      (text, [character, escape]) =>
        sql`REPLACE(${text}, ${dialect.string(character)}, ${dialect.string(escape)})`,
      dialect.text(column),
    ),
  );
  const pieces = template.literals.flatMap((literal, at) => [
    ...(literal ? [dialect.string(literal)] : []),
    ...escaped.slice(at, at + 1),
  ]);
  return { parts: [dialect.concat(pieces)], isExact: true, composite: { template, columns } };
}
