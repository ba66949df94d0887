import { JUDGES_ANONYMOUS } from '@cedar-gate/authorizer';
import type { Action, EntityRef, PolicySet } from '@cedar-gate/engine';
import { compare, proveNever, type Comparison, type Counterexample } from './compare';
import { requestableActions } from './encode/kinds';
import { withSchema } from './encode/policy';
import { httpAnnotations } from './encode/world';
import { ONLY_FIRST, ONLY_SECOND, OTHER_CHALLENGE } from './questions';
import { createSolver, type Settings } from './settings';

export type Change =
  'equivalent' | 'more-permissive' | 'less-permissive' | 'both' | 'challenge-changed' | 'unknown';

export interface ActionDiff {
  readonly action: EntityRef;
  readonly change: Change;
  /** Why the change is unknown. An example may have been found all the same. */
  readonly reason?: string;
  readonly newlyAllowed?: Counterexample;
  readonly newlyDenied?: Counterexample;
  /** Refused before and after, with a challenge that has come, gone or changed. */
  readonly challengeChanged?: Counterexample;
  /** Whether the result would be another with `includeBadData`. */
  readonly differsOnBadData?: true;
}

/** What replacing `before` with `after` does to each action. Their schemas may differ. */
export async function diffPolicies(
  before: PolicySet,
  after: PolicySet,
  settings: Settings = {},
): Promise<ActionDiff[]> {
  const sets = [withSchema(before), withSchema(after)] as const;
  const asked = compare(createSolver(settings), sets, settings);
  const { assumeEntitiesExist, includeBadData } = settings;
  const diffOf = assumeEntitiesExist || includeBadData ? diffAction : diffWithCaveat;
  const actions = requestableActions([sets[1].schema, sets[0].schema]);
  const diffs: ActionDiff[] = [];
  for (const action of actions) {
    settings.onProgress?.(diffs.length, actions.length, action.id);
    diffs.push(await diffOf(asked, action));
  }
  return diffs;
}

/** The wider proof comes first, since most actions are equivalent under it and need no other. */
async function diffWithCaveat(asked: Comparison, action: EntityRef): Promise<ActionDiff> {
  const premises = { ...asked.premises, includeBadData: true };
  const wider = await diffAction({ ...asked, premises }, action);
  if (wider.change === 'equivalent') return wider;
  const diff = await diffAction(asked, action);
  return diff.change === wider.change ? diff : { ...diff, differsOnBadData: true };
}

async function diffAction(comparison: Comparison, action: EntityRef): Promise<ActionDiff> {
  const [before, after] = comparison.sets.map(({ schema }) => schema.actions.get(action));
  const gain = await proveNever(comparison, action, ONLY_SECOND);
  const loss = await proveNever(comparison, action, ONLY_FIRST);
  const challenge = await proveNever(comparison, action, OTHER_CHALLENGE);
  const proofs = [gain, loss, challenge];
  const [newlyAllowed, newlyDenied, challengeChanged] = proofs.map((proof) =>
    proof.result === 'refuted' ? proof.counterexample : undefined,
  );
  const examples = { newlyAllowed, newlyDenied, challengeChanged };
  const reason =
    describeRerouting(before, after) ?? proofs.find((proof) => proof.result === 'unknown')?.reason;
  const change = reason === undefined ? changeOf(examples) : 'unknown';
  return { action, change, reason, ...examples };
}

function changeOf({ newlyAllowed, newlyDenied, challengeChanged }: Partial<ActionDiff>): Change {
  if (newlyAllowed) return newlyDenied ? 'both' : 'more-permissive';
  if (newlyDenied) return 'less-permissive';
  return challengeChanged ? 'challenge-changed' : 'equivalent';
}

/** The same verdicts on an action prove nothing once it stands for other HTTP requests. */
function describeRerouting(before?: Action, after?: Action): string | undefined {
  if (!before || !after) return undefined;
  const names = [before, after].flatMap(({ annotations }) =>
    httpAnnotations(annotations).map(([name]) => name),
  );
  const name = [...names, JUDGES_ANONYMOUS].find(
    (key) => before.annotations[key] !== after.annotations[key],
  );
  if (name === undefined) return undefined;
  const [from, to] = [before, after].map(({ annotations }) =>
    annotations[name] === '' ? 'set' : (annotations[name] ?? 'nothing'),
  );
  return `its route changed: ${name} was ${from} and is ${to}`;
}
