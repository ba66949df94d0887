import {
  requireApplicable,
  type Action,
  type EntityRef,
  type JsonObject,
  type RecordValue,
} from '@cedar-gate/engine';
import { NO_TOKEN, isAnonymousType, isClosedTo, judgesAnonymous } from './anonymous';
import type { Authorizer } from './authorizer';
import { forkCaller, principalFor, type Caller } from './caller';
import { buildContext, type RequestParts } from './context/context';
import type { Reads } from './context/reads';
import { EntitiesWithDraft } from './entities/draft';
import { KnownEntities, type RequestEnvironment } from './entities/known';
import type { Principal } from './entities/principal';
import type { SuppliedEntity } from './entities/supplied-entity';

/** May this caller do this to that? */
export interface Request {
  readonly caller: Caller;
  readonly action: Action;
  readonly resource: EntityRef;
  /** The resource's data, for this request alone. */
  readonly entity?: SuppliedEntity;
  /** The resource's data where nothing else has any, from the request in which this check is made. */
  readonly lastResort?: SuppliedEntity;
  /** Where the context's parameters, body and address come from. */
  readonly parts: RequestParts | undefined;
  /** In place of the caller's. */
  readonly context?: JsonObject;
  /** The one field that is asked about, as `context.field`. */
  readonly field?: unknown;
}

export function environmentOf(authorizer: Authorizer, request: Request): RequestEnvironment {
  const { action, resource } = request;
  const principal = applicablePrincipal(authorizer, request);
  requireApplicable(resource, 'resource', action, authorizer.schema);
  return {
    principal: principal.uid,
    action: action.uid,
    resource,
    context: contextOf(request, authorizer.readsFor(action)),
    entities: withDraft(entitiesOf(authorizer, request, principal), request),
  };
}

/** The same request under other policies for the same schema. */
export function movedTo(authorizer: Authorizer, request: Request): Request {
  const action = authorizer.actions.named(String(request.action.uid));
  return { ...request, action, caller: forkCaller(authorizer, request.caller) };
}

export type OpenRequest = Omit<Request, 'resource'>;

export function applicablePrincipal(
  { schema }: Authorizer,
  { caller, action }: OpenRequest,
): Principal {
  const principal = principalFor(caller, action, schema);
  if (!isClosedTo(caller.principal?.uid, action))
    requireApplicable(principal.uid, 'principal', action, schema);
  return principal;
}

/** The parts of the request's context that `reads` asks for. */
export function contextOf(
  { caller, action, context, parts, field }: OpenRequest,
  reads: Reads,
): RecordValue {
  const { now, principal } = caller;
  const isAnonymous = principal && judgesAnonymous(action) && isAnonymousType(principal.uid.type);
  const identity = caller.identity ?? (isAnonymous ? NO_TOKEN : undefined);
  let given = context ?? caller.context;
  if (field !== undefined) given = { ...given, field };
  return buildContext(action.context, reads, { now, identity, given, request: parts });
}

export function entitiesOf(
  { providers }: Authorizer,
  { caller }: OpenRequest,
  principal: Principal,
): KnownEntities {
  return new KnownEntities(providers, caller.loading, principal, caller.entities);
}

export function withDraft(
  stock: KnownEntities,
  { resource, entity, lastResort }: Request,
): KnownEntities {
  const draft = entity ?? lastResort;
  return draft ? new EntitiesWithDraft(stock, resource, draft, !entity) : stock;
}
