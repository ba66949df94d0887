import type { Excerpt } from '../cedar/diagnostics';
import type { SourceText } from '../problems';

// cedar-wasm recurses, and runs out of stack a little beyond these.
export const MAX_NESTING = 48;
export const MAX_DEPTH = 120;

/** One policy's text, not yet parsed. */
export interface PolicyText extends Excerpt {
  readonly isTemplate: boolean;
  readonly isTooDeep: boolean;
}

const TOKEN = /\/\/[^\r\n]*|"[^"\\]*(?:\\[^][^"\\]*)*"?|\w+|&&|\|\||\S/g;

/**
 * Cuts a source at the semicolons outside strings and comments. Cedar parses each piece; cutting
 * here keeps the source order and the positions, which Cedar's own splitter loses.
 */
export function* scanPolicies(source: SourceText): Generator<PolicyText> {
  let start = -1;
  let isTemplate = false;
  let gauge = new DepthGauge();
  const piece = (end: number): PolicyText => {
    const text = source.text.slice(start, end);
    return { source, start, text, isTemplate, isTooDeep: gauge.isTooDeep() };
  };

  for (const { 0: token, index } of source.text.matchAll(TOKEN)) {
    if (token.startsWith('//')) continue;
    if (start < 0) start = index;
    if (token === '?') isTemplate = true;
    gauge.read(token);
    if (token === ';') {
      yield piece(index + 1);
      [start, isTemplate, gauge] = [-1, false, new DepthGauge()];
    }
  }
  if (start >= 0) yield piece(source.text.length);
}

/** Operators by precedence, loosest first. Each repeat of one makes the syntax tree a level deeper. */
const CHAINS = [['if'], ['||'], ['&&'], ['+', '-', '*'], ['.', '[']];
const PRECEDENCE = new Map(CHAINS.flatMap((tokens, rank) => tokens.map((token) => [token, rank])));

/** The chain of one precedence that is being read: its length so far, and its deepest operand. */
interface Chain {
  length: number;
  operand: number;
}

/** Estimates from the tokens alone how deep a policy's syntax tree is. */
class DepthGauge {
  private readonly outer: Chain[][] = [];
  private chains = newChains();
  private exceeded = false;

  read(token: string): void {
    if (this.exceeded) return;
    const rank = PRECEDENCE.get(token);
    if (rank !== undefined) this.endChainsAbove(rank).length++;
    switch (token) {
      case '(':
      case '[':
      case '{':
        this.exceeded = this.outer.push(this.chains) > MAX_NESTING;
        this.chains = newChains();
        break;
      case ')':
      case ']':
      case '}':
        return this.close();
      case ',':
      case 'then':
      case 'else':
        this.endChainsAbove(0);
    }
  }

  isTooDeep(): boolean {
    while (!this.exceeded && this.outer.length > 0) this.close();
    return this.exceeded || this.depth() > MAX_DEPTH;
  }

  private close(): void {
    const depth = this.depth();
    this.chains = this.outer.pop() ?? newChains();
    const innermost = this.endChainsAbove(CHAINS.length - 1);
    innermost.operand = Math.max(innermost.operand, depth);
  }

  private depth(): number {
    const { length, operand } = this.endChainsAbove(0);
    return length + operand;
  }

  /** Folds the tighter chains into an operand of the chain at `rank`, and gives that chain. */
  private endChainsAbove(rank: number): Chain {
    return this.chains.slice(rank).reduceRight((inner, chain) => {
      chain.operand = Math.max(chain.operand, inner.length + inner.operand);
      inner.length = inner.operand = 0;
      return chain;
    });
  }
}

function newChains(): Chain[] {
  return CHAINS.map(() => ({ length: 0, operand: 0 }));
}
