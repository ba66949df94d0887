import { checkOptionNames, invalidOption, isObject } from '@cedar-gate/engine';

/** A table with a row for each member of a set, or for each parent. */
export interface JoinTable {
  readonly table: string;
  /** The column with the id of the entity that the row belongs to. */
  readonly key: string;
  /** The column with the member. */
  readonly value: string;
}

/** A table with a row for each tag, or for each member of a tag that is a set. */
export interface TagTable extends JoinTable {
  /** The column with the tag's name. */
  readonly name: string;
}

/** A datetime stored as a number of seconds or milliseconds since 1970. */
export interface EpochColumn {
  readonly column: string;
  readonly unit: 's' | 'ms';
}

/** Where the entities of one type are stored. */
export interface TableMapping {
  /** `'documents'`, or `'app.documents'` with a schema. Needed once a subquery is. */
  readonly table?: string;
  /** The column with the entity's id. The default is `'id'`. */
  readonly id?: string;
  /** By attribute. An attribute of a record goes by its path: `'address.city'`. */
  readonly columns?: Readonly<Record<string, string | JoinTable | EpochColumn>>;
  /** By the parent's type: the column or join table with its id, or `null` if there never is one. */
  readonly parents?: Readonly<Record<string, string | JoinTable | null>>;
  readonly tags?: TagTable;
}

export interface SqlOptions extends TableMapping {
  readonly dialect: 'postgres' | 'sqlite';
  /** What the query calls `table`, if it renames it. */
  readonly alias?: string;
  /** By type: the other entities whose attributes, tags or ancestors the policies read. */
  readonly entities?: Readonly<Record<string, TableMapping & { readonly table: string }>>;
  /** How many parameters the query has before these. With 2, the first is `$3`. */
  readonly parameterOffset?: number;
  /** `'?'` in place of PostgreSQL's `$1`, for Knex and Drizzle. SQLite always has `?`. */
  readonly placeholder?: '$n' | '?';
}

const TABLE_OPTIONS = ['table', 'id', 'columns', 'parents', 'tags'];
const QUERY_OPTIONS = ['dialect', 'alias', 'entities', 'parameterOffset', 'placeholder'];
const JOIN_TABLE = ['table', 'key', 'value'];

/** Checks all of the mapping, so that a fault shows with any plan and not with some user's. */
export function checkOptions(options: SqlOptions): void {
  checkOptionNames(options, [...QUERY_OPTIONS, ...TABLE_OPTIONS], 'toSql');
  const { dialect, alias, entities, parameterOffset = 0, placeholder } = options;
  if (dialect !== 'postgres' && dialect !== 'sqlite') {
    throw invalidOption("`dialect` must be 'postgres' or 'sqlite'.");
  }
  if (!Number.isSafeInteger(parameterOffset) || parameterOffset < 0) {
    throw invalidOption('`parameterOffset` must be a whole number, 0 or more.');
  }
  if (placeholder !== undefined && placeholder !== '?') {
    if (placeholder !== '$n' || dialect === 'sqlite') {
      throw invalidOption("`placeholder` must be '?' or, for PostgreSQL, '$n'.");
    }
  }

  function checkName(name: unknown, path: string): void {
    if (typeof name !== 'string' || name === '' || name.includes('\0')) {
      throw invalidOption(`\`${path}\` must be the name of a table or column.`);
    }
    // Query builders take every `?` for a placeholder, even between quotes.
    if (placeholder === '?' && name.includes('?')) {
      throw invalidOption(`\`${path}\` cannot hold a "?" while \`placeholder\` is '?'.`);
    }
  }

  function checkNames(object: unknown, names: readonly string[], path: string): void {
    checkOptionNames(object, names, `\`${path}\``);
    for (const name of names)
      checkName((object as Record<string, unknown>)[name], `${path}.${name}`);
  }

  function checkPlace(place: unknown, path: string): void {
    if (isObject(place)) checkNames(place, JOIN_TABLE, path);
    else checkName(place, path);
  }

  function checkTable({ table, id, columns, parents, tags }: TableMapping, prefix: string): void {
    if (table !== undefined || prefix) checkName(table, `${prefix}table`);
    if (id !== undefined) checkName(id, `${prefix}id`);
    if (tags !== undefined) checkNames(tags, [...JOIN_TABLE, 'name'], `${prefix}tags`);
    for (const [path, place] of entriesOf(parents, `${prefix}parents`)) {
      if (place !== null) checkPlace(place, path);
    }
    for (const [path, place] of entriesOf(columns, `${prefix}columns`)) {
      if (isObject(place) && 'column' in place) {
        checkNames(place, ['column', 'unit'], path);
        if (place.unit === 's' || place.unit === 'ms') continue;
        throw invalidOption(`\`${path}.unit\` must be 's' or 'ms'.`);
      }
      checkPlace(place, path);
    }
  }

  if (alias !== undefined) checkName(alias, 'alias');
  checkTable(options, '');
  for (const [path, mapping] of entriesOf(entities, 'entities')) {
    checkOptionNames(mapping, TABLE_OPTIONS, `\`${path}\``);
    checkTable(mapping as TableMapping, `${path}.`);
  }
}

function entriesOf(map: unknown, path: string): [string, unknown][] {
  if (map === undefined) return [];
  if (!isObject(map)) throw invalidOption(`\`${path}\` must be an object.`);
  return Object.entries(map).map(([name, item]) => [`${path}.${name}`, item]);
}
