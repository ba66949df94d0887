// Recursive queries down a type that is its own parent. Each gives exact texts, as `id`. UNION drops
// what it has seen, so a cycle ends.
import { MAX_LOAD_ROUNDS } from '@cedar-gate/engine';
import type { Column, Dialect, Ids } from './dialects/dialect';
import { FALSE, all, list, raw, sql, type Sql } from './fragment';
import type { Tables } from './tables';
import { exactText, holdsId } from './texts';

/** A row for each entity of a type and each of its parents of the same type. */
export interface Edges {
  readonly from: Sql;
  readonly where: Sql;
  readonly child: Column;
  readonly parent: Column;
}

/** The entities that a walk starts from. */
interface Seed {
  readonly id: Column;
  readonly from: Sql;
  readonly where: Sql;
}

const NOTHING = raw('');
const LIMIT = raw(String(MAX_LOAD_ROUNDS));

/** The seeds and all entities below them. */
export function descendants(seeds: readonly Seed[], edges: Edges, tables: Tables): Ids | undefined {
  const starts = startsAt(seeds, edges, tables.dialect);
  return starts.length > 0 ? walk(starts, edges, tables) : undefined;
}

/** The same for `ids` and a seed, if the dialect can start from given ids. */
export function withDescendants(
  ids: readonly string[],
  seed: Seed,
  edges: Edges,
  tables: Tables,
): Ids | undefined {
  const { dialect } = tables;
  const [id, rest] = [exactText(edges.child, dialect), originalOf(undefined, edges, dialect)];
  const given = dialect.selectTexts?.(ids, id, edges.from, rest);
  return given && walk([...startsAt([seed], edges, dialect), given], edges, tables);
}

function startsAt(seeds: readonly Seed[], edges: Edges, dialect: Dialect): Sql[] {
  return seeds
    .filter(({ where }) => where !== FALSE)
    .map(({ id, from, where }) => {
      const rest = originalOf(id, edges, dialect);
      return sql`SELECT ${exactText(id, dialect)}${rest} FROM ${from} WHERE ${where}`;
    });
}

/** The walk's second column, if it has one. It has the type of `child`, so it is NULL for others. */
function originalOf(id: Column | undefined, { from, child, parent }: Edges, dialect: Dialect): Sql {
  if (!dialect.original || child.isExact || parent.isExact) return NOTHING;
  if (id && id.stored?.table === child.stored?.table && id.stored?.name === child.stored?.name)
    return sql`, ${dialect.original(id)}`;
  return sql`, (SELECT ${dialect.original(child)} FROM ${from} WHERE FALSE)`;
}

function walk(starts: readonly Sql[], edges: Edges, tables: Tables): Ids {
  const [{ dialect }, { from, where, child, parent }] = [tables, edges];
  const [found, rest] = [tables.alias(), originalOf(child, edges, dialect)];
  const idsIn = (table: Sql, start = NOTHING): Ids => ({
    texts: sql`${start}SELECT id FROM ${table}`,
    originals:
      rest === NOTHING ? undefined : { query: sql`${start}SELECT * FROM ${table}`, origin: child },
  });
  const id = exactText(child, dialect);
  const step =
    dialect.levelDown && !parent.isExact
      ? dialect.levelDown(found, sql`${id}${rest}`, from, (level) =>
          all([dialect.lookUp(parent, idsIn(level)), where]),
        )
      : dialect.stepDown(found, id, from, all([holdsId(parent, idIn(found), dialect), where]));
  const columns = raw(rest === NOTHING ? 'id' : 'id, original');
  const query = list([...starts, step], ' UNION ');
  return idsIn(found, sql`WITH RECURSIVE ${found}(${columns}) AS (${query}) `);
}

/**
 * The entities whose ancestors cannot all be loaded: the seeds, those in a cycle, and all below
 * them. A cycle shows as a way down that is longer than any that the gate follows.
 */
export function belowGaps(seeds: readonly Seed[], edges: Edges, tables: Tables): Ids {
  const { dialect } = tables;
  const found = tables.alias();
  const [child, parent] = [
    exactText(edges.child, dialect, true),
    exactText(edges.parent, dialect, true),
  ];
  // PostgreSQL has no statistics on these texts. It takes each `=` for rare, and without the one
  // here and the one on lengths it expects so many rows that it compiles the query, slowly.
  const rare = (id: Column): Sql => sql`CASE WHEN ${id} IS NOT NULL THEN 1 END = 1`;
  const start = ({ id, from, where }: Seed, height: Sql): Sql => {
    // Where it can count the edges that lack a parent, a low guess would make it look up each.
    const isCounted = height === LIMIT && id === edges.child && dialect.joinsWell(id, edges.parent);
    const test = all([where, isCounted ? sql`${id} IS NOT NULL` : rare(id)]);
    return sql`SELECT ${exactText(id, dialect)}, ${height} FROM ${from} WHERE ${test}`;
  };
  const isBelow = dialect.joinsWell(edges.parent, idIn(found))
    ? holdsId(edges.parent, idIn(found), dialect)
    : sql`${parent} = ${found}.id AND length(${parent}) = length(${found}.id)`;
  // Every cycle has such an edge, and a tree with serial ids has few.
  const goesBack = sql`(length(${child}), ${child}) <= (length(${parent}), ${parent})`;
  const height = sql`CASE WHEN ${found}.height < ${LIMIT} THEN ${found}.height + 1 ELSE ${LIMIT} END`;
  const parts = [
    ...seeds.filter(({ where }) => where !== FALSE).map((seed) => start(seed, LIMIT)),
    start({ id: edges.child, from: edges.from, where: all([edges.where, goesBack]) }, raw('1')),
    sql`SELECT ${child}, ${height} FROM ${found} CROSS JOIN ${edges.from} WHERE ${all([isBelow, edges.where])}`,
  ];
  return {
    texts: sql`WITH RECURSIVE ${found}(id, height) AS (${list(parts, ' UNION ')}) SELECT id FROM ${found} WHERE height = ${LIMIT}`,
  };
}

function idIn(found: Sql): Column {
  return { parts: [found, '.id'], isExact: true };
}
