import { NotLoaded } from '../errors';
import type { Policy, Scope } from '../policies/policy';
import type { Known, PolicyIndex } from '../policies/policy-index';
import { EntityRef } from '../values/entity-ref';
import { keyOf } from '../values/value';
import { evaluatePartly, operate, type PartialEnvironment } from './evaluate';
import { TRUE, connect, known, type Residual } from './residual';

/** What is left of a policy, or of many links that differ only in the entity that they name. */
export interface Clause {
  /** The first of its policies. */
  readonly policy: Policy;
  readonly test: Residual;
}

export interface Clauses {
  readonly clauses: readonly Clause[];
  /** Set if some policy had to be left out until more is loaded. */
  readonly waiting: NotLoaded | undefined;
}

/** Policies with the same conditions, and the entities that their open scopes name. */
interface Batch {
  readonly policy: Policy;
  /** What is left of the scope that is not the open one. */
  readonly other: Residual;
  readonly uids: Map<string, EntityRef>;
}

/** The clauses of those policies in `index` that may hold or fail. */
export function clausesOf(index: PolicyIndex, env: PartialEnvironment): Clauses {
  let waiting: NotLoaded | undefined;
  // One policy's wait does not stop the others, so that all they lack is loaded together.
  function forEach<Item>(items: Iterable<Item>, work: (item: Item) => void): void {
    for (const item of items) {
      try {
        work(item);
      } catch (error) {
        if (!(error instanceof NotLoaded)) throw error;
        waiting = error;
      }
    }
  }

  const [open, closed] =
    env.resource.kind === 'unknown'
      ? (['resource', 'principal'] as const)
      : (['principal', 'resource'] as const);
  const search = (variable: Residual): Known => knownOf(variable, env);
  const policies = index.possible(search(env.action), search(env.principal), search(env.resource));
  const batches = new Map<string, Batch>();
  forEach(policies ?? [], (policy) => {
    const { uid, type } = policy[open];
    if (!isOfType(type, env[open], env).canBeTrue) return;
    const scope = policy[closed];
    const other = scopeTest(scope, scope.uid ? [scope.uid] : [], env[closed], env);
    if (other.kind === 'value' && !other.value) return;
    const key = other.kind === 'value' ? batchKey(policy, policy[open]) : `#${policy.id}`;
    const batch = batches.get(key) ?? { policy, other, uids: new Map<string, EntityRef>() };
    if (uid) batch.uids.set(keyOf(uid), uid);
    batches.set(key, batch);
  });

  const clauses: Clause[] = [];
  forEach(batches.values(), ({ policy, other, uids }) => {
    let test = connect('and', other, () =>
      scopeTest(policy[open], [...uids.values()], env[open], env),
    );
    for (const { expression } of policy.conditions) {
      test = connect('and', test, () => evaluatePartly(expression, env));
    }
    if (test.kind !== 'value' || test.value) clauses.push({ policy, test });
  });
  return { clauses, waiting };
}

function knownOf(variable: Residual, { entities }: PartialEnvironment): Known {
  return variable.kind === 'value' && variable.value instanceof EntityRef
    ? { lineage: entities.lineage(variable.value), isOpen: entities.isOpen(variable.value) }
    : { lineage: [], isOpen: true };
}

function batchKey({ conditions, templateId, id }: Policy, { operator }: Scope): string {
  return `${operator} ${conditions.length === 0 ? '' : `:${templateId ?? id}`}`;
}

function isOfType(type: string | undefined, variable: Residual, env: PartialEnvironment): Residual {
  return type === undefined ? TRUE : operate({ kind: 'is', name: type }, [variable], env);
}

/** Whether `variable` is within a scope that names any one of `uids`. */
function scopeTest(
  { operator, type }: Scope,
  uids: readonly EntityRef[],
  variable: Residual,
  env: PartialEnvironment,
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
