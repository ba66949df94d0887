import { toId } from './claims';
import type { Identity } from './identity';
import { MAX_CLOCK_TOLERANCE } from './options';
import type { StoredRevocation } from './revocation';
import { forTenant, tenantOf } from './tenants';

/** A tolerant clock accepts a token both ahead of its time and after it. */
const GRACE = 2 * MAX_CLOCK_TOLERANCE;
const SWEEP_INTERVAL = 60;

interface Entry {
  readonly issuer: string | undefined;
  readonly issuedBefore: number;
  readonly keepUntil: number;
}

type Entries = Map<string, readonly Entry[]>;

/** The revocations in force in this process. Using the list is what clears out spent entries. */
export class RevocationList {
  private readonly byJti: Entries = new Map();
  private readonly bySubject: Entries = new Map();
  private maxLifetime = Infinity;
  private firstExpiry = Infinity;
  private sweptAt = -Infinity;

  /** How many token ids and subjects are listed. */
  get size(): number {
    return this.byJti.size + this.bySubject.size;
  }

  /** Says that no accepted token lasts longer. Otherwise one of unknown expiry is listed for good. */
  assumeLifetime(seconds: number): void {
    this.maxLifetime = seconds;
  }

  /** Repeats and order make no difference, so a store may replay all that it has. */
  add(revocation: StoredRevocation): void {
    const now = Date.now() / 1000;
    this.sweep(now);
    const [entries, id, issuedBefore, lastIssue] =
      revocation.jti === undefined
        ? [this.bySubject, revocation.subject, revocation.issuedBefore, revocation.issuedBefore]
        : [this.byJti, revocation.jti, Infinity, revocation.revokedAt];
    const keepUntil = (revocation.expiresAt ?? lastIssue + this.maxLifetime) + GRACE;
    if (keepUntil <= now) return;

    const added = { issuer: issuerKey(revocation.issuer), issuedBefore, keepUntil };
    const listed = entries.get(id) ?? [];
    if (listed.some((entry) => covers(entry, added))) return;
    entries.set(id, [...listed.filter((entry) => !covers(added, entry)), added]);
    this.firstExpiry = Math.min(this.firstExpiry, keepUntil);
  }

  /**
   * A subject may have been named by its `sub`, or by its principal's id with or without prefix,
   * and an issuer by any of its spellings.
   */
  revokes(identity: Identity, now: number): boolean {
    if (this.size === 0) return false;
    this.sweep(now);
    const { claims, id, idPrefix = '', issuerNames = [] } = identity;
    const { byJti, bySubject } = this;
    const issuers = (issuerNames.length > 0 ? issuerNames : [claims.iss]).map(issuerKey);
    const tenant = tenantOf(claims);
    // A token that does not say who issued it, or when, cannot show that it is not meant.
    const applies = ({ issuer, issuedBefore }: Entry): boolean =>
      (issuer === undefined ||
        issuers.includes(undefined) ||
        issuers.includes(tenant === undefined ? issuer : forTenant(issuer, tenant))) &&
      !(typeof claims.iat === 'number' && claims.iat >= issuedBefore);
    const lists = (entries: Entries, name: string | undefined): boolean =>
      name !== undefined && (entries.get(name)?.some(applies) ?? false);
    return (
      // Entra ID's name for `jti` is `uti`.
      lists(byJti, toId(claims.jti ?? claims.uti)) ||
      lists(bySubject, id) ||
      (claims.sub !== id && lists(bySubject, toId(claims.sub))) ||
      (idPrefix !== '' && lists(bySubject, id.slice(idPrefix.length)))
    );
  }

  private sweep(now: number): void {
    if (now < this.firstExpiry || now < this.sweptAt + SWEEP_INTERVAL) return;
    this.sweptAt = now;
    this.firstExpiry = Infinity;
    const isLive = (entry: Entry) => entry.keepUntil > now;
    for (const entries of [this.byJti, this.bySubject]) {
      for (const [id, listed] of entries) {
        const live = listed.every(isLive) ? listed : listed.filter(isLive);
        if (live.length === 0) entries.delete(id);
        else if (live !== listed) entries.set(id, live);
        for (const { keepUntil } of live) this.firstExpiry = Math.min(this.firstExpiry, keepUntil);
      }
    }
  }
}

function covers(wide: Entry, narrow: Entry): boolean {
  return (
    (wide.issuer === undefined || wide.issuer === narrow.issuer) &&
    wide.issuedBefore >= narrow.issuedBefore &&
    wide.keepUntil >= narrow.keepUntil
  );
}

/** A forgotten trailing slash must not make a revocation miss. */
function issuerKey(issuer: unknown): string | undefined {
  return typeof issuer === 'string' ? issuer.replace(/\/$/, '') : undefined;
}
