import {
  Checks,
  DecisionFailure,
  plainDecision,
  type ActionName,
  type Caller,
  type Check,
  type CheckOptions,
  type Decision,
  type EntityTypeName,
  type FieldsResult,
  type Picked,
  type PlainDecision,
  type PlanResult,
  type Request,
  type ResourceInput,
} from '@cedar-gate/authorizer';
import { CedarGateError, isList, isObject, type Plan } from '@cedar-gate/engine';
import type { Auditor } from './audit/auditor';
import type { Occasion } from './audit/checks';
import { refusalOf } from './refusals/refusal';
import type { Runtime } from './runtime';
import { confirm } from './staleness';

/** A caller's checks, as an app gets them: plain answers, each told to the audit. */
export class Permissions {
  private readonly checks: Checks;
  private readonly auditor: Auditor;

  /** @param request The one in which the checks are made. */
  constructor(
    private readonly runtime: Runtime,
    private readonly occasion: Occasion,
    private readonly caller: Caller,
    request?: Request,
  ) {
    this.checks = new Checks(occasion.basis.snapshot.authorizer, caller, request);
    this.auditor = runtime.auditor;
  }

  can(action: ActionName, resource?: ResourceInput, options?: CheckOptions): Promise<boolean> {
    return this.run(
      async () => this.note('can', await this.checks.decide(action, resource, options)).allowed,
    );
  }

  decide(
    action: ActionName,
    resource?: ResourceInput,
    options?: CheckOptions,
  ): Promise<PlainDecision> {
    return this.run(async () =>
      plainDecision(this.note('decide', await this.checks.decide(action, resource, options))),
    );
  }

  canEach(checks: readonly Check[], options?: unknown): Promise<boolean[]> {
    return this.run(() => {
      refuseOptions(options, '`canEach` takes no options. Give each check its own `context`.');
      if (!isList(checks) || !Array.from<unknown>(checks).every(isObject)) {
        const form = '`canEach` takes a list of { action, resource, context }.';
        throw new CedarGateError('invalid_request', form);
      }
      return Promise.all(
        checks.map(
          async ({ action, resource, ...options }) =>
            this.note('canEach', await this.checks.decide(action, resource, options)).allowed,
        ),
      );
    });
  }

  permittedActions(resource?: ResourceInput, options?: unknown): Promise<ActionName[]> {
    return this.run(async () => {
      refuseOptions(
        options,
        '`permittedActions` takes no options. To give a context, use `canEach`.',
      );
      return (await this.checks.decideEachAction(resource))
        .filter((decision) => this.note('permittedActions', decision).allowed)
        .map(({ request }) => request.action.uid.id);
    });
  }

  plan(action: ActionName, resourceType: EntityTypeName, options?: CheckOptions): Promise<Plan> {
    return this.run(async () =>
      this.notePlan('plan', await this.checks.plan(action, resourceType, options)),
    );
  }

  planPrincipals(
    principalType: EntityTypeName,
    action: ActionName,
    resource?: ResourceInput,
    options?: CheckOptions,
  ): Promise<Plan> {
    return this.run(async () => {
      const result = await this.checks.planPrincipals(principalType, action, resource, options);
      return this.notePlan('planPrincipals', result);
    });
  }

  permittedFields<Name extends string>(
    names: readonly Name[],
    action?: ActionName,
    resource?: ResourceInput,
    options?: CheckOptions,
  ): Promise<Name[]> {
    return this.run(async () => {
      const result = await this.checks.permittedFields(names, action, resource, options);
      return this.noteFields('permittedFields', result) as Name[];
    });
  }

  pick<Row extends object>(
    row: Row,
    action?: ActionName,
    resource?: ResourceInput,
    options?: CheckOptions,
  ): Promise<Picked<Row>> {
    return this.run(async () => {
      const results = await this.checks.pickEach([row], action, () => resource, options);
      return results.map((result) => this.noteFields('pick', result))[0] as Picked<Row>;
    });
  }

  pickEach<Row extends object>(
    rows: readonly Row[],
    action: ActionName,
    resourceOf: (row: Row) => ResourceInput,
    options?: CheckOptions,
  ): Promise<Picked<Row>[]> {
    return this.run(async () => {
      const form =
        '`pickEach` takes a list of rows, an action, and a function that gives the resource of a row.';
      if (!isList(rows) || typeof resourceOf !== 'function')
        throw new CedarGateError('invalid_request', form);
      const required = (row: Row): ResourceInput => {
        const resource = resourceOf(row) as ResourceInput | undefined;
        // Otherwise the request's own resource would answer for every row.
        if (resource === undefined) throw new CedarGateError('invalid_request', form);
        return resource;
      };
      const results = await this.checks.pickEach(rows, action, required, options);
      return results.map((result) => this.noteFields('pickEach', result) as Picked<Row>);
    });
  }

  private notePlan(call: string, result: PlanResult): Plan {
    this.auditor.notePlan(result);
    this.auditor.checks?.planned(this.occasion, call, result);
    return result.plan;
  }

  private noteFields<Answer>(call: string, result: FieldsResult<Answer>): Answer {
    const { answer, request, decision, made, hidden } = result;
    for (const each of made) this.auditor.noteFailures(each);
    this.auditor.checks?.decided(this.occasion, call, { ...decision, request }, hidden);
    return answer;
  }

  private note(call: string, decision: Decision): Decision {
    this.auditor.noteFailures(decision);
    this.auditor.checks?.decided(this.occasion, call, decision);
    return decision;
  }

  private async run<Result>(check: () => Promise<Result>): Promise<Result> {
    try {
      const result = await check();
      confirm(this.runtime, this.occasion.basis, this.caller);
      return result;
    } catch (error) {
      if (error instanceof DecisionFailure && error.code === 'loader_failed')
        this.auditor.noteFailedCheck(error.message);
      throw asLibraryError(error);
    }
  }
}

/** Anything but an object may be the index that `map` passes. */
function refuseOptions(options: unknown, advice: string): void {
  if (isObject(options) && Object.keys(options).length > 0)
    throw new CedarGateError('invalid_request', advice);
}

export async function asLibraryCall<Result>(call: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await call();
  } catch (error) {
    throw asLibraryError(error);
  }
}

/** Outside a request's verdict, a refusal is an error like any other. */
function asLibraryError(error: unknown): unknown {
  const refusal = refusalOf(error);
  if (!refusal) return error;
  const code = refusal.status === 503 ? 'unavailable' : 'invalid_request';
  return new CedarGateError(code, refusal.cause ?? refusal.detail);
}
