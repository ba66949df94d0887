import { isTemplate, type Decision, type EntityRef, type Policy } from '@cedar-gate/engine';
import { encodeLinks } from './encode/links';
import { encodeAllows, policiesFor, policiesOf, type TypedPolicySet } from './encode/policy';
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

/** Two policy sets, ready to be asked about. */
export interface Comparison {
  readonly solver: Solver;
  readonly sets: Pair<TypedPolicySet>;
  /** The policies of each to encode: the next selection is tried only if one is not enough. */
  readonly selections: readonly Pair<readonly Policy[]>[];
}

/**
 * Links that both sets have may be very many, and are left out at first. That is sound, since a
 * proof covers whatever links are made to both.
 */
export function compare(solver: Solver, sets: Pair<TypedPolicySet>): Comparison {
  const known = new Set(sets[0].links().map((link) => JSON.stringify(link)));
  const common = sets[1].links().filter((link) => known.has(JSON.stringify(link)));
  const shared = new Set(common.map(({ newId }) => newId));
  const all = eachOf(sets, policiesOf);
  const unshared = eachOf(all, (policies) => policies.filter(({ id }) => !shared.has(id)));
  return { solver, sets, selections: shared.size > 0 ? [unshared, all] : [all] };
}

/** Proves that no request for `action` gets these two verdicts. */
export async function proveNever(
  comparison: Comparison,
  action: EntityRef,
  verdicts: Pair<boolean>,
): Promise<Proof> {
  const { sets, selections } = comparison;
  let proof: Proof = { result: 'proved' };
  for (const kind of requestKinds(action, [sets[0].schema, sets[1].schema])) {
    let found: Counterexample | Undecided | undefined;
    for (const selection of selections) {
      found = await orUndecided(() => findCounterexample(comparison, selection, kind, verdicts));
      if (!(found instanceof Undecided)) break;
    }
    if (found instanceof Undecided) proof = { result: 'unknown', reason: found.message };
    else if (found) return { result: 'refuted', counterexample: found };
  }
  return proof;
}

async function findCounterexample(
  { solver, sets }: Comparison,
  selection: Pair<readonly Policy[]>,
  kind: RequestKind,
  verdicts: Pair<boolean>,
): Promise<Counterexample | undefined> {
  const world = new World(sets.map(({ schema }) => schema));
  const { terms } = world;
  const policies = eachOf(sets, ({ schema }, side) =>
    policiesFor(kind.action, selection[side], schema),
  );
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
