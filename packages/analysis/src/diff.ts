import type { Action, EntityRef, PolicySet } from '@cedar-gate/engine';
import {
  ONLY_FIRST,
  ONLY_SECOND,
  compare,
  proveNever,
  type Comparison,
  type Counterexample,
} from './compare';
import { withSchema } from './encode/policy';
import { requestableActions } from './encode/request';
import { createSolver, type Settings } from './settings';

export type Change = 'equivalent' | 'more-permissive' | 'less-permissive' | 'both' | 'unknown';

export interface ActionDiff {
  readonly action: EntityRef;
  readonly change: Change;
  /** Why the change is unknown. An example may have been found all the same. */
  readonly reason?: string;
  readonly newlyAllowed?: Counterexample;
  readonly newlyDenied?: Counterexample;
}

/** The annotations that say which HTTP requests become an action, and on which resource. */
const ROUTE_ANNOTATIONS = ['httpVerb', 'httpPathTemplate', 'httpResourceId'];

/** What replacing `before` with `after` does to each action. Their schemas may differ. */
export async function diffPolicies(
  before: PolicySet,
  after: PolicySet,
  settings: Settings = {},
): Promise<ActionDiff[]> {
  const sets = [withSchema(before), withSchema(after)] as const;
  const comparison = compare(createSolver(settings), sets);
  const actions = requestableActions([sets[1].schema, sets[0].schema]);
  const diffs: ActionDiff[] = [];
  for (const action of actions) {
    settings.onProgress?.(diffs.length, actions.length, action.id);
    diffs.push(await diffAction(comparison, action));
  }
  return diffs;
}

async function diffAction(comparison: Comparison, action: EntityRef): Promise<ActionDiff> {
  const [before, after] = comparison.sets.map(({ schema }) => schema.actions.get(action));
  const gain = await proveNever(comparison, action, ONLY_SECOND);
  const loss = await proveNever(comparison, action, ONLY_FIRST);
  const newlyAllowed = gain.result === 'refuted' ? gain.counterexample : undefined;
  const newlyDenied = loss.result === 'refuted' ? loss.counterexample : undefined;
  const reason =
    describeRerouting(before, after) ??
    [gain, loss].find((proof) => proof.result === 'unknown')?.reason;
  const change = reason === undefined ? changeOf(newlyAllowed, newlyDenied) : 'unknown';
  return { action, change, reason, newlyAllowed, newlyDenied };
}

function changeOf(newlyAllowed?: Counterexample, newlyDenied?: Counterexample): Change {
  if (newlyAllowed) return newlyDenied ? 'both' : 'more-permissive';
  return newlyDenied ? 'less-permissive' : 'equivalent';
}

/** The same verdicts on an action prove nothing once it stands for other HTTP requests. */
function describeRerouting(before?: Action, after?: Action): string | undefined {
  if (!before || !after) return undefined;
  const name = ROUTE_ANNOTATIONS.find((key) => before.annotations[key] !== after.annotations[key]);
  if (name === undefined) return undefined;
  const [from, to] = [before, after].map(({ annotations }) => annotations[name] ?? 'nothing');
  return `its route changed: ${name} was ${from} and is ${to}`;
}
