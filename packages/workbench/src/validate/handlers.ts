import { samplePath, type AppRoute, type AppRoutes } from '@cedar-gate/app-routes';
import type { Problem } from '@cedar-gate/engine';
import {
  ANY_METHOD,
  describeRoute,
  mayTake,
  parseTemplate,
  routeKey,
  type Route,
} from '@cedar-gate/routes';
import type { Snapshot } from '@cedar-gate/store';
import { METHODS } from 'node:http';
import { collecting } from '../problems';

/** Where an app's handlers and the schema disagree, by the comparison that `protect` makes. */
export function compareHandlers(
  snapshot: Snapshot,
  { routes, gate }: AppRoutes,
): { errors: Problem[]; warnings: Problem[] } {
  const { operations } = snapshot;
  const errors: Problem[] = [];
  const named = gate.namedActions.map((name) => collecting(errors, () => operations.named(name)));
  if (!gate.goesByPath) return { errors, warnings: [] };

  const handlers = routes
    .filter(({ isCatchAll }) => !isCatchAll)
    .map(({ method, path }) => ({ method, template: parseTemplate(path) }))
    .map((handler) => ({ handler, own: declaredFor(snapshot, handler, handler) ?? [] }));
  const handled = new Set(handlers.flatMap(({ own }) => own.map(routeKey)));
  const idle = operations.all
    .filter((operation) => !named.includes(operation))
    .flatMap(({ action, route }) =>
      route && !handled.has(routeKey(route)) ? { action, route } : [],
    );

  // One handler, such as that of `/:collection`, may serve several narrower routes.
  const served = new Set<unknown>();
  const undeclared = new Set<string>();
  for (const { handler, own } of handlers) {
    if (own.length > 0) continue;
    const narrower = idle.filter(({ route }) => declaredFor(snapshot, handler, route));
    for (const each of narrower) served.add(each);
    if (narrower.length === 0) undeclared.add(describeRoute(handler));
  }
  return {
    errors: [...errors, ...[...undeclared].map(notDeclared), ...routes.flatMap(outOfOrder)],
    warnings: idle
      .filter((each) => !served.has(each))
      .map(({ action, route }) => ({
        message: `the app has no handler for ${describeRoute(route)}, the route of \`${String(action.uid)}\``,
        help: 'add one, or take the action out of the schema, unless middleware or a catch-all serves it',
      })),
  };
}

/** What `protect` finds for a handler, on a typical request for `route`. Nothing if it answers 404. */
function declaredFor({ routes }: Snapshot, handler: Route, route: Route): Route[] | undefined {
  const path = samplePath(route.template);
  if (!path || !mayTake(handler.template, path)) return undefined;
  const found = METHODS.filter((method) => takes(handler, method) && takes(route, method))
    .map((method) => routes.declaredFor(handler.method, [handler.template], method, path))
    .filter((declared) => declared !== undefined);
  return found.length > 0 ? found.flat() : undefined;
}

function takes(route: Route, method: string): boolean {
  return route.method === method || route.method === ANY_METHOD;
}

function notDeclared(route: string): Problem {
  return {
    message: `the app has a handler for ${route}, which the schema does not declare`,
    help: 'run generate-schema, once any OpenAPI document has the route, or add it to `public`',
  };
}

function outOfOrder({ method, path, hiddenBy }: AppRoute): Problem[] {
  if (hiddenBy === undefined) return [];
  return [
    {
      message: `the handlers are in the wrong order: ${hiddenBy} comes first, and gets the requests for ${method} ${path}`,
      help: `register ${method} ${path} before it`,
    },
  ];
}
