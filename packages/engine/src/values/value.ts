import { EntityRef, sameUid } from './entity-ref';
import type { Long } from './long';

export type Value = boolean | Long | string | EntityRef | SetValue | RecordValue | ExtensionValue;

/** Order and repeats carry no meaning. */
export type SetValue = readonly Value[];

export abstract class RecordValue {
  /** The attribute's value, or `undefined` where it is absent. */
  abstract get(name: string): Value | undefined;
  abstract entries(): ReadonlyMap<string, Value>;
}

export class MapRecord extends RecordValue {
  constructor(private readonly attributes: ReadonlyMap<string, Value>) {
    super();
  }

  get(name: string): Value | undefined {
    return this.attributes.get(name);
  }

  entries(): ReadonlyMap<string, Value> {
    return this.attributes;
  }
}

export const EMPTY_RECORD: RecordValue = new MapRecord(new Map());

export type ExtensionName = 'ipaddr' | 'decimal' | 'datetime' | 'duration';

export abstract class ExtensionValue {
  abstract readonly kind: ExtensionName;
  /** The same for two values of one kind exactly when they are equal. */
  abstract get key(): Long | string;
  abstract toString(): string;
}

/** Once both sets are longer than this, hashing one is cheaper than scanning it again and again. */
const SCAN_LIMIT = 16;

export function isSet(value: Value): value is SetValue {
  return Array.isArray(value);
}

export function equal(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object') return false;
  if (left instanceof EntityRef) return right instanceof EntityRef && sameUid(left, right);
  if (left instanceof ExtensionValue) {
    return right instanceof ExtensionValue && left.kind === right.kind && left.key === right.key;
  }
  // Comparing nested sets member by member, both ways, would take time exponential in their depth.
  return isSet(left) === isSet(right) && keyOf(left) === keyOf(right);
}

export function contains(set: SetValue, member: Value): boolean {
  if (typeof member !== 'object') return set.includes(member);
  for (const item of set) if (equal(item, member)) return true;
  return false;
}

export function containsAll(set: SetValue, members: SetValue): boolean {
  if (Math.min(set.length, members.length) > SCAN_LIMIT) return members.every(hashed(set));
  for (const member of members) if (!contains(set, member)) return false;
  return true;
}

export function containsAny(set: SetValue, members: SetValue): boolean {
  if (Math.min(set.length, members.length) > SCAN_LIMIT) return members.some(hashed(set));
  for (const member of members) if (contains(set, member)) return true;
  return false;
}

function hashed(set: SetValue): (member: Value) => boolean {
  const keys = new Set(set.map(keyOf));
  return (member) => keys.has(keyOf(member));
}

/** A text that two values share exactly when they are equal. */
export function keyOf(value: Value): string {
  if (typeof value === 'string') return `"${value.length}:${value}`;
  if (typeof value !== 'object') return String(value);
  if (value instanceof EntityRef) return `@${keyOf(value.type)}${keyOf(value.id)}`;
  if (value instanceof ExtensionValue) return `${value.kind}(${value.key})`;
  if (isSet(value)) return `[${[...new Set(value.map(keyOf))].sort().join()}]`;
  const attributes = [...value.entries()].map(([name, item]) => `${keyOf(name)}=${keyOf(item)}`);
  return `{${attributes.sort().join()}}`;
}
