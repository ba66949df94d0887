// cedar-wasm recurses. Once V8 has optimized it, which makes its frames larger, its parser runs out
// of stack at about 70 nested brackets and its validator at about 170 levels of operators.
export const MAX_NESTING = 40;
export const MAX_DEPTH = 120;

/** Operators by precedence, loosest first. Each repeat of one makes the syntax tree a level deeper. */
const CHAINS = [
  ['when', 'unless'],
  ['if'],
  ['||'],
  ['&&'],
  ['==', '!=', '<', '<=', '>', '>=', 'in', 'has', 'like', 'is'],
  ['+', '-', '*'],
  ['!'],
  ['.', '['],
];
const RANKS = new Map(CHAINS.flatMap((tokens, rank) => tokens.map((token) => [token, rank])));
const [CONDITION, IF] = [0, 1];

/** Operators of one precedence that are being read: how many so far, and their deepest operand. */
interface Chain {
  readonly rank: number;
  length: number;
  operand: number;
  readonly outer: Chain | undefined;
}

/** Estimates from the tokens alone how deep a policy's syntax tree is. */
export class DepthGauge {
  /** The innermost chain. A bracket is a chain too, looser than any operator. */
  private chain: Chain = { rank: -1, length: 0, operand: 0, outer: undefined };
  /** The depth of what has been read since the last operator. */
  private operand = 0;
  private nesting = 0;
  private exceeded = false;

  read(token: string): void {
    if (this.exceeded) return;
    const rank = RANKS.get(token);
    // Inside brackets, `when` and `unless` are ordinary names.
    if (rank !== undefined && (rank !== CONDITION || this.nesting === 0)) this.extend(rank);
    switch (token) {
      case '(':
      case '[':
      case '{':
        this.exceeded = ++this.nesting > MAX_NESTING;
        this.chain = { rank: -1, length: 1, operand: this.operand, outer: this.chain };
        this.operand = 0;
        break;
      case ')':
      case ']':
      case '}':
        return this.closeBracket();
      case ',':
        return this.endOperand(-1);
      case 'then':
      case 'else':
        return this.endOperand(IF);
    }
  }

  isTooDeep(): boolean {
    while (this.nesting > 0) this.closeBracket();
    this.endOperand(-1);
    return this.exceeded || this.chain.operand > MAX_DEPTH;
  }

  private extend(rank: number): void {
    this.endChainsAbove(rank);
    if (this.chain.rank < rank) this.chain = { rank, length: 0, operand: 0, outer: this.chain };
    this.endOperand(rank);
    this.chain.length++;
  }

  private closeBracket(): void {
    if (this.nesting === 0) return;
    this.nesting--;
    this.endChainsAbove(-1);
    this.endChain();
  }

  private endOperand(rank: number): void {
    this.endChainsAbove(rank);
    this.chain.operand = Math.max(this.chain.operand, this.operand);
    this.operand = 0;
  }

  private endChainsAbove(rank: number): void {
    while (this.chain.rank > rank) this.endChain();
  }

  /** The innermost chain becomes an operand of the one around it. */
  private endChain(): void {
    const { length, operand, outer } = this.chain;
    this.operand = length + Math.max(operand, this.operand);
    this.chain = outer ?? this.chain;
  }
}
