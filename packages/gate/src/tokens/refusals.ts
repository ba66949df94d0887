import { Refusal } from '../refusal';

const LONGEST_QUOTE = 200;

export function missingToken(reason: string): Refusal {
  return new Refusal('missing_token', 'This request needs an access token.', {
    headers: { 'WWW-Authenticate': 'Bearer' },
    cause: reason,
  });
}

/** Every bad token gets the same answer. Only the log learns the `reason`. */
export function invalidToken(reason: string): Refusal {
  return new Refusal('invalid_token', 'The access token is invalid, expired or revoked.', {
    headers: { 'WWW-Authenticate': 'Bearer error="invalid_token"' },
    cause: reason,
  });
}

export function keysUnavailable(reason: string): Refusal {
  return new Refusal('keys_unavailable', 'Access tokens cannot be verified at the moment.', {
    headers: { 'Retry-After': '5' },
    cause: reason,
  });
}

/** One value from a token or a provider, made short enough for a log line. */
export function show(value: unknown): string {
  if (value === undefined) return 'absent';
  // One level only: the value may be unverified, and nested to any depth.
  const text = Array.isArray(value) ? `[${value.map(showFlat).join(', ')}]` : showFlat(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
}

function showFlat(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? '[...]' : '{...}';
  return String(value);
}
