import {
  CedarGateError,
  EvaluationError,
  conditionsHold,
  decide,
  inScope,
  readEntity,
  readRequest,
  readWhole,
  readWholeEntity,
  type Decision,
  type Environment,
  type Policy,
  type PolicySet,
} from '@cedar-gate/engine';
import { Undecided } from '../undecided';
import type { Example } from './solution';

export function doesNotReplay(why = 'the engine decides it differently'): Undecided {
  return new Undecided(`the solver's example does not replay: ${why}`);
}

/** The gate's verdict on an example: Cedar's, except that a `forbid` that fails denies. */
export function replay(set: PolicySet, example: Example): Decision {
  const added: string[] = [];
  try {
    for (const link of example.links) {
      checked(() => set.addLink(link));
      added.push(link.newId);
    }
    const decision = decide(set, environmentOf(set, example));
    const failed = decision.errors.some(({ policyId }) => set.get(policyId)?.effect === 'forbid');
    return decision.allowed && failed ? { ...decision, allowed: false, reasons: [] } : decision;
  } finally {
    for (const id of added) set.removeLink(id);
  }
}

/** Reads an example, and checks all of it against the schema, not only what policies look at. */
export function environmentOf(set: PolicySet, { request, entities }: Example): Environment {
  return checked(() => {
    for (const entity of entities) readWholeEntity(readEntity(entity, set.schema));
    const environment = readRequest(set, request, entities);
    readWhole(environment.context);
    return environment;
  });
}

/** Whether a policy for the request's action has its effect at a gate. */
export function applies(policy: Policy, environment: Environment): boolean {
  const { principal, resource, entities } = environment;
  if (!inScope(policy.principal, principal, entities)) return false;
  if (!inScope(policy.resource, resource, entities)) return false;
  try {
    return conditionsHold(policy, environment);
  } catch (error) {
    if (error instanceof EvaluationError) return policy.effect === 'forbid';
    throw error;
  }
}

function checked<Result>(attempt: () => Result): Result {
  try {
    return attempt();
  } catch (error) {
    const isRefusal = error instanceof CedarGateError || error instanceof EvaluationError;
    throw isRefusal ? doesNotReplay(error.message) : error;
  }
}
