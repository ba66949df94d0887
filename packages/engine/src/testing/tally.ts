import type { Examined } from './differential';

/** Every operator, function and form of scope in Cedar, as a pattern that finds it in a policy. */
const CONSTRUCTS = new Map<string, RegExp>([
  ...String.raw`== != < <= > >= + - * && || has like is in`
    .split(' ')
    .map((name) => [name, new RegExp(`\\{.* ${name.replace(/[+*|]/g, '\\$&')} `)] as const),
  ...`contains containsAll containsAny isEmpty hasTag getTag ip isIpv4 isIpv6 isLoopback isMulticast
    isInRange decimal lessThan lessThanOrEqual greaterThan greaterThanOrEqual datetime offset
    durationSince toDate toTime duration toMilliseconds toSeconds toMinutes toHours toDays`
    .split(/\s+/)
    .map((name) => [name, new RegExp(`\\b${name}\\(`)] as const),
  ['!', /![^=]/],
  ['unary -', /-\(/],
  ['if', /\bif /],
  ['has a.b', / has \w+\.\w/],
  ['is in', /\{.* is [\w:]+ in /],
  ['attribute', /(principal|resource|context)\.[a-d]\b/],
  ['set', /\{.*[ (]\[/],
  ['record', /\{"/],
  ['unless', / unless /],
  ['?principal', /\?principal,/],
  ['?resource', /\?resource\)/],
]);

/** What the generated cases came to, which shows whether they are worth running. */
export class Tally {
  readonly counts = {
    cases: 0,
    withSchema: 0,
    allowed: 0,
    forbidden: 0,
    unpermitted: 0,
    refused: 0,
    withErrors: 0,
    readLazily: 0,
    policies: 0,
    rejected: 0,
  };
  /** For each construct, how many policies that have it were a reason for some decision. */
  readonly decisive = new Map([...CONSTRUCTS.keys()].map((name) => [name, 0]));

  add({ schema, policies, expected, rejected, readLazily }: Examined): void {
    const { counts } = this;
    counts.cases += expected.length;
    counts.withSchema += schema ? expected.length : 0;
    counts.policies += policies.length;
    counts.rejected += rejected;
    counts.readLazily += readLazily;
    const reasons = new Set<string>();
    for (const outcome of expected) {
      if (outcome === 'refused') counts.refused++;
      else {
        counts[outcome.allowed ? 'allowed' : outcome.reasons[0] ? 'forbidden' : 'unpermitted']++;
        if (outcome.errors.length > 0) counts.withErrors++;
        for (const id of outcome.reasons) reasons.add(id);
      }
    }
    for (const { id, text, links } of policies) {
      if (!reasons.has(id) && !links.some(({ newId }) => reasons.has(newId))) continue;
      for (const [name, pattern] of CONSTRUCTS) {
        if (pattern.test(text)) this.decisive.set(name, (this.decisive.get(name) ?? 0) + 1);
      }
    }
  }
}
