import { randomUUID } from 'node:crypto';

// Node 20's JSON cannot carry an integer past 2^53, so those cross it as marked strings.
const MARK = `long:${randomUUID()}:`;
const MARKED_STRING = new RegExp(`"${MARK}(-?\\d+)"`, 'g');
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** `JSON.stringify`, writing a `bigint` as the integer it is. */
export function stringifyExact(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(value, undefined, indent);
  } catch {
    const mark = (_key: string, item: unknown): unknown =>
      typeof item === 'bigint' ? MARK + String(item) : item;
    return JSON.stringify(value, mark, indent).replace(MARKED_STRING, '$1');
  }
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
