import { nearest, type Policy } from '@cedar-gate/engine';
import type { Refusal } from '../refusal';
import type { Trial } from '../request/trial';
import type { Verdict } from '../request/verdict';
import { describeRoute } from '../snapshot/operations';
import { recordedPath } from './record';

const LISTED = 20;
/** Past these, looking for the nearest route would cost more than a debug line should. */
const MAX_ROUTES_COMPARED = 2000;
const MAX_PATH_COMPARED = 100;

/** Why a request was refused, for the debug log. */
export function explain(verdict: Verdict, refusal: Refusal): string {
  const { decidingTrial: trial } = verdict;
  const head = `${verdict.method} ${recordedPath(verdict)}: ${refusal.status} ${refusal.code}`;
  if (trial) return `${head}; ${explainTrial(trial, verdict)}`;
  return `${head}; ${refusal.cause ?? refusal.detail}${refusal.code === 'route_not_found' ? explainNoRoute(verdict) : ''}`;
}

function explainTrial({ inquiry, operation, ruling }: Trial, { caller }: Verdict): string {
  const failures = new Map(
    [...ruling.failedPermits, ...ruling.failedForbids].map((error) => [
      error.policyId,
      error.message,
    ]),
  );
  const held = [...ruling.forbids, ...ruling.permits];
  const outcome = (policy: Policy): string =>
    held.includes(policy)
      ? 'applies'
      : failures.has(policy.id)
        ? `failed: ${failures.get(policy.id)}`
        : 'does not apply';
  const considered = new Set([
    ...held,
    ...(caller?.snapshot.rulebook.policiesFor(operation.action) ?? []),
  ]);
  return [
    `action ${String(inquiry.action)}`,
    `principal ${String(inquiry.principal)}`,
    `groups ${list([...new Set(inquiry.entities.lineage(inquiry.principal).slice(1).map(String))])}`,
    `resource ${String(inquiry.resource)}`,
    `policies considered: ${list([...considered].map((policy) => `${policy.id} (${policy.effect}, ${outcome(policy)})`))}`,
  ].join('; ');
}

function explainNoRoute(verdict: Verdict): string {
  const operations = verdict.caller?.snapshot.operations.all ?? [];
  const routes = operations
    .slice(0, MAX_ROUTES_COMPARED)
    .flatMap(({ route }) => (route ? describeRoute(route) : []));
  const path = recordedPath(verdict).slice(0, MAX_PATH_COMPARED);
  const like =
    nearest(`${verdict.method} ${path}`, routes) ??
    routes.find((route) => route.endsWith(path)) ??
    routes[0];
  return ` Routes include the base path${like ? `, as in ${like}` : ''}. Add this one to the schema, or to \`public\`.`;
}

function list(items: readonly string[]): string {
  const more = items.length > LISTED ? `, and ${items.length - LISTED} more` : '';
  return `[${items.slice(0, LISTED).join(', ')}${more}]`;
}
