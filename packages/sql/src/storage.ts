import { operandOf, type Attribute, type Residual, type ValueType } from '@cedar-gate/engine';
import { columnCell, isScalar, jsonCell, type Cell } from './cells';
import type { Dialect, JsonNode } from './dialects/dialect';
import { TRUE, all, any, isNotTrue, not, sql, type Sql } from './fragment';
import { linked, type Link, type Way } from './links';
import type { Storage } from './options';
import type { StoredSet } from './sets';
import type { Row, Tables } from './tables';
import { Untranslatable } from './untranslatable';

/** A set, and whether it is there and all of its members have their type. */
interface SetReading<Set = StoredSet> {
  readonly set: Set;
  readonly isSound: Sql;
}

const LONG: ValueType = { kind: 'Long' };

/** An attribute's key in `columns`. */
export function pathOf(owner: Residual, name: string): string {
  const isNested = owner.kind === 'attribute' && owner.type?.kind === 'Record';
  return isNested ? `${pathOf(operandOf(owner, 0), owner.name)}.${name}` : name;
}

function findStorage({ mapping: { columns = {} } }: Row, path: string): Storage | undefined {
  return Object.hasOwn(columns, path) ? columns[path] : undefined;
}

function storageOf(row: Row, path: string): Storage {
  const storage = findStorage(row, path);
  if (storage !== undefined) return storage;
  throw new Untranslatable(
    `it reads \`${path}\` of ${row.type.name}. Say where that is, in \`${row.path}columns\``,
  );
}

function nodeAt(row: Row, storage: Storage, dialect: Dialect): JsonNode | undefined {
  if (typeof storage === 'string' || !('path' in storage) || !storage.path) return undefined;
  return dialect.json(row.column(storage.column), storage.path);
}

/** True or false, never NULL. A set in a join table is always present. */
export function isPresent(row: Row, path: string, { dialect }: Tables): Sql {
  const storage = storageOf(row, path);
  if (typeof storage === 'string') return sql`${row.column(storage)} IS NOT NULL`;
  if ('table' in storage) return TRUE;
  return nodeAt(row, storage, dialect)?.isPresent ?? sql`${row.column(storage.column)} IS NOT NULL`;
}

export function storedCell(row: Row, path: string, type: ValueType, { dialect }: Tables): Cell {
  const storage = storageOf(row, path);
  if (typeof storage === 'string') return columnCell(row.column(storage), type, dialect);
  if ('table' in storage)
    throw new Untranslatable(`\`${path}\` is no set, and takes no join table`);
  const { unit } = storage;
  if (unit && type.kind !== 'datetime') throw takesNoUnit(path);
  const node = nodeAt(row, storage, dialect);
  const cell = node
    ? jsonCell(node, unit ? LONG : type, dialect)
    : columnCell(row.column(storage.column), LONG, dialect);
  if (!unit) return cell;
  const count = cell.term.sql;
  const milliseconds = unit === 'ms' ? count : sql`(${dialect.widened(count)} * 1000)`;
  return { ...cell, term: { sql: milliseconds, type } };
}

export function storedSet(
  row: Row,
  path: string,
  element: ValueType,
  tables: Tables,
  way?: Way,
): SetReading {
  const { dialect } = tables;
  const storage = storageOf(row, path);
  if (typeof storage !== 'string' && 'table' in storage) {
    const link = tables.join(row, storage);
    const cell = columnCell(link.column(storage.value), element, dialect);
    return rowsOf({ ...link, way }, cell, dialect);
  }
  if (typeof storage !== 'string' && storage.unit) throw takesNoUnit(path);
  const column = row.column(typeof storage === 'string' ? storage : storage.column);
  const node = nodeAt(row, storage, dialect);
  const array = node ? undefined : dialect.unnest?.(column, tables.alias());
  if (array) {
    const cell = columnCell(array.member, element, dialect);
    const set = { from: array.from, member: cell.term, array: column };
    return {
      set,
      isSound: all([
        sql`${column} IS NOT NULL`,
        array.isFlat,
        hasNoMisfit(array.from, cell, dialect),
      ]),
    };
  }
  const list = node ?? dialect.json(column, []);
  const { from, member } = list.members(tables.alias());
  const cell = jsonCell(member, element, dialect);
  return {
    set: { from, member: cell.term },
    isSound: all([list.is('array'), hasNoMisfit(from, cell, dialect)]),
  };
}

function hasNoMisfit(from: Sql, { isPresent, fits }: Cell, dialect: Dialect): Sql {
  return not(dialect.exists(from, isNotTrue(all([isPresent, fits]))));
}

/** A row whose value is NULL, as an outer join gives, is no member. */
export function rowsOf(
  rows: Link,
  { term, isPresent, fits }: Cell,
  dialect: Dialect,
): SetReading<StoredSet & { readonly link: Link }> {
  const link = { ...rows, where: all([rows.where, isPresent]) };
  const isSound = not(linked({ ...link, way: 'each' }, isNotTrue(fits), dialect));
  return { set: { link, member: term }, isSound };
}

/** Whether an attribute, as far as it is mapped, holds nothing that the gate would fail on. */
export function isSound(row: Row, path: string, attribute: Attribute, tables: Tables): Sql {
  const { type, required } = attribute;
  const parts = partsAreSound(row, path, type, tables);
  if (findStorage(row, path) === undefined) return required ? parts : TRUE;
  const present = isPresent(row, path, tables);
  return required ? all([present, parts]) : any([not(present), parts]);
}

/** The same for an attribute that is present. */
export function partsAreSound(row: Row, path: string, type: ValueType, tables: Tables): Sql {
  const storage = findStorage(row, path);
  if (type.kind === 'Record') {
    const members = [...type.attributes];
    const node = storage && nodeAt(row, storage, tables.dialect);
    return all([
      node ? node.is('object') : TRUE,
      ...members.map(([name, member]) => isSound(row, `${path}.${name}`, member, tables)),
    ]);
  }
  if (storage === undefined || !isScalar(type.kind === 'Set' ? type.element : type)) return TRUE;
  return type.kind === 'Set'
    ? storedSet(row, path, type.element, tables).isSound
    : storedCell(row, path, type, tables).fits;
}

function takesNoUnit(path: string): Untranslatable {
  return new Untranslatable(`\`${path}\` is no datetime, and takes no \`unit\``);
}
