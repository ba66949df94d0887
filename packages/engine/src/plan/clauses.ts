import { EvaluationError, NotLoaded } from '../errors';
import { inScope, type Policy, type Scope } from '../policies/policy';
import type { Known, PolicyIndex } from '../policies/policy-index';
import { EntityRef } from '../values/entity-ref';
import { asEntity } from '../values/expect';
import { mayApply } from './applies';
import { evaluatePartly, operate, type PartialEnvironment } from './evaluate';
import { FAILURE, FALSE, TRUE, connect, known, type Residual } from './residual';

/** What is left of a policy, or of many links that differ only in the entity that they name. */
export interface Clause {
  /** The first of its policies. */
  readonly policy: Policy;
  /** If either of these two is false the policy does not apply, even if the other fails. */
  readonly scope: Residual;
  readonly conditions: Residual;
  /** `scope && conditions`. */
  readonly test: Residual;
  /** Only a forbid's can have failed, and it denies as if the scope held. */
  readonly hasFailedScope: boolean;
}

export interface Clauses {
  readonly clauses: readonly Clause[];
  /** Set if some policy had to be left out until more is loaded. */
  readonly waiting: NotLoaded | undefined;
}

type Outcome = Residual | NotLoaded;

/** Policies with the same conditions, and the entities that their open scopes name. */
interface Batch {
  readonly policy: Policy;
  /** What is left of the scope that is not the open one. */
  readonly other: Outcome;
  readonly uids: EntityRef[];
}

/** The clauses of the permits that may hold, or of the forbids that may hold or fail. */
export function clausesOf(index: PolicyIndex, env: PartialEnvironment): Clauses {
  const open = env.resource.kind === 'unknown' ? 'resource' : 'principal';
  const clauses: Clause[] = [];
  let waiting: NotLoaded | undefined;
  for (const { policy, other, uids } of batchesOf(index, open, env)) {
    const named = scopeTest(policy[open], env[open], env, uids);
    if (rulesOut(named, policy)) continue;
    const conditions = conditionsOf(policy, env);
    if (rulesOut(conditions, policy)) continue;
    // One policy's wait does not stop the others, so that all they lack is loaded together.
    if (other instanceof NotLoaded) waiting = other;
    else if (conditions instanceof NotLoaded) waiting = conditions;
    else {
      const hasFailedScope = other === FAILURE;
      const scope = connect('and', hasFailedScope ? TRUE : other, () => named);
      const test = connect('and', scope, () => conditions);
      clauses.push({ policy, scope, conditions, test, hasFailedScope });
    }
  }
  return { clauses, waiting };
}

function batchesOf(
  index: PolicyIndex,
  open: 'principal' | 'resource',
  env: PartialEnvironment,
): Iterable<Batch> {
  const closed = open === 'resource' ? 'principal' : 'resource';
  const search = (variable: Residual): Known => knownOf(variable, env);
  const policies = index.possible(search(env.action), search(env.principal), search(env.resource));
  const batches = new Map<unknown, Batch>();
  for (const policy of policies ?? []) {
    const { uid, type } = policy[open];
    if (!isOfType(type, env[open], env).canBeTrue) continue;
    const other = closedScopeTest(policy[closed], env[closed], env);
    if (rulesOut(other, policy)) continue;
    const key = other === TRUE ? batchKey(policy, policy[open]) : policy;
    let batch = batches.get(key);
    if (!batch) batches.set(key, (batch = { policy, other, uids: [] }));
    if (uid) batch.uids.push(uid);
  }
  return batches.values();
}

/** It runs for each of a user's links, so it takes the short way where the entity is known. */
function closedScopeTest(scope: Scope, variable: Residual, env: PartialEnvironment): Outcome {
  if (variable.kind !== 'value') return scopeTest(scope, variable, env);
  try {
    return inScope(scope, asEntity(variable.value), env.entities) ? TRUE : FALSE;
  } catch (error) {
    if (error instanceof EvaluationError) return FAILURE;
    if (error instanceof NotLoaded) return error;
    throw error;
  }
}

function conditionsOf(policy: Policy, env: PartialEnvironment): Outcome {
  let [test, waiting] = [TRUE, undefined as NotLoaded | undefined];
  for (const { expression } of policy.conditions) {
    const next = attempt(() => connect('and', test, () => evaluatePartly(expression, env)));
    if (!(next instanceof NotLoaded)) test = next;
    // A later condition may put a permit out, and so save the loading. A forbid may fail before it.
    else if (policy.effect === 'permit') waiting = next;
    else return next;
  }
  return waiting ? (test.canBeTrue ? waiting : FALSE) : test;
}

function attempt(evaluate: () => Residual): Outcome {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof NotLoaded) return error;
    throw error;
  }
}

function rulesOut(part: Outcome, policy: Policy): boolean {
  return !(part instanceof NotLoaded) && !mayApply(policy, part);
}

function knownOf(variable: Residual, { entities }: PartialEnvironment): Known {
  return variable.kind === 'value' && variable.value instanceof EntityRef
    ? { lineage: entities.lineage(variable.value), isOpen: entities.isOpen(variable.value) }
    : { lineage: [], isOpen: true };
}

/** A template's links share their list of conditions. Policies without any differ only in scope. */
function batchKey({ conditions }: Policy, { operator }: Scope): unknown {
  return conditions.length > 0 ? conditions : operator;
}

function isOfType(type: string | undefined, variable: Residual, env: PartialEnvironment): Residual {
  return type === undefined ? TRUE : operate({ kind: 'is', name: type }, [variable], env);
}

/** Whether `variable` is within the scope, or within one like it that names any of `uids`. */
export function scopeTest(
  { operator, type, uid: named }: Scope,
  variable: Residual,
  env: PartialEnvironment,
  uids: readonly EntityRef[] = named ? [named] : [],
): Residual {
  return connect('and', isOfType(type, variable, env), () => {
    const [uid] = uids;
    if (!operator || !uid) return TRUE;
    const apply = (name: string, ...operands: Residual[]): Residual =>
      operate({ kind: 'apply', name }, operands, env);
    if (uids.length === 1) return apply(operator, variable, known(uid));
    return operator === 'in'
      ? apply('in', variable, known(uids))
      : apply('contains', known(uids), variable);
  });
}
