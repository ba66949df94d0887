import type { EntityRef, Policy, PolicyError } from '@cedar-gate/engine';
import type { KnownEntities } from '../entities/known';
import { loaderFailed } from '../entities/loading';
import type { Rulebook } from '../snapshot/rulebook';
import type { GateDecision } from '../types';
import { survey, type Inquiry } from './survey';

/** How many times loaders are called in turn, and so how long a chain of entities may be. */
export const MAX_ROUNDS = 32;

export interface Ruling {
  readonly allowed: boolean;
  readonly permits: readonly Policy[];
  readonly forbids: readonly Policy[];
  readonly failedPermits: readonly PolicyError[];
  readonly failedForbids: readonly PolicyError[];
}

/** A result, or the entities to load before trying again. */
export type Attempt<Result> = Result | EntityRef[];

/**
 * The gate's rule: allowed if a permit holds and no forbid holds or fails. It loads only while the
 * answer is open, so it needs no promise where it needs no loader.
 */
export function rule(rulebook: Rulebook, inquiry: Inquiry): Ruling | Promise<Ruling> {
  return loadUntilSettled(inquiry.entities, () => tryToRule(rulebook, inquiry));
}

function tryToRule(rulebook: Rulebook, inquiry: Inquiry): Attempt<Ruling> {
  const permits = survey(rulebook.policies.permits, inquiry);
  const forbids = survey(rulebook.policies.forbids, inquiry);
  const isPermitted = permits.held.length > 0;
  // A forbid that only asks for a stronger token leaves open whether that token would be enough.
  const isForbidden =
    forbids.errors.length > 0 || forbids.held.some((policy) => !rulebook.demandOf(policy));
  if (!isForbidden) {
    if (isPermitted && forbids.wanted.length > 0) return forbids.wanted;
    if (!isPermitted && permits.wanted.length > 0) return [...permits.wanted, ...forbids.wanted];
  }
  const ruling = {
    allowed: isPermitted && forbids.held.length === 0 && forbids.errors.length === 0,
    permits: permits.held,
    forbids: forbids.held,
    failedPermits: permits.errors,
    failedForbids: forbids.errors,
  };
  return ruling.allowed && rulebook.reference
    ? rulebook.reference.confirm(ruling, inquiry)
    : ruling;
}

export function loadUntilSettled<Result>(
  entities: KnownEntities,
  attempt: () => Attempt<Result>,
): Result | Promise<Result> {
  const first = attempt();
  return Array.isArray(first) ? keepLoading(entities, first, attempt) : first;
}

async function keepLoading<Result>(
  entities: KnownEntities,
  wanted: EntityRef[],
  attempt: () => Attempt<Result>,
): Promise<Result> {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    await entities.load(wanted);
    const next = attempt();
    if (!Array.isArray(next)) return next;
    wanted = next;
  }
  throw loaderFailed(
    `Policies still need ${String(wanted[0])} after ${MAX_ROUNDS} rounds of loading. Have a loader give an entity's ancestors along with it.`,
  );
}

export function decisionOf({
  allowed,
  permits,
  forbids,
  failedPermits,
  failedForbids,
}: Ruling): GateDecision {
  const deciding = allowed ? permits : forbids;
  return {
    allowed,
    reasons: deciding.map(({ id }) => id),
    errors: failedPermits.concat(failedForbids),
    annotations: annotationsOf(deciding),
  };
}

/** Most decisions have one policy, and an object keyed by its id is slow to build. */
const soleAnnotations = new WeakMap<Policy, GateDecision['annotations']>();

function annotationsOf(policies: readonly Policy[]): GateDecision['annotations'] {
  const sole = policies.length === 1 ? policies[0] : undefined;
  const known = sole && soleAnnotations.get(sole);
  if (known) return known;
  const entries = policies.map(
    ({ id, annotations }) => [id, Object.freeze({ ...annotations })] as const,
  );
  const annotations = Object.freeze(Object.fromEntries(entries));
  if (sole) soleAnnotations.set(sole, annotations);
  return annotations;
}
