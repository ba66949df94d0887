import {
  EMPTY_RECORD,
  EvaluationError,
  RecordValue,
  equal,
  sameUid,
  type Entity,
  type EntityRef,
  type Value,
} from '@cedar-gate/engine';
import { isCleared } from '../values/fitted-record';
import type { SuppliedEntity } from './supplied-entity';

/**
 * The caller's view of a resource that the `entities` hook gave and that is stored too. The hook may
 * have a draft or the fresher truth, so what is stored counts, and what only the hook says is not known.
 */
export class ContestedEntity implements SuppliedEntity {
  readonly uid: EntityRef;
  readonly attributes: RecordValue;
  readonly tags: RecordValue | undefined;
  readonly parents: readonly EntityRef[];
  readonly unlisted: readonly string[];
  readonly source: unknown;
  readonly hasContestedParents: boolean;

  constructor(hooked: SuppliedEntity, stored: (Entity & Partial<SuppliedEntity>) | undefined) {
    const { uid } = hooked;
    const parents = stored?.parents ?? [];
    this.uid = uid;
    this.attributes = new ContestedRecord(uid, hooked.attributes, stored?.attributes);
    this.tags = hooked.tags && new ContestedRecord(uid, hooked.tags, stored?.tags);
    this.parents = parents;
    this.hasContestedParents = hooked.parents.some((it) => !parents.some((p) => sameUid(p, it)));
    this.unlisted = (stored ?? hooked).unlisted ?? [];
    this.source = stored?.source;
  }
}

export function describeContest(what: string, uid: EntityRef): string {
  return (
    `the \`entities\` hook and the stored data differ in ${what} of ${String(uid)}, which is the ` +
    'resource and also describes the caller; give a draft through the `resource` hook'
  );
}

class ContestedRecord extends RecordValue {
  constructor(
    private readonly owner: EntityRef,
    private readonly hooked: RecordValue,
    private readonly stored = EMPTY_RECORD,
  ) {
    super();
  }

  get(name: string): Value | undefined {
    if (this.isAgreed(name)) return this.stored.get(name);
    throw new EvaluationError(describeContest(`\`${name}\``, this.owner));
  }

  isNull(name: string): boolean {
    return isCleared(this.stored, name);
  }

  entries(): ReadonlyMap<string, Value> {
    return this.stored.entries();
  }

  private isAgreed(name: string): boolean {
    const [hooked, stored] = [this.hooked.get(name), this.stored.get(name)];
    return hooked === undefined || (stored !== undefined && equal(hooked, stored));
  }
}
