import {
  CedarGateError,
  formatUid,
  readUid,
  stringifyExact,
  type EntityJson,
  type Policy,
  type Work,
} from '@cedar-gate/engine';
import { sourceOfList, type Inputs } from '../inputs/inputs';
import { policyOf, sameLink } from '../links/link-fit';
import type { Prepared } from './prepare';

const NAMED_REMOVALS = 5;

export type Part = 'schema' | 'policies' | 'links' | 'entities';

/** Something in force that newer files lack, and whose absence could let a request through. */
export interface Removal {
  /** The same in every reading that lacks the thing in the same way. */
  readonly key: string;
  readonly name: string;
  readonly part: Part;
  /** Whether this is what a file that is cut short would lose first. */
  readonly mayBeCut: boolean;
}

/** Throws if a file has lost all its content, which is how most programs begin to save one. */
export function* refuseEmptied(before: Inputs, after: Inputs): Work<void> {
  const empty = new Map<string | undefined, string | undefined>();
  for (const { name, file, text } of after.policies) {
    if (file !== undefined && isBlank(text)) empty.set(name, file);
    yield;
  }
  const emptied = before.policies
    .filter(({ name, text }) => empty.has(name) && !isBlank(text))
    .map(({ name }) => empty.get(name));
  if (isBlank(after.schema.text) && !isBlank(before.schema.text)) emptied.push(after.schema.file);
  if (emptied.length === 0) return;
  throw new CedarGateError(
    'invalid_file',
    emptied.map((file = 'The schema') => ({
      message: `${file} has become empty, as a file does while it is saved`,
      help: 'if that is meant, delete the file or leave a comment in it',
    })),
  );
}

export function isBlank(text: string): boolean {
  return !/\S/.test(text);
}

export function* findRemovals(
  before: Prepared,
  after: Prepared,
  hasPolicyFiles: boolean,
  early: Forbids = new Map(),
): Work<Removal[]> {
  return [
    ...(hasPolicyFiles ? yield* removedForbids(before, after, early) : []),
    ...(yield* removedLinks(before, after)),
    ...(yield* removedEntities(before.inputs, after.inputs)),
    ...removedActions(before, after),
  ];
}

export function describeRemovals(removals: readonly Removal[]): string {
  const names = removals.slice(0, NAMED_REMOVALS).map(({ name }) => name);
  const more = removals.length - names.length;
  return names.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** By what tells each from the others in any state of the files. */
export type Forbids = ReadonlyMap<string, Policy>;

/** A set's forbids: policies, templates and listed links. */
export function* forbidsOf({ snapshot, listed }: Prepared): Work<Forbids> {
  const { declared } = snapshot.authorizer.policies;
  const forbids = new Map<string, Policy>();
  for (const policy of declared.values()) {
    const { effect, annotations, excerpt } = policy;
    // An id made from a position may have passed to another policy, so only an `@id` identifies one.
    if (effect === 'forbid')
      forbids.set(annotations.id ? `id ${annotations.id}` : excerpt.text, policy);
    yield;
  }
  for (const link of listed.values()) {
    if (declared.get(link.templateId)?.effect === 'forbid') {
      const policy = policyOf(snapshot, link);
      const slots = [policy.principal, policy.resource].map(({ uid }) => String(uid));
      forbids.set(`link ${JSON.stringify([link.templateId, ...slots])}`, policy);
    }
    yield;
  }
  return forbids;
}

/** @param early Forbids that are in force ahead of the change that brought them. */
function* removedForbids(before: Prepared, after: Prepared, early: Forbids): Work<Removal[]> {
  const [inForce, kept] = [yield* forbidsOf(before), yield* forbidsOf(after)];
  const removed: Removal[] = [];
  for (const [key, { id, templateId }] of new Map([...early, ...inForce])) {
    const part = templateId === undefined ? 'policies' : 'links';
    // `removedLinks` has the others.
    if (!kept.has(key) && (part === 'policies' || !inForce.has(key)))
      removed.push({ key, name: `the forbid \`${id}\``, part, mayBeCut: true });
    yield;
  }
  return removed;
}

/** A changed permit link counts too: YAML that is cut short turns `id: u12` into `id: u1`. */
function* removedLinks(before: Prepared, after: Prepared): Work<Removal[]> {
  const effectIn = ({ snapshot }: Prepared, templateId: string): string | undefined =>
    snapshot.authorizer.policies.declared.get(templateId)?.effect;
  const removed: Removal[] = [];
  for (const [id, link] of before.listed) {
    const successor = after.listed.get(id);
    const effect = effectIn(before, link.templateId);
    const isKept = sameLink(link, successor) && effect === effectIn(after, link.templateId);
    if (!isKept && (successor || effect === 'forbid')) {
      const isEnd = link === before.inputs.links.at(-1) || successor === after.inputs.links.at(-1);
      removed.push(
        listRemoval(`the link \`${id}\``, 'links', after.inputs, { isEnd, isGone: !successor }),
      );
    }
    yield;
  }
  return removed;
}

/** A forbid may depend on any attribute or parent. */
function* removedEntities(before: Inputs, after: Inputs): Work<Removal[]> {
  if (before.entities === after.entities) return [];
  const [kept, names] = [new Set<string>(), new Set<string>()];
  for (const entity of after.entities) {
    kept.add(stringifyExact(entity));
    names.add(nameOf(entity));
    yield;
  }
  const removed: Removal[] = [];
  for (const entity of before.entities) {
    if (!kept.has(stringifyExact(entity))) {
      const name = nameOf(entity);
      const isEnd = entity === before.entities.at(-1) || name === nameOf(after.entities.at(-1));
      removed.push(listRemoval(name, 'entities', after, { isEnd, isGone: !names.has(name) }));
    }
    yield;
  }
  return removed;
}

function nameOf(entity: EntityJson | undefined): string {
  const uid = readUid(entity?.uid);
  return uid ? `the entity ${formatUid(uid)}` : '';
}

/** A list in brackets, as JSON's are, does not parse when it is cut short. Any other loses its end. */
function listRemoval(
  name: string,
  part: 'links' | 'entities',
  after: Inputs,
  { isEnd, isGone }: { isEnd: boolean; isGone: boolean },
): Removal {
  const mayBeCut = isEnd && !/^\s*\[/.test(sourceOfList.get(after[part])?.text ?? '');
  return { key: `${name} ${isGone ? 'is gone' : 'has changed'}`, name, part, mayBeCut };
}

/** Without its action, a path may fall to a wider route or a public one. */
function removedActions(before: Prepared, after: Prepared): Removal[] {
  return [...before.snapshot.schema.actions.values()]
    .filter(({ uid }) => !after.snapshot.schema.actions.get(uid))
    .map(({ uid }) => `the action ${formatUid(uid)}`)
    .map((name) => ({ key: name, name, part: 'schema', mayBeCut: true }));
}
