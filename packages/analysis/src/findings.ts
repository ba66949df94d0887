import {
  isTemplate,
  type EntityRef,
  type Environment,
  type Policy,
  type PolicySet,
} from '@cedar-gate/engine';
import { slotsOf } from './encode/links';
import {
  encodeAllows,
  encodeApplies,
  policiesFor,
  policiesOf,
  withSchema,
  type TypedPolicySet,
} from './encode/policy';
import {
  encodeRequest,
  requestKinds,
  requestableActions,
  type RequestKind,
} from './encode/request';
import { World } from './encode/world';
import { findSolution } from './examples/find';
import { applies, doesNotReplay, environmentOf, replay } from './examples/replay';
import { createSolver, type Settings } from './settings';
import type { Solver } from './smt/solver';
import { Undecided, orUndecided } from './undecided';

export type Finding =
  | { readonly kind: 'never-applies'; readonly policy: Policy }
  /** Wherever the permit holds, one of `by` applies too. */
  | { readonly kind: 'covered' | 'overridden'; readonly policy: Policy; readonly by: Policy[] }
  | { readonly kind: 'open'; readonly action: EntityRef }
  | ({ readonly kind: 'unknown'; readonly reason: string } & Subject);

type Subject = { readonly policy: Policy } | { readonly action: EntityRef };

/** A kind of request, with the policies for its action. */
interface Case extends RequestKind {
  readonly policies: readonly Policy[];
}

interface Study {
  readonly solver: Solver;
  readonly set: TypedPolicySet;
  readonly cases: readonly Case[];
}

/** Finds policies that do nothing, and actions that anyone may take. Each finding is a proof. */
export async function analyzePolicies(
  given: PolicySet,
  settings: Settings = {},
): Promise<Finding[]> {
  const [solver, set] = [createSolver(settings), withSchema(given)];
  const actions = requestableActions([set.schema]);
  const all = policiesOf(set);
  const cases = actions.flatMap((action) => {
    const policies = policiesFor(action, all, set.schema);
    return requestKinds(action, [set.schema]).map((kind) => ({ ...kind, policies }));
  });
  const study = { solver, set, cases };

  let done = 0;
  async function examine(subject: Subject, find: () => Promise<Finding[]>): Promise<Finding[]> {
    const { id } = 'policy' in subject ? subject.policy : subject.action;
    settings.onProgress?.(done++, set.declared.size + actions.length, id);
    const found = await orUndecided(find);
    return found instanceof Undecided
      ? [{ kind: 'unknown', reason: found.message, ...subject }]
      : found;
  }

  const findings: Finding[] = [];
  // Of two permits that cover each other only the later is reported, so all can be removed at once.
  const needless = new Set<Policy>();
  for (const policy of [...set.declared.values()].reverse()) {
    const found = await examine({ policy }, () => examinePolicy(study, policy, needless));
    if (found[0]?.kind === 'covered') needless.add(policy);
    findings.unshift(...found);
  }
  for (const action of actions) {
    findings.push(...(await examine({ action }, () => examineAction(study, action))));
  }
  return findings;
}

async function examinePolicy(
  study: Study,
  policy: Policy,
  needless: ReadonlySet<Policy>,
): Promise<Finding[]> {
  // Links come and go, so they are no reason to remove a policy.
  const others = [...study.set.declared.values()].filter(
    (other) =>
      policy.effect === 'permit' && other !== policy && !isTemplate(other) && !needless.has(other),
  );
  const forbids = await findCover(
    study,
    policy,
    others.filter(({ effect }) => effect === 'forbid'),
  );
  if (forbids?.length === 0) return [{ kind: 'never-applies', policy }];
  if (forbids) return [{ kind: 'overridden', policy, by: forbids }];
  const permits = await findCover(
    study,
    policy,
    others.filter(({ effect }) => effect === 'permit'),
  );
  return permits ? [{ kind: 'covered', policy, by: permits }] : [];
}

/**
 * Some of `others`, of which one applies wherever `policy` does. It asks for a request that those
 * chosen so far miss, and chooses one that applies to it, which keeps each question small.
 */
async function findCover(
  study: Study,
  policy: Policy,
  others: readonly Policy[],
): Promise<Policy[] | undefined> {
  const cover = new Set<Policy>();
  for (const kind of study.cases.filter(({ policies }) => policies.includes(policy))) {
    const relevant = new Set(kind.policies);
    const candidates = others.filter((other) => relevant.has(other));
    for (;;) {
      const chosen = candidates.filter((other) => cover.has(other));
      const missed = await findRequest(study, kind, linkedToAll(policy), chosen);
      if (!missed) break;
      const next = candidates.find((other) => applies(other, missed));
      if (!next) return undefined;
      cover.add(next);
    }
  }
  return others.filter((other) => cover.has(other));
}

/** A request to which `policy` applies and none of `others` does. */
async function findRequest(
  { solver, set }: Study,
  kind: RequestKind,
  policy: Policy,
  others: readonly Policy[],
): Promise<Environment | undefined> {
  const world = new World([set.schema]);
  const { terms } = world;
  const request = encodeRequest(world, set.schema, kind);
  if (!request) return undefined;
  const isCovered = terms.any(others.map((other) => encodeApplies(request, other)));
  const goal = terms.and(encodeApplies(request, policy), terms.not(isCovered));
  const solution = await findSolution(solver, world, goal);
  if (!solution) return undefined;
  const environment = environmentOf(set, solution.example(request));
  if (!applies(policy, environment) || others.some((other) => applies(other, environment))) {
    throw doesNotReplay();
  }
  return environment;
}

/** A template as if it had every link. A policy stays as it is. */
function linkedToAll(policy: Policy): Policy {
  const open = slotsOf(policy).map(
    (name) => [name, { ...policy[name], operator: undefined }] as const,
  );
  return { ...policy, ...Object.fromEntries(open) };
}

async function examineAction({ solver, set, cases }: Study, action: EntityRef): Promise<Finding[]> {
  for (const kind of cases.filter((each) => each.action === action)) {
    const world = new World([set.schema]);
    const { terms, entities } = world;
    const request = encodeRequest(world, set.schema, kind);
    if (!request) continue;
    const isDenied = terms.not(encodeAllows(request, kind.policies));
    // That a missing entity is refused does not make an action any less open.
    const solution = await findSolution(
      solver,
      world,
      terms.and(isDenied, ...entities.consulted.keys()),
    );
    if (!solution) continue;
    if (!replay(set, solution.example(request)).allowed) return [];
    throw doesNotReplay();
  }
  return [{ kind: 'open', action }];
}
