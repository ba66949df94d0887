import { locate, type Problem, type SourceLocation, type SourceText } from '@cedar-gate/engine';
import { isMap, isNode, isScalar, isSeq, parseDocument, visit, type Document } from 'yaml';
import type { DataPath, Fault } from './fault';

/** Finds where the values of a JSON or YAML text are written. `parseData` must have taken it. */
export class Places {
  private readonly document: Document;

  constructor(private readonly source: SourceText) {
    this.document = parseDocument(source.text, { schema: 'core', uniqueKeys: false });
  }

  /** The key or item at `path`. For what comes through an alias, the place of that alias. */
  of(path: DataPath): SourceLocation {
    let node: unknown = this.document.contents;
    let start = startOf(node) ?? 0;
    for (const step of path) {
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && key.source === step)
        : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      start = startOf(pair?.key ?? node) ?? start;
    }
    return locate(this.source, start);
  }

  problem({ path, message, help }: Fault): Problem {
    return { message, help, location: this.of(path) };
  }

  /** What YAML reads as a number and the writer may have meant as an id: `007`, `0x1f`, `12e3`. */
  doubtfulNumbers(): Problem[] {
    const problems: Problem[] = [];
    visit(this.document, {
      Scalar: (role, { value, source = '', range }) => {
        if (role === 'key' || typeof value !== 'number') return;
        if (/^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(source)) return;
        problems.push({
          message: `${source} would be read as the number ${value}`,
          help: 'put it in quotes if it is text, or write the number plainly',
          location: locate(this.source, range?.[0] ?? 0),
        });
      },
    });
    return problems;
  }
}

function startOf(node: unknown): number | undefined {
  return isNode(node) ? node.range?.[0] : undefined;
}
