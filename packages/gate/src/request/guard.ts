import { invalidOption, type EntityRef } from '@cedar-gate/engine';
import type { Principal } from '../entities/principal';
import { readReference } from '../entities/supplied';
import { DEFAULT_TIMEOUT_MS } from '../options';
import { createAuthz } from '../permissions/authz';
import { Refusal, misconfigured, toRefusal } from '../refusal';
import { parsePath, type RequestPath } from '../routes/path';
import type { Runtime } from '../runtime';
import type { Operation } from '../snapshot/operations';
import { Caller, readContext, readEntities } from './caller';
import { refusalFor, resourceMissing } from './denial';
import type { Framework } from './framework';
import { callHook, checkHooks, type Hooks } from './hooks';
import { HttpParts } from './parts';
import { holdTrial } from './trial';
import { Verdict } from './verdict';

/** Takes requests along the whole way: route, token, principal, context and resource, verdict. */
export class Guard<Request> {
  constructor(
    private readonly runtime: Runtime,
    private readonly framework: Framework<Request>,
    private readonly hooks: Hooks<Request>,
  ) {
    checkHooks(hooks);
    if (runtime.options.jwt === undefined && !hooks.claims && !hooks.principal) {
      throw invalidOption(
        'Nothing says who is asking. Give createGate `jwt`, or authorize a `claims` or `principal` hook.',
      );
    }
    if (typeof hooks.action === 'string') runtime.live.latest().operations.named(hooks.action);
  }

  /** Never rejects: whatever goes wrong is a refusal. */
  async judge(request: Request): Promise<Verdict> {
    const { framework, runtime } = this;
    const verdict = new Verdict(framework.method(request), framework.target(request));
    const watch = runtime.auditor.begin();
    try {
      await this.proceed(request, verdict);
    } catch (error) {
      verdict.passes = false;
      verdict.refusal = toRefusal(error);
    }
    runtime.auditor.end(watch, verdict, framework.message(request).headers);
    return verdict;
  }

  /** Runs the app's `onRefusal` hook. If it fails, that is logged and the refusal stands. */
  async notify(onRefusal: () => unknown): Promise<void> {
    const { options, log } = this.runtime;
    try {
      await callHook(
        'onRefusal',
        options.timeout ?? DEFAULT_TIMEOUT_MS,
        onRefusal,
        () => undefined,
      );
    } catch (error) {
      log.error(toRefusal(error).cause ?? 'The `onRefusal` hook failed.');
    }
  }

  // Each `await` is behind a test, so that a plain request passes in one turn of the event loop.
  private async proceed(request: Request, verdict: Verdict): Promise<void> {
    const { framework, hooks } = this;
    const { live, authenticator, options } = this.runtime;
    const caller = new Caller(live.latest(), framework.now?.(request) ?? Date.now());
    verdict.caller = caller;

    const path = parsePath(verdict.target);
    const routed =
      hooks.action === undefined ? findOperations(caller, verdict.method, path) : undefined;
    if (routed?.length === 0) {
      verdict.passes = true;
      return;
    }
    // Only now, so that a public health route still answers while the policies are unavailable.
    live.current();
    const first = routed?.[0] ?? (await this.namedOperation(request, caller));
    verdict.operations = routed ?? [first];

    if (hooks.claims) {
      caller.identity = await this.call(
        'claims',
        caller,
        () => hooks.claims?.(request),
        (claims) => authenticator.identify(claims),
      );
    } else if (options.jwt !== undefined) {
      const identity = authenticator.authenticate(framework.message(request).headers);
      caller.identity = identity instanceof Promise ? await identity : identity;
    }
    if (hooks.principal) caller.principal = await this.hookedPrincipal(request, caller);
    verdict.principal = caller.principalFor(first).uid;

    const hasDataHooks = hooks.resource ?? hooks.context ?? hooks.entities;
    const hookedResource = hasDataHooks && (await this.gather(request, caller));
    for (const operation of verdict.operations) {
      const parts = new HttpParts(framework, request, operation, routed && path);
      const resource = hookedResource ?? parts.resource() ?? this.defaultResource(operation);
      const trial = holdTrial(caller, operation, resource, parts);
      verdict.trials.push(trial instanceof Promise ? await trial : trial);
    }

    const denied = verdict.trials.filter(({ ruling }) => !ruling.allowed);
    if (denied.length > 0) verdict.refusal = refusalFor(denied, caller, options.missingResource);
    const { decidingTrial } = verdict;
    if (decidingTrial && (denied.length === 0 || options.mode === 'report')) {
      verdict.authz = createAuthz(caller, decidingTrial, this.runtime.auditor);
      verdict.passes = true;
    }
  }

  private defaultResource({ application, action }: Operation): EntityRef {
    if (application) return application;
    if (this.hooks.resource) throw resourceMissing(this.runtime.options.missingResource);
    throw misconfigured(
      `${String(action.uid)} needs a resource of type ${action.resourceTypes.join(' or ')}. Give its route a \`resourceId\`, or authorize a \`resource\` hook.`,
    );
  }

  private namedOperation(request: Request, caller: Caller): Promise<Operation> {
    const { action } = this.hooks;
    const name = (): unknown => (typeof action === 'function' ? action(request) : action);
    return this.call('action', caller, name, (answer) =>
      caller.snapshot.operations.named(answer as string),
    );
  }

  private hookedPrincipal(request: Request, caller: Caller): Promise<Principal> {
    return this.call(
      'principal',
      caller,
      () => this.hooks.principal?.(request, caller.identity?.claims),
      (answer) => {
        if (answer) return readReference(answer, caller.snapshot.schema);
        throw new Refusal('missing_token', 'The request is not signed in.', {
          headers: { 'WWW-Authenticate': 'Bearer' },
        });
      },
    );
  }

  /** Runs the hooks that supply data, side by side, and gives the resource. */
  private async gather(request: Request, caller: Caller): Promise<EntityRef | undefined> {
    const { hooks } = this;
    const { schema } = caller.snapshot;
    const [resource, context, entities] = await Promise.all([
      this.call(
        'resource',
        caller,
        () => hooks.resource?.(request),
        (answer) => {
          if (answer === null) throw resourceMissing(this.runtime.options.missingResource);
          return answer === undefined ? undefined : readReference(answer, schema);
        },
      ),
      this.call('context', caller, () => hooks.context?.(request), readContext),
      this.call(
        'entities',
        caller,
        () => hooks.entities?.(request),
        (answer) => readEntities(answer, schema),
      ),
    ]);
    caller.context = context;
    caller.entities = resource?.entity ? [...entities, resource.entity] : entities;
    return resource?.uid;
  }

  private call<Result>(
    name: string,
    caller: Caller,
    hook: () => unknown,
    read: (answer: unknown) => Result,
  ): Promise<Result> {
    return callHook(name, caller.snapshot.providers.timeout, hook, read);
  }
}

/** The guarded operations that a request may be for: none where all its routes are public. */
function findOperations({ snapshot }: Caller, method: string, path: RequestPath): Operation[] {
  const operations: Operation[] = [];
  for (const { target } of snapshot.routes.match(method, path)) if (target) operations.push(target);
  return operations;
}
