import { compile } from '@cedar-gate/engine';
import { TRUE, truth, type Term, type Terms } from '../smt/terms';
import { Undecided } from '../undecided';

/** Z3 has fewer characters than Unicode, so those of the patterns are numbered from here. */
const FIRST_CODE = 0x100;
const MAX_CHARACTERS = 0xd000;

type Pattern = readonly string[];

/**
 * A string is a handle, since policies mostly compare strings whole. Only those that `like` looks
 * into get characters, which cost the solver far more.
 */
export class Strings {
  readonly literals = new Map<Term, string>();
  readonly patterns: Pattern[] = [];
  /** The `like` tests of each string. */
  readonly tests = new Map<Term, Map<Term, Pattern>>();
  readonly codes = new Map<string, number>();

  constructor(private readonly terms: Terms) {}

  literal(text: string): Term {
    const term = this.terms.literal(JSON.stringify(text));
    this.literals.set(term, text);
    return term;
  }

  like(string: Term, parts: Pattern): Term {
    const known = this.literals.get(string);
    if (known !== undefined) return truth(isLike(known, parts));
    if (parts.length === 1) return this.terms.equal(string, this.literal(parts.join('')));
    if (parts.every((part) => part === '')) return TRUE;
    const pieces = parts.map((part) => (part ? `(str.to_re ${this.spell(part)})` : ''));
    const pattern = `(re.++ ${pieces.join(' re.all ')})`;
    const test = this.terms.call('Bool', 'str.in_re', this.characters(string), pattern);
    const tests = this.tests.get(string) ?? new Map<Term, Pattern>();
    this.tests.set(string, tests.set(test, parts));
    this.patterns.push(parts);
    return test;
  }

  characters(string: Term): Term {
    return this.terms.unknown('String', 'characters', [string]);
  }

  /** Ties handles to characters: two strings are one exactly when their characters are the same. */
  close(): void {
    const { terms } = this;
    const matching = new Set(
      [...this.literals.values()].filter((text) => this.patterns.some((p) => isLike(text, p))),
    );
    const earlier: Term[] = [];
    for (const [string, tests] of this.tests) {
      const characters = this.characters(string);
      for (const [literal, text] of this.literals) {
        const isLiteral = terms.equal(string, literal);
        const outcomes = [...tests].map(([test, p]) => terms.equal(test, truth(isLike(text, p))));
        terms.assume(terms.implies(isLiteral, terms.all(outcomes)));
        // A string that matches no pattern is given a made-up text, so only these can collide.
        if (matching.has(text)) {
          terms.assume(terms.implies(terms.equal(characters, this.spell(text)), isLiteral));
        }
      }
      for (const other of earlier) {
        const isSameText = terms.equal(characters, this.characters(other));
        terms.assume(terms.implies(isSameText, terms.equal(string, other)));
      }
      earlier.push(string);
    }
  }

  private spell(text: string): Term {
    const escapes = Array.from(text, (character) => {
      const code = this.codes.get(character) ?? FIRST_CODE + this.codes.size;
      this.codes.set(character, code);
      return `\\u{${code.toString(16)}}`;
    });
    if (this.codes.size > MAX_CHARACTERS) {
      throw new Undecided(`the patterns use more than ${MAX_CHARACTERS} different characters`);
    }
    return `"${escapes.join('')}"`;
  }
}

export function isLike(text: string, parts: Pattern): boolean {
  const operand = { kind: 'value', value: text } as const;
  return compile({ kind: 'like', operand, parts })(undefined as never) === true;
}
