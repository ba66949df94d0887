import type { Excerpt } from '../cedar/diagnostics';
import type { SourceText } from '../problems';
import { DepthGauge } from './depth';

/** One policy's text, not yet parsed. */
export interface PolicyText extends Excerpt {
  readonly isTemplate: boolean;
  readonly isTooDeep: boolean;
  /** The end of `text`, from its first `when` or `unless`. Empty if it has none. */
  readonly conditions: string;
}

const TOKEN = /\/\/[^\r\n]*|\w+|&&|\|\||[=!<>]=|\S/g;

/**
 * Cuts a source at the semicolons outside strings and comments. Cedar parses each piece; cutting
 * here keeps the source order and the positions, which Cedar's own splitter loses.
 */
export function* scanPolicies(source: SourceText): Generator<PolicyText> {
  let [start, conditionsStart, previous] = [-1, Infinity, ''];
  let isTemplate = false;
  let gauge = new DepthGauge();
  const piece = (end: number): PolicyText => {
    const text = source.text.slice(start, end);
    const conditions = source.text.slice(conditionsStart, end);
    return { source, start, text, conditions, isTemplate, isTooDeep: gauge.isTooDeep() };
  };

  const tokens = new RegExp(TOKEN);
  for (let match = tokens.exec(source.text); match; match = tokens.exec(source.text)) {
    const { 0: token, index } = match;
    if (token === '"') tokens.lastIndex = endOfString(source.text, index);
    if (token.startsWith('//')) continue;
    if (start < 0) start = index;
    if (token === '?') isTemplate = true;
    if (previous === ')' && (token === 'when' || token === 'unless')) {
      conditionsStart = Math.min(conditionsStart, index);
    }
    previous = token;
    gauge.read(token);
    if (token === ';') {
      yield piece(index + 1);
      [start, conditionsStart, isTemplate, gauge] = [-1, Infinity, false, new DepthGauge()];
    }
  }
  if (start >= 0) yield piece(source.text.length);
}

/** A loop, because a regular expression runs out of stack on millions of escapes. */
function endOfString(text: string, opening: number): number {
  let index = opening + 1;
  while (index < text.length && text[index] !== '"') index += text[index] === '\\' ? 2 : 1;
  return index + 1;
}
