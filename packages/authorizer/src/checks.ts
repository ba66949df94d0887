import {
  CedarGateError,
  checkOptionNames,
  nearest,
  sameUid,
  strayKey,
  type Action,
  type EntityRef,
  type JsonObject,
} from '@cedar-gate/engine';
import { applicationOf } from './actions';
import { authorize } from './authorize';
import type { Authorizer } from './authorizer';
import { readContext, type Caller } from './caller';
import { withBodyFields } from './context/body-fields';
import { REQUEST_ATTRIBUTES } from './context/context';
import type { Decision } from './decision';
import { tokenPrincipalType } from './entities/principal';
import { readReference, resolveType } from './entities/supplied';
import type { SuppliedEntity } from './entities/supplied-entity';
import type { FieldsResult } from './fields/decisions';
import { permittedFields, pickEach } from './fields/page';
import { plan, planPrincipals, type PlanResult } from './plan';
import type { OpenRequest, Request } from './request';
import type { ActionName, ContextOf, EntityTypeName, ResourceInput, ResourceOf } from './types';

export interface CheckOptions<Action extends ActionName = ActionName> {
  /** Attributes to add to the context, or to replace there. */
  readonly context?: ContextOf<Action>;
}

/** The second form is for an action held in a variable, which TypeScript cannot match to the first among many. */
export type Check =
  | {
      [Action in ActionName]: CheckOptions<Action> & {
        readonly action: Action;
        readonly resource?: ResourceOf<Action>;
      };
    }[ActionName]
  | { readonly action: ActionName; readonly resource?: undefined; readonly context?: undefined };

interface Target {
  readonly uid: EntityRef;
  readonly entity?: SuppliedEntity;
}

/** Reads the checks that an app makes for a caller. `current` is the request that the caller made. */
export class Checks {
  constructor(
    private readonly authorizer: Authorizer,
    private readonly caller: Caller,
    private readonly current?: Request,
  ) {
    caller.loading?.beginCheck();
  }

  decide(
    name: ActionName,
    resource: ResourceInput | undefined,
    options: CheckOptions = {},
  ): Decision | Promise<Decision> {
    const action = this.authorizer.actions.named(name);
    const added = addedContext(options, action);
    const open = this.otherRequest(action, added);
    return authorize(this.authorizer, this.request(open, this.target(resource, action), added));
  }

  permittedFields(
    names: readonly string[],
    name: ActionName | undefined,
    resource: ResourceInput | undefined,
    options: CheckOptions = {},
  ): FieldsResult<string[]> | Promise<FieldsResult<string[]>> {
    const action = this.actionOrCurrent(name);
    const added = contextBesideField(options, action);
    const open = this.otherRequest(action, added);
    const request = this.request(open, this.target(resource, action), added);
    return permittedFields(this.authorizer, request, names);
  }

  pickEach<Row>(
    rows: readonly Row[],
    name: ActionName | undefined,
    resourceOf: (row: Row) => ResourceInput | undefined,
    options: CheckOptions = {},
  ): FieldsResult<object>[] | Promise<FieldsResult<object>[]> {
    const action = this.actionOrCurrent(name);
    const added = contextBesideField(options, action);
    const open = this.otherRequest(action, added);
    return pickEach(this.authorizer, open, rows, (row) =>
      this.request(open, this.target(resourceOf(row), action), added),
    );
  }

  /** A decision for each action that applies to the caller and to `resource`, or else the application. */
  decideEachAction(resource: ResourceInput | undefined): Promise<Decision[]> {
    const { authorizer, caller } = this;
    const { actions, schema } = authorizer;
    const target = resource === undefined ? undefined : readReference(resource, schema);
    const requests = actions.all.flatMap((action): Request[] => {
      const uid = target?.uid ?? applicationOf(action);
      const { principalTypes, resourceTypes } = action;
      const type = caller.principal?.uid.type ?? tokenPrincipalType(action, schema)?.name ?? '';
      if (!uid || !resourceTypes.includes(uid.type) || !principalTypes.includes(type)) return [];
      return [this.request(this.otherRequest(action), target ?? { uid })];
    });
    return Promise.all(requests.map(async (request) => authorize(authorizer, request)));
  }

  plan(
    name: ActionName,
    resourceType: EntityTypeName,
    options: CheckOptions = {},
  ): PlanResult | Promise<PlanResult> {
    const { authorizer } = this;
    const action = authorizer.actions.named(name);
    const type = resolveType(resourceType, authorizer.schema).name;
    return plan(authorizer, this.otherRequest(action, addedContext(options, action)), type);
  }

  planPrincipals(
    principalType: EntityTypeName,
    name: ActionName,
    resource: ResourceInput | undefined,
    options: CheckOptions = {},
  ): PlanResult | Promise<PlanResult> {
    const { authorizer } = this;
    const action = authorizer.actions.named(name);
    const open = this.otherRequest(action, addedContext(options, action));
    const request = this.request(open, this.target(resource, action));
    return planPrincipals(authorizer, request, resolveType(principalType, authorizer.schema).name);
  }

  /** Only a check of the very action and resource that were requested is that request again. */
  private request(open: OpenRequest, { uid, entity }: Target, added?: JsonObject): Request {
    const { current } = this;
    const { caller, action, parts, context, field } = open;
    const isRequested = current !== undefined && sameUid(uid, current.resource);
    if (isRequested && current.action === action) {
      const whole = added && { ...caller.context, ...added };
      return { ...current, entity: entity ?? current.entity, context: whole, field };
    }
    const lastResort = isRequested ? current.entity : undefined;
    return { caller, action, resource: uid, entity, lastResort, parts, context, field };
  }

  /** Parameters, headers and body belong to their own request, also where a hook gave them. */
  private otherRequest(action: Action, added?: JsonObject): OpenRequest {
    const { caller } = this;
    const own = this.current?.parts;
    const parts = own && { provides: holdsForOthers, read: own.read.bind(own) };
    const lasting = Object.entries(caller.context ?? {}).filter(
      ([name]) => holdsForOthers(name) || !REQUEST_ATTRIBUTES.includes(name),
    );
    const context = { ...Object.fromEntries(lasting), ...added };
    return { caller, action, parts, context, field: added?.field };
  }

  private actionOrCurrent(name: ActionName | undefined): Action {
    if (name !== undefined) return this.authorizer.actions.named(name);
    if (this.current) return this.current.action;
    throw new CedarGateError('invalid_request', 'Outside a request, name the action.');
  }

  private target(resource: ResourceInput | undefined, action: Action): Target {
    if (resource === undefined) return { uid: this.impliedResource(action) };
    return readReference(resource, this.authorizer.schema);
  }

  private impliedResource(action: Action): EntityRef {
    const requested = this.current?.resource;
    const resource =
      requested && action.resourceTypes.includes(requested.type)
        ? requested
        : applicationOf(action);
    if (resource) return resource;
    throw new CedarGateError(
      'invalid_request',
      `${String(action.uid)} needs a resource of type ${action.resourceTypes.join(' or ')}.`,
    );
  }
}

function holdsForOthers(requestAttribute: string): boolean {
  return requestAttribute === 'ip';
}

function addedContext(options: CheckOptions, action: Action): JsonObject | undefined {
  checkOptionNames(options, ['context'], 'A check');
  const added = readContext(options.context);
  const declared = action.context.attributes;
  const stray = added && strayKey(added, [...declared.keys()]);
  if (stray === undefined) return added && withBodyFields(added, action.context);
  const meant = nearest(stray, declared.keys());
  const help = meant ? `Did you mean \`${meant}\`?` : 'Declare it in the schema, or leave it out.';
  throw new CedarGateError(
    'invalid_request',
    `The context of ${String(action.uid)} has no \`${stray}\`. ${help}`,
  );
}

function contextBesideField(options: CheckOptions, action: Action): JsonObject | undefined {
  const added = addedContext(options, action);
  if (added?.field === undefined) return added;
  throw new CedarGateError(
    'invalid_request',
    'This call sets `context.field` itself. Leave it out.',
  );
}
