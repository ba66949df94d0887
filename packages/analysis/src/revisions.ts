import { resolveType } from '@cedar-gate/authorizer';
import { sameUid } from '@cedar-gate/engine';
import {
  describeRoute,
  parsePublicRoute,
  routeKey,
  type Route,
  type Template,
} from '@cedar-gate/routes';
import type { Operation, Snapshot } from '@cedar-gate/store';
import { unescape } from 'node:querystring';
import { isDeepStrictEqual } from 'node:util';
import { checkedValues } from './checked-values';
import { diffPolicies, type ActionDiff, type Change } from './diff';
import { httpAnnotations, signatureOf } from './encode/world';
import type { Pair } from './questions';
import type { Settings } from './settings';

/** A gate, as far as its files describe it. */
export interface Revision {
  readonly snapshot: Snapshot;
  readonly public?: readonly string[];
  /** The entity types that have a loader. */
  readonly loaders?: readonly string[];
  /** By name, what bears on verdicts in ways that no proof covers. */
  readonly unproved: Readonly<Record<string, unknown>>;
}

/** A public route that stands for no action. */
export interface RouteDiff {
  readonly route: string;
  readonly change: Change;
  readonly reason: string;
}

export interface RevisionDiff {
  readonly actions: readonly ActionDiff[];
  readonly routes: readonly RouteDiff[];
}

/** A revision's routes, by the requests that they match. */
interface Routes {
  readonly all: ReadonlyMap<string, Route>;
  readonly open: ReadonlyMap<string, Route>;
  /** The public ones that are no action's. */
  readonly unlisted: ReadonlyMap<string, Route>;
  readonly snapshot: Snapshot;
}

/** What replacing one revision with another does to each action, and to the other public routes. */
export async function diffRevisions(
  before: Revision,
  after: Revision,
  settings: Settings = {},
): Promise<RevisionDiff> {
  const providedTypes = new Set(providedBy(before).filter((it) => providedBy(after).includes(it)));
  const proved = await diffPolicies(
    before.snapshot.authorizer.policies,
    after.snapshot.authorizer.policies,
    { ...settings, providedTypes },
  );
  const sides = [routesOf(before), routesOf(after)] as const;
  const moved = [...onlyIn(sides[0].all, sides[1].all), ...onlyIn(sides[1].all, sides[0].all)];
  const changed = Object.keys({ ...before.unproved, ...after.unproved }).filter(
    (name) => !isDeepStrictEqual(before.unproved[name], after.unproved[name]),
  );
  const doubt =
    changed.length > 0 ? `no proof covers the change of ${changed.join(', ')}` : undefined;
  return {
    actions: proved
      .map((diff) => inItsPlace(diff, sides, moved, doubt))
      .map((diff) =>
        settings.assumeEntitiesExist ? diff : withMalformedValues(diff, sides, settings),
      ),
    routes: diffPublicRoutes(sides),
  };
}

export function providedBy({ snapshot, loaders = [] }: Omit<Revision, 'unproved'>): string[] {
  return loaders.map((name) => resolveType(name, snapshot.schema).name);
}

/** A proof about an action says what HTTP requests get only while the same ones reach its policies. */
function inItsPlace(
  diff: ActionDiff,
  sides: Pair<Routes>,
  moved: readonly Route[],
  doubt: string | undefined,
): ActionDiff {
  const { action } = diff;
  const operations = sides.map(({ snapshot }) =>
    snapshot.operations.all.find((it) => sameUid(it.action.uid, action)),
  );
  const routes = operations.map((it) => it?.route);
  const [wasPublic, isPublic] = routes.map((it, side) => it && sides[side]?.open.has(routeKey(it)));
  if (isPublic && !wasPublic)
    return { action, change: 'more-permissive', reason: 'its route is now public' };
  if (wasPublic && !isPublic) {
    // An unknown change stays one: the action may have moved to a route that was closed.
    const change = diff.change === 'unknown' ? 'unknown' : 'less-permissive';
    return { action, change, reason: diff.reason ?? 'its route is no longer public' };
  }
  if (diff.change === 'unknown' || diff.change === 'both') return diff;
  const [was, is] = routes;
  const rival = was && is && moved.find((route) => mayOverlap(route, is));
  const reason = rival
    ? `it may share requests with ${describeRoute(rival)}, which has come, gone or changed its action`
    : (describeRespelling(operations) ?? doubt);
  return reason === undefined ? diff : { ...diff, change: 'unknown', reason };
}

/** A parameter's declaration says which spellings reach a resource, though no policy reads it. */
function describeRespelling([was, is]: readonly (Operation | undefined)[]): string | undefined {
  const declarationOf = (name: string, { action }: Operation): unknown => {
    const parameters = action.context.attributes.get('pathParameters')?.type;
    const declared = parameters?.kind === 'Record' ? parameters.attributes.get(name) : undefined;
    return declared
      ? [signatureOf(declared.type), httpAnnotations(declared.annotations).sort()]
      : ['String', []];
  };
  const name = is?.resource?.id.names.find(
    (it) => was && !isDeepStrictEqual(declarationOf(it, was), declarationOf(it, is)),
  );
  return name && `the two schemas disagree on the parameter ${name}, which names the resource`;
}

/** Policies that decide alike may still differ in what they have the gate check. */
function withMalformedValues(
  diff: ActionDiff,
  sides: Pair<Routes>,
  { includeBadData }: Settings,
): ActionDiff {
  if (diff.change !== 'equivalent') return diff;
  const [was = [], is = []] = sides.map(({ snapshot: { authorizer, schema } }) =>
    checkedValues(diff.action, [...authorizer.policies.declared.values()], schema),
  );
  const dropped = was.findLast((path) => !is.includes(path));
  const path = dropped ?? is.findLast((it) => !was.includes(it));
  if (path === undefined) return diff;
  if (!includeBadData) return { ...diff, differsOnBadData: true };
  const reason = `only the ${dropped ? 'old' : 'new'} policies read ${path}, so only they answer 400 where it is malformed. Well-formed requests get the same answers`;
  return { ...diff, change: 'unknown', reason };
}

function diffPublicRoutes([before, after]: Pair<Routes>): RouteDiff[] {
  const unlisted = (side: Routes, other: Routes): string[] =>
    onlyIn(side.unlisted, other.open).map(describeRoute);
  return [
    ...unlisted(after, before).map(
      (route) => ({ route, change: 'more-permissive', reason: 'it is now public' }) as const,
    ),
    ...unlisted(before, after).map(
      (route) => ({ route, change: 'less-permissive', reason: 'it is no longer public' }) as const,
    ),
  ];
}

function routesOf({ snapshot, public: given = [] }: Revision): Routes {
  const open = new Map(given.map(parsePublicRoute).map((route) => [routeKey(route), route]));
  const unlisted = new Map(open);
  const listed = new Map<string, Route>();
  for (const { action, route } of snapshot.operations.all) {
    if (!route) continue;
    unlisted.delete(routeKey(route));
    // Where two actions have one route, both must allow a request.
    listed.set(`${String(action.uid)} ${routeKey(route)}`, route);
  }
  return { all: new Map([...unlisted, ...listed]), open, unlisted, snapshot };
}

function onlyIn(routes: Routes['all'], others: Routes['all']): Route[] {
  return [...routes].flatMap(([key, route]) => (others.has(key) ? [] : route));
}

/** False only where no router could give one request to both. */
function mayOverlap(first: Route, second: Route): boolean {
  const methods = [first, second].map(({ method }) => (method === 'HEAD' ? 'GET' : method));
  const isSameMethod = methods[0] === methods[1] || methods.includes('ANY');
  return isSameMethod && maySharePath(first.template.segments, second.template.segments);
}

function maySharePath(first: Template['segments'], second: Template['segments']): boolean {
  const [[a], [b]] = [first, second];
  if (a?.kind === 'rest' || b?.kind === 'rest') return a !== undefined && b !== undefined;
  if (!a || !b) return !a && !b;
  const isApart = a.kind === 'literal' && b.kind === 'literal' && fold(a.text) !== fold(b.text);
  return !isApart && maySharePath(first.slice(1), second.slice(1));
}

/** Routers may decode a path, and ignore its case. */
function fold(text: string): string {
  return unescape(text).toLowerCase();
}
