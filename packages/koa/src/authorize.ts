import {
  Guard,
  PROBLEM_TYPE,
  runtimeOf,
  type Authz,
  type Gate,
  type Hooks,
  type RefusalInfo,
} from '@cedar-gate/gate';
import type { Context, Middleware } from 'koa';
import { koa } from './framework';

declare module 'koa' {
  interface DefaultState {
    /** Set once the gate has allowed a request. A public route has none. */
    authz: Authz;
  }
}

export interface KoaHooks extends Hooks<Context> {
  /** Runs with the refusal's status, headers and body set. It may change them. */
  readonly onRefusal?: (ctx: Context, refusal: RefusalInfo) => unknown;
}

/**
 * Middleware that lets only allowed requests go on: for the app, under a mount path, or on a route.
 *
 * @example
 * app.use(bodyParser());
 * app.use(authorize(gate));
 * router.get('/me', (ctx) => (ctx.body = ctx.state.authz.principal));
 */
export function authorize(gate: Gate, hooks: KoaHooks = {}): Middleware {
  const guard = new Guard(runtimeOf(gate), koa, hooks);

  return async function cedarGate(ctx, next) {
    const verdict = await guard.judge(ctx);
    if (verdict.passes) {
      if (verdict.authz) ctx.state.authz = verdict.authz;
      await next();
      return;
    }
    const { status, headers, problem } = verdict.answer;
    ctx.status = status;
    ctx.set(headers);
    ctx.body = problem;
    if (hooks.onRefusal) {
      // So that a body of the hook's own gets the type that Koa infers for it.
      ctx.remove('Content-Type');
      await guard.notify(() => hooks.onRefusal?.(ctx, verdict.describeRefusal()));
    }
    if (ctx.body === problem) ctx.set('Content-Type', PROBLEM_TYPE);
  };
}
