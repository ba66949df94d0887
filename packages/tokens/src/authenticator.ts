import { after, isThenable, type Log } from '@cedar-gate/engine';
import type { IncomingHttpHeaders } from 'node:http';
import { AppClaims } from './app-claims';
import {
  checkClaims,
  checkRestrictions,
  checkTime,
  statedValidity,
  validityOf,
  type Validity,
} from './checks';
import { freezeDeep, frozenCopy, isPlainObject } from './claims';
import { decode } from './decode';
import { DEVELOPMENT_ISSUER, developmentIssuer } from './development';
import { TokenFailure, invalidToken, missingToken, show } from './failure';
import type { Authenticator, Claims, Identity } from './identity';
import { isForAnyTenant, issuerFor, maySignFor, readIssuers, type Issuer } from './issuers';
import type { VerificationKey } from './keys/key';
import { checkPurpose, checkType } from './kind';
import { bearerToken, cookieToken, detached } from './locate';
import { toIdentity, type Mapping } from './mapping';
import type { JwtOptions } from './options';
import type { RevocationList } from './revocation-list';
import { findSigner } from './signature';
import { TokenCache } from './token-cache';

const CACHE_LIMITS = { entries: 20_000, bytes: 64 * 1024 * 1024 };
const ENTRY_BYTES = 512;

export interface CredentialOptions {
  /** Whose tokens to accept. Needed unless a hook says who is asking. */
  readonly jwt?: JwtOptions | readonly JwtOptions[];
  /** Goes before the user and group ids of the `authenticate` hook's callers. No token can have it. */
  readonly authenticatePrefix?: string;
  /** Accepts the tokens that `cedar-gate token` signs with this file. Refused in production. */
  readonly developmentKey?: string | false;
}

/** A token whose signature and claims are sound, with all that could yet turn against it. */
interface Verified {
  readonly identity: Identity;
  readonly issuer: Issuer;
  readonly key: VerificationKey;
  readonly validity: Validity;
}

/** Throws on a bad option. Fetches nothing until a token needs it. */
export function createAuthenticator(
  { jwt, authenticatePrefix, developmentKey }: CredentialOptions,
  revocations: RevocationList,
  log: Log,
): Authenticator {
  const issuers = jwt === undefined ? [] : readIssuers(jwt, authenticatePrefix ?? '', log);
  if (issuers.length > 0) {
    revocations.assumeLifetime(Math.max(...issuers.map((one) => one.maxLifetime ?? Infinity)));
  }
  const development = developmentKey
    ? developmentIssuer(developmentKey, issuers[0], log)
    : undefined;
  const appClaims = new AppClaims(authenticatePrefix, issuers, log);
  return new JwtAuthenticator(issuers, development, appClaims, revocations);
}

class JwtAuthenticator implements Authenticator {
  /**
   * Of a token seen once, only the key that signed it. Many are never seen again, and keeping
   * their claims would cost the garbage collector as much as the signature check costs.
   */
  private readonly cache = new TokenCache<Verified | VerificationKey>(CACHE_LIMITS);
  private readonly cookies: readonly string[];
  /** A handler may pass these to `gate.can`, where they must not be taken for a token's. */
  private readonly adopted = new WeakSet<object>();

  constructor(
    private readonly issuers: readonly Issuer[],
    private readonly development: Issuer | undefined,
    private readonly appClaims: AppClaims,
    private readonly revocations: RevocationList,
  ) {
    this.cookies = [...new Set(issuers.flatMap(({ cookie }) => cookie ?? []))];
  }

  authenticate(headers: IncomingHttpHeaders): Identity | Promise<Identity> {
    if (this.issuers.length === 0 && !this.development) {
      throw misconfigured('Nothing verifies tokens. Set the `jwt` option or the `claims` hook.');
    }
    const bearer = bearerToken(headers);
    if (bearer !== undefined) return this.accept(bearer, undefined);
    for (const cookie of this.cookies) {
      const token = cookieToken(headers, cookie);
      if (token !== undefined) return this.accept(token, cookie);
    }
    throw missingToken('the request has no bearer token');
  }

  verify(token: unknown): Identity | Promise<Identity> {
    if (!token) throw missingToken('the `getToken` hook gave nothing');
    if (typeof token === 'string') return this.accept(detached(token), undefined);
    throw misconfigured('The `getToken` hook must give the token as text, or nothing.');
  }

  identify(given: unknown): Identity {
    if (!given) throw missingToken('the `claims` hook gave nothing');
    if (this.adopted.has(given)) return this.adopt(given);
    const claims = copyOf(given, "The `claims` hook must give a token's payload");
    checkPurpose(claims);
    const [first, second] = this.issuers;
    if (!first && claims.iss !== DEVELOPMENT_ISSUER)
      return this.admitClaims(claims, this.appClaims.mappingOfOthers);
    const isBeyondDoubt = first && !second && claims.iss === undefined && !isForAnyTenant(first);
    return this.admitUserOf(isBeyondDoubt ? first : this.issuerOf(claims), claims);
  }

  adopt(given: unknown): Identity {
    const claims = copyOf(given, 'The `authenticate` hook must give claims or nothing');
    this.adopted.add(claims);
    checkTime(statedValidity(claims), Date.now() / 1000);
    if (claims.iss === DEVELOPMENT_ISSUER) return this.admitUserOf(this.issuerOf(claims), claims);
    if (claims.iss === undefined || this.issuers.length === 0)
      return this.admitClaims(claims, this.appClaims.mappingFor(claims));
    const issuer = issuerFor(claims, this.issuers);
    if (issuer) return this.admitUserOf(issuer, claims);
    throw misconfigured(
      `The \`authenticate\` hook gave the \`iss\` ${show(claims.iss)}, which \`jwt\` does not list. Leave it out for a caller who is no issuer's user.`,
    );
  }

  requireUnrevoked(identity: Identity, now = Date.now() / 1000): void {
    if (this.revocations.revokes(identity, now)) throw invalidToken('it is revoked');
  }

  close(): void {
    for (const { keys } of this.issuers) keys.close?.();
    this.cache.clear();
  }

  private accept(token: string, cookie: string | undefined): Identity | Promise<Identity> {
    const now = Date.now() / 1000;
    const cached = this.cache.get(token);
    const isVerified = cached !== undefined && 'identity' in cached;
    if (isVerified && cached.issuer.keys.current(now).includes(cached.key)) {
      return this.admit(cached, cookie, now);
    }
    const verified = this.examine(token, isVerified ? undefined : cached, now);
    return isThenable(verified)
      ? verified.then((fetched) => this.admit(fetched, cookie, Date.now() / 1000))
      : this.admit(verified, cookie, now);
  }

  /** Claims go first, so that a token that is no good anyway costs no cryptography and no fetch. */
  private examine(
    text: string,
    signer: VerificationKey | undefined,
    now: number,
  ): Verified | Promise<Verified> {
    const token = decode(text);
    const { header, claims } = token;
    const issuer = this.issuerOf(claims);
    checkType(header, issuer.types);
    const validity = validityOf(claims, issuer);
    checkTime(validity, now);
    checkClaims(claims, issuer);

    const remember = (key: VerificationKey): Verified => {
      const values = freezeDeep(claims);
      const verified = {
        identity: toIdentity(claims, issuer.mapping, issuer.names),
        issuer,
        key,
        validity,
      };
      if (key === signer)
        this.cache.set(text, verified, estimateBytes(text, values, verified.identity));
      else this.cache.set(text, key, ENTRY_BYTES);
      return verified;
    };
    if (signer && issuer.keys.current(now).includes(signer)) return remember(signer);
    const mayUse = (key: VerificationKey): boolean => maySignFor(key, issuer, claims);
    return after(findSigner(token, issuer.keys, mayUse, now), remember);
  }

  /** What is checked on every request, whether the token is cached or not. */
  private admit(verified: Verified, cookie: string | undefined, now: number): Identity {
    const { identity, issuer, validity } = verified;
    checkTime(validity, now);
    if (cookie !== undefined && cookie !== issuer.cookie) {
      throw invalidToken(`it came in the cookie ${cookie}, which is for another issuer`);
    }
    this.requireUnrevoked(identity, now);
    return identity;
  }

  private admitUserOf(issuer: Issuer, claims: Claims): Identity {
    checkRestrictions(claims, issuer);
    return this.admitClaims(claims, issuer.mapping, claims.iss === undefined ? [] : issuer.names);
  }

  private admitClaims(claims: Claims, mapping: Mapping, names: readonly string[] = []): Identity {
    const identity = toIdentity(claims, mapping, names);
    this.requireUnrevoked(identity);
    return identity;
  }

  private issuerOf(claims: Claims): Issuer {
    if (claims.iss === DEVELOPMENT_ISSUER) {
      if (this.development) return this.development;
      throw invalidToken('it is a development token, and `developmentKey` is not set');
    }
    const issuer = issuerFor(claims, this.issuers);
    if (issuer) return issuer;
    const known = show(this.issuers.flatMap(({ names }) => names));
    const tenant = this.issuers.some(isForAnyTenant) ? ` for the \`tid\` ${show(claims.tid)}` : '';
    throw invalidToken(`its \`iss\` is ${show(claims.iss)}, not one of ${known}${tenant}`);
  }
}

function copyOf(given: unknown, demand: string): Claims {
  if (isPlainObject(given)) return frozenCopy(given);
  throw misconfigured(`${demand}, as a plain object.`);
}

function misconfigured(message: string): TokenFailure {
  return new TokenFailure('misconfigured', message);
}

/** On the high side: a token of many small values takes far more room parsed than as text. */
function estimateBytes(text: string, values: number, { groups, scope, amr }: Identity): number {
  const words = groups.length + (scope?.length ?? 0) + (amr?.length ?? 0);
  return 2 * text.length + 64 * (values + words) + ENTRY_BYTES;
}
