import { invalidOption, type EntityRef } from '@cedar-gate/engine';
import { after } from '../awaitable';
import { DEFAULT_TIMEOUT_MS } from '../options';
import { RequestAuthz } from '../permissions/authz';
import { misconfigured, toRefusal } from '../refusal';
import { parsePath, type RequestPath } from '../routes/path';
import type { Runtime } from '../runtime';
import type { Operation } from '../snapshot/operations';
import { Caller } from './caller';
import { refusalFor, resourceMissing } from './denial';
import type { Framework } from './framework';
import { HookCalls } from './hook-calls';
import { callHook, checkHooks, hasHooks, type Hooks } from './hooks';
import { HttpParts } from './parts';
import { holdTrial } from './trial';
import { Verdict } from './verdict';

/** A promise only where the step has to wait. */
type Step = Promise<undefined> | undefined;

/** Takes requests along the whole way: route, token, principal, context and resource, verdict. */
export class Guard<Request> {
  private readonly hasHooks: boolean;

  constructor(
    private readonly runtime: Runtime,
    private readonly framework: Framework<Request>,
    private readonly hooks: Hooks<Request>,
  ) {
    checkHooks(hooks);
    this.hasHooks = hasHooks(hooks);
    if (runtime.options.jwt === undefined && !hooks.claims && !hooks.principal) {
      throw invalidOption(
        'Nothing says who is asking. Give createGate `jwt`, or authorize a `claims` or `principal` hook.',
      );
    }
    const { operations } = runtime.live.latest();
    if (typeof hooks.action === 'string') operations.named(hooks.action);
    if (hooks.action === undefined && !operations.all.some(({ route }) => route)) {
      runtime.log.warn(
        'The schema has no routes, so every request is a 404. Use the v4 schema that generate-schema writes.',
      );
    }
  }

  /**
   * Never throws or rejects: whatever goes wrong is a refusal. A request that waits for nothing gets
   * its verdict at once, since promises would cost more than the rest of the way does.
   */
  judge(request: Request): Verdict | Promise<Verdict> {
    const { framework } = this;
    const { auditor } = this.runtime;
    const verdict = new Verdict(framework.method(request), framework.target(request));
    const watch = auditor.begin();
    let pending: Step;
    try {
      pending = this.proceed(request, verdict)?.catch((error: unknown) => verdict.refuse(error));
    } catch (error) {
      verdict.refuse(error);
    }
    return after(pending, () => {
      auditor.end(watch, verdict, framework.message(request).headers);
      return verdict;
    });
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

  private proceed(request: Request, verdict: Verdict): Step {
    const { framework, hooks } = this;
    const { live } = this.runtime;
    const caller = new Caller(live.latest(), framework.now?.(request) ?? Date.now());
    verdict.caller = caller;

    const path = parsePath(verdict.target);
    if (hooks.action === undefined) {
      verdict.operations = findOperations(caller, verdict.method, path);
      if (verdict.operations.length === 0) return verdict.pass(undefined);
    }
    // Only now, so that a public health route still answers while the policies are unavailable.
    live.current();

    if (this.hasHooks) return this.proceedWithHooks(request, verdict, caller, path);
    return after(this.authenticate(request, caller), () =>
      this.decide(request, verdict, caller, path, undefined),
    );
  }

  private async proceedWithHooks(
    request: Request,
    verdict: Verdict,
    caller: Caller,
    path: RequestPath,
  ): Promise<undefined> {
    const hooks = new HookCalls(this.hooks, request, caller, this.runtime);
    const named = await hooks.operation();
    if (named) verdict.operations = [named];
    if (this.hooks.claims) caller.identity = await hooks.identity();
    else if (this.runtime.options.jwt !== undefined) await this.authenticate(request, caller);
    caller.principal = await hooks.principal();
    notePrincipal(verdict, caller);
    const { resource, context, entities } = await hooks.data();
    caller.context = context;
    caller.entities = entities;
    return this.decide(request, verdict, caller, named ? undefined : path, resource);
  }

  private authenticate(request: Request, caller: Caller): Step {
    const { headers } = this.framework.message(request);
    return after(
      this.runtime.authenticator.authenticate(headers),
      (identity) => void (caller.identity = identity),
    );
  }

  /** Holds a trial for each operation that has had none, then concludes. */
  private decide(
    request: Request,
    verdict: Verdict,
    caller: Caller,
    path: RequestPath | undefined,
    hookedResource: EntityRef | undefined,
  ): Step {
    const operation = verdict.operations[verdict.trials.length];
    if (!operation) return this.conclude(verdict, caller);
    notePrincipal(verdict, caller);
    const parts = new HttpParts(this.framework, request, operation, path);
    const resource = hookedResource ?? parts.resource() ?? this.defaultResource(operation);
    return after(holdTrial(caller, operation, resource, parts), (trial) => {
      verdict.trials.push(trial);
      return this.decide(request, verdict, caller, path, hookedResource);
    });
  }

  private conclude(verdict: Verdict, caller: Caller): undefined {
    const { options, auditor } = this.runtime;
    const trial = verdict.decidingTrial;
    if (!trial) return;
    if (!trial.ruling.allowed) {
      const denied = verdict.trials.filter(({ ruling }) => !ruling.allowed);
      verdict.refusal = refusalFor(denied, caller, options.missingResource);
      if (options.mode !== 'report') return;
    }
    verdict.pass(new RequestAuthz(caller, trial, auditor));
  }

  private defaultResource({ application, action }: Operation): EntityRef {
    if (application) return application;
    if (this.hooks.resource) throw resourceMissing(this.runtime.options.missingResource);
    throw misconfigured(
      `${String(action.uid)} needs a resource of type ${action.resourceTypes.join(' or ')}. Give its route a \`resourceId\`, or authorize a \`resource\` hook.`,
    );
  }
}

/** The guarded operations that a request may be for: none where all its routes are public. */
function findOperations({ snapshot }: Caller, method: string, path: RequestPath): Operation[] {
  const operations: Operation[] = [];
  for (const { target } of snapshot.routes.match(method, path)) if (target) operations.push(target);
  return operations;
}

/** So that a request that fails later is still recorded as this principal's. */
function notePrincipal(verdict: Verdict, caller: Caller): void {
  const operation = verdict.operations[0];
  if (operation) verdict.principal ??= caller.principalFor(operation).uid;
}
