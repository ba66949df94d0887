import { Undecided } from '../undecided';

/** An SMT-LIB term: a constant such as `true` or `7`, or the name of a definition. */
export type Term = string;

/** `Handle` has equality and nothing else. It stands for strings, entities and members of sets. */
export type Sort = 'Bool' | 'Int' | 'Handle' | '(_ BitVec 137)';

export const TRUE: Term = 'true';
export const FALSE: Term = 'false';

const MAX_TERMS = 500_000;

/** A use of a function about which the solver knows only what it is told. */
export interface Application {
  readonly symbol: string;
  readonly args: readonly Term[];
}

export function truth(value: boolean): Term {
  return value ? TRUE : FALSE;
}

export function integer(value: number | bigint): Term {
  return value < 0 ? `(- ${-BigInt(value)})` : String(value);
}

/**
 * The terms and facts of one question. Equal terms share a name and constants are folded, so what
 * two policy sets have in common cancels out here. Every name is generated: no text from a schema
 * or a policy reaches the solver.
 */
export class Terms {
  readonly applications = new Map<Term, Application>();
  private readonly lines: string[] = [];
  private readonly defined = new Map<string, Term>();
  private readonly symbols = new Map<string, string>();
  private readonly literals = new Map<string, Term>();
  private readonly negations = new Map<Term, Term>([
    [TRUE, FALSE],
    [FALSE, TRUE],
  ]);
  private readonly facts = new Set<Term>();

  /** Applies one of SMT-LIB's own functions. */
  call(sort: Sort, name: string, ...args: Term[]): Term {
    return this.define(sort, `(${name} ${args.join(' ')})`);
  }

  /** Applies the unknown function from handles to `sort` that `key` identifies. */
  unknown(sort: Sort, key: string, args: readonly Term[] = []): Term {
    let symbol = this.symbols.get(key);
    if (!symbol) {
      symbol = `f${this.symbols.size}`;
      this.symbols.set(key, symbol);
      this.lines.push(`(declare-fun ${symbol} (${args.map(() => 'Handle').join(' ')}) ${sort})`);
    }
    const term = args.length === 0 ? symbol : this.call(sort, symbol, ...args);
    this.applications.set(term, { symbol, args });
    return term;
  }

  /** A handle that differs from the literal of every other key. */
  literal(key: string): Term {
    let term = this.literals.get(key);
    if (!term) {
      term = `h${this.literals.size}`;
      this.literals.set(key, term);
      this.lines.push(`(declare-const ${term} Handle)`);
    }
    return term;
  }

  not(term: Term): Term {
    let negation = this.negations.get(term);
    if (!negation) {
      negation = this.call('Bool', 'not', term);
      this.negations.set(term, negation).set(negation, term);
    }
    return negation;
  }

  all(terms: Iterable<Term>): Term {
    const parts = new Set(terms);
    parts.delete(TRUE);
    for (const part of parts) {
      if (part === FALSE || parts.has(this.negations.get(part) ?? '')) return FALSE;
    }
    const sorted = [...parts].sort();
    return sorted.length > 1 ? this.call('Bool', 'and', sorted.join(' ')) : (sorted[0] ?? TRUE);
  }

  any(terms: Iterable<Term>): Term {
    return this.not(this.all(Array.from(terms, (term) => this.not(term))));
  }

  and(...terms: Term[]): Term {
    return this.all(terms);
  }

  or(...terms: Term[]): Term {
    return this.any(terms);
  }

  implies(premise: Term, conclusion: Term): Term {
    return this.or(this.not(premise), conclusion);
  }

  choose(sort: Sort, test: Term, yes: Term, no: Term): Term {
    if (test === TRUE || yes === no) return yes;
    return test === FALSE ? no : this.call(sort, 'ite', test, yes, no);
  }

  equal(left: Term, right: Term): Term {
    if (left === right) return TRUE;
    if (isConstant(left) && isConstant(right)) return FALSE;
    if (left === TRUE || left === FALSE) return left === TRUE ? right : this.not(right);
    if (right === TRUE || right === FALSE) return this.equal(right, left);
    return this.call('Bool', '=', ...[left, right].sort());
  }

  /** States something that is true of every request. A false fact would make false proofs. */
  assume(fact: Term): void {
    if (fact !== TRUE) this.facts.add(fact);
  }

  /** The terms whose values describe a solution. */
  names(): Term[] {
    const constants = [...this.applications].filter(([, { args }]) => args.length === 0);
    return [
      ...this.literals.values(),
      ...constants.map(([term]) => term),
      ...this.defined.values(),
    ];
  }

  script(): string {
    const literals = [...this.literals.values()];
    const distinct = literals.length > 1 ? [`(distinct ${literals.join(' ')})`] : [];
    const assertions = [...distinct, ...this.facts].map((fact) => `(assert ${fact})`);
    return ['(declare-sort Handle 0)', ...this.lines, ...assertions].join('\n');
  }

  private define(sort: Sort, body: string): Term {
    let term = this.defined.get(body);
    if (term) return term;
    if (this.defined.size >= MAX_TERMS) {
      throw new Undecided(`the question has more than ${MAX_TERMS} terms`);
    }
    term = `t${this.defined.size}`;
    this.defined.set(body, term);
    this.lines.push(`(define-fun ${term} () ${sort} ${body})`);
    return term;
  }
}

/** Each constant has one spelling, so two that are spelled differently are unequal. */
export function isConstant(term: Term): boolean {
  return !/^[tf]\d/.test(term);
}
