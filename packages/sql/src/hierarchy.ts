import type { HeldAncestry } from '@cedar-gate/engine';
import type { Column } from './dialects/dialect';
import { FALSE, TRUE, all, any, not, sql, type Sql } from './fragment';
import { linked, type Way } from './links';
import type { JoinTable } from './options';
import { idOf, type Row, type Tables } from './tables';
import { exactText, isOneOfTexts } from './texts';
import { Untranslatable } from './untranslatable';
import { belowGaps, descendants, withDescendants, type Edges } from './walks';

/** A search among an entity and its ancestors. */
export interface Search {
  readonly tables: Tables;
  /** By type: the entities whose ancestors the gate knows, whatever the tables say of them. */
  readonly held: ReadonlyMap<string, HeldAncestry>;
  /** `each` where what it looks for depends on the row. */
  readonly way: Way;
  /** Whether it looks for entities whose ancestors cannot be known. */
  readonly isForGaps?: boolean;
  /** Whether an entity of this type can be what is looked for. */
  wants(type: string): boolean;
  /** Whether the entity with this id is. `skip` says that a whole table is being tested. */
  matches(type: string, id: Column, way?: Way): Sql;
  /** Takes the columns that say which rows of a join table count. */
  readonly joined?: Column[];
  /** The ids that match, if the way is `fetch`. */
  idsOf?(type: string): string[];
}

/** True where the search finds one of the row's ancestors, and otherwise false or NULL. */
export function foundAbove(row: Row, search: Search): Sql {
  return throughParents(row, search, (type, id) => foundFrom(type, id, search));
}

/** The same for an entity that is given by its id, and counting the entity itself. */
export function foundFrom(
  type: string,
  id: Column,
  search: Search,
  visiting: readonly string[] = [],
): Sql {
  if (visiting.includes(type)) {
    throw new Untranslatable(`${visiting.join(' and ')} can each be in the other`);
  }
  const isStored = leadsOn(type, search) && !search.held.get(type)?.isAll;
  return isStored ? foundInTable(type, id, search, [...visiting, type]) : itself(type, id, search);
}

/** Whether the search finds the entity, or an ancestor that its row leads to. */
function foundInTable(type: string, id: Column, search: Search, visiting: readonly string[]): Sql {
  const { tables, way } = search;
  const { dialect } = tables;
  const row = tables.open(type);
  const throughOthers = all([
    throughParents(row, search, (parent, id) =>
      parent === type ? FALSE : foundFrom(parent, id, search, visiting),
    ),
    not(isHeld(type, idOf(row), search)),
  ]);
  const edges = edgesOf(type, search);
  const link = { from: row.from, inner: idOf(row), outer: id, where: TRUE, way };
  if (!edges) return any([itself(type, id, search), linked(link, throughOthers, dialect)]);
  if (way === 'each' && !search.isForGaps && !dialect.correlatesRecursion) {
    throw new Untranslatable(
      `it looks through the hierarchy of ${type} for a group that depends on the row`,
    );
  }
  const others = { id: idOf(row), from: row.from, where: throughOthers };
  const isFetched = way === 'fetch' && !id.isExact;
  const ids = isFetched && search.idsOf?.(type);
  const found = ids && withDescendants(ids, others, edges, tables);
  // It costs a copy of the walk, which a walk within a walk would multiply.
  if (found) return dialect.lookUp(id, found, visiting.length === 1);

  const where = all([edges.where, itself(type, edges.parent, search, 'skip')]);
  const seeds = [others, { id: edges.child, from: edges.from, where }];
  const below = (search.isForGaps ? belowGaps : descendants)(seeds, edges, tables);
  if (!below) return itself(type, id, search);
  const isBelow = isFetched
    ? dialect.lookUp(id, below)
    : sql`${exactText(id, dialect)} IN (${below.texts})`;
  return any([itself(type, id, search), isBelow]);
}

export function isHeld(type: string, id: Column, { held, tables }: Search): Sql {
  const ids = held.get(type)?.entities.map((entity) => entity.id) ?? [];
  return isOneOfTexts(exactText(id, tables.dialect), ids, true, tables.dialect);
}

export function hasNoRow(type: string, id: Column, tables: Tables, way?: Way): Sql {
  const row = tables.open(type);
  const link = { from: row.from, inner: idOf(row), outer: id, where: TRUE, way };
  return not(linked(link, TRUE, tables.dialect));
}

function itself(type: string, id: Column, search: Search, way?: Way): Sql {
  const test = search.wants(type) ? search.matches(type, id, way) : FALSE;
  return search.isForGaps ? all([sql`${id} IS NOT NULL`, test]) : test;
}

function leadsOn(type: string, search: Search): boolean {
  return [...search.tables.typeOf(type).ancestorTypes].some((above) => search.wants(above));
}

function edgesOf(type: string, search: Search): Edges | undefined {
  const { tables } = search;
  const row = tables.open(type);
  const [edge, child] = [edgeTo(type, row, tables), idOf(row)];
  if (!edge) return undefined;
  if (typeof edge === 'string') {
    const where = not(isHeld(type, child, search));
    return { from: row.from, where, child, parent: row.column(edge) };
  }
  const { from, where, column, compared } = tables.joinTable(edge);
  const key = column(edge.key);
  search.joined?.push(...compared, child);
  const counts = all([where, not(isHeld(type, key, search)), not(hasNoRow(type, key, tables))]);
  return { from, where: counts, child: key, parent: column(edge.value) };
}

function throughParents(row: Row, search: Search, test: (type: string, id: Column) => Sql): Sql {
  const { tables, way } = search;
  const types = [...row.type.ancestorTypes].filter(
    (type) => search.wants(type) || leadsOn(type, search),
  );
  return any(
    types.map((type) => {
      const edge = edgeTo(type, row, tables);
      if (!edge) return FALSE;
      if (typeof edge === 'string') return test(type, row.column(edge));
      const link = tables.join(row, edge);
      search.joined?.push(...link.compared);
      return linked({ ...link, way }, test(type, link.column(edge.value)), tables.dialect);
    }),
  );
}

/** Leaving out a parent type would quietly make `in` false, and a forbid would miss its rows. */
function edgeTo(type: string, row: Row, tables: Tables): string | JoinTable | undefined {
  const edge = tables.byType(row.mapping.parents, type);
  if (edge !== undefined || !row.type.parentTypes.includes(type)) return edge ?? undefined;
  throw new Untranslatable(
    `it asks what ${row.type.name} is in. Say where its ${type} is, in \`${row.path}parents\``,
  );
}
