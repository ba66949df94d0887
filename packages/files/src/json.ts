import type { CedarGateError, SourceText } from '@cedar-gate/engine';
import { faultAt, MAX_NESTING, nestedTooDeep, repeatedKey } from './fault';

const SPACE = /[ \t\n\r]*/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * The first thing that is wrong with a JSON text. `JSON.parse` often does not say where, takes any
 * depth, and lets a repeated key silently replace the first.
 */
export function findJsonFault(source: SourceText): CedarGateError | undefined {
  try {
    new JsonChecker(source).document();
    return undefined;
  } catch (fault) {
    return fault as CedarGateError;
  }
}

class JsonChecker {
  private readonly text: string;
  private index = 0;

  constructor(private readonly source: SourceText) {
    this.text = source.text;
  }

  document(): void {
    this.value(0);
    if (this.peek() !== undefined) throw this.expected('the end of the file');
  }

  private value(depth: number): void {
    const first = this.peek();
    if (first === '"') this.string();
    else if (first === '{' || first === '[') this.collection(first === '{', depth + 1);
    else if (!this.skip(LITERAL)) throw this.expected('a value');
  }

  private collection(hasKeys: boolean, depth: number): void {
    if (depth > MAX_NESTING) throw nestedTooDeep(this.source, this.index);
    const close = hasKeys ? '}' : ']';
    const keys = hasKeys ? new Set<string>() : undefined;
    this.index++;
    if (this.take(close)) return;
    do {
      if (this.peek() === close) throw this.expected('more after the comma', 'remove the comma');
      if (keys) this.key(keys);
      this.value(depth);
    } while (this.take(','));
    if (!this.take(close)) throw this.expected(`"," or "${close}"`);
  }

  private key(earlier: Set<string>): void {
    if (this.peek() !== '"') throw this.expected('a name in double quotes');
    const start = this.index;
    this.string();
    const spelled = this.text.slice(start + 1, this.index - 1);
    const key = spelled.includes('\\') ? (JSON.parse(`"${spelled}"`) as string) : spelled;
    if (earlier.has(key)) throw repeatedKey(this.source, start, key);
    earlier.add(key);
    if (!this.take(':')) throw this.expected('":"');
  }

  private string(): void {
    this.index++;
    do this.skip(PLAIN_CHARACTERS);
    while (this.text[this.index] === '\\' && this.skip(ESCAPE));
    const last = this.text[this.index];
    if (last === '\\') throw this.expected('an escape such as \\n', 'write a backslash as \\\\');
    if (last !== '"') throw this.expected('a closing quote');
    this.index++;
  }

  private peek(): string | undefined {
    if (this.text.charCodeAt(this.index) <= 32) this.skip(SPACE);
    return this.text[this.index];
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.index++;
    return true;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    if (!pattern.test(this.text)) return false;
    this.index = pattern.lastIndex;
    return true;
  }

  private expected(what: string, help?: string): CedarGateError {
    const next = this.text.codePointAt(this.index);
    const found = next === undefined ? 'the end of the file' : describeCharacter(next);
    const rest = this.text.slice(this.index, this.index + 2);
    if (next === undefined) help = 'the file may have been cut short';
    if (rest === '//' || rest === '/*') help = 'JSON has no comments: remove it';
    const message = `not valid JSON: expected ${what}, found ${found}`;
    return faultAt(this.source, this.index, message, help);
  }
}

function describeCharacter(code: number): string {
  if (code > 32 && code < 127) return `\`${String.fromCharCode(code)}\``;
  return code === 10
    ? 'the end of the line'
    : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}
