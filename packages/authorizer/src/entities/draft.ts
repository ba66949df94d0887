import { EntityRef, MapRecord, RecordValue, sameUid, type Value } from '@cedar-gate/engine';
import { ContestedEntity } from './contested';
import { KnownEntities } from './known';
import type { SuppliedEntity } from './supplied-entity';

/** An entity that a policy reached through the caller, as in `principal.org`. */
class ReachedFromCaller extends EntityRef {}

/**
 * The entities of a check whose resource came with its own data, which a client may have written.
 * `resource` reads that draft. The caller, its groups and what its attributes lead to read `stock`,
 * even where they have the draft's uid.
 */
export class EntitiesWithDraft extends KnownEntities {
  override readonly wanted: EntityRef[];

  constructor(
    readonly stock: KnownEntities,
    private readonly resource: EntityRef,
    private readonly draft: SuppliedEntity,
    /** Whether the draft counts only where nothing else has its entity. */
    private readonly isLastResort: boolean,
  ) {
    super(stock.providers, stock.loading, stock.principal, []);
    this.wanted = stock.wanted;
  }

  override load(uids: readonly EntityRef[]): Promise<void> {
    return this.stock.load(uids);
  }

  override attribute(uid: EntityRef, name: string): Value | undefined {
    if (!this.isCallers(uid)) return super.attribute(uid, name);
    return this.markReached(this.stock.attribute(uid, name));
  }

  override tag(uid: EntityRef, name: string): Value | undefined {
    if (!this.isCallers(uid)) return super.tag(uid, name);
    return this.markReached(this.stock.tag(uid, name));
  }

  override isInAny(uid: EntityRef, groups: readonly EntityRef[]): boolean {
    return this.isCallers(uid) ? this.stock.isInAny(uid, groups) : super.isInAny(uid, groups);
  }

  override lineage(uid: EntityRef): readonly EntityRef[] {
    return this.isCallers(uid) ? this.stock.lineage(uid) : super.lineage(uid);
  }

  override isOpen(uid: EntityRef): boolean {
    return this.isCallers(uid) ? this.stock.isOpen(uid) : super.isOpen(uid);
  }

  override requireLineage(uid: EntityRef): void {
    if (this.isCallers(uid)) this.stock.requireLineage(uid);
    else super.requireLineage(uid);
  }

  override stored(uid: EntityRef): ReturnType<KnownEntities['stored']> {
    const { stock, draft } = this;
    if (!sameUid(uid, draft.uid)) return stock.stored(uid);
    if (!this.isLastResort || stock.stored(uid) instanceof ContestedEntity) return draft;
    return stock.isPending(uid) ? undefined : (stock.stored(uid) ?? draft);
  }

  /** The variable `resource` is told from other mentions of its uid by being this very object. */
  isCallers(uid: EntityRef): boolean {
    if (uid === this.resource) return false;
    return uid instanceof ReachedFromCaller || sameUid(uid, this.principal.uid);
  }

  /** Cedar cannot read from the members of a set, so those stay as they are. */
  private markReached<Read extends Value | undefined>(value: Read): Read | Value {
    if (value instanceof RecordValue) {
      const entries = [...value.entries()];
      return new MapRecord(new Map(entries.map(([name, it]) => [name, this.markReached(it)])));
    }
    return value instanceof EntityRef ? new ReachedFromCaller(value.type, value.id) : value;
  }
}

/** The entities as a policy sees them when it starts from `uid`. */
export function seenFrom(uid: EntityRef, entities: KnownEntities): KnownEntities {
  return entities instanceof EntitiesWithDraft && entities.isCallers(uid)
    ? entities.stock
    : entities;
}
