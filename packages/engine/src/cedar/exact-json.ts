import { randomUUID } from 'node:crypto';

// Node 20's JSON cannot carry an integer past 2^53, so those cross it as marked strings.
const MARK = `long:${randomUUID()}:`;
const MARKED_STRING = new RegExp(`"${MARK}(-?\\d+)"`, 'g');
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** `JSON.stringify`, writing a `bigint` as the integer it is. */
export function stringifyExact(value: unknown, indent?: number): string {
  try {
    // Many apps define it, and a `bigint` then turns into something else where it would throw.
    if (!('toJSON' in BigInt.prototype)) return JSON.stringify(value, undefined, indent);
  } catch {
    // There is a `bigint` in it, or a fault that the slower way meets too.
  }
  return JSON.stringify(mark(value), markMembers, indent)?.replace(MARKED_STRING, '$1');
}

function mark(value: unknown): unknown {
  return typeof value === 'bigint' ? MARK + String(value) : value;
}

/** A level ahead, since a replacer gets each value only after its `toJSON` has run. */
function markMembers(_key: string, item: unknown): unknown {
  if (typeof item !== 'object' || item === null) return mark(item);
  if (!Object.values(item).some((member) => typeof member === 'bigint')) return item;
  if (Array.isArray(item)) return item.map(mark);
  return Object.fromEntries(Object.entries(item).map(([key, member]) => [key, mark(member)]));
}

/** `JSON.parse`, reading an integer past 2^53 as a `bigint`. */
export function parseExact(text: string): unknown {
  const rounded: unknown = JSON.parse(text);
  if (!/(?:^|[:,[])\s*-?\d{16}/.test(text)) return rounded;
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${MARK}${token}"` : token,
  );
  return JSON.parse(marked, (_key, item: unknown) =>
    typeof item === 'string' && item.startsWith(MARK) ? BigInt(item.slice(MARK.length)) : item,
  );
}
