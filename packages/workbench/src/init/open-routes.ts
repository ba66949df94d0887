import { CedarGateError } from '@cedar-gate/engine';
import { signInNeeds } from '@cedar-gate/openapi';
import { parsePublicRoute, routeKey } from '@cedar-gate/routes';

/** Routes that the document opens to callers with no token, as the options of these names take them. */
export interface OpenRoutes {
  readonly public: readonly string[];
  readonly anonymous: readonly string[];
  /** Those with no `security` where others have one. They may be open, or the document incomplete. */
  readonly unstated: readonly string[];
}

/** A line opens every operation on its route, so the strictest of them decides. */
export function openRoutes(document: object, basePath: string | undefined): OpenRoutes {
  const byShape = new Map<string, { route: string; needs: Set<string> }>();
  for (const { route, signIn } of signInNeeds(document, basePath)) {
    const shape = shapeOf(route);
    if (shape === undefined) continue;
    const entry = byShape.get(shape) ?? { route, needs: new Set() };
    entry.needs.add(signIn);
    byShape.set(shape, entry);
  }
  const all = [...byShape.values()];
  const unprotected = all.filter(({ needs }) => !needs.has('required'));
  const open = unprotected.filter(({ needs }) => !needs.has('unstated'));
  const protectsSome = unprotected.length < all.length;
  return {
    public: open.filter(({ needs }) => !needs.has('optional')).map(({ route }) => route),
    anonymous: open.filter(({ needs }) => needs.has('optional')).map(({ route }) => route),
    unstated: unprotected
      .filter(({ needs }) => protectsSome && needs.has('unstated'))
      .map(({ route }) => route),
  };
}

/** Nothing for a route that the options cannot name, such as one for any method. */
function shapeOf(route: string): string | undefined {
  try {
    return routeKey(parsePublicRoute(route));
  } catch (error) {
    if (error instanceof CedarGateError) return undefined;
    throw error;
  }
}
