import { isList, isObject, own, type JsonObject } from '@cedar-gate/engine';

const anchorsByRoot = new WeakMap<object, Map<string, JsonObject>>();

/** What a reference names within `root`: `#/a/b`, `#anchor`, or a schema's `$id`. */
export function lookUp(root: unknown, reference: string): unknown {
  const hash = reference.indexOf('#');
  const address = hash < 0 ? reference : reference.slice(0, hash);
  const fragment = hash < 0 ? '' : reference.slice(hash + 1);
  const start = address === '' ? root : anchorsOf(root).get(address);
  if (fragment === '') return start;
  if (!fragment.startsWith('/')) return anchorsOf(start).get(`#${fragment}`);
  return descend(start, fragment.split('/').slice(1));
}

/** A pointer that leads through a `$ref`, as when `schemas` is a file, gives a `$ref` to the rest. */
function descend(start: unknown, tokens: readonly string[]): unknown {
  let value = start;
  for (const [index, token] of tokens.entries()) {
    const next = member(value, token);
    if (next === undefined && isObject(value) && typeof value.$ref === 'string') {
      const address = value.$ref.includes('#') ? value.$ref : `${value.$ref}#`;
      return { $ref: [address, ...tokens.slice(index)].join('/') };
    }
    value = next;
  }
  return value;
}

function member(value: unknown, token: string): unknown {
  if (isList(value)) return /^\d+$/.test(token) ? value[Number(token)] : undefined;
  if (!isObject(value)) return undefined;
  // A pointer should be percent-encoded, and often is not.
  return own(value, keyOf(decoded(token))) ?? own(value, keyOf(token));
}

function keyOf(token: string): string {
  return token.replaceAll('~1', '/').replaceAll('~0', '~');
}

function decoded(token: string): string {
  try {
    return decodeURIComponent(token);
  } catch {
    return token;
  }
}

/** The schemas under `root` that have a name of their own, by `$id` and by `#$anchor`. */
function anchorsOf(root: unknown): ReadonlyMap<string, JsonObject> {
  if (!isObject(root)) return new Map();
  let anchors = anchorsByRoot.get(root);
  if (anchors) return anchors;
  anchorsByRoot.set(root, (anchors = new Map<string, JsonObject>()));
  const nodes = new Set<object>([root]);
  for (const node of nodes) {
    if (isObject(node) && typeof node.$id === 'string') anchors.set(node.$id, node);
    if (isObject(node) && typeof node.$anchor === 'string') anchors.set(`#${node.$anchor}`, node);
    for (const child of Object.values(node)) if (isObject(child) || isList(child)) nodes.add(child);
  }
  return anchors;
}
