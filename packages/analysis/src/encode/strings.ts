import { isLike } from '@cedar-gate/engine';
import type { Model } from '../smt/model';
import { TRUE, truth, type Term, type Terms } from '../smt/terms';
import { languageOf, type Demand, type Pattern } from './patterns';

/**
 * To the solver a string is a handle, and a `like` an unknown test of it whose result is given for
 * each literal. It may then propose a string that cannot exist, such as one like both "a*" and
 * "b*". `refute` tells it so, and it tries again.
 */
export class Strings {
  readonly literals = new Map<Term, string>();
  private readonly patterns = new Map<string, Pattern>();
  /** The patterns that each string is tested against. */
  private readonly tested = new Map<Term, Set<Pattern>>();

  constructor(private readonly terms: Terms) {}

  literal(text: string): Term {
    const term = this.terms.literal(JSON.stringify(text));
    if (!this.literals.has(term)) {
      this.literals.set(term, text);
      for (const pattern of this.patterns.values()) this.state(term, text, pattern);
    }
    return term;
  }

  like(string: Term, parts: Pattern): Term {
    const known = this.literals.get(string);
    if (known !== undefined) return truth(isLike(known, parts));
    if (parts.length === 1) return this.terms.equal(string, this.literal(parts.join('')));
    if (parts.every((part) => part === '')) return TRUE;
    let pattern = this.patterns.get(JSON.stringify(parts));
    if (!pattern) {
      this.patterns.set(JSON.stringify(parts), (pattern = parts));
      for (const [term, text] of this.literals) this.state(term, text, pattern);
    }
    this.tested.set(string, (this.tested.get(string) ?? new Set<Pattern>()).add(pattern));
    return this.test(string, pattern);
  }

  /** What a solution asks of a string, under any of its names. */
  demandsOn(string: Term, model: Model): Demand[] {
    const demands = new Map<Pattern, Demand>();
    for (const [alias, patterns] of this.tested) {
      if (model.valueOf(alias) !== model.valueOf(string)) continue;
      for (const pattern of patterns) {
        demands.set(pattern, { pattern, matches: model.holds(this.test(alias, pattern)) });
      }
    }
    return [...demands.values()];
  }

  /** If the solution has a string that only literals can be, or nothing, states so and says true. */
  refute(model: Model): boolean {
    const literals = new Set(Array.from(this.literals.keys(), (term) => model.valueOf(term)));
    const invented = [...this.tested.keys()].filter((term) => !literals.has(model.valueOf(term)));
    const limits = invented.flatMap((string) => {
      const limit = findLimit(this.demandsOn(string, model));
      return limit ? [{ string, ...limit }] : [];
    });
    const { terms } = this;
    for (const { string, demands, only } of limits) {
      const met = demands.map(({ pattern, matches }) =>
        terms.equal(this.test(string, pattern), truth(matches)),
      );
      const choices = only.map((text) => terms.equal(string, this.literal(text)));
      terms.assume(terms.implies(terms.all(met), terms.any(choices)));
    }
    return limits.length > 0;
  }

  private state(literal: Term, text: string, pattern: Pattern): void {
    this.terms.assume(this.terms.equal(this.test(literal, pattern), truth(isLike(text, pattern))));
  }

  private test(string: Term, pattern: Pattern): Term {
    return this.terms.unknown('Bool', `like ${JSON.stringify(pattern)}`, [string]);
  }
}

/** The fewer demands a limit rests on, the more solutions it rules out. */
function findLimit(all: Demand[]): { demands: Demand[]; only: readonly string[] } | undefined {
  const language = languageOf(all);
  if (!('only' in language)) return undefined;
  let demands = all;
  for (const demand of all) {
    const fewer = demands.filter((other) => other !== demand);
    const wider = languageOf(fewer);
    if ('only' in wider && wider.only.length === language.only.length) demands = fewer;
  }
  return { demands, only: language.only };
}
