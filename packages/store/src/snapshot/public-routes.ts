import type { Authorizer } from '@cedar-gate/authorizer';
import { locatePolicy, sameUid, type Action, type Problem } from '@cedar-gate/engine';
import {
  describeRoute,
  isSameRoute,
  lacksBasePath,
  parsePublicRoute,
  routeKey,
} from '@cedar-gate/routes';
import type { Operation, Operations } from './operations';

/** The operations that need no token, where `publicRoutes` is the gate's `public` option. */
export function publicOperations(
  operations: readonly Operation[],
  publicRoutes: readonly string[] = [],
): Set<Operation> {
  const open = new Set(publicRoutes.map(parsePublicRoute).map(routeKey));
  return new Set(operations.filter(({ route }) => route && open.has(routeKey(route))));
}

/** Entries of `public` that look like a route of the schema without its base path. */
export function misplacedPublicRoutes({ all }: Operations, entries: readonly string[]): Problem[] {
  const open = entries.map(parsePublicRoute);
  const routes = all.flatMap(({ route }) => route ?? []);
  return open.flatMap((entry) => {
    if (routes.some((route) => isSameRoute(route, entry))) return [];
    const meant = routes.find((route) => lacksBasePath(entry, route));
    if (!meant || open.some((other) => isSameRoute(other, meant))) return [];
    return {
      message: `the public route ${describeRoute(entry)} is not in the schema, and does not open ${describeRoute(meant)}`,
      help: 'if that is the one you mean, write its whole path',
    };
  });
}

/** A policy for public routes alone, or a forbid that names one, does not do what it seems to. */
export function switchedOffPolicies(
  authorizer: Authorizer,
  open: ReadonlySet<Operation>,
): Problem[] {
  const routes = new Map([...open].map(({ action, route }) => [action, route]));
  return [...(open.size > 0 ? authorizer.policies.declared.values() : [])].flatMap((policy) => {
    if (policy.actions.some(({ uid }) => !uid)) return [];
    const actions = authorizer
      .actionsOf(policy)
      .filter(({ principalTypes }) => principalTypes.length > 0);
    const isOff = actions.every((action) => routes.has(action));
    const isNamed = (action: Action): boolean =>
      policy.effect === 'forbid' &&
      policy.actions.some(({ uid }) => uid && sameUid(uid, action.uid));
    const [route] = actions.flatMap((action) =>
      isOff || isNamed(action) ? (routes.get(action) ?? []) : [],
    );
    if (!route) return [];
    return {
      message: `policy \`${policy.id}\` never applies to ${describeRoute(route)}, because that route is public`,
      help: 'to have policies judge callers with no token, list the route in `anonymous` instead',
      policyId: policy.id,
      location: locatePolicy(policy),
    };
  });
}
