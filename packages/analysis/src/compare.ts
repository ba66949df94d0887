import { isTemplate, type Decision, type EntityRef } from '@cedar-gate/engine';
import { encodeLinks } from './encode/links';
import { encodeAllows, policiesFor, type TypedPolicySet } from './encode/policy';
import { encodeRequest, requestKinds, type RequestKind } from './encode/request';
import { World } from './encode/world';
import { findSolution } from './examples/find';
import { overlay } from './examples/overlay';
import { doesNotReplay, replay } from './examples/replay';
import type { Example } from './examples/solution';
import type { Solver } from './smt/solver';
import { FALSE } from './smt/terms';
import { Undecided, orUndecided } from './undecided';

export type Pair<Item> = readonly [first: Item, second: Item];

/** A request that the engine has decided under both policy sets, with the outcome that was sought. */
export interface Counterexample extends Example {
  /** A gate's verdict under the first set, and under the second. */
  readonly decisions: Pair<Decision>;
}

export type Proof =
  | { readonly result: 'proved' }
  | { readonly result: 'refuted'; readonly counterexample: Counterexample }
  | { readonly result: 'unknown'; readonly reason: string };

/** Whether each of two sets allows a request. */
export const ONLY_FIRST: Pair<boolean> = [true, false];
export const ONLY_SECOND: Pair<boolean> = [false, true];
export const BOTH: Pair<boolean> = [true, true];

/** Proves that no request for `action` gets these two verdicts. */
export async function proveNever(
  solver: Solver,
  sets: Pair<TypedPolicySet>,
  action: EntityRef,
  verdicts: Pair<boolean>,
): Promise<Proof> {
  let proof: Proof = { result: 'proved' };
  for (const kind of requestKinds(action, [sets[0].schema, sets[1].schema])) {
    const found = await orUndecided(() => findCounterexample(solver, sets, kind, verdicts));
    if (found instanceof Undecided) proof = { result: 'unknown', reason: found.message };
    else if (found) return { result: 'refuted', counterexample: found };
  }
  return proof;
}

async function findCounterexample(
  solver: Solver,
  sets: Pair<TypedPolicySet>,
  kind: RequestKind,
  verdicts: Pair<boolean>,
): Promise<Counterexample | undefined> {
  const world = new World(sets.map(({ schema }) => schema));
  const { terms } = world;
  const policies = eachOf(sets, (set) => policiesFor(set, kind.action));
  const sides = eachOf(sets, (set, side) => {
    const request = encodeRequest(world, set.schema, kind);
    const rivals = policies[side === 0 ? 1 : 0].filter(isTemplate);
    const links = request ? encodeLinks(request, policies[side], rivals) : [];
    // A request that the schema does not have is refused.
    const allows = request ? encodeAllows(request, policies[side], links) : FALSE;
    return { request, links, goal: verdicts[side] ? allows : terms.not(allows) };
  });

  const withoutLinks = sides.flatMap(({ links }) => links.map(({ exists }) => terms.not(exists)));
  const goal = terms.and(sides[0].goal, sides[1].goal);
  const solution = await findSolution(solver, world, goal, withoutLinks);
  if (!solution) return undefined;

  const examples = eachOf(
    sides,
    ({ request, links }) => request && solution.example(request, links),
  );
  const decisions = eachOf(examples, (example, side): Decision =>
    example ? replay(sets[side], example) : { allowed: false, reasons: [], errors: [] },
  );
  if (decisions.some(({ allowed }, side) => allowed !== verdicts[side])) {
    throw doesNotReplay();
  }
  return { ...examples.flatMap((example) => example ?? []).reduce(overlay), decisions };
}

function eachOf<From, To>(pair: Pair<From>, map: (item: From, side: 0 | 1) => To): Pair<To> {
  return [map(pair[0], 0), map(pair[1], 1)];
}
