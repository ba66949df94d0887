import type { IncomingHttpHeaders } from 'node:http';

/** A token's verified claims. */
export type Claims = Readonly<Record<string, unknown>>;

/** Who a token speaks for, in terms that are the same for every provider. Deeply frozen, but for `memo`. */
export interface Identity {
  readonly claims: Claims;
  /** The principal's entity id. */
  readonly id: string;
  /** What stands before the subject in `id`. */
  readonly idPrefix?: string;
  /** The spellings of its issuer that a revocation may use. If there are none, `iss` counts. */
  readonly issuerNames?: readonly string[];
  /** The entity ids of its groups, as far as the token lists them. */
  readonly groups: readonly string[];
  /** Why `groups` may be incomplete, as when Entra ID leaves a long list out. */
  readonly groupsGap: string | undefined;
  /** This and `amr` are left out where the claim has a shape that cannot be read. */
  readonly scope: readonly string[] | undefined;
  readonly amr: readonly string[] | undefined;
  readonly clientId: string | undefined;
  /** For what the authorizer makes of it. A `WeakMap` would make each new token a burden to the collector. */
  readonly memo: { value: unknown };
}

/** Each method throws, or rejects with, a `TokenFailure` where the answer is no. */
export interface Authenticator {
  /** Finds the request's token and verifies it. A token seen before needs no promise. */
  authenticate(headers: IncomingHttpHeaders): Identity | Promise<Identity>;
  /** Verifies a token that the app has found. Nothing at all means no token. */
  verify(token: unknown): Identity | Promise<Identity>;
  /** For the claims of an API key, a session or the like, which the app has checked itself. */
  adopt(claims: unknown): Identity;
  /** For claims that other middleware has verified. Nothing at all means no token. */
  identify(claims: unknown): Identity;
  /** For a caller who was let in some time ago. */
  requireUnrevoked(identity: Identity): void;
  close(): void;
}
