import type { EntityJson } from '../json';
import type { Schema } from '../schema/schema';
import { sameUid, type EntityRef } from '../values/entity-ref';
import { isActionType } from '../values/type-name';
import { containsAny, type Value } from '../values/value';
import { readEntity, checkEntityList, type Entity, type EntityView } from './entity';
import { EntityMap } from './entity-map';
import { requireSame } from './fixed';
import { SHORT_LIST, refuseCycles, walkLineage } from './hierarchy';

/** The entities of one decision: those given with it, each replacing a fixed one of its uid. */
export class EntityStore implements EntityView {
  private readonly given: Entity[] = [];
  private readonly byUid: EntityMap<Entity> | undefined;
  /** The first few lineages asked for, which are nearly always all of them. */
  private readonly lineages: (readonly EntityRef[])[] = [];

  constructor(
    list: readonly EntityJson[],
    private readonly fixed: EntityMap<Entity>,
    private readonly schema: Schema | undefined,
  ) {
    checkEntityList(list);
    this.byUid = list.length > SHORT_LIST ? new EntityMap() : undefined;
    for (const json of list) this.add(readEntity(json, schema));
    if (this.mayHaveCycle()) refuseCycles(this.given, this);
  }

  find(uid: EntityRef): Entity | undefined {
    return this.findGiven(uid) ?? (this.fixed.isEmpty ? undefined : this.fixed.get(uid));
  }

  attribute(uid: EntityRef, name: string): Value | undefined {
    return this.find(uid)?.attributes.get(name);
  }

  tag(uid: EntityRef, name: string): Value | undefined {
    return this.find(uid)?.tags?.get(name);
  }

  isIn(uid: EntityRef, group: EntityRef): boolean {
    for (const member of this.lineage(uid)) if (sameUid(member, group)) return true;
    return false;
  }

  isInAny(uid: EntityRef, groups: readonly EntityRef[]): boolean {
    return containsAny(this.lineage(uid), groups);
  }

  lineage(uid: EntityRef): readonly EntityRef[] {
    for (const known of this.lineages) if (known[0] && sameUid(known[0], uid)) return known;
    const lineage = walkLineage(uid, this);
    if (this.lineages.length < SHORT_LIST) this.lineages.push(lineage);
    return lineage;
  }

  isOpen(): boolean {
    return false;
  }

  private add(entity: Entity): void {
    // With a schema, only the schema says which groups an action is in.
    if (this.schema && isActionType(entity.uid.type) && this.schema.actions.get(entity.uid)) return;
    const twin = this.findGiven(entity.uid);
    if (twin) return requireSame(entity, twin);
    this.given.push(entity);
    this.byUid?.set(entity.uid, entity);
  }

  private findGiven(uid: EntityRef): Entity | undefined {
    if (this.byUid) return this.byUid.get(uid);
    for (const entity of this.given) if (sameUid(entity.uid, uid)) return entity;
    return undefined;
  }

  /** A cycle needs a parent that has parents of its own, which most requests lack. */
  private mayHaveCycle(): boolean {
    for (const { parents } of this.given) {
      for (const parent of parents) if (this.find(parent)?.parents.length) return true;
    }
    return false;
  }
}
