import { isList, isObject, type SourceText } from '@cedar-gate/engine';
import type * as Yaml from 'yaml';
import { faultAt, MAX_NESTING, nestedTooDeep, repeatedKey } from './fault';

/** How many values the aliases of one file may stand for, all told. */
const MAX_ALIASED_VALUES = 1_000_000;

interface Measured {
  readonly value: unknown;
  readonly size: number;
  readonly height: number;
}

/** Turns nodes into plain data, counting what each alias would cost anyone who walks the result. */
export class YamlValues {
  private readonly anchors = new Map<string, Measured>();
  private readonly readAhead = new Map<number, Measured>();
  private values = 0;
  private aliasedValues = 0;
  private deepest = 0;

  constructor(
    private readonly yaml: typeof Yaml,
    private readonly source: SourceText,
  ) {}

  read(node: Yaml.ParsedNode | null, depth: number): unknown {
    if (node === null) return null;
    if (this.yaml.isAlias(node)) return this.alias(node, depth);
    if (node.anchor === undefined) return this.plain(node, depth);
    this.anchors.delete(node.anchor);
    const measured = this.measure(node, depth);
    this.anchors.set(node.anchor, measured);
    return measured.value;
  }

  /** Reads a node now, to be given for the scalar that will stand at `offset` in its place. */
  readEarly(node: Yaml.ParsedNode | null, offset: number): void {
    if (node && !this.yaml.isAlias(node)) this.readAhead.set(offset, this.measure(node, 0));
  }

  private measure(node: Exclude<Yaml.ParsedNode, Yaml.Alias.Parsed>, depth: number): Measured {
    const { values, deepest } = this;
    this.deepest = depth;
    const value = this.plain(node, depth);
    const measured = { value, size: this.values - values, height: this.deepest - depth };
    this.deepest = Math.max(deepest, this.deepest);
    return measured;
  }

  private plain(node: Exclude<Yaml.ParsedNode, Yaml.Alias.Parsed>, depth: number): unknown {
    this.values++;
    this.deepest = Math.max(this.deepest, depth);
    if (this.yaml.isMap(node)) return this.map(node, depth + 1);
    if (this.yaml.isSeq(node)) return node.items.map((item) => this.read(item, depth + 1));
    const early = node.source === '~' ? this.readAhead.get(node.range[0]) : undefined;
    if (early) {
      this.readAhead.delete(node.range[0]);
      this.values += early.size;
      this.deepest = Math.max(this.deepest, depth + early.height);
    }
    const { value } = early ?? node;
    return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }

  private alias({ source: name, range: [start] }: Yaml.Alias.Parsed, depth: number): unknown {
    const anchored = this.anchors.get(name);
    if (!anchored) {
      const message = `the alias *${name} refers to no anchor that ends before it`;
      throw faultAt(this.source, start, message, `put &${name} earlier, or quote the text`);
    }
    this.values += anchored.size;
    this.aliasedValues += anchored.size;
    this.deepest = Math.max(this.deepest, depth + anchored.height);
    if (this.deepest > MAX_NESTING) throw nestedTooDeep(this.source, start);
    if (this.aliasedValues <= MAX_ALIASED_VALUES) return anchored.value;
    const message = `aliases stand for more than ${MAX_ALIASED_VALUES} values`;
    throw faultAt(this.source, start, message, 'use fewer aliases within aliases');
  }

  private map(node: Yaml.YAMLMap.Parsed, depth: number): unknown {
    const entries = new Map<string, unknown>();
    const written = new Set<string>();
    for (const { key: keyNode, value: valueNode } of node.items) {
      const [start] = keyNode.range;
      const key = this.key(keyNode, depth);
      const value = this.read(valueNode, depth);
      if (key === '<<' && this.yaml.isScalar(keyNode) && keyNode.type === 'PLAIN') {
        this.merge(entries, value, start);
      } else if (written.has(key)) throw repeatedKey(this.source, start, key);
      else {
        written.add(key);
        entries.set(key, value);
      }
    }
    return Object.fromEntries(entries);
  }

  /** A key stays as it is written: `1.0` and `007` are not the numbers 1 and 7. */
  private key(node: Yaml.ParsedNode, depth: number): string {
    const value = this.read(node, depth);
    if (this.yaml.isScalar(node)) {
      // Indented with no-break spaces, a key would silently belong to some outer map.
      if (node.type !== 'PLAIN' || !/^[\s\u200b]/.test(node.source)) return node.source;
      const message = 'the line is indented with a space that YAML does not count as one';
      throw faultAt(this.source, node.range[0], message, 'indent with plain spaces');
    }
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    throw faultAt(this.source, node.range[0], 'a key must be text', 'put it in quotes');
  }

  private merge(entries: Map<string, unknown>, merged: unknown, start: number): void {
    for (const map of isList(merged) ? merged : [merged]) {
      if (!isObject(map)) throw faultAt(this.source, start, '<< takes a map, or a list of maps');
      for (const [key, value] of Object.entries(map))
        if (!entries.has(key)) entries.set(key, value);
    }
  }
}
