import { locate, type SourceLocation, type SourceText } from '@cedar-gate/engine';
import { loadYaml } from './yaml';

/** This parses the text a second time, which is not worth the wait for a longer one. */
const MAX_LENGTH = 4 * 2 ** 20;

/**
 * Where the last key or list index of `path` is written, in a JSON or YAML text that `parseData` accepts. Where
 * the path leaves the text, through an alias or a missing key, gives the last key on the way.
 *
 * @example
 * locateKey(source, ['paths', '/pets', 'get']);
 */
export function locateKey(source: SourceText, path: readonly string[]): SourceLocation | undefined {
  if (source.text.length > MAX_LENGTH) return undefined;
  const yaml = loadYaml();
  let node = yaml.parseDocument(source.text, { uniqueKeys: false }).contents;
  let index: number | undefined;
  for (const name of path) {
    if (yaml.isSeq(node)) {
      node = node.items[Number(name)] ?? null;
      index = node?.range[0] ?? index;
      continue;
    }
    if (!yaml.isMap(node)) break;
    const pair = node.items.find(({ key }) => yaml.isScalar(key) && key.source === name);
    index = pair?.key.range[0] ?? index;
    node = pair?.value ?? null;
  }
  return index === undefined ? undefined : locate(source, index);
}
