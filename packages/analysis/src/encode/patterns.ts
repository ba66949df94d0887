import { Undecided } from '../undecided';

/** The literal stretches around the wildcards of a `like`: `"a*"` is `['a', '']`. */
export type Pattern = readonly string[];

export interface Demand {
  readonly pattern: Pattern;
  readonly matches: boolean;
}

/** The strings that meet some demands. */
export type Language =
  /** Endless: `parts`, joined by any run of characters that no pattern has, always do. */
  | { readonly parts: readonly string[] }
  /** These and no others. */
  | { readonly only: readonly string[] };

const MAX_STEPS = 200_000;

/** A wildcard in a pattern. In a text, a gap: a character that only a wildcard matches. */
const ANY = null;
type Token = string | typeof ANY;

/** A pattern part-way through a text: the positions in it that the text so far can lead to. */
interface Cursor {
  readonly tokens: readonly Token[];
  readonly positions: readonly number[];
  readonly matches: boolean;
}

/**
 * Solves demands on one string exactly, which Z3's own theory of strings can take minutes over.
 *
 * A character that no wanted pattern spells out can become a gap without harm, as that only
 * makes unwanted patterns harder to match. So it is enough to try gaps and the characters that
 * wanted patterns ask for next, and if no text with a gap will do, the rest are few and short.
 */
export function languageOf(demands: readonly Demand[]): Language {
  let steps = 0;
  const start = demands.map(({ pattern, matches }) => {
    const tokens = pattern.flatMap((part) => [ANY, ...part]).slice(1);
    return { tokens, matches, positions: settle(tokens, [0]) };
  });

  /** Each text that meets the demands, depth first, without going where `isWorthwhile` says no. */
  function* texts(
    isWorthwhile: (cursors: readonly Cursor[], text: readonly Token[]) => boolean,
  ): Generator<Token[]> {
    const stack: [readonly Cursor[], Token[]][] = [[start, []]];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const [cursors, text] = next;
      if (++steps > MAX_STEPS) throw new Undecided('the `like` patterns are too intricate');
      if (cursors.some(isLost) || !isWorthwhile(cursors, text)) continue;
      if (cursors.every(isMet)) yield text;
      for (const token of new Set([...cursors.flatMap(wanted), ANY])) {
        stack.push([cursors.map((cursor) => advance(cursor, token)), [...text, token]]);
      }
    }
  }

  const seen = new Set<string>();
  const isNew = (cursors: readonly Cursor[], text: readonly Token[]): boolean => {
    const key = `${text.includes(ANY)} ${cursors.map(({ positions }) => positions.join()).join(' ')}`;
    return seen.size < seen.add(key).size;
  };
  let isEmpty = true;
  for (const text of texts(isNew)) {
    if (text.includes(ANY)) return { parts: splitAtGaps(text) };
    isEmpty = false;
  }
  if (isEmpty) return { only: [] };

  const longest = start.flatMap(({ tokens, matches }) => (matches ? tokens : [])).length;
  const solid = texts((_, text) => text.length <= longest && !text.includes(ANY));
  return { only: Array.from(solid, (text) => text.join('')) };
}

function advance(cursor: Cursor, token: Token): Cursor {
  const { tokens, positions } = cursor;
  const moved = positions.flatMap((at) =>
    tokens[at] === ANY ? at : tokens[at] === token ? at + 1 : [],
  );
  return { ...cursor, positions: settle(tokens, moved) };
}

/** Steps over wildcards, which may match nothing. The last one reached stands for all before it. */
function settle(tokens: readonly Token[], positions: readonly number[]): number[] {
  const reached = new Set(positions);
  for (const at of reached) if (tokens[at] === ANY) reached.add(at + 1);
  const sorted = [...reached].sort((a, b) => a - b);
  return sorted.slice(
    Math.max(
      0,
      sorted.findLastIndex((at) => tokens[at] === ANY),
    ),
  );
}

function wanted({ tokens, positions, matches }: Cursor): string[] {
  return matches ? positions.flatMap((at) => tokens[at] ?? []) : [];
}

function isMet({ tokens, positions, matches }: Cursor): boolean {
  return positions.includes(tokens.length) === matches;
}

/** Whether the demand fails however the text goes on. */
function isLost({ tokens, positions, matches }: Cursor): boolean {
  if (matches) return positions.length === 0;
  return tokens.at(-1) === ANY && positions.includes(tokens.length);
}

function splitAtGaps(text: readonly Token[]): string[] {
  const parts = [''];
  for (const token of text) parts.push(token === ANY ? '' : (parts.pop() ?? '') + token);
  return parts;
}
