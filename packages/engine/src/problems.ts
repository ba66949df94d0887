/** A text and, where it came from a file, that file's path. */
export interface SourceText {
  readonly text: string;
  readonly file?: string;
}

/** Lines and columns count from 1; columns count characters. */
export interface SourceLocation {
  readonly file?: string;
  readonly line: number;
  readonly column: number;
  readonly sourceLine: string;
}

export interface Problem {
  readonly message: string;
  /** What to do about it. */
  readonly help?: string;
  readonly location?: SourceLocation;
  readonly policyId?: string;
}

const EXCERPT_WIDTH = 160;

/** Finds the line and column of an index into `source.text`. */
export function locate({ text, file }: SourceText, index: number): SourceLocation {
  const linesBefore = text.slice(0, index).split(/\r\n|\n|\r/);
  const head = linesBefore.at(-1) ?? '';
  const tail = /^[^\r\n]*/.exec(text.slice(index))?.[0] ?? '';
  return { file, line: linesBefore.length, column: [...head].length + 1, sourceLine: head + tail };
}

/** `file:line:column: message`, then the source line with a caret, then the help. */
export function describeProblem({ message, help, location }: Problem): string {
  const lines = location
    ? [`${describePlace(location)}: ${message}`, ...excerpt(location)]
    : [message];
  if (help) lines.push(`  help: ${help}`);
  return lines.join('\n');
}

export function describePlace({ file, line, column }: SourceLocation): string {
  return file === undefined ? `line ${line}, column ${column}` : `${file}:${line}:${column}`;
}

function excerpt({ sourceLine, column }: SourceLocation): string[] {
  const start = Math.max(0, column - (EXCERPT_WIDTH * 3) / 4);
  const shown = [...sourceLine].slice(start, start + EXCERPT_WIDTH).join('');
  // Control characters would move the caret, or drive the reader's terminal.
  return [`  | ${shown.replace(/\p{Cc}/gu, ' ')}`, `  | ${' '.repeat(column - 1 - start)}^`];
}
