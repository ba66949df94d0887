import {
  own,
  parseIdTemplate,
  typesNamed,
  withoutNamespace,
  type EntityType,
  type Schema,
} from '@cedar-gate/engine';
import type { AliasedTable, Column, Dialect } from './dialects/dialect';
import { all, raw, sql, type Sql } from './fragment';
import type { Link } from './links';
import type { ColumnType, JoinTable, SqlOptions, TableMapping } from './options';
import { compositeColumn, isOneOfTexts } from './texts';
import { Untranslatable } from './untranslatable';

/** One entity's row, in the query itself or in a subquery. */
export interface Row {
  readonly type: EntityType;
  readonly mapping: TableMapping;
  /** Where `mapping` is among the options, for messages. */
  readonly path: string;
  readonly column: (name: string) => Column;
}

/** A table under a fresh alias. */
export interface Source {
  readonly from: AliasedTable;
  readonly column: (name: string) => Column;
}

type JoinRows = Source & Required<Pick<Link, 'where' | 'compared'>>;

/** Knows which table holds what, and names the tables of one condition. */
export class Tables {
  private aliases = 0;

  constructor(
    readonly dialect: Dialect,
    private readonly options: SqlOptions,
    private readonly schema: Schema,
    private readonly rootType: string,
  ) {}

  /** The row that the query is testing. */
  root(): Row {
    const { alias, table } = this.options;
    const owner = alias === undefined ? table && this.tableName(table) : this.dialect.quote(alias);
    const column = (name: string): Column => this.column(table, owner, name);
    return { type: this.typeOf(this.rootType), mapping: this.options, path: '', column };
  }

  /** The table of an entity type, for a subquery. */
  open(type: string): Row & Source {
    const other = this.byType(this.options.entities, type);
    const mapping = other ?? (type === this.rootType ? this.options : undefined);
    if (mapping?.table === undefined) {
      throw new Untranslatable(
        `it reads entities of the type ${type}. Say where they are, in ${mapping ? '`table`' : '`entities`'}`,
      );
    }
    this.requireOwner();
    const path = other ? `entities.${type}.` : '';
    return { ...this.source(mapping.table), type: this.typeOf(type), mapping, path };
  }

  /** The rows of a join table that belong to `owner`. */
  join(owner: Row, table: JoinTable): Link & JoinRows {
    this.requireOwner();
    const rows = this.joinTable(table);
    const outer = idOf(owner);
    return { ...rows, inner: rows.column(table.key), outer, compared: [...rows.compared, outer] };
  }

  /** The rows of a join table that count. */
  joinTable({ table, key, where = {} }: JoinTable): JoinRows {
    const { dialect } = this;
    const source = this.source(table);
    const compared = [source.column(key)];
    const tests = Object.entries(where).map(([name, value]) => {
      const column = source.column(name);
      if (value === null) return sql`${column} IS NULL`;
      if (typeof value === 'boolean') return sql`${column} = ${dialect.boolean(value)}`;
      if (typeof value === 'number') return sql`${column} = ${dialect.long(value)}`;
      compared.push(column);
      return isOneOfTexts(column, [value].flat(), false, dialect);
    });
    return { ...source, where: all(tests), compared };
  }

  private requireOwner(): void {
    if ((this.options.alias ?? this.options.table) === undefined) {
      throw new Untranslatable(
        'it needs a subquery, which must tell its columns from those of the query. Add `table`',
      );
    }
  }

  source(table: string): Source {
    const alias = this.aliasName();
    return {
      from: { parts: [`${this.tableName(table)} AS ${alias}`], alias },
      column: (name) => this.column(table, alias, name),
    };
  }

  alias(): Sql {
    return raw(this.aliasName());
  }

  typeOf(name: string): EntityType {
    const type = this.schema.entityTypes.get(name);
    if (!type) throw new Untranslatable(`the type ${name} is not in the schema`);
    return type;
  }

  byType<Item>(map: Readonly<Record<string, Item>> | undefined, type: string): Item | undefined {
    return byType(map, type, this.schema);
  }

  private aliasName(): string {
    return this.dialect.quote(`cedar_${++this.aliases}`);
  }

  private column(table: string | undefined, owner: string | undefined, name: string): Column {
    const { dialect, options } = this;
    const template = name.includes('{') && parseIdTemplate(name);
    if (template) {
      const parts = template.names.map((part) => this.column(table, owner, part));
      return compositeColumn(template, parts, dialect);
    }
    const { types } = options;
    const declared = types && (own(types, `${table}.${name}`) ?? own(types, name));
    return {
      parts: [owner ? `${owner}.${dialect.quote(name)}` : dialect.quote(name)],
      stored: { table, owner, name, type: declared as ColumnType | undefined },
    };
  }

  private tableName(table: string): string {
    return table
      .split('.')
      .map((name) => this.dialect.quote(name))
      .join('.');
  }
}

export function idOf(row: Row): Column {
  return { ...row.column(row.mapping.id ?? 'id'), isKey: true };
}

/** A type may go without its namespace where no other has the same name. */
export function byType<Item>(
  map: Readonly<Record<string, Item>> | undefined,
  type: string,
  schema: Schema,
): Item | undefined {
  if (!map) return undefined;
  if (Object.hasOwn(map, type)) return map[type];
  const short = withoutNamespace(type);
  if (!Object.hasOwn(map, short)) return undefined;
  const [, namesake] = typesNamed(short, schema);
  return namesake ? undefined : map[short];
}
