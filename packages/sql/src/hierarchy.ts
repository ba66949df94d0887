import { FALSE, TRUE, all, any, exists, not, sql, type Sql } from './fragment';
import type { JoinTable } from './options';
import { Untranslatable, idOf, type Row, type Tables } from './tables';

/** A search among an entity and its ancestors. */
export interface Search {
  readonly tables: Tables;
  /** Whether the rows that it finds are to be fetched, rather than left out. */
  readonly selects?: boolean;
  /** Whether it matches exactly the entities that have no row. */
  readonly isForGaps?: boolean;
  /** Whether an entity of this type can be what is looked for. */
  wants(type: string): boolean;
  /** Whether the entity with this id is. */
  matches(type: string, id: Sql): Sql;
}

/** Looks for an entity whose parents cannot be known, because it has no row. */
export function missingEntity(tables: Tables, isNeeded: (type: string) => boolean): Search {
  return {
    tables,
    wants: isNeeded,
    matches: (type, id) => hasNoRow(type, id, tables),
    isForGaps: true,
  };
}

/** True where the search finds one of the row's ancestors, and otherwise false or NULL. */
export function foundAbove(row: Row, search: Search): Sql {
  return throughParents(row, search, (type, id) => foundFrom(type, id, search));
}

/** The same for an entity that is given by its id, and counting the entity itself. */
export function foundFrom(
  type: string,
  id: Sql,
  search: Search,
  visiting: readonly string[] = [],
): Sql {
  if (visiting.includes(type)) {
    throw new Untranslatable(`${visiting.join(' and ')} can each be in the other`);
  }
  const below = leadsOn(type, search) && descendants(type, search, [...visiting, type]);
  if (!below) return itself(type, id, search);
  const isBelow =
    search.selects && visiting.length === 0
      ? search.tables.dialect.lookUp(id, below)
      : sql`${id} IN (${below})`;
  return any([itself(type, id, search), isBelow]);
}

export function itself(type: string, id: Sql, search: Search): Sql {
  return search.wants(type) ? search.matches(type, id) : FALSE;
}

function leadsOn(type: string, search: Search): boolean {
  return [...search.tables.typeOf(type).ancestorTypes].some((above) => search.wants(above));
}

/** The ids of a type's entities that are below a match, and perhaps of matches. It walks down once. */
function descendants(type: string, search: Search, visiting: readonly string[]): Sql | undefined {
  const { tables } = search;
  const row = tables.open(type);
  const edge = edgeTo(type, row, tables);
  const throughOthers = throughParents(row, search, (parent, id) =>
    parent === type ? FALSE : foundFrom(parent, id, search, visiting),
  );
  // Starting at the matches, and at their children only where a match has no row, keeps the
  // planner's estimate low enough for it to use the index on the parent.
  const starts = [
    any([edge && !search.isForGaps ? itself(type, idOf(row), search) : FALSE, throughOthers]),
    throughEdge(row, edge, tables, (id) =>
      all([itself(type, id, search), search.isForGaps ? TRUE : hasNoRow(type, id, tables)]),
    ),
  ];
  const [first, second] = starts
    .filter((test) => test !== FALSE)
    .map((test) => sql`SELECT ${idOf(row)} FROM ${row.from} WHERE ${test}`);
  if (!edge || !first) return first;
  const seeds = second ? sql`${first} UNION ALL ${second}` : first;

  const [found, child] = [tables.alias(), tables.open(type)];
  const link = typeof edge === 'string' ? undefined : tables.join(child, edge);
  const parent = typeof edge === 'string' ? child.column(edge) : link?.column(edge.value);
  const from = link ? sql`${child.from} JOIN ${link.from} ON ${link.on}` : child.from;
  const step = sql`SELECT ${idOf(child)} FROM ${from} JOIN ${found} ON ${parent ?? FALSE} = ${found}.${found}`;
  // UNION drops what it has seen, so a cycle ends.
  return sql`WITH RECURSIVE ${found}(${found}) AS (${seeds} UNION ${step}) SELECT ${found} FROM ${found}`;
}

function throughParents(row: Row, search: Search, test: (type: string, id: Sql) => Sql): Sql {
  const { tables } = search;
  const types = [...row.type.ancestorTypes].filter(
    (type) => search.wants(type) || leadsOn(type, search),
  );
  return any(
    types.map((type) =>
      throughEdge(row, edgeTo(type, row, tables), tables, (id) => test(type, id)),
    ),
  );
}

function throughEdge(
  row: Row,
  edge: string | JoinTable | undefined,
  tables: Tables,
  test: (id: Sql) => Sql,
): Sql {
  if (!edge) return FALSE;
  if (typeof edge === 'string') return test(row.column(edge));
  const { from, on, column } = tables.join(row, edge);
  return exists(from, all([on, test(column(edge.value))]));
}

function hasNoRow(type: string, id: Sql, tables: Tables): Sql {
  const row = tables.open(type);
  return all([sql`${id} IS NOT NULL`, not(exists(row.from, sql`${idOf(row)} = ${id}`))]);
}

/** Leaving out a parent type would quietly make `in` false, and a forbid would miss its rows. */
function edgeTo(type: string, row: Row, tables: Tables): string | JoinTable | undefined {
  const edge = tables.byType(row.mapping.parents, type);
  if (edge !== undefined || !row.type.parentTypes.includes(type)) return edge ?? undefined;
  throw new Untranslatable(
    `it asks what ${row.type.name} is in. Say where its ${type} is, in \`${row.path}parents\``,
  );
}
