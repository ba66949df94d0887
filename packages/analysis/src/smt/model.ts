import { TRUE, isConstant, type Application, type Term, type Terms } from './terms';

/** Each term's value, as Z3 prints it. */
export type Values = ReadonlyMap<Term, string>;

/** Reads the output of `get-value`. */
export function readValues(output: string): Values {
  const pairs = output.matchAll(/\(([tfh]\d+)\s+(\(-\s+\d+\)|[^\s()]+)\)/g);
  return new Map(Array.from(pairs, ([, term = '', value = '']) => [term, value]));
}

export function readInteger(value: string): bigint {
  return BigInt(value.replace(/[()\s]/g, '').replace('#', '0'));
}

/** One solution. */
export class Model {
  /** What each unknown function gives, by the values of its arguments. */
  private readonly results = new Map<string, string>();

  constructor(
    private readonly terms: Terms,
    private readonly values: Values,
  ) {
    for (const [term, application] of terms.applications) {
      const value = values.get(term);
      if (value !== undefined) this.results.set(this.keyOf(application), value);
    }
  }

  /** `undefined` where the question did not depend on the term, so that any value will do. */
  valueOf(term: Term): string | undefined {
    const value = this.values.get(term);
    if (value !== undefined) return value;
    // A term made since: it may ask of one name what the question asked of another for the same thing.
    const application = this.terms.applications.get(term);
    if (application) return this.results.get(this.keyOf(application));
    return isConstant(term) ? term : undefined;
  }

  holds(term: Term): boolean {
    return this.valueOf(term) === TRUE;
  }

  private keyOf({ symbol, args }: Application): string {
    return [symbol, ...args.map((term) => this.valueOf(term) ?? term)].join(' ');
  }
}
