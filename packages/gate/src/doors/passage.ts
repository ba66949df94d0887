import type { ServerResponse } from 'node:http';
import { EMPTY_RECORD, isThenable, runSteps } from '@cedar-gate/engine';
import {
  ANY_METHOD,
  describeRoute,
  formFor,
  mayTake,
  parsePath,
  pathAsHandled,
  routeNotFound,
  type HandlerRoute,
  type RequestPath,
  type RouteEntry,
  type Template,
} from '@cedar-gate/routes';
import type { Operation, Snapshot } from '@cedar-gate/store';
import type { Watch } from '../audit/auditor';
import { hasDataHooks } from '../hooks/hooks';
import { toRefusal, type Refusal } from '../refusals/refusal';
import { destinationsOf, type Destination } from '../request/destination';
import type { Runtime } from '../runtime';
import { hasLapsed } from '../staleness';
import { verdictOf, type Verdict } from '../verdict';
import type { Way } from '../way';
import { whenAnswered } from './answered';
import { fingerprint, hasSameContext } from './changes';

/** A request as it stands at the door of a handler. */
export interface Door extends HandlerRoute {
  /** The request's method and target when the router picked the route. */
  readonly request: { readonly method: string; readonly target: string };
  /** The router's path parameters, as they are now. */
  readonly parameters: unknown;
}

interface Routed {
  readonly method: string;
  readonly target: string;
  readonly path: RequestPath;
  readonly routes: readonly RouteEntry<Operation>[];
  /** What the path alone says. */
  readonly destinations: readonly Destination[];
}

/**
 * One request on its way through a protected app. It is judged where the gate stands, and again at
 * any handler for which that verdict does not hold. Only the last verdict is recorded.
 */
export class Passage<Request> {
  private verdict: Verdict | undefined = undefined;
  private routed: Routed | undefined = undefined;
  private destinations: readonly Destination[] | undefined = undefined;
  private hookInput: string | undefined = undefined;
  private watch: Watch | undefined = undefined;

  constructor(
    private readonly way: Way<Request>,
    private readonly runtime: Runtime,
    private readonly request: Request,
    private readonly response: ServerResponse,
  ) {}

  /** Judges the request by its path. Never throws or rejects. */
  enter(): Verdict | Promise<Verdict> {
    const { verdict, request } = this;
    const { framework } = this.way;
    if (verdict && !verdict.passes) return verdict;
    return this.judge(framework.method(request), framework.target(request), undefined);
  }

  /** The verdict for one handler: the one before, if that still holds. Never throws or rejects. */
  admit(door: Door): Verdict | Promise<Verdict> {
    const { verdict } = this;
    // A refusal is final, also where report mode has let the request go on.
    if (verdict?.refusal) return verdict;
    return this.judge(door.request.method, door.request.target, door);
  }

  private judge(
    method: string,
    target: string,
    door: Door | undefined,
  ): Verdict | Promise<Verdict> {
    const { way, request, verdict: earlier } = this;
    const { snapshot, usableUntil } = earlier ?? this.runtime.store;
    let destinations: readonly Destination[] | undefined;
    let refusal: Refusal | undefined;
    try {
      destinations = this.route(snapshot, method, target, door);
      if (earlier && this.holds(earlier, target, destinations)) return earlier;
    } catch (error) {
      refusal = toRefusal(error);
    }
    if (door && !earlier && (refusal?.status === 404 || refusal?.status === 405))
      this.warnOfEarlyRoute(door);

    const arrival = { method, target, snapshot, usableUntil, now: earlier?.now ?? Date.now() };
    const { auditor } = this.runtime;
    this.watch = auditor.begin(this.watch);
    const known = earlier?.decisions[0]?.request.caller;
    // Another route may not take a caller with no credentials.
    const caller = known?.principal?.isAnonymous ? undefined : known;
    const verdict = refusal
      ? verdictOf(
          arrival,
          { operations: [], principal: earlier?.principal, decisions: [] },
          refusal,
          false,
        )
      : runSteps(way.judge(request, arrival, { destinations, caller }));
    if (!isThenable(verdict)) return this.keep(verdict, destinations, door);
    return auditor.awaiting(verdict.then((settled) => this.keep(settled, destinations, door)));
  }

  /** The picked route's own operation comes first. Gives nothing where a hook names the action. */
  private route(
    { routes: table }: Snapshot,
    method: string,
    target: string,
    door: Door | undefined,
  ): readonly Destination[] | undefined {
    if (this.way.hooks.action !== undefined) return undefined;
    if (this.routed?.target !== target || this.routed.method !== method) {
      const path = parsePath(target);
      const routes = table.match(method, path);
      this.routed = { method, target, path, routes, destinations: destinationsOf(routes, path) };
    }
    const { path, routes, destinations } = this.routed;
    if (!door) return destinations;
    if (!isJudgedRoute(door, routes)) return this.reroute(table, this.routed, door);
    const handled = pathAsHandled(path, door.templates?.[0], door.parameters);
    return handled === path ? destinations : destinationsOf(routes, handled);
  }

  /** For a handler whose pattern is not simply that of the one route that the path has. */
  private reroute(
    table: Snapshot['routes'],
    { method, path, routes }: Routed,
    door: Door,
  ): Destination[] {
    const templates = door.templates?.filter((template) => mayTake(template, path));
    const { parameters } = door;
    const [first] = templates ?? [];
    if (!templates || !first)
      return destinationsOf(routes, pathAsHandled(path, undefined, parameters));
    const own = table.declaredFor(door.method, templates, method, path);
    if (!own) throw this.undeclared(door.method === ANY_METHOD ? method : door.method, first);
    return [...new Set([...own, ...routes])].flatMap((route) => {
      const form = formFor(route.template, templates, parameters);
      return destinationsOf([route], pathAsHandled(path, form, parameters));
    });
  }

  private undeclared(method: string, template: Template): Refusal {
    const route = describeRoute({ method, template });
    this.runtime.log.warnOnce(
      `The app has a handler for ${route}, which the schema does not declare, so it is a 404. Add it to the OpenAPI document, or to \`public\`.`,
      route.toLowerCase(),
    );
    return toRefusal(routeNotFound());
  }

  /** Who puts a health check or `app.options('*', cors())` above the gate expects it to be open. */
  private warnOfEarlyRoute({ method, templates: [template] = [] }: Door): void {
    if (!template) return;
    const route = describeRoute({ method, template });
    this.runtime.log.warnOnce(
      `The handler for ${route} comes before protect(), which guards it all the same, and has refused a request that no declared route has. Declare the route or add it to \`public\`. What must run without a verdict, such as cors(), goes in app.use().`,
      route.toLowerCase(),
    );
  }

  /** Whether a verdict is for these destinations, and what the policies read is still so. */
  private holds(
    verdict: Verdict,
    target: string,
    destinations: readonly Destination[] | undefined,
  ): boolean {
    if (verdict.refusal) return false;
    // A public route asks for nothing more.
    if (destinations?.length === 0) return true;
    if (hasLapsed(verdict)) return false;
    if (destinations ? !areSame(destinations, this.destinations) : target !== verdict.target)
      return false;
    if (this.hookInput !== this.readHookInput()) return false;
    const { authorizer, operations } = verdict.snapshot;
    return verdict.decisions.every((decision, index) => {
      // Its policies read nothing of the request.
      if (decision.environment.context === EMPTY_RECORD) return true;
      const reads = authorizer.readsFor(decision.request.action);
      const destination = destinations?.[index] ?? {
        operation: operations.of(decision.request.action),
        path: undefined,
      };
      return hasSameContext(decision, reads, this.way.partsOf(this.request, destination));
    });
  }

  /** What a hook reads cannot be known, so any change to the query or body has it asked again. */
  private readHookInput(): string | undefined {
    const { framework, hooks } = this.way;
    const { request } = this;
    if (hooks.action !== undefined)
      return fingerprint([
        framework.query(request),
        framework.body(request),
        framework.params(request),
      ]);
    return hasDataHooks(hooks)
      ? fingerprint([framework.query(request), framework.body(request)])
      : undefined;
  }

  private keep(
    given: Verdict,
    destinations: readonly Destination[] | undefined,
    door: Door | undefined,
  ): Verdict {
    const { runtime, watch } = this;
    const isOnlyReported = door && !runtime.isEnforcing;
    const verdict: Verdict = isOnlyReported ? { ...given, passes: true } : given;
    const isFirst = !this.verdict;
    this.verdict = verdict;
    this.destinations = destinations;
    this.hookInput = verdict.refusal ? undefined : this.readHookInput();
    runtime.auditor.note(watch, verdict, this.way.framework.message(this.request).headers);
    if (!verdict.passes) runtime.auditor.end(watch, verdict);
    else if (watch) this.reportWhenAnswered(verdict, isFirst);
    return verdict;
  }

  private reportWhenAnswered(verdict: Verdict, isFirst: boolean): void {
    const { runtime, response } = this;
    const end = (): void => runtime.auditor.end(this.watch, this.verdict ?? verdict);
    if (response.headersSent || response.closed) end();
    else if (isFirst) whenAnswered(response, end);
  }
}

/** The usual case, which needs no second look at the routes. */
function isJudgedRoute({ method, templates }: Door, routes: Routed['routes']): boolean {
  const route = routes[0];
  if (routes.length !== 1 || templates?.length !== 1) return false;
  return route?.method === method && route.template.shape === templates[0]?.shape;
}

function areSame(now: readonly Destination[], before: readonly Destination[] | undefined): boolean {
  if (now === before) return true;
  return (
    now.length === before?.length &&
    now.every(({ operation, path }, index) => {
      const other = before[index];
      return (
        operation === other?.operation &&
        (path === other.path || path?.raw.join('/') === other.path?.raw.join('/'))
      );
    })
  );
}
