import { isTemplate, type Decision, type EntityRef, type Policy } from '@cedar-gate/engine';
import { requestKinds, type RequestKind } from './encode/kinds';
import { encodeLinks } from './encode/links';
import { policiesFor, policiesOf, type TypedPolicySet } from './encode/policy';
import { encodeRequest } from './encode/request';
import { REFUSED, encodeVerdict } from './encode/verdict';
import { World } from './encode/world';
import type { Example } from './examples/example';
import { findSolution } from './examples/find';
import { overlay } from './examples/overlay';
import { NO_SUCH_REQUEST, replay, type Answer, type Replay } from './examples/replay';
import { alignmentsOf, needsResourceHook, routedOperation } from './examples/route';
import type { Pair, Question } from './questions';
import type { Premises } from './settings';
import type { Solver } from './smt/solver';
import { Undecided, orUndecided } from './undecided';

/** A request that the gate has decided under both policy sets, with the outcome that was sought. */
export interface Counterexample extends Example {
  /** A gate's decision under the first set, and under the second. */
  readonly decisions: Pair<Decision>;
  /** What the client gets under each. */
  readonly answers: Pair<Answer>;
  /** Set where the action's route names another resource or none, so that a hook must give this one. */
  readonly needsResourceHook?: true;
}

export type Proof =
  | { readonly result: 'proved' }
  | { readonly result: 'refuted'; readonly counterexample: Counterexample }
  | { readonly result: 'unknown'; readonly reason: string };

/** Two policy sets, ready to be asked about. */
export interface Comparison {
  readonly solver: Solver;
  readonly premises: Premises;
  readonly sets: Pair<TypedPolicySet>;
  /** The policies of each to encode: the next selection is tried only if one is not enough. */
  readonly selections: readonly Pair<readonly Policy[]>[];
}

/**
 * Links that both sets have may be very many, and are left out at first. That is sound, since a
 * proof covers whatever links are made to both.
 */
export function compare(
  solver: Solver,
  sets: Pair<TypedPolicySet>,
  premises: Premises,
): Comparison {
  const known = new Set(sets[0].links().map((link) => JSON.stringify(link)));
  const common = sets[1].links().filter((link) => known.has(JSON.stringify(link)));
  const shared = new Set(common.map(({ newId }) => newId));
  const all = eachOf(sets, policiesOf);
  const unshared = eachOf(all, (policies) => policies.filter(({ id }) => !shared.has(id)));
  return { solver, premises, sets, selections: shared.size > 0 ? [unshared, all] : [all] };
}

/** Proves that no request for `action` is answered as `question` asks. */
export async function proveNever(
  comparison: Comparison,
  action: EntityRef,
  question: Question,
): Promise<Proof> {
  const { sets, selections, premises } = comparison;
  let proof: Proof = { result: 'proved' };
  for (const kind of requestKinds(
    action,
    [sets[0].schema, sets[1].schema],
    premises.principalTypes,
  )) {
    let found: Counterexample | Undecided | undefined;
    for (const selection of selections) {
      found = await orUndecided(() => findCounterexample(comparison, selection, kind, question));
      if (!(found instanceof Undecided)) break;
    }
    if (found instanceof Undecided) proof = { result: 'unknown', reason: found.message };
    else if (found) return { result: 'refuted', counterexample: found };
  }
  return proof;
}

async function findCounterexample(
  { solver, sets, premises }: Comparison,
  selection: Pair<readonly Policy[]>,
  kind: RequestKind,
  question: Question,
): Promise<Counterexample | undefined> {
  const world = new World(
    sets.map(({ schema }) => schema),
    kind,
    premises,
  );
  const { terms } = world;
  const policies = eachOf(sets, ({ schema }, side) =>
    policiesFor(kind.action, selection[side], schema),
  );
  const sides = eachOf(sets, (set, side) => {
    const request = encodeRequest(world, set.schema);
    const rivals = policies[side === 0 ? 1 : 0].filter(isTemplate);
    const links = request ? encodeLinks(request, policies[side], rivals) : [];
    // A request that the schema does not have is refused.
    const verdict = request ? encodeVerdict(request, policies[side], links) : REFUSED;
    return { request, links, verdict };
  });

  const withoutLinks = sides.flatMap(({ links }) => links.map(({ exists }) => terms.not(exists)));
  const goal = question.goal(terms, [sides[0].verdict, sides[1].verdict]);
  const solution = await findSolution(solver, world, goal, withoutLinks);
  if (!solution) return undefined;

  const examples = eachOf(
    sides,
    ({ request, links }) => request && solution.example(request, links),
  );
  const operations = sets.flatMap(({ schema }) => routedOperation(schema, kind.action) ?? []);
  const needsHook = (example: Example): boolean =>
    operations.some((operation) => needsResourceHook(example, operation));
  const found = await confirm(sets, examples, question);
  const [operation] = operations;
  if (!operation || !needsHook(found)) return found;
  for (const align of alignmentsOf(found, operation)) {
    const aligned = eachOf(examples, (example) => example && align(example));
    const plainer = await orUndecided(() => confirm(sets, aligned, question));
    if (!(plainer instanceof Undecided || needsHook(plainer))) return plainer;
  }
  return { ...found, needsResourceHook: true };
}

/** Throws unless the gate answers as `question` asks. Each side has the example as its schema sees it. */
async function confirm(
  sets: Pair<TypedPolicySet>,
  examples: Pair<Example | undefined>,
  question: Question,
): Promise<Counterexample> {
  const replayed = async (side: 0 | 1): Promise<Replay> =>
    examples[side] ? replay(sets[side], examples[side]) : NO_SUCH_REQUEST;
  const replays = [await replayed(0), await replayed(1)] as const;
  const fault = question.faultOf(replays);
  if (fault) throw fault;
  return {
    ...examples.flatMap((example) => example ?? []).reduce(overlay),
    decisions: eachOf(replays, ({ decision }) => decision),
    answers: eachOf(replays, ({ answer }) => answer),
  };
}

function eachOf<From, To>(pair: Pair<From>, map: (item: From, side: 0 | 1) => To): Pair<To> {
  return [map(pair[0], 0), map(pair[1], 1)];
}
