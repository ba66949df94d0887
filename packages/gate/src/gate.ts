import { invalidOption, isObject, own, type Plan, type TemplateLink } from '@cedar-gate/engine';
import { Auditor } from './audit/auditor';
import { readReference } from './entities/supplied';
import { Live, type GateStatus } from './live/live';
import { Log } from './log';
import { checkOptions, type GateOptions } from './options';
import {
  Permissions,
  asLibraryCall,
  type Check,
  type CheckOptions,
} from './permissions/permissions';
import { Caller } from './request/caller';
import type { Runtime } from './runtime';
import {
  RevocationList,
  createAuthenticator,
  normalizeRevocation,
  type Claims,
  type Revocation,
} from './tokens';
import type { ActionName, ResourceInput, ResourceOf, ResourceTypeOf } from './types';

/** Who a check outside a request is for: a token's verified claims, a uid, or a whole entity. */
export type Subject = { readonly claims: Claims } | ResourceInput;

/** The checks are those of `Authz`, with whom they are for as their first argument. */
export interface Gate {
  can<Action extends ActionName>(
    subject: Subject,
    action: Action,
    resource?: ResourceOf<Action>,
    options?: CheckOptions<Action>,
  ): Promise<boolean>;
  canEach(subject: Subject, checks: readonly Check[]): Promise<boolean[]>;
  permittedActions(subject: Subject, resource?: ResourceInput): Promise<ActionName[]>;
  plan<Action extends ActionName>(
    subject: Subject,
    action: Action,
    resourceType: ResourceTypeOf<Action>,
    options?: CheckOptions<Action>,
  ): Promise<Plan>;
  addLink(link: TemplateLink): Promise<void>;
  /** Says whether there was a link with that `newId`. */
  removeLink(id: string): Promise<boolean>;
  /** Refuses one token by its `jti`, or all that a subject was issued before a time. */
  revoke(revocation: Revocation): Promise<void>;
  /** Reads everything again and swaps it in at once. If that fails it rejects, and nothing changes. */
  reload(): Promise<void>;
  /**
   * Resolves once requests are being decided: at once with files, after the first load with a policy
   * source. Rejects after `timeout` milliseconds (default 30,000).
   */
  ready(timeout?: number): Promise<void>;
  status(): GateStatus;
  /** Stops watching, hands over the last audit records, and releases all that the gate holds. */
  close(): Promise<void>;
}

const runtimes = new WeakMap<Gate, Runtime>();

/**
 * Loads a schema and policies. Throws on a bad option, schema or policy, so that an app never
 * starts half-guarded.
 *
 * @example
 * const gate = createGate({
 *   schema: 'v4.cedarschema.json',
 *   policies: 'policies',
 *   jwt: { issuer: 'https://id.example.com', audience: 'shop' },
 *   public: ['GET /health'],
 * });
 * app.use(authorize(gate));
 */
export function createGate(given: GateOptions): Gate {
  checkOptions(given);
  const options = { ...given };
  const log = new Log(options.logger);
  const revocations = new RevocationList();
  const authenticator = createAuthenticator(options.jwt, revocations, log);
  const auditor = new Auditor(options, log);
  const live = new Live(options, revocations, log);
  if (options.mode === 'report') {
    log.warn(
      "REPORT MODE: POLICIES ARE NOT ENFORCED. Any valid token reaches every route of the schema until mode: 'report' is removed.",
    );
  }

  function ask<Answer>(
    subject: Subject,
    question: (permissions: Permissions) => Promise<Answer>,
  ): Promise<Answer> {
    return asLibraryCall(() => {
      const caller = new Caller(live.current(), Date.now());
      const claims = isObject(subject) && own(subject, 'claims');
      if (claims) caller.identity = authenticator.identify(claims);
      else caller.principal = readReference(subject, caller.snapshot.schema);
      return question(new Permissions(caller, auditor));
    });
  }

  const gate: Gate = {
    can: (subject, ...args) => ask(subject, (permissions) => permissions.can(...args)),
    canEach: (subject, checks) => ask(subject, (permissions) => permissions.canEach(checks)),
    permittedActions: (subject, resource) =>
      ask(subject, (permissions) => permissions.permittedActions(resource)),
    plan: (subject, ...args) => ask(subject, (permissions) => permissions.plan(...args)),
    addLink: (link) => asLibraryCall(() => live.addLink(link)),
    removeLink: (id) => asLibraryCall(() => live.removeLink(id)),
    revoke: (revocation) => asLibraryCall(() => live.revoke(normalizeRevocation(revocation))),
    reload: () => live.reload(),
    ready: (timeout) => live.ready(timeout),
    status: () => live.status(),
    async close() {
      authenticator.close();
      await Promise.all([live.close(), auditor.close()]);
    },
  };
  runtimes.set(gate, { options, live, authenticator, auditor, log });
  return gate;
}

export function runtimeOf(gate: Gate): Runtime {
  const runtime = runtimes.get(gate);
  if (!runtime) throw invalidOption('The first argument must be a gate from createGate().');
  return runtime;
}
