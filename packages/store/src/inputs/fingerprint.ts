import { isList, isObject, stringifyExact } from '@cedar-gate/engine';

/** Data as exact JSON, by which to hash or compare it. It calls no `BigInt.prototype.toJSON`. */
export function fingerprint(data: unknown): string {
  return stringifyExact('toJSON' in BigInt.prototype ? boxBigints(data) : data);
}

/** `JSON.stringify` calls one `toJSON` for each value, so a box's own keeps the app's out. */
function boxBigints(value: unknown): unknown {
  if (typeof value === 'bigint') return { toJSON: () => value };
  if (isList(value)) return value.map(boxBigints);
  if (!isObject(value) || typeof value.toJSON === 'function') return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, boxBigints(item)]));
}
