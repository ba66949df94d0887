import { isList, isObject } from '@cedar-gate/engine';
import { findClaim, toId } from './claims';
import { invalidToken, show } from './failure';
import { readGroups } from './groups';
import type { Claims, Identity } from './identity';

/** How one issuer's claims name a user and that user's groups. */
export interface Mapping {
  readonly subjectClaim: string;
  readonly groupsClaims: readonly string[];
  readonly idPrefix: string;
  /** Whether an id with this prefix could also be another issuer's. */
  readonly isForeign: (id: string) => boolean;
}

export const DEFAULT_MAPPING: Mapping = {
  subjectClaim: 'sub',
  groupsClaims: ['groups'],
  idPrefix: '',
  isForeign: () => false,
};

const NONE: readonly string[] = Object.freeze([]);

/** @param claims Verified, and deeply frozen. */
export function toIdentity(claims: Claims, mapping: Mapping, issuerNames = NONE): Identity {
  const id = entityId(subjectOf(claims, mapping.subjectClaim), mapping);
  const { names, gap } = readGroups(claims, mapping.groupsClaims);
  const groups: string[] = [];
  for (const name of names) groups.push(entityId(name, mapping));
  return Object.freeze({
    claims,
    id,
    idPrefix: mapping.idPrefix,
    issuerNames,
    groups: Object.freeze(groups),
    groupsGap: gap,
    scope: readWords(claims.scope, claims.scp),
    amr: readWords(isList(claims.amr) ? claims.amr.map(methodOf) : claims.amr),
    clientId: toId(claims.client_id ?? claims.azp ?? claims.cid ?? claims.appid),
    memo: { value: undefined },
  });
}

function subjectOf(claims: Claims, name: string): string {
  const value = findClaim(claims, name);
  const subject = toId(value);
  if (subject) return subject;
  if (value === undefined) {
    throw invalidToken(
      `its \`${name}\` claim is missing (if another claim names the user, set \`subjectClaim\`)`,
    );
  }
  const fault = subject === '' ? 'empty' : 'neither text nor an exact whole number';
  throw invalidToken(`its \`${name}\` claim is ${fault}`);
}

function entityId(name: string, { idPrefix, isForeign }: Mapping): string {
  const id = idPrefix + name;
  if (isForeign(id)) {
    throw invalidToken(`it names ${show(id)}, which has the \`idPrefix\` of another issuer`);
  }
  return id;
}

/** Supabase gives each method with the time at which it was used. */
function methodOf(entry: unknown): unknown {
  return isObject(entry) ? entry.method : entry;
}

/**
 * Reads claims that are a list at one provider and a text with spaces at the next. Gives nothing
 * for any other shape, since skipping a part could dodge a forbid that looks for it.
 */
function readWords(...values: unknown[]): readonly string[] | undefined {
  const words: string[] = [];
  for (const value of values) {
    if (value === undefined || value === null) continue;
    const items = typeof value === 'string' ? value.split(' ') : value;
    if (!isList(items)) return undefined;
    for (const word of items) {
      if (typeof word !== 'string') return undefined;
      if (word !== '') words.push(word);
    }
  }
  if (words.length === 0) return NONE;
  return Object.freeze(words.length === 1 ? words : [...new Set(words)]);
}
