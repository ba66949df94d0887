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

function descend(start: unknown, tokens: readonly string[]): unknown {
  let value = start;
  for (const token of tokens) {
    if (isList(value)) value = /^\d+$/.test(token) ? value[Number(token)] : undefined;
    // A pointer should be percent-encoded, and often is not.
    else if (isObject(value)) value = own(value, keyOf(decoded(token))) ?? own(value, keyOf(token));
    else return undefined;
  }
  return value;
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
