import { authenticationAge } from '../context/token';
import { Refusal } from '../refusal';
import type { Identity } from '../tokens';
import type { Demand } from './demand';

/**
 * The RFC 9470 or RFC 6750 challenge that asks for one token to meet all `demands`.
 * There is none where no token could, or where this one meets a demand and is forbidden anyway.
 */
export function challenge(
  demands: readonly Demand[],
  identity: Identity,
  now: number,
  message: string | undefined,
): Refusal | undefined {
  const lacks = demands.map((demand) => shortfall(demand, identity, now));
  if (lacks.some(({ authentication, scope }) => !authentication && !scope)) return undefined;

  const scopes = [...new Set(demands.flatMap((demand) => demand.scopes ?? []))];
  const scope = scopes.length > 0 ? scopes.join(' ') : undefined;
  if (!lacks.some(({ authentication }) => authentication)) {
    return refuse('insufficient_scope', message ?? 'The token lacks a scope that this needs.', {
      scope,
    });
  }

  const [first, ...others] = demands.flatMap(({ acrValues }) => (acrValues ? [acrValues] : []));
  const acrValues = first?.filter((acr) => others.every((list) => list.includes(acr)));
  if (acrValues?.length === 0) return undefined;
  const maxAges = demands.flatMap(({ maxAge }) => maxAge ?? []);
  return refuse(
    'insufficient_user_authentication',
    message ?? 'This needs a stronger or more recent sign-in.',
    {
      acr_values: acrValues?.join(' '),
      max_age: maxAges.length > 0 ? String(Math.min(...maxAges)) : undefined,
      scope,
    },
  );
}

function shortfall(
  { acrValues, maxAge, scopes }: Demand,
  identity: Identity,
  now: number,
): { authentication: boolean; scope: boolean } {
  const isWeak = acrValues?.every((acr) => acr !== identity.claims.acr) ?? false;
  const isOld =
    maxAge !== undefined && (authenticationAge(identity, now) ?? Infinity) >= maxAge * 1000;
  return {
    authentication: isWeak || isOld,
    scope: scopes?.some((scope) => !identity.scope.includes(scope)) ?? false,
  };
}

function refuse(
  error: 'insufficient_scope' | 'insufficient_user_authentication',
  detail: string,
  parameters: Record<string, string | undefined>,
): Refusal {
  // The values were checked at load to hold no quote, backslash or control character.
  const pairs = Object.entries({ error, ...parameters })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}="${value}"`);
  return new Refusal(error, detail, {
    headers: { 'WWW-Authenticate': `Bearer ${pairs.join(', ')}` },
  });
}
