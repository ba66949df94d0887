export const REDACTED = '[redacted]';

/** From the start of a JWT's header to the end of the token. In a path, its dots may be escaped. */
const CANDIDATE = /eyJ(?:[\w.-]|%2[eE])+/g;
const DOT = /\.|%2e/i;
const PAYLOAD = /(?:\.|%2[eE])eyJ/;
/** No signed token is shorter, and a name such as `surveyJanuary.pdf` seldom this long. */
const SHORTEST_TOKEN = 64;

/** Blanks whatever looks like a JWT, wherever a client or the app may have put one. */
export function withoutTokens(text: string): string {
  return text.replace(CANDIDATE, (run) =>
    PAYLOAD.test(run) || (run.length >= SHORTEST_TOKEN && DOT.test(run)) ? REDACTED : run,
  );
}
