import type { Policy } from '@cedar-gate/engine';
import { challenge } from '../deciding/challenge';
import { lacksResource } from '../deciding/survey';
import { Refusal } from '../refusal';
import type { Caller } from './caller';
import type { Trial } from './trial';

function forbidden(message?: string, cause?: string): Refusal {
  return new Refusal('forbidden', message ?? 'You are not allowed to do this.', { cause });
}

export function resourceMissing(status: 403 | 404 | undefined): Refusal {
  return status === 403
    ? forbidden()
    : new Refusal('resource_not_found', 'The resource does not exist.');
}

/** The answer to a request that policies have denied. */
export function refusalFor(
  denied: readonly Trial[],
  caller: Caller,
  missingResource: 403 | 404 | undefined,
): Refusal {
  if (denied.some(({ inquiry }) => lacksResource(inquiry))) return resourceMissing(missingResource);
  const { rulebook } = caller.snapshot;
  const forbids = denied.flatMap(({ ruling }) => ruling.forbids).sort((a, b) => a.order - b.order);
  const firm = forbids.filter((policy) => !rulebook.demandOf(policy));
  const isOtherwiseAllowed =
    firm.length === 0 &&
    denied.every(({ ruling }) => ruling.permits.length > 0 && ruling.failedForbids.length === 0);
  // "Sign in again" is the wrong thing to tell someone whom that would not help.
  if (!isOtherwiseAllowed || forbids.length === 0) return forbidden(firstMessage(firm));

  const demands = forbids.flatMap((policy) => rulebook.demandOf(policy) ?? []);
  const message = firstMessage(forbids);
  const answer = challenge(demands, caller, message);
  return answer instanceof Refusal ? answer : forbidden(message, `no challenge: ${answer}`);
}

function firstMessage(forbids: readonly Policy[]): string | undefined {
  return forbids.map(({ annotations }) => annotations.message).find(Boolean);
}
