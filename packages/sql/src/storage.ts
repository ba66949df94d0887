import { operandOf, type Attribute, type Residual, type ValueType } from '@cedar-gate/engine';
import { TRUE, all, any, exists, not, sql, type Sql } from './fragment';
import type { EpochColumn, JoinTable } from './options';
import type { StoredSet } from './sets';
import { Untranslatable, type Row, type Tables } from './tables';
import { columnTerm, type Computed } from './terms';

type Storage = string | JoinTable | EpochColumn;

/** An attribute's key in `columns`. */
export function pathOf(owner: Residual, name: string): string {
  const isNested = owner.kind === 'attribute' && owner.type?.kind === 'Record';
  return isNested ? `${pathOf(operandOf(owner, 0), owner.name)}.${name}` : name;
}

function findStorage({ mapping: { columns = {} } }: Row, path: string): Storage | undefined {
  return Object.hasOwn(columns, path) ? columns[path] : undefined;
}

export function storageOf(row: Row, path: string): Storage {
  const storage = findStorage(row, path);
  if (storage !== undefined) return storage;
  throw new Untranslatable(
    `it reads \`${path}\` of ${row.type.name}. Say where that is, in \`${row.path}columns\``,
  );
}

/** The column that is NULL where the attribute is absent. A set in a join table never is. */
export function columnAt(row: Row, storage: Storage | undefined): Sql | undefined {
  if (typeof storage === 'string') return row.column(storage);
  return storage && 'column' in storage ? row.column(storage.column) : undefined;
}

export function storedValue(row: Row, path: string, type: ValueType, tables: Tables): Computed {
  const { dialect } = tables;
  const storage = storageOf(row, path);
  if (typeof storage === 'string') return columnTerm(row.column(storage), type, dialect);
  if ('table' in storage)
    throw new Untranslatable(`\`${path}\` is no set, and takes no join table`);
  if (type.kind !== 'datetime') throw takesNoUnit(path);
  const column = row.column(storage.column);
  return { sql: storage.unit === 'ms' ? column : sql`(${dialect.widened(column)} * 1000)`, type };
}

export function storedSet(row: Row, path: string, element: ValueType, tables: Tables): StoredSet {
  const { dialect } = tables;
  const storage = storageOf(row, path);
  if (typeof storage === 'string') {
    const array = row.column(storage);
    const { from, member } = tables.members(array, element);
    return { from, where: TRUE, member: columnTerm(member, element, dialect), array };
  }
  if ('unit' in storage) throw takesNoUnit(path);
  const { from, on, column } = tables.join(row, storage);
  return rowsOf(from, on, columnTerm(column(storage.value), element, dialect));
}

export function rowsOf(from: Sql, where: Sql, member: Computed): StoredSet {
  return { from, where: all([where, sql`${member.sql} IS NOT NULL`]), member };
}

/** Whether an attribute, as far as it is mapped, has no NULL where the gate would fail on one. */
export function isSound(row: Row, path: string, attribute: Attribute, tables: Tables): Sql {
  const { type, required } = attribute;
  const column = columnAt(row, findStorage(row, path));
  const parts = partsAreSound(row, path, type, tables);
  if (required) return all([column ? sql`${column} IS NOT NULL` : TRUE, parts]);
  return type.kind === 'Set' ? parts : any([column ? sql`${column} IS NULL` : TRUE, parts]);
}

export function partsAreSound(row: Row, path: string, type: ValueType, tables: Tables): Sql {
  if (type.kind === 'Record') {
    const members = [...type.attributes];
    return all(members.map(([name, member]) => isSound(row, `${path}.${name}`, member, tables)));
  }
  const storage = findStorage(row, path);
  if (type.kind !== 'Set' || typeof storage !== 'string') return TRUE;
  const { from, member } = tables.members(row.column(storage), type.element);
  return not(exists(from, sql`${member} IS NULL`));
}

function takesNoUnit(path: string): Untranslatable {
  return new Untranslatable(`\`${path}\` is no datetime, and takes no \`unit\``);
}
