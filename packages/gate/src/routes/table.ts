import { METHODS } from 'node:http';
import { Refusal } from '../refusal';
import { grade, isNarrower, type Fit } from './match';
import { malformedPath, type RequestPath } from './path';
import type { Template } from './template';
import { RouteTree } from './tree';

/** The method of a route that takes whichever methods its path does not declare. */
const ANY_METHOD = 'ANY';

export interface Route<Target> {
  readonly method: string;
  readonly template: Template;
  /** `undefined` for a public route. */
  readonly target: Target | undefined;
}

/** The routes of one shape. */
interface Endpoint<Target> {
  readonly template: Template;
  readonly byMethod: Map<string, Route<Target>[]>;
}

interface Candidate<Target> {
  readonly routes: readonly Route<Target>[];
  readonly template: Template;
  readonly fit: Fit;
}

export class RouteTable<Target> {
  private readonly tree = new RouteTree<Endpoint<Target>>();

  add(method: string, template: Template, target: Target): void {
    const { byMethod } = this.endpoint(template);
    byMethod.set(method, [...(byMethod.get(method) ?? []), { method, template, target }]);
  }

  /** Opens this one shape, whatever was added for it. Narrower routes stay as they are. */
  makePublic(method: string, template: Template): void {
    this.endpoint(template).byMethod.set(method, [{ method, template, target: undefined }]);
  }

  /**
   * Every route that a router might give the request to, the likeliest first: all must allow it.
   * One is ruled out only by a narrower route that fits exactly, which the app registers first.
   * Throws a `Refusal` where there is none.
   */
  match(method: string, path: RequestPath): readonly Route<Target>[] {
    const endpoints = this.tree.find(path);
    const candidates: Candidate<Target>[] = [];
    for (const { template, byMethod } of endpoints) {
      const routes =
        byMethod.get(method) ??
        (method === 'HEAD' ? byMethod.get('GET') : undefined) ??
        byMethod.get(ANY_METHOD);
      if (routes) candidates.push({ routes, template, fit: grade(template, path) });
    }
    const first = candidates[0];
    if (!first || candidates.every(({ fit }) => fit === 'remote')) throw noRoute(endpoints, path);
    if (candidates.length === 1) return first.routes;
    const exact = candidates.filter(({ fit }) => fit === 'exact');
    return [...exact, ...candidates.filter(({ fit }) => fit !== 'exact')]
      .filter(({ template }) => !exact.some((other) => isNarrower(other.template, template)))
      .flatMap(({ routes }) => routes);
  }

  private endpoint(template: Template): Endpoint<Target> {
    return this.tree.leafFor(template, () => ({ template, byMethod: new Map() }));
  }
}

function noRoute<Target>(endpoints: readonly Endpoint<Target>[], path: RequestPath): Refusal {
  const methods = new Set(
    endpoints
      .filter(({ template }) => grade(template, path) !== 'remote')
      .flatMap(({ byMethod }) => [...byMethod.keys()]),
  );
  if (methods.has('GET')) methods.add('HEAD');
  if (methods.size > 0) {
    const headers = { Allow: METHODS.filter((method) => methods.has(method)).join(', ') };
    return new Refusal('method_not_allowed', 'This path does not take this method.', { headers });
  }
  return path.hasDoubleSlash
    ? malformedPath('has a doubled slash')
    : new Refusal('route_not_found', 'No route has this path.');
}
