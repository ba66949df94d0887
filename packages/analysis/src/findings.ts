import { readDemand } from '@cedar-gate/authorizer';
import { isTemplate, type EntityRef, type Policy, type PolicySet } from '@cedar-gate/engine';
import { checkedValues } from './checked-values';
import { requestKinds, requestableActions, type RequestKind } from './encode/kinds';
import { ownLink } from './encode/links';
import {
  encodePolicy,
  policiesFor,
  policiesOf,
  withSchema,
  type TypedPolicySet,
} from './encode/policy';
import { encodeRequest } from './encode/request';
import { encodeVerdict } from './encode/verdict';
import { World } from './encode/world';
import { findSolution } from './examples/find';
import { doesNotReplay, replay, type Replay } from './examples/replay';
import { createSolver, type Premises, type Settings } from './settings';
import type { Solver } from './smt/solver';
import { Undecided, orUndecided } from './undecided';

export type Finding =
  | ({ readonly kind: 'never-applies' } & Idle)
  /** Wherever the permit holds, one of `by` applies too. */
  | ({ readonly kind: 'covered' | 'overridden'; readonly by: Policy[] } & Idle)
  | { readonly kind: 'open'; readonly action: EntityRef }
  | ({ readonly kind: 'unknown'; readonly reason: string } & Subject);

/** A policy that decides nothing. */
interface Idle {
  readonly policy: Policy;
  /** Values that only such policies read. Without them, a malformed one no longer gets a 400. */
  readonly checks?: readonly string[];
}

type Subject = { readonly policy: Policy } | { readonly action: EntityRef };

/** A kind of request, with the policies for its action. */
interface Case extends RequestKind {
  readonly policies: readonly Policy[];
}

interface Study {
  readonly solver: Solver;
  readonly premises: Premises;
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
    return requestKinds(action, [set.schema], settings.principalTypes).map((kind) => ({
      ...kind,
      policies,
    }));
  });
  const study = { solver, set, cases, premises: settings };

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
  return settings.includeBadData ? withChecks(findings, set, actions) : findings;
}

function withChecks(
  findings: readonly Finding[],
  { declared, schema }: TypedPolicySet,
  actions: readonly EntityRef[],
): Finding[] {
  const isIdle = (it: Finding): it is Finding & Idle => it.kind !== 'open' && it.kind !== 'unknown';
  const idle = new Set(findings.filter(isIdle).map(({ policy }) => policy));
  if (idle.size === 0) return [...findings];
  const others = [...declared.values()].filter((policy) => !idle.has(policy));
  const kept = actions.map((action) => new Set(checkedValues(action, others, schema)));
  return findings.map((finding) => {
    if (!isIdle(finding)) return finding;
    const checks = actions.flatMap((action, index) =>
      checkedValues(action, [finding.policy], schema).filter((path) => !kept[index]?.has(path)),
    );
    return checks.length > 0 ? { ...finding, checks: [...new Set(checks)] } : finding;
  });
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
  // Behind a forbid that makes a challenge, the permit is what tells that from a denial.
  const forbids = await findCover(
    study,
    policy,
    others.filter((other) => other.effect === 'forbid' && !readDemand(other)),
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
      const missed = await findRequest(study, kind, policy, chosen, candidates);
      if (!missed) break;
      const next = candidates.find((other) => missed.applying.has(other.id));
      if (!next) return undefined;
      cover.add(next);
    }
  }
  return others.filter((other) => cover.has(other));
}

/** A request to which `policy` applies and none of `others` does. A template has every link. */
async function findRequest(
  { solver, set, premises }: Study,
  kind: RequestKind,
  policy: Policy,
  others: readonly Policy[],
  candidates: readonly Policy[],
): Promise<Replay | undefined> {
  const world = new World([set.schema], kind, premises);
  const { terms } = world;
  const request = encodeRequest(world, set.schema);
  if (!request) return undefined;
  // The request is put to these next, so it must have the entities that they read.
  if (premises.assumeEntitiesExist) for (const each of candidates) encodePolicy(request, each);
  const links = isTemplate(policy) ? [ownLink(request, policy)] : [];
  const { applies } = encodePolicy(request, policy, links[0]?.slots);
  const isCovered = terms.any(others.map((other) => encodePolicy(request, other).applies));
  const solution = await findSolution(solver, world, terms.and(applies, terms.not(isCovered)));
  if (!solution) return undefined;
  const replayed = await replay(set, solution.example(request, links));
  const { applying } = replayed;
  if (!applying.has(policy.id) || others.some(({ id }) => applying.has(id))) throw doesNotReplay();
  return replayed;
}

async function examineAction(study: Study, action: EntityRef): Promise<Finding[]> {
  const { solver, set, cases } = study;
  // That a missing entity is refused does not make an action any less open.
  const premises = { ...study.premises, assumeEntitiesExist: true, includeBadData: false };
  const kinds = cases.filter((each) => each.action === action);
  for (const kind of kinds) {
    const world = new World([set.schema], kind, premises);
    const request = encodeRequest(world, set.schema);
    if (!request) continue;
    const isRefused = world.terms.not(encodeVerdict(request, kind.policies).allows);
    const solution = await findSolution(solver, world, isRefused);
    if (!solution) continue;
    if (!(await replay(set, solution.example(request))).decision.allowed) return [];
    throw doesNotReplay();
  }
  return kinds.length > 0 ? [{ kind: 'open', action }] : [];
}
