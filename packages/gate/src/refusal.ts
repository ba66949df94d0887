import { messageOf } from '@cedar-gate/engine';
import { STATUS_CODES } from 'node:http';

const STATUS = {
  malformed_path: 400,
  invalid_value: 400,
  missing_token: 401,
  invalid_token: 401,
  insufficient_user_authentication: 401,
  forbidden: 403,
  insufficient_scope: 403,
  route_not_found: 404,
  resource_not_found: 404,
  method_not_allowed: 405,
  misconfigured: 500,
  hook_failed: 500,
  internal_error: 500,
  keys_unavailable: 503,
  loader_failed: 503,
  timed_out: 503,
  policies_unavailable: 503,
} as const;

export type RefusalCode = keyof typeof STATUS;

export const PROBLEM_TYPE = 'application/problem+json';

/** An RFC 9457 problem, as the client gets it. */
export interface ProblemDetails {
  readonly type: 'about:blank';
  readonly title: string;
  readonly status: number;
  readonly code: RefusalCode;
  readonly detail: string;
}

interface RefusalOptions {
  readonly headers?: Readonly<Record<string, string>>;
  /** For the log, never for the client. */
  readonly cause?: string;
}

/**
 * Why a request goes no further. Any step may throw one. It is no `Error`, since refusing is
 * routine and a stack trace would cost more than the decision did.
 */
export class Refusal {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly cause: string | undefined;

  /** @param detail Goes to the client: no policy text, no token. */
  constructor(
    readonly code: RefusalCode,
    readonly detail: string,
    { headers = {}, cause }: RefusalOptions = {},
  ) {
    this.status = STATUS[code];
    this.headers = headers;
    this.cause = cause;
  }

  get problem(): ProblemDetails {
    const { status, code, detail } = this;
    return { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, code, detail };
  }
}

/** A mistake in the app's set-up. The client learns only that; `advice` goes to the log. */
export function misconfigured(advice: string): Refusal {
  return new Refusal('misconfigured', 'Authorization is not set up for this request.', {
    cause: advice,
  });
}

/** Whatever was thrown, as a refusal. */
export function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  return new Refusal('internal_error', 'The request could not be authorized.', {
    cause: messageOf(error),
  });
}
