import {
  EMPTY_RECORD,
  EvaluationError,
  RecordValue,
  equal,
  isActionType,
  sameUid,
  type Entity,
  type EntityRef,
  type Policy,
  type PolicySet,
  type Value,
  type Work,
} from '@cedar-gate/engine';
import type { Memberships } from './memberships';

export interface NarrowedEntities {
  readonly entities: Entity[];
  /** Those whose change may take access away, and cannot be applied without perhaps giving some. */
  readonly disputed: EntityRef[];
  /** The policies that may come upon one of those by way of another entity, or the context. */
  readonly unsure: Set<Policy>;
}

/** The entities of `before`, changed towards `after` in ways that give nobody access. */
export function* narrowEntities(
  before: PolicySet,
  after: PolicySet,
  memberships: Memberships,
): Work<NarrowedEntities> {
  const result: NarrowedEntities = { entities: [], disputed: [], unsure: new Set() };

  /** Gives the parents that stay. */
  function* move(uid: EntityRef, from?: Entity, to?: Entity): Work<EntityRef[]> {
    const [kept, lost] = splitParents(from, to);
    // An entity that has gone may be in any group, for all that a forbid knows.
    const gained = to ? splitParents(to, from)[1] : [uid];
    let isDisputed = !from && hasData(to);
    for (const group of [...lost, ...gained]) {
      const tests = yield* memberships.of(group);
      const isLost = lost.includes(group);
      if (isLost && !tests.some(({ closes }) => closes)) continue;
      if (isLost) kept.push(group);
      for (const { policy, opens, closes, isDirect } of tests) {
        if (!(isLost ? opens : closes)) continue;
        if (isDirect) isDisputed = true;
        else result.unsure.add(policy);
      }
    }
    if (isDisputed) result.disputed.push(uid);
    return kept;
  }

  for (const entity of before.entities.values()) {
    const { uid, attributes, tags } = entity;
    const next = after.entities.get(uid);
    if (!isActionType(uid.type)) {
      result.entities.push({
        uid,
        attributes: new Agreed(uid, attributes, next?.attributes),
        tags: new Agreed(uid, tags ?? EMPTY_RECORD, next && (next.tags ?? EMPTY_RECORD)),
        parents: yield* move(uid, entity, next),
      });
    } else if (!next || !equal(entity.parents, next.parents)) result.disputed.push(uid);
    yield;
  }
  // A new entity is left out: that it exists may itself let a policy hold.
  for (const entity of after.entities.values()) {
    const { uid } = entity;
    if (!before.entities.get(uid) && !isActionType(uid.type)) yield* move(uid, undefined, entity);
    yield;
  }
  return result;
}

/** The parents of `entity` that `other` has too, and the rest. */
function splitParents(entity?: Entity, other?: Entity): [EntityRef[], EntityRef[]] {
  const [shared, own]: [EntityRef[], EntityRef[]] = [[], []];
  for (const parent of entity?.parents ?? [])
    (other?.parents.some((uid) => sameUid(uid, parent)) ? shared : own).push(parent);
  return [shared, own];
}

function hasData(entity: Entity | undefined): boolean {
  return [entity?.attributes, entity?.tags].some((record) => record?.entries().size);
}

/** A value on which the two differ is unknown, and fails the policy that reads it. */
class Agreed extends RecordValue {
  constructor(
    private readonly uid: EntityRef,
    private readonly before: RecordValue,
    /** `undefined` where the entity has gone. */
    private readonly after: RecordValue | undefined,
  ) {
    super();
  }

  get(name: string): Value | undefined {
    if (this.isAgreed(name)) return this.before.get(name);
    throw new EvaluationError(
      `a change to \`${name}\` of ${String(this.uid)} is held back; call gate.reload() to apply it`,
    );
  }

  /** With the names of both, so that whoever lists them and then asks finds out. */
  entries(): ReadonlyMap<string, Value> {
    return new Map([...(this.after?.entries() ?? []), ...this.before.entries()]);
  }

  private isAgreed(name: string): boolean {
    if (!this.after) return false;
    const [before, after] = [this.before.get(name), this.after.get(name)];
    return before === undefined || after === undefined ? before === after : equal(before, after);
  }
}
