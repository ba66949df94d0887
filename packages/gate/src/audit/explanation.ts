import { nearest, type Policy } from '@cedar-gate/engine';
import type { Trial } from '../request/trial';
import type { Verdict } from '../request/verdict';
import { describeRoute } from '../snapshot/operations';
import type { Redacted } from './redact';

const LISTED = 20;
/** Anyone can cause a 404, so looking for the route that was meant must stay cheap. */
const MAX_ROUTES_SEARCHED = 2000;
const MAX_ROUTES_COMPARED = 100;
const MAX_PATH_COMPARED = 60;

/** Why a request was refused, for the log. */
export function explain(verdict: Verdict, redacted: Redacted): string {
  const { answer, method, decidingTrial: trial } = verdict;
  const head = `${method} ${redacted.path}: ${answer.status} ${answer.code}`;
  if (answer.status >= 500) return redacted.text(`${head}: ${answer.cause ?? answer.detail}`);
  const parts =
    trial && !trial.ruling.allowed
      ? [...explainTrial(trial, verdict), answer.cause]
      : [answer.cause ?? answer.detail];
  const advice = answer.code === 'route_not_found' ? explainNoRoute(verdict, redacted.path) : '';
  return redacted.text([head, ...parts].filter(Boolean).join('; ') + advice);
}

function explainTrial({ inquiry, operation, ruling }: Trial, { caller }: Verdict): string[] {
  const held = [...ruling.forbids, ...ruling.permits];
  const failed = [...ruling.failedForbids, ...ruling.failedPermits];
  const rulebook = caller?.snapshot.rulebook;
  // Those that matter come first, since a long list is cut short.
  const considered = new Set([
    ...held,
    ...failed.flatMap(({ policyId }) => rulebook?.policies.get(policyId) ?? []),
    ...(rulebook?.policiesFor(operation.action) ?? []),
  ]);
  const describe = (policy: Policy): string => {
    const failure = failed.find(({ policyId }) => policyId === policy.id);
    const outcome = held.includes(policy) ? 'applies' : 'does not apply';
    return `${policy.id} (${policy.effect}, ${failure ? `failed: ${failure.message}` : outcome})`;
  };
  const groups = new Set(inquiry.entities.lineage(inquiry.principal).slice(1).map(String));
  return [
    `action ${String(inquiry.action)}`,
    `principal ${String(inquiry.principal)}`,
    `groups ${list([...groups], String)}`,
    `resource ${String(inquiry.resource)}`,
    `policies considered: ${list([...considered], describe)}`,
  ];
}

function explainNoRoute({ caller, method }: Verdict, path: string): string {
  const routes = (caller?.snapshot.operations.all ?? [])
    .slice(0, MAX_ROUTES_SEARCHED)
    .flatMap(({ route }) => (route ? describeRoute(route) : []));
  const sent = `${method} ${path.slice(0, MAX_PATH_COMPARED)}`;
  const like =
    routes.find((route) => route.endsWith(path)) ??
    nearest(sent, routes.slice(0, MAX_ROUTES_COMPARED)) ??
    routes[0];
  return ` Routes include the base path${like ? `, as in ${like}` : ''}. Add this one to the schema, or to \`public\`.`;
}

function list<Item>(items: readonly Item[], describe: (item: Item) => string): string {
  const more = items.length > LISTED ? `, and ${items.length - LISTED} more` : '';
  return `[${items.slice(0, LISTED).map(describe).join(', ')}${more}]`;
}
