/** What a driver is given for a parameter. Only PostgreSQL is given booleans and arrays. */
export type SqlValue = string | number | boolean | string[];

/** A piece of SQL. Text gets in only from this package's source, or as a quoted identifier. */
export type Sql =
  | { readonly parts: readonly (string | Sql)[] }
  | { readonly operator: 'AND' | 'OR'; readonly operands: readonly Sql[] }
  | { readonly parameter: SqlValue };

export const TRUE = raw('TRUE');
export const FALSE = raw('FALSE');

/** SQLite counts a flat `a OR b OR ...` as nesting, and stops at a depth of 1,000. */
const MAX_OPERANDS = 32;

export function raw(text: string): Sql {
  return { parts: [text] };
}

export function parameter(value: SqlValue): Sql {
  return { parameter: value };
}

export function sql(texts: TemplateStringsArray, ...pieces: readonly Sql[]): Sql {
  const parts: (string | Sql)[] = [];
  for (const [position, text] of texts.entries()) parts.push(text, pieces[position] ?? '');
  return { parts };
}

export function list(pieces: readonly Sql[]): Sql {
  return { parts: pieces.flatMap((piece, position) => (position > 0 ? [', ', piece] : [piece])) };
}

export function all(tests: readonly Sql[]): Sql {
  return combine('AND', tests, TRUE, FALSE);
}

export function any(tests: readonly Sql[]): Sql {
  return combine('OR', tests, FALSE, TRUE);
}

function combine(operator: 'AND' | 'OR', tests: readonly Sql[], neutral: Sql, decisive: Sql): Sql {
  if (tests.includes(decisive)) return decisive;
  const operands = tests
    .filter((test) => test !== neutral)
    .flatMap((test) => ('operator' in test && test.operator === operator ? test.operands : test));
  return operands.length > 1 ? { operator, operands } : (operands[0] ?? neutral);
}

/** SQL's own NOT, which leaves NULL as it is. */
export function not(test: Sql): Sql {
  return test === TRUE ? FALSE : test === FALSE ? TRUE : sql`NOT ${enclosed(test)}`;
}

export function isNotTrue(test: Sql): Sql {
  return test === TRUE || test === FALSE ? not(test) : sql`${enclosed(test)} IS NOT TRUE`;
}

export function exists(from: Sql, where: Sql): Sql {
  return where === FALSE ? FALSE : sql`EXISTS (SELECT 1 FROM ${from} WHERE ${where})`;
}

export function enclosed(test: Sql): Sql {
  return 'operator' in test ? test : sql`(${test})`;
}

/** `mark` gives the placeholder of the nth parameter, counting from 1. */
export function render(
  whole: Sql,
  mark: (position: number) => string,
): { text: string; values: SqlValue[] } {
  const values: SqlValue[] = [];
  function write(piece: string | Sql): string {
    if (typeof piece === 'string') return piece;
    if ('parameter' in piece) return mark(values.push(piece.parameter));
    if ('parts' in piece) return piece.parts.map(write).join('');
    return group(piece.operands.map(write), ` ${piece.operator} `);
  }
  return { text: write(whole), values };
}

function group(texts: readonly string[], separator: string): string {
  if (texts.length <= MAX_OPERANDS) return `(${texts.join(separator)})`;
  const half = texts.length >> 1;
  return `(${group(texts.slice(0, half), separator)}${separator}${group(texts.slice(half), separator)})`;
}
