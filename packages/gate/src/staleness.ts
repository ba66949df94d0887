// A request or a check keeps the policies and the token that it began with, but not past `maxStaleness`.
import type { Caller } from '@cedar-gate/authorizer';
import { POLICIES_UNAVAILABLE } from './refusals/refusal';
import type { Runtime } from './runtime';
import type { Basis } from './verdict';

export function currentBasis({ store: { snapshot, usableUntil } }: Runtime): Basis {
  return { snapshot, usableUntil };
}

export function hasLapsed({ usableUntil }: Basis): boolean {
  return usableUntil !== Infinity && performance.now() > usableUntil;
}

/** `basis`, or once that has lapsed the current one. Throws a refusal if the caller can have none. */
export function renew(runtime: Runtime, basis: Basis, { identity }: Caller): Basis {
  if (!hasLapsed(basis)) return basis;
  const { store, authenticator } = runtime;
  // The caller's data was read by the schema of its time.
  if (!store.isReady || store.snapshot.schemaSource !== basis.snapshot.schemaSource)
    throw POLICIES_UNAVAILABLE;
  if (identity) authenticator.requireUnrevoked(identity);
  return currentBasis(runtime);
}

/** Throws a refusal unless an answer that was just found on this basis may be given. */
export function confirm(runtime: Runtime, basis: Basis, caller: Caller): void {
  if (renew(runtime, basis, caller).snapshot !== basis.snapshot) throw POLICIES_UNAVAILABLE;
}
