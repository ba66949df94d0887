import {
  anonymousPrincipal,
  authorize,
  createCaller,
  judgesAnonymous,
  misconfigured,
  principalFor,
  withHookedResourceApart,
  type Authorizer,
  type Caller,
  type Credentials,
  type Decision,
  type Principal,
  type Request as CedarRequest,
} from '@cedar-gate/authorizer';
import { after, isThenable, messageOf, wait, type EntityRef, type Steps } from '@cedar-gate/engine';
import { parsePath } from '@cedar-gate/routes';
import type { Operation } from '@cedar-gate/store';
import { HookCalls, type HookedData } from './hooks/hook-calls';
import type { Hooks } from './hooks/hooks';
import { refusalFor, refusalTo, resourceMissing } from './refusals/denial';
import {
  POLICIES_UNAVAILABLE,
  Refusal,
  UNKNOWN_USER,
  refusalOf,
  toRefusal,
} from './refusals/refusal';
import { isUnread } from './request/body';
import { destinationsOf, type Destination } from './request/destination';
import type { Framework } from './request/framework';
import { HttpParts } from './request/parts';
import { WithoutBody, hingesOnBody } from './request/without-body';
import type { Runtime } from './runtime';
import { confirm } from './staleness';
import { verdictOf, type Arrival, type Findings, type Verdict } from './verdict';

/** The app's middleware for a body that no other parser has read. */
export interface BodyParser<Request> {
  readonly middleware: unknown;
  /** Fails with the parser's own error. */
  run(request: Request): Promise<void>;
}

/** What is settled before the way begins. */
export interface Settled {
  readonly destinations?: readonly Destination[];
  /** From an earlier verdict on the same request, which has verified its credentials. */
  readonly caller?: Caller;
}

/** The findings, while they grow. */
interface Found extends Findings {
  operations: readonly Operation[];
  principal: EntityRef | undefined;
  readonly decisions: Decision[];
}

const NO_OPERATIONS: readonly Operation[] = [];

/** The way of one framework's requests to a verdict. */
export class Way<Request> {
  private readonly parsed = new WeakSet<object>();

  constructor(
    private readonly runtime: Runtime,
    readonly framework: Framework<Request>,
    readonly hooks: Hooks<Request>,
    private readonly parser?: BodyParser<Request>,
  ) {}

  arrive(request: Request): Arrival {
    const { framework } = this;
    const { store } = this.runtime;
    const now = framework.now?.(request) ?? Date.now();
    return {
      method: framework.method(request),
      target: framework.target(request),
      now,
      snapshot: store.snapshot,
      usableUntil: store.usableUntil,
    };
  }

  /**
   * Route, credentials, the app's data, decision, verdict. A step that fails ends the way. Each is
   * awaited only if it gives a promise, since even an idle `yield*` costs as much as a small step.
   */
  *judge(request: Request, arrival: Arrival, settled: Settled): Steps<Verdict> {
    const { runtime } = this;
    const { authorizer, schema } = arrival.snapshot;
    const hooks = new HookCalls(this.hooks, this.framework, request, arrival.snapshot);
    const found: Found = { operations: NO_OPERATIONS, principal: undefined, decisions: [] };
    let principal: Principal | undefined;
    try {
      let destinations = settled.destinations ?? this.route(request, arrival, hooks);
      if (isThenable(destinations)) destinations = yield* wait(destinations);
      const likeliest = destinations[0];
      if (!likeliest) return verdictOf(arrival, found, undefined, true);
      found.operations = destinations.map(({ operation }) => operation);
      // Only now, so that a public health route still answers while the policies are unavailable.
      if (!runtime.store.isReady) throw POLICIES_UNAVAILABLE;

      let credentials = settled.caller ?? this.identify(hooks, likeliest, found.operations);
      if (isThenable(credentials)) credentials = yield* wait(credentials);
      principal = principalFor(credentials, likeliest.operation.action, schema);
      found.principal = principal.uid;
      const caller = settled.caller ?? createCaller(authorizer, arrival.now, credentials);

      for (const destination of destinations) {
        const data = hooks.hasData
          ? yield* wait(hooks.data(destination, runtime.missingResource))
          : undefined;
        const decision = this.decide(request, authorizer, caller, destination, data);
        found.decisions.push(isThenable(decision) ? yield* wait(decision) : decision);
      }

      confirm(runtime, arrival, caller);
      const denial = refusalFor(found.decisions, authorizer, runtime.missingResource);
      const refusal = denial && runtime.completeChallenge(refusalTo(principal, denial));
      return verdictOf(arrival, found, refusal, !denial || !runtime.isEnforcing);
    } catch (error) {
      const refusal = runtime.completeChallenge(refusalTo(principal, toRefusal(error)));
      return verdictOf(arrival, found, refusal, false);
    }
  }

  hasRun(handler: unknown, request: Request): boolean {
    return handler === this.parser?.middleware && this.parsed.has(this.framework.message(request));
  }

  /** A body that waits for the gate's own parser is not known yet, which fails the policies that read it. */
  partsOf(
    request: Request,
    { operation, path }: Destination,
  ): HttpParts<Request> | WithoutBody<Request> {
    const { framework } = this;
    const parts = new HttpParts(framework, request, operation, path);
    const isWaiting =
      this.parser &&
      isUnread(framework.message(request), framework.body(request), framework.files?.(request));
    return isWaiting ? new WithoutBody(parts) : parts;
  }

  /** Gives none where all the request's routes are public. */
  private route(
    request: Request,
    { method, target, snapshot: { routes } }: Arrival,
    hooks: HookCalls<Request>,
  ): Destination[] | Promise<Destination[]> {
    const path = parsePath(target);
    if (this.hooks.action !== undefined)
      return hooks.operation().then((operation) => [{ operation, path: undefined }]);
    const destinations = destinationsOf(routes.match(method, path), path);
    const others = this.framework.otherTargets?.(request);
    if (!others) return destinations;
    for (const other of others) {
      const otherPath = parsePath(other);
      destinations.push(...destinationsOf(routes.matchAny(method, otherPath), otherPath));
    }
    return destinations;
  }

  /** No credentials will do only where every operation that the request may be for says so. */
  private identify(
    hooks: HookCalls<Request>,
    likeliest: Destination,
    operations: readonly Operation[],
  ): Credentials | Promise<Credentials> {
    if (!operations.every(({ action }) => judgesAnonymous(action)))
      return hooks.credentials(this.runtime, likeliest);
    const orAnonymous = (error: unknown): Credentials => {
      if (error === UNKNOWN_USER || refusalOf(error)?.code !== 'missing_token') throw error;
      return { principal: anonymousPrincipal(likeliest.operation.action) };
    };
    try {
      const found = hooks.credentials(this.runtime, likeliest);
      return isThenable(found) ? found.catch(orAnonymous) : found;
    } catch (error) {
      return orAnonymous(error);
    }
  }

  private decide(
    request: Request,
    authorizer: Authorizer,
    caller: Caller,
    destination: Destination,
    data: HookedData | undefined,
  ): Decision | Promise<Decision> {
    const { operation } = destination;
    const parts = this.partsOf(request, destination);
    const cedarRequest = {
      caller: data ? { ...caller, context: data.context, entities: data.entities } : caller,
      action: operation.action,
      resource: data?.resource ?? parts.resource() ?? this.defaultResource(operation),
      entity: data?.entity,
      parts,
    };
    if (!data) return this.authorize(request, authorizer, cedarRequest);
    return after(withHookedResourceApart(authorizer, cedarRequest), (apart) =>
      this.authorize(request, authorizer, apart),
    );
  }

  private authorize(
    request: Request,
    authorizer: Authorizer,
    cedarRequest: CedarRequest,
  ): Decision | Promise<Decision> {
    const { parts } = cedarRequest;
    const decision = authorize(authorizer, cedarRequest);
    if (!(parts instanceof WithoutBody)) return decision;
    return after(decision, (first) =>
      hingesOnBody(first, authorizer)
        ? this.parse(request).then(() =>
            authorize(authorizer, { ...cedarRequest, parts: parts.whole }),
          )
        : first,
    );
  }

  private async parse(request: Request): Promise<void> {
    this.parsed.add(this.framework.message(request));
    try {
      await this.parser?.run(request);
    } catch (error) {
      throw new Refusal('invalid_value', 'The body could not be read.', {
        cause: messageOf(error),
        error,
      });
    }
  }

  private defaultResource({ application, action }: Operation): EntityRef {
    if (application) return application;
    if (this.hooks.resource) throw resourceMissing(this.runtime.missingResource);
    throw misconfigured(
      `${String(action.uid)} needs a resource of type ${action.resourceTypes.join(' or ')}. Give its route a \`resourceId\`, or add a \`resource\` hook.`,
    );
  }
}
