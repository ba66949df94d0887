import {
  Actions,
  Authorizer,
  authorize,
  createCaller,
  plainDecision,
  principalOf,
  readSupplied,
  tokenPrincipalType,
  type Credentials,
  type Decision as GateDecision,
  type Providers,
} from '@cedar-gate/authorizer';
import {
  CedarGateError,
  Duration,
  EMPTY_RECORD,
  EntityMap,
  EntityRef,
  EvaluationError,
  JsonRecord,
  MapRecord,
  RecordValue,
  isSet,
  readEntity,
  readRequest,
  readWhole,
  readWholeEntity,
  runNow,
  sameUid,
  type Action,
  type Decision,
  type Entity,
  type Environment,
  type JsonObject,
  type Schema,
} from '@cedar-gate/engine';
import { refusalFor } from '@cedar-gate/gate';
import type { TypedPolicySet } from '../encode/policy';
import { Undecided } from '../undecided';
import { badValuesOf, hide, spoil } from './bad-values';
import type { BadValue, Example, PlainEntity } from './example';
import { storedEntities, typesToProvide } from './stored';

/** What a client gets. */
export interface Answer {
  /** 200 where the request goes on to its handler. */
  readonly status: number;
  /** The `WWW-Authenticate` header of a step-up or scope challenge. */
  readonly challenge?: string;
}

export interface Replay {
  readonly decision: Decision;
  readonly answer: Answer;
  /** The ids of the permits that hold and the forbids that hold or fail. A link has its template's too. */
  readonly applying: ReadonlySet<string>;
}

/** For a request that the schema does not have. */
export const NO_SUCH_REQUEST: Replay = {
  decision: { allowed: false, reasons: [], errors: [] },
  answer: { status: 404 },
  applying: new Set(),
};

const NOW = Date.UTC(2030, 0);

export function doesNotReplay(why = 'the gate answers it differently'): Undecided {
  return new Undecided(`the solver's example does not replay: ${why}`);
}

/** Puts an example to the gate's own authorizer, and has the gate word the refusal. */
export async function replay(set: TypedPolicySet, example: Example): Promise<Replay> {
  const added: string[] = [];
  try {
    for (const link of example.links) {
      set.addLink(link);
      added.push(link.newId);
    }
    const environment = readRequest(set, example.request, []);
    const context = hide(readWhole(environment.context), example.unreadable);
    const actions = new Actions(set.schema);
    const action = actions.named(String(environment.action));
    const authorizer = runNow(Authorizer.build(set, actions, providersOf(set, example)));
    const credentials = credentialsOf(example, environment, action, set.schema);
    const decision = await authorize(authorizer, {
      caller: createCaller(authorizer, NOW, credentials),
      action,
      resource: environment.resource,
      entity: example.draft && readSupplied(example.draft, set.schema),
      parts: { provides: () => true, read: (name) => context.get(name) },
    });
    return describe(decision, authorizer);
  } catch (error) {
    const isRefusal = error instanceof CedarGateError || error instanceof EvaluationError;
    throw isRefusal ? doesNotReplay(error.message) : error;
  } finally {
    for (const id of added) set.removeLink(id);
  }
}

function describe(decision: GateDecision, authorizer: Authorizer): Replay {
  const { allowed, reasons, errors } = plainDecision(decision);
  const refusal = refusalFor([decision], authorizer, 404);
  const challenge = refusal?.headers['WWW-Authenticate'];
  const failed = decision.failedForbids.flatMap(
    ({ policyId }) => authorizer.policies.get(policyId) ?? [],
  );
  const policies = [...decision.permits, ...decision.forbids, ...failed];
  return {
    decision: { allowed, reasons, errors },
    answer: { status: refusal?.status ?? 200, ...(challenge !== undefined && { challenge }) },
    applying: new Set(policies.flatMap(({ id, templateId }) => [id, templateId ?? id])),
  };
}

/** All that is stored is given as fixed entities, which can hold every value that Cedar has. */
function providersOf({ schema, entities }: TypedPolicySet, example: Example): Providers {
  const fixed = new EntityMap<Entity>();
  for (const { uid } of schema.actions.values()) {
    const action = entities.get(uid);
    if (action) fixed.set(uid, action);
  }
  const stored = new EntityMap<PlainEntity>();
  for (const part of storedEntities(example)) stored.set(part.uid, part);
  for (const json of example.entities) {
    const entity = readEntity(json, schema);
    const part = stored.get(entity.uid);
    if (part) fixed.set(entity.uid, asStored(readWholeEntity(entity), part, example, schema));
  }
  const providedTypes = new Set(typesToProvide(example));
  return { schema, fixed, loaders: new Map(), providedTypes, timeout: 1 };
}

/** The part of `entity` that `stored` has, with its flaws. That part alone may not fit the schema. */
function asStored(entity: Entity, stored: PlainEntity, example: Example, schema: Schema): Entity {
  const { uid, tags } = entity;
  const kept = [...entity.attributes.entries()].filter(([name]) =>
    Object.hasOwn(stored.attrs, name),
  );
  const bad = (kind: BadValue['kind']): JsonObject => badValuesOf(example.badValues, uid, kind);
  const flawed = readSupplied({ uid, attrs: bad('attribute'), tags: bad('tag') }, schema);
  return {
    uid,
    attributes: spoil(new MapRecord(new Map(kept)), flawed.attributes, bad('attribute')),
    tags: flawed.tags && spoil(tags ?? EMPTY_RECORD, flawed.tags, bad('tag')),
    parents: stored.parents.map(({ type, id }) => new EntityRef(type, id)),
    ...(example.withoutParents.some((it) => sameUid(it, uid)) && { unlisted: flawed.unlisted }),
  };
}

function credentialsOf(
  { token, badValues }: Example,
  { principal: uid, context }: Environment,
  action: Action,
  schema: Schema,
): Credentials {
  const inContext = context.get('token');
  const [acr, scope, age] = ['acr', 'scope', 'auth_age'].map((name) =>
    inContext instanceof RecordValue ? inContext.get(name) : undefined,
  );
  const signedIn = age instanceof Duration ? (NOW - Number(age.milliseconds)) / 1000 : undefined;
  const bad = badValuesOf(badValues, uid, 'claim');
  const identity = {
    id: uid.id,
    groups: token.groups.map(({ id }) => id),
    groupsGap: token.omitsGroups && 'the token leaves groups out',
    claims: { acr, auth_time: signedIn },
    scope: scope !== undefined && isSet(scope) ? scope.filter((it) => typeof it === 'string') : [],
    amr: [],
    clientId: undefined,
    memo: { value: undefined },
  };
  const type = tokenPrincipalType(action, schema);
  if (type?.name !== uid.type) return { identity, principal: { uid } };
  const { entity, ...principal } = principalOf({ ...identity, claims: bad }, type);
  // The example's claims are in Cedar's JSON already, and not in a provider's.
  const claims = new JsonRecord(token.claims, undefined, 'the token');
  const claimed = entity && { ...entity, attributes: spoil(claims, entity.attributes, bad) };
  return { identity, principal: { ...principal, entity: claimed } };
}
