import { EvaluationError } from './errors';
import type { Environment } from './expressions/compile';
import type { Decision, PolicyError } from './json';
import { conditionsHold } from './policies/policy';
import type { PolicyIndex } from './policies/policy-index';
import type { PolicySet } from './policies/policy-set';

/** Cedar's rule: allowed if some permit holds and no forbid does. A policy that fails is skipped. */
export function decide(policies: PolicySet, environment: Environment): Decision {
  // Nothing stops early, because a decision lists all of its reasons and errors.
  const errors: PolicyError[] = [];
  const permits = satisfied(policies.permits, environment, errors);
  const forbids = satisfied(policies.forbids, environment, errors);
  const allowed = permits.length > 0 && forbids.length === 0;
  if (errors.length > 1) {
    const order = ({ policyId }: PolicyError): number => policies.get(policyId)?.order ?? 0;
    errors.sort((a, b) => order(a) - order(b));
  }
  return { allowed, reasons: allowed ? permits : forbids, errors };
}

function satisfied(index: PolicyIndex, environment: Environment, errors: PolicyError[]): string[] {
  const ids: string[] = [];
  if (index.isEmpty) return ids;
  for (const policy of index.matching(environment)) {
    try {
      if (conditionsHold(policy, environment)) ids.push(policy.id);
    } catch (error) {
      if (!(error instanceof EvaluationError)) throw error;
      errors.push({ policyId: policy.id, message: error.message });
    }
  }
  return ids;
}
