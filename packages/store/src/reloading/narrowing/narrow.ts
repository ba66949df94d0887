import { Authorizer } from '@cedar-gate/authorizer';
import {
  compile,
  isActionType,
  isTemplate,
  loadPolicySet,
  type EntityRef,
  type EvaluatorName,
  type Expression,
  type Policy,
  type PolicySet,
  type Scope,
  type TemplateLink,
  type Work,
} from '@cedar-gate/engine';
import { findMisfit, policyOf, sameLink } from '../../links/link-fit';
import { excerptOf, ownForbid, type Scopes } from '../../policies/own-forbid';
import type { StoredLink } from '../../source/source';
import type { Prepared } from '../prepare';
import { forbidsOf, type Forbids } from '../removals';
import { narrowEntities } from './entities';
import { Memberships } from './memberships';

const FALSE: Expression = { kind: 'value', value: false };
const NEVER = { expression: FALSE, evaluate: compile(FALSE) };
/** For a forbid that has no text. Cedar's own evaluator only confirms allows, so it need not know. */
const NO_TEXT = 'forbid (principal, action, resource) when { false };';

export interface Narrowing {
  /** The files that were last accepted. */
  readonly whole: Prepared;
  /** The change that is held back. */
  readonly held: Prepared;
  /** The forbids of that change and of its earlier states. They are in force, so a cut lifts none. */
  readonly forbids: Forbids;
}

interface Circumstances {
  readonly hasPolicyFiles: boolean;
  readonly runningLinks: Iterable<StoredLink>;
  readonly evaluator: EvaluatorName | undefined;
}

/**
 * A set that allows only what both `whole` and `held` allow. So `held` takes away what it is meant
 * to, and gives nothing even if it is half-written. Where the two cannot be told apart, it denies.
 */
export function* narrow(narrowing: Narrowing, circumstances: Circumstances): Work<Prepared> {
  const { whole, held } = narrowing;
  const { schema, authorizer: original, version } = whole.snapshot;
  const [before, after] = [original.policies, held.snapshot.authorizer.policies];
  const [policies, withdrawn] = circumstances.hasPolicyFiles
    ? yield* narrowPolicies(narrowing, circumstances.runningLinks)
    : [[...before.declared.values()], new Set<Policy>()];

  const memberships = new Memberships([before, after]);
  for (const policy of policies) {
    if (!withdrawn.has(policy)) memberships.add(policy);
    yield;
  }
  const { entities, disputed, unsure } = yield* narrowEntities(before, after, memberships);

  const checked = { policies: [], conditions: [] };
  const set = yield* loadPolicySet({ policies: [], schema, checked });
  for (const entity of entities) {
    set.entities.set(entity.uid, entity);
    yield;
  }
  for (const policy of [...policies, ...disputed.flatMap(forbidsOn)]) {
    const isClosed = withdrawn.has(policy) || unsure.has(policy);
    set.declare({ ...(isClosed ? closed(policy) : policy), order: set.declared.size });
    yield;
  }
  const listed = yield* narrowLinks(narrowing, set);

  const providers = { ...original.providers, fixed: set.entities };
  const authorizer = yield* Authorizer.build(
    set,
    original.actions,
    providers,
    circumstances.evaluator,
  );
  const snapshot = {
    ...whole.snapshot,
    authorizer,
    version: `${version}+${held.snapshot.version}`,
  };
  return { ...whole, key: `${whole.key}+${held.key}`, snapshot, listed };
}

/** The old policies and the new forbids, and which of them are permits that have gone or changed. */
function* narrowPolicies(
  { whole, held, forbids }: Narrowing,
  runningLinks: Iterable<StoredLink>,
): Work<[Policy[], Set<Policy>]> {
  const [before, after] = [whole.snapshot.authorizer.policies, held.snapshot.authorizer.policies];
  const texts = new Set<string>();
  for (const { excerpt } of after.declared.values()) {
    texts.add(excerpt.text);
    yield;
  }
  const [policies, withdrawn] = [[...before.declared.values()], new Set<Policy>()];
  for (const policy of policies) {
    // A template's links name it by its id.
    const isKept = isTemplate(policy)
      ? after.declared.get(policy.id)?.excerpt.text === policy.excerpt.text
      : texts.has(policy.excerpt.text);
    if (policy.effect === 'permit' && !isKept) withdrawn.add(policy);
    yield;
  }

  const add = (forbid: Policy): void => {
    const id = `${forbid.id} (held back, ${policies.length})`;
    const excerpt = forbid.templateId === undefined ? forbid.excerpt : excerptOf(NO_TEXT);
    policies.push({ ...forbid, id, excerpt, templateId: undefined });
  };
  const known = yield* forbidsOf(whole);
  for (const [key, forbid] of forbids) {
    if (!isTemplate(forbid) && known.get(key)?.excerpt.text !== forbid.excerpt.text) add(forbid);
    yield;
  }
  for (const link of runningLinks) {
    const [from, to] = [before, after].map(
      (set) => set.declared.get(link.templateId)?.excerpt.text,
    );
    if (link.effect === 'forbid' && from !== to && !findMisfit(held.snapshot, link))
      add(policyOf(held.snapshot, link));
    yield;
  }
  return [policies, withdrawn];
}

/** Adds the listed links to `set`, but for the permits that have gone or changed. */
function* narrowLinks({ whole, held }: Narrowing, set: PolicySet): Work<Prepared['listed']> {
  const listed = new Map<string, TemplateLink>();
  for (const [id, link] of whole.listed) {
    const isBan = set.declared.get(link.templateId)?.effect === 'forbid';
    if (isBan || sameLink(link, held.listed.get(id))) {
      listed.set(id, link);
      set.addLink(link);
    }
    yield;
  }
  return listed;
}

/** A permit that never holds, or a forbid that holds throughout its scope. */
function closed(policy: Policy): Policy {
  return { ...policy, conditions: policy.effect === 'permit' ? [NEVER, ...policy.conditions] : [] };
}

/** Denies every request that is by, for or about `uid`, or anything in it. */
function forbidsOn(uid: EntityRef): Policy[] {
  const within: Scope = { operator: 'in', uid, type: undefined };
  const scopes = isActionType(uid.type)
    ? { action: { actions: [within] } }
    : { principal: { principal: within }, resource: { resource: within } };
  return Object.entries(scopes).map(([role, scope]: [string, Scopes]) =>
    ownForbid(`a change to the ${role} ${String(uid)} is held back`, NO_TEXT, scope),
  );
}
