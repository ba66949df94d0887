import { integer, type Term, type Terms } from '../smt/terms';

const LONG_LIMIT = 2n ** 63n;

export function isBetween(terms: Terms, term: Term, least: bigint, most: bigint): Term {
  return terms.call('Bool', '<=', integer(least), term, integer(most));
}

/** Numbers are unbounded integers here, so overflow is a result for which this is false. */
export function fitsLong(terms: Terms, term: Term): Term {
  return isBetween(terms, term, -LONG_LIMIT, LONG_LIMIT - 1n);
}

/** Division that rounds toward zero. SMT-LIB's own rounds down. */
export function divide(terms: Terms, term: Term, unit: number): Term {
  const negative = terms.call('Int', '-', `(div (- ${term}) ${unit})`);
  const positive = terms.call('Int', 'div', term, integer(unit));
  return terms.choose('Int', terms.call('Bool', '<', term, '0'), negative, positive);
}
