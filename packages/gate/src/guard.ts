import type { ServerResponse } from 'node:http';
import { isThenable, runSteps } from '@cedar-gate/engine';
import type { Watch } from './audit/auditor';
import { RequestAuthz, type Authz } from './authz';
import { Passage } from './doors/passage';
import type { Gate } from './gate';
import { callHook, checkHooks, type Hooks } from './hooks/hooks';
import { checkIdentityHooks } from './hooks/identify';
import { toRefusal } from './refusals/refusal';
import type { Framework } from './request/framework';
import { runtimeOf, type Runtime } from './runtime';
import { decisive, type Verdict } from './verdict';
import { Way, type BodyParser, type Settled } from './way';

const NOTHING_SETTLED: Settled = {};

/** A gate, for one framework and one set of hooks. */
export class Guard<Request> {
  private readonly runtime: Runtime;
  private readonly way: Way<Request>;

  constructor(
    gate: Gate,
    framework: Framework<Request>,
    hooks: Hooks<Request>,
    /** Given by `protect` alone. */
    protection?: { readonly parser: BodyParser<Request> | undefined },
  ) {
    this.runtime = runtimeOf(gate);
    this.way = new Way(this.runtime, framework, hooks, protection?.parser);
    checkHooks(hooks, protection ? 'protect' : 'authorize');
    checkIdentityHooks(hooks, this.runtime.verifiesTokens);
    const { operations } = this.runtime.store.snapshot;
    if (typeof hooks.action === 'string') operations.named(hooks.action);
    if (hooks.action === undefined && !operations.all.some(({ route }) => route)) {
      this.runtime.log.warn(
        'The schema has no routes, so every request is a 404. Use the v4 schema that generate-schema writes.',
      );
    }
  }

  /**
   * Never throws or rejects: whatever goes wrong is a refusal. A request that waits for nothing gets
   * its verdict at once, since promises would cost more than the rest of the way does.
   */
  judge(request: Request): Verdict | Promise<Verdict> {
    const { way } = this;
    const { auditor } = this.runtime;
    const watch = auditor.begin();
    const verdict = runSteps(way.judge(request, way.arrive(request), NOTHING_SETTLED));
    if (!isThenable(verdict)) return this.report(request, verdict, watch);
    return auditor.awaiting(verdict.then((settled) => this.report(request, settled, watch)));
  }

  /** For a request that is judged again at the door of each handler. */
  open(request: Request, response: ServerResponse): Passage<Request> {
    return new Passage(this.way, this.runtime, request, response);
  }

  /** Whether `handler` is the gate's own parser, and the gate has run it on this request. */
  hasRun(handler: unknown, request: Request): boolean {
    return this.way.hasRun(handler, request);
  }

  /** What the handlers of a request that passes may know and ask. A public route has none. */
  authzOf(verdict: Verdict): Authz | undefined {
    const decision = decisive(verdict);
    return decision && new RequestAuthz(verdict, decision, this.runtime);
  }

  /** Runs the app's `onRefusal` hook. If it fails, that is logged and the refusal stands. */
  async notify(onRefusal: () => unknown): Promise<void> {
    const { store, log } = this.runtime;
    const { timeout } = store.snapshot.authorizer.providers;
    try {
      await store.stayOpenFor(async () =>
        callHook('onRefusal', timeout, onRefusal, () => undefined),
      );
    } catch (error) {
      log.error(toRefusal(error).cause ?? 'The `onRefusal` hook failed.');
    }
  }

  /** @param fault What lets a request reach a handler without a verdict. */
  warnOfMounting(fault: string): void {
    this.runtime.log.warnOnce(
      `authorize() is mounted unsafely: ${fault}. Call protect(app, gate) in its place.`,
    );
  }

  private report(request: Request, verdict: Verdict, watch: Watch | undefined): Verdict {
    const { auditor } = this.runtime;
    auditor.note(watch, verdict, this.way.framework.message(request).headers);
    auditor.end(watch, verdict);
    return verdict;
  }
}
