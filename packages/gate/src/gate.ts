import {
  createCaller,
  planKind,
  readReference,
  type ActionName,
  type Check,
  type CheckOptions,
  type Credentials,
  type EntityTypeName,
  type Picked,
  type PlainDecision,
  type ResourceInput,
  type ResourceOf,
  type ResourceTypeOf,
} from '@cedar-gate/authorizer';
import {
  CedarGateError,
  checkNewLink,
  isObject,
  own,
  planKinds,
  strayKey,
  type Schema,
  type Plan,
  type TemplateLink,
} from '@cedar-gate/engine';
import { PolicyStore, type GateStatus, type Inputs, type Snapshot } from '@cedar-gate/store';
import {
  RevocationList,
  createAuthenticator,
  normalizeRevocation,
  type Claims,
  type Revocation,
} from '@cedar-gate/tokens';
import { Auditor } from './audit/auditor';
import { Backlog } from './audit/backlog';
import { hasCompiled, openCompiled, type CompiledOptions } from './compiled';
import { hasConfig, readProjectFile, type ConfigOptions } from './config';
import { GateLog } from './log';
import { checkOptions, type GateOptions } from './options';
import { Permissions, asLibraryCall } from './permissions';
import { challengesIn } from './refusals/protection-space';
import { POLICIES_UNAVAILABLE } from './refusals/refusal';
import { runtimeOf, runtimes, type Runtime } from './runtime';
import { currentBasis } from './staleness';

/** As long as a loader can be given. */
const CHECKS_MS = 600_000;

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
  decide<Action extends ActionName>(
    subject: Subject,
    action: Action,
    resource?: ResourceOf<Action>,
    options?: CheckOptions<Action>,
  ): Promise<PlainDecision>;
  canEach(subject: Subject, checks: readonly Check[]): Promise<boolean[]>;
  permittedActions(subject: Subject, resource?: ResourceInput): Promise<ActionName[]>;
  plan<Action extends ActionName>(
    subject: Subject,
    action: Action,
    resourceType: ResourceTypeOf<Action>,
    options?: CheckOptions<Action>,
  ): Promise<Plan>;
  /**
   * Who may do this? The condition under which a stored principal of that type is allowed.
   *
   * @example
   * toSql(await gate.planPrincipals('User', 'editDocument', { type: 'Document', id: 7 }), USERS);
   */
  planPrincipals<Action extends ActionName>(
    principalType: EntityTypeName,
    action: Action,
    resource?: ResourceOf<Action>,
    options?: CheckOptions<Action>,
  ): Promise<Plan>;
  permittedFields<Name extends string, Action extends ActionName>(
    subject: Subject,
    names: readonly Name[],
    action: Action,
    resource?: ResourceOf<Action>,
    options?: CheckOptions<Action>,
  ): Promise<Name[]>;
  pick<Row extends object, Action extends ActionName>(
    subject: Subject,
    object: Row,
    action: Action,
    resource?: ResourceOf<Action>,
    options?: CheckOptions<Action>,
  ): Promise<Picked<Row>>;
  pickEach<Row extends object, Action extends ActionName>(
    subject: Subject,
    rows: readonly Row[],
    action: Action,
    resourceOf: (row: Row) => ResourceOf<Action>,
    options?: CheckOptions<Action>,
  ): Promise<Picked<Row>[]>;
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
  /** Waits for the verdicts and checks under way, hands over the last audit records, and releases all that the gate holds. */
  close(): Promise<void>;
}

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
 * protect(app, gate);
 *
 * @example
 * const gate = createGate({ config: 'cedar-gate.yaml', jwt: { key: process.env.JWT_SECRET } });
 *
 * @example
 * const gate = createGate({ compiled: 'gate.json' }); // from `cedar-gate compile`
 */
export function createGate(options: GateOptions | ConfigOptions | CompiledOptions): Gate {
  if (hasCompiled(options)) return assembleGate(...openCompiled(options));
  if (!hasConfig(options)) return assembleGate(options);
  const { config, ...given } = options;
  const project = readProjectFile(config);
  try {
    return assembleGate(project.gateOptions(given));
  } catch (error) {
    throw project.place(error, given);
  }
}

function assembleGate(given: GateOptions, compiled?: Inputs): Gate {
  checkOptions(given);
  const options = { ...given };
  const log = new GateLog(options.logger);
  const revocations = new RevocationList();
  const authenticator = createAuthenticator(options, revocations, log);
  const auditor = new Auditor(options, log);
  const store = new PolicyStore(options, revocations, log, compiled);
  const runtime: Runtime = {
    store,
    authenticator,
    auditor,
    log,
    verifiesTokens: options.jwt !== undefined || Boolean(options.developmentKey),
    completeChallenge: challengesIn(options),
    isEnforcing: options.mode !== 'report',
    missingResource: options.missingResource,
  };
  // A check that loads nothing and leaves no record is over at once.
  const underWay = options.loaders || options.onCheck ? new Backlog() : undefined;
  if (options.mode === 'report') {
    log.warn(
      "REPORT MODE: POLICIES ARE NOT ENFORCED. Any valid token reaches every route of the schema until mode: 'report' is removed.",
    );
  }

  function credentialsOf(subject: Subject, schema: Schema): Credentials {
    const claims = isObject(subject) && own(subject, 'claims');
    if (!claims) return { principal: readReference(subject, schema) };
    const stray = strayKey({ ...subject }, ['claims']);
    if (stray === undefined) return { identity: authenticator.identify(claims) };
    throw new CedarGateError(
      'invalid_request',
      `The subject has \`${stray}\` beside \`claims\`. Give { claims } alone, { type, id }, or { uid, attrs, parents }.`,
    );
  }

  function askAs<Answer>(
    identify: (schema: Schema) => Credentials,
    check: (permissions: Permissions) => Promise<Answer>,
  ): Promise<Answer> {
    const answer = asLibraryCall(() => {
      if (!store.isReady) throw POLICIES_UNAVAILABLE;
      const basis = currentBasis(runtime);
      const { authorizer, schema } = basis.snapshot;
      const caller = createCaller(authorizer, Date.now(), identify(schema));
      return check(new Permissions(runtime, { basis }, caller));
    });
    if (!underWay) return answer;
    underWay.add(answer);
    // Were it `answer` itself, a rejection that the app does not handle would go unreported.
    return answer.then();
  }

  function ask<Answer>(
    subject: Subject,
    check: (permissions: Permissions) => Promise<Answer>,
  ): Promise<Answer> {
    return askAs((schema) => credentialsOf(subject, schema), check);
  }

  /** To refuse one of these calls would leave access in place, and `extra` may be an event's. */
  function despite<Result>(
    name: string,
    extra: unknown,
    call: () => Promise<Result>,
  ): Promise<Result> {
    const fault = describeOptions(name, extra);
    if (fault) log.warnOnce(fault);
    return asLibraryCall(call);
  }

  const gate: Gate = {
    can: (subject, ...args) => ask(subject, (permissions) => permissions.can(...args)),
    decide: (subject, ...args) => ask(subject, (permissions) => permissions.decide(...args)),
    canEach: (subject, ...args) => ask(subject, (permissions) => permissions.canEach(...args)),
    permittedActions: (subject, ...args) =>
      ask(subject, (permissions) => permissions.permittedActions(...args)),
    plan: (subject, ...args) => ask(subject, (permissions) => permissions.plan(...args)),
    planPrincipals: (...args) =>
      askAs(
        () => ({}),
        (permissions) => permissions.planPrincipals(...args),
      ),
    permittedFields: (subject, ...args) =>
      ask(subject, (permissions) => permissions.permittedFields(...args)),
    pick: (subject, ...args) => ask(subject, (permissions) => permissions.pick(...args)),
    pickEach: (subject, ...args) => ask(subject, (permissions) => permissions.pickEach(...args)),
    addLink: (link, extra?: unknown) =>
      asLibraryCall(() => {
        const fault = describeOptions('addLink', extra);
        if (fault) throw new CedarGateError('invalid_link', fault);
        checkNewLink(link);
        return store.addLink(link);
      }),
    removeLink: (id, extra?: unknown) => despite('removeLink', extra, () => store.removeLink(id)),
    revoke: (revocation, extra?: unknown) =>
      despite('revoke', extra, () => store.revoke(normalizeRevocation(revocation))),
    reload: (extra?: unknown) => despite('reload', extra, () => store.reload()),
    ready: (timeout) => store.ready(timeout),
    status: () => store.status(),
    async close() {
      // What is under way may still need keys, fresh policies, and the store for a revocation.
      await underWay?.drain(CHECKS_MS);
      await auditor.close();
      authenticator.close();
      await store.close();
    },
  };
  planKinds.set(gate, (action, type) => {
    if (store.isReady) return planKind(store.snapshot.authorizer, action, type);
    throw new CedarGateError('unavailable', 'No policies are loaded. Await `gate.ready()` first.');
  });
  runtimes.set(gate, runtime);
  return gate;
}

/** For an argument after a call's last. Anything but an object may be the index that `map` passes. */
function describeOptions(call: string, extra: unknown): string | undefined {
  const stray = isObject(extra) ? strayKey(extra, []) : undefined;
  return (
    stray && `\`${call}\` takes no object of options, so \`${stray}\` has no effect. Leave it out.`
  );
}

/** The schema, routes and policies that a gate has in force. */
export function snapshotOf(gate: Gate): Snapshot {
  return runtimeOf(gate).store.snapshot;
}
