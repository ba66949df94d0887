import {
  CedarGateError,
  EntityMap,
  type Action,
  type EvaluatorName,
  type Policy,
  type PolicySet,
  type Problem,
  type Schema,
  type Work,
} from '@cedar-gate/engine';
import { contextReads, type Reads } from '../context/reads';
import { checkAnnotations, readDemand, type Demand } from '../deciding/demand';
import { SecondOpinion } from '../deciding/second-opinion';
import { policyReads } from './policy-reads';
import { decomposedText, undeclaredAttributes } from './warnings';

/** A policy set, with what the gate works out about it once. */
export class Rulebook {
  readonly reference: SecondOpinion | undefined;
  readonly warnings: Problem[];
  /** For each policy that reads stored data, the entity types that it reads. */
  readonly entityTypesRead = new Map<Policy, ReadonlySet<string>>();
  private readonly demands = new Map<string, Demand>();
  private readonly reads = new Map<Action, Reads>();
  private readonly byAction = new Map<Action, Policy[]>();
  /** The policies that name no action. */
  private readonly unscoped: Policy[] = [];
  /** Each action or group, and the actions that are in it. */
  private readonly members = new EntityMap<Action[]>();

  private constructor(
    readonly policies: PolicySet,
    private readonly schema: Schema,
    evaluator: EvaluatorName | undefined,
  ) {
    this.reference = evaluator === 'reference' ? new SecondOpinion(policies) : undefined;
    this.warnings = [...policies.warnings];
    for (const action of schema.actions.values()) {
      for (const group of action.lineage) {
        if (!this.members.get(group)?.push(action)) this.members.set(group, [action]);
      }
    }
  }

  /** Throws if an annotation that shapes refusals is malformed. */
  static *compile(policies: PolicySet, schema: Schema, evaluator?: EvaluatorName): Work<Rulebook> {
    const rulebook = new Rulebook(policies, schema, evaluator);
    const errors: Problem[] = [];
    for (const policy of policies.declared.values()) {
      const findings = checkAnnotations(policy);
      errors.push(...findings.errors);
      rulebook.warnings.push(...findings.warnings);
      rulebook.file(policy);
      yield;
    }
    if (errors.length > 0) throw new CedarGateError('invalid_policy', errors);
    return rulebook;
  }

  demandOf({ id, templateId }: Policy): Demand | undefined {
    return this.demands.get(templateId ?? id);
  }

  /** The actions that a policy's scope takes. */
  actionsOf({ actions }: Policy): Action[] {
    const taken = actions.flatMap(({ operator, uid }) => {
      if (!uid) return [...this.schema.actions.values()];
      return (operator === 'in' ? this.members.get(uid) : this.schema.actions.get(uid)) ?? [];
    });
    return [...new Set(taken)];
  }

  /** The policies and templates whose scope takes `action`, in source order. */
  policiesFor(action: Action): Policy[] {
    return [...this.unscoped, ...(this.byAction.get(action) ?? [])].sort(
      (a, b) => a.order - b.order,
    );
  }

  /** What any of them reads of the context. It does not depend on who asks, and so no 400 does. */
  readsFor(action: Action): Reads {
    let reads = this.reads.get(action);
    if (!reads) this.reads.set(action, (reads = contextReads(this.policiesFor(action))));
    return reads;
  }

  private file(policy: Policy): void {
    const demand = readDemand(policy);
    if (demand) this.demands.set(policy.id, demand);
    const actions = this.actionsOf(policy);
    if (policy.actions.some(({ uid }) => !uid)) this.unscoped.push(policy);
    else {
      for (const action of actions) {
        if (!this.byAction.get(action)?.push(policy)) this.byAction.set(action, [policy]);
      }
    }
    const reads = policyReads(policy, actions, this.schema);
    if (reads.entityTypes.size > 0) this.entityTypesRead.set(policy, reads.entityTypes);
    this.warnings.push(...undeclaredAttributes(policy, reads), ...decomposedText(policy));
  }
}
