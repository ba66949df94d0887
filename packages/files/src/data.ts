import { parseExact, type SourceText } from '@cedar-gate/engine';
import { findJsonFault } from './json';
import { parseYaml } from './yaml';

export interface DataOptions {
  /** Read an integer past 2^53 as a `bigint` instead of rounding it. */
  readonly exactIntegers?: boolean;
}

/**
 * Parses JSON or YAML, told apart by content. An empty file gives `null`.
 *
 * @example
 * const entities = parseData(readSource('entities.json'), { exactIntegers: true });
 */
export function parseData(source: SourceText, options: DataOptions = {}): unknown {
  const { exactIntegers = false } = options;
  if (!/^\s*(?:[{[]|\/[/*])/.test(source.text)) return parseYaml(source, exactIntegers);
  const fault = findJsonFault(source);
  if (!fault) return exactIntegers ? parseExact(source.text) : JSON.parse(source.text);
  // YAML would read a slip in JSON as other data, so only a file that says it is YAML gets that.
  if (/\.ya?ml$/i.test(source.file ?? '')) return parseYaml(source, exactIntegers);
  throw fault;
}
