import {
  CedarGateError,
  NotLoaded,
  checkOptionNames,
  planFor,
  requireApplicable,
  type EntityRef,
  type Plan,
} from '@cedar-gate/engine';
import type { Auditor } from '../audit/auditor';
import type { RequestParts } from '../context/context';
import { loadUntilSettled, rule } from '../deciding/ruling';
import { readReference, resolveType } from '../entities/supplied';
import { Refusal } from '../refusal';
import { readContext, type Caller } from '../request/caller';
import { contextFor, inquire, type Question, type Trial } from '../request/trial';
import type { Operation } from '../snapshot/operations';
import type { ActionName, ContextOf, EntityTypeName, ResourceInput, ResourceOf } from '../types';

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

/** Answers a caller's questions about any action. `current` is the request that the caller made. */
export class Permissions {
  constructor(
    private readonly caller: Caller,
    private readonly auditor: Auditor,
    private readonly current?: Trial,
  ) {}

  can(action: ActionName, resource?: ResourceInput, options: CheckOptions = {}): Promise<boolean> {
    return asLibraryCall(() => {
      const operation = this.caller.snapshot.operations.named(action);
      const target =
        resource === undefined ? undefined : readReference(resource, this.caller.snapshot.schema);
      const uid = target?.uid ?? this.impliedResource(operation);
      return this.ask({ ...this.about(operation, options), resource: uid, entity: target?.entity });
    });
  }

  canEach(checks: readonly Check[]): Promise<boolean[]> {
    return Promise.all(
      checks.map(({ action, resource, ...options }) => this.can(action, resource, options)),
    );
  }

  permittedActions(resource?: ResourceInput): Promise<ActionName[]> {
    return asLibraryCall(async () => {
      const { operations, schema } = this.caller.snapshot;
      const target = resource === undefined ? undefined : readReference(resource, schema);
      const questions = operations.all.flatMap((operation): Question[] => {
        const uid = target?.uid ?? operation.application;
        const { principalTypes, resourceTypes } = operation.action;
        const principalType =
          this.caller.principal?.uid.type ?? operation.principalType?.name ?? '';
        if (!uid || !resourceTypes.includes(uid.type) || !principalTypes.includes(principalType))
          return [];
        return [{ ...this.about(operation, {}), resource: uid, entity: target?.entity }];
      });
      const answers = await Promise.all(questions.map((question) => this.ask(question)));
      return questions
        .filter((_, index) => answers[index])
        .map(({ operation }) => operation.action.uid.id);
    });
  }

  plan(
    action: ActionName,
    resourceType: EntityTypeName,
    options: CheckOptions = {},
  ): Promise<Plan> {
    return asLibraryCall(() => {
      const { caller } = this;
      const { operations, rulebook, schema } = caller.snapshot;
      const operation = operations.named(action);
      const principal = caller.principalFor(operation);
      requireApplicable(principal.uid, 'principal', operation.action, schema);
      const entities = caller.viewFor(principal, undefined);
      const query = {
        principal: principal.uid,
        action: operation.action.uid,
        resource: resolveType(resourceType, schema).name,
        context: contextFor(caller, rulebook, this.about(operation, options)),
        entities,
        onFailedForbid: (id: string) => this.auditor.noteEmptiedPlan(id, operation.action.uid),
      };
      return loadUntilSettled(entities, () => {
        try {
          return planFor(rulebook.policies, query);
        } catch (error) {
          if (error instanceof NotLoaded) return entities.wanted.splice(0);
          throw error;
        }
      });
    });
  }

  private async ask(question: Question): Promise<boolean> {
    const { rulebook } = this.caller.snapshot;
    const inquiry = inquire(this.caller, rulebook, question);
    const ruling = await rule(rulebook, inquiry);
    this.auditor.noteFailures(ruling, inquiry);
    return ruling.allowed;
  }

  private about(operation: Operation, options: CheckOptions): Omit<Question, 'resource'> {
    checkOptionNames(options, ['context'], 'A check');
    const added = readContext(options.context);
    return {
      operation,
      parts: this.partsFor(operation),
      context: added && { ...this.caller.context, ...added },
    };
  }

  /** A request's parameters and body belong to its own action; only its address holds for others. */
  private partsFor(operation: Operation): RequestParts | undefined {
    const { current } = this;
    if (!current || current.operation === operation) return current?.parts;
    return { provides: (name) => name === 'ip', read: (...args) => current.parts.read(...args) };
  }

  private impliedResource({ action, application }: Operation): EntityRef {
    const requested = this.current?.inquiry.resource;
    const resource =
      requested && action.resourceTypes.includes(requested.type) ? requested : application;
    if (resource) return resource;
    throw new CedarGateError(
      'invalid_request',
      `${String(action.uid)} needs a resource of type ${action.resourceTypes.join(' or ')}.`,
    );
  }
}

/** Outside a request's verdict, a refusal is an error like any other. */
export async function asLibraryCall<Result>(call: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await call();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new CedarGateError(
      error.status === 503 ? 'unavailable' : 'invalid_request',
      error.cause ?? error.detail,
    );
  }
}
