import type { Excerpt } from '../cedar/diagnostics';
import type { SourceText } from '../problems';
import { DepthGauge } from './depth';

/** One policy's text, not yet parsed. */
export interface PolicyText extends Excerpt {
  readonly isTemplate: boolean;
  readonly isTooDeep: boolean;
}

const TOKEN = /\/\/[^\r\n]*|"[^"\\]*(?:\\[^][^"\\]*)*"?|\w+|&&|\|\||[=!<>]=|\S/g;

/**
 * Cuts a source at the semicolons outside strings and comments. Cedar parses each piece; cutting
 * here keeps the source order and the positions, which Cedar's own splitter loses.
 */
export function* scanPolicies(source: SourceText): Generator<PolicyText> {
  let start = -1;
  let isTemplate = false;
  let gauge = new DepthGauge();
  const piece = (end: number): PolicyText => {
    const text = source.text.slice(start, end);
    return { source, start, text, isTemplate, isTooDeep: gauge.isTooDeep() };
  };

  for (const { 0: token, index } of source.text.matchAll(TOKEN)) {
    if (token.startsWith('//')) continue;
    if (start < 0) start = index;
    if (token === '?') isTemplate = true;
    gauge.read(token);
    if (token === ';') {
      yield piece(index + 1);
      [start, isTemplate, gauge] = [-1, false, new DepthGauge()];
    }
  }
  if (start >= 0) yield piece(source.text.length);
}
