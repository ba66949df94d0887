import {
  EntityMap,
  EvaluationError,
  NotLoaded,
  containsAny,
  sameUid,
  walkLineage,
  type Entity,
  type EntityRef,
  type EntityView,
  type Environment,
  type Value,
} from '@cedar-gate/engine';
import { isCleared } from '../values/fitted-record';
import { ContestedEntity, describeContest } from './contested';
import type { Loading, Providers } from './loading';
import { isStored, type Ancestry, type Principal } from './principal';
import type { SuppliedEntity } from './supplied-entity';

/** A request as policies see it. */
export interface RequestEnvironment extends Environment {
  readonly entities: KnownEntities;
}

const NOT_LOADED = new NotLoaded();
const NONE: readonly string[] = [];

/**
 * The entities of one check. Unlike Cedar's store it never takes missing data for "no": it either
 * notes what a loader must fetch and throws `NotLoaded`, or fails the policy that asked.
 */
export class KnownEntities implements EntityView {
  /** What evaluation has asked for and a loader may have. */
  readonly wanted: EntityRef[] = [];
  /** The entities that were needed and that their type's provider does not have. */
  readonly absent: EntityRef[] = [];
  private readonly given: EntityMap<SuppliedEntity> | undefined;
  private ancestry: Ancestry | undefined = undefined;

  constructor(
    readonly providers: Providers,
    readonly loading: Loading | undefined,
    readonly principal: Principal,
    given: readonly SuppliedEntity[],
  ) {
    this.given = given.length > 0 ? new EntityMap() : undefined;
    for (const entity of given) this.given?.set(entity.uid, entity);
  }

  /** Fetches `uids`, after which policies can be evaluated again. */
  async load(uids: readonly EntityRef[]): Promise<void> {
    await this.loading?.fetch(uids);
    this.ancestry = undefined;
  }

  attribute(uid: EntityRef, name: string): Value | undefined {
    const declared = this.providers.schema.entityTypes.get(uid.type)?.shape.attributes.get(name);
    if (!declared) return undefined;
    const claimed = this.claimed(uid);
    const isUnclaimable = isStored(declared) && claimed?.source === undefined;
    const stored = this.require(
      uid,
      claimed !== undefined && (!isUnclaimable || this.isProvided(uid)),
    );
    const fallback = isUnclaimable || isCleared(stored?.attributes, name) ? undefined : claimed;
    const value = stored?.attributes.get(name) ?? fallback?.attributes.get(name);
    if (value === undefined && declared.required) {
      throw new EvaluationError(`${String(uid)} lacks its required attribute \`${name}\``);
    }
    // The groups claim may be an attribute too, and one that the token left out is not empty.
    const gap = fallback && declared.type.kind === 'Set' && this.principal.groupsGap;
    if (value === undefined && gap)
      throw new EvaluationError(`\`${name}\` of ${String(uid)} is not known: ${gap}`);
    return value;
  }

  tag(uid: EntityRef, name: string): Value | undefined {
    if (!this.providers.schema.entityTypes.get(uid.type)?.tags.others) return undefined;
    const claimed = this.claimed(uid);
    // A token has no tags, so it vouches for their absence only beside a provider that could have.
    const isVouched = claimed !== undefined && (claimed.tags !== undefined || this.isProvided(uid));
    return this.require(uid, isVouched)?.tags?.get(name) ?? claimed?.tags?.get(name);
  }

  isIn(uid: EntityRef, group: EntityRef): boolean {
    return this.isInAny(uid, [group]);
  }

  isInAny(uid: EntityRef, groups: readonly EntityRef[]): boolean {
    const lineage = this.lineage(uid);
    if (containsAny(lineage, groups)) return true;
    const { entityTypes } = this.providers.schema;
    const leadsToGroup = (parentType: string): boolean =>
      groups.some(
        ({ type }) => type === parentType || entityTypes.get(parentType)?.ancestorTypes.has(type),
      );
    this.requireParents(lineage.filter((member) => this.unlisted(member).some(leadsToGroup)));
    return false;
  }

  lineage(uid: EntityRef): readonly EntityRef[] {
    return uid === this.principal.uid ? this.principalAncestry().lineage : walkLineage(uid, this);
  }

  isOpen(uid: EntityRef): boolean {
    if (uid === this.principal.uid) return this.principalAncestry().isOpen;
    return (
      this.parentTypes(uid).length > 0 &&
      this.lineage(uid).some((member) => this.hasUnlisted(member))
    );
  }

  /** Throws unless every ancestor of `uid` is known. */
  requireLineage(uid: EntityRef): void {
    this.requireParents(this.lineage(uid).filter((member) => this.hasUnlisted(member)));
  }

  /** The entity as far as it is known: for the principal, with the parents of token and store. */
  find(uid: EntityRef): Entity | undefined {
    const [claimed, stored] = [this.claimed(uid), this.stored(uid)];
    return claimed && stored
      ? { ...stored, parents: [...claimed.parents, ...stored.parents] }
      : (claimed ?? stored);
  }

  /** From a hook, else from the fixed entities, else from a loader. */
  stored(uid: EntityRef): Entity | SuppliedEntity | undefined {
    return (
      this.given?.get(uid) ?? this.providers.fixed.get(uid) ?? this.loading?.get(uid) ?? undefined
    );
  }

  isPending(uid: EntityRef): boolean {
    return (
      this.providers.loaders.has(uid.type) &&
      this.loading?.get(uid) === undefined &&
      !this.stored(uid)
    );
  }

  /** What the token or the `principal` hook says of `uid`. */
  claimed(uid: EntityRef): SuppliedEntity | undefined {
    return sameUid(uid, this.principal.uid) ? this.principal.entity : undefined;
  }

  private principalAncestry(): Ancestry {
    if (this.ancestry) return this.ancestry;
    const { principal, providers } = this;
    const isLasting = !this.loading && !this.given;
    if (isLasting && principal.ancestry?.fixed === providers.fixed) return principal.ancestry;
    const lineage = walkLineage(principal.uid, this);
    const isOpen = lineage.some((member) => this.hasUnlisted(member));
    this.ancestry = { fixed: providers.fixed, lineage, isOpen };
    if (isLasting) principal.ancestry = this.ancestry;
    return this.ancestry;
  }

  private parentTypes({ type }: EntityRef): readonly string[] {
    return this.providers.schema.entityTypes.get(type)?.parentTypes ?? NONE;
  }

  private hasUnlisted(uid: EntityRef): boolean {
    return this.unlisted(uid).length > 0;
  }

  private isProvided({ type }: EntityRef): boolean {
    return this.providers.providedTypes.has(type);
  }

  private require(uid: EntityRef, mayBeAbsent: boolean): Entity | undefined {
    const stored = this.stored(uid);
    if (stored) return stored;
    if (this.isPending(uid)) throw this.want([uid]);
    if (mayBeAbsent) return undefined;
    throw this.missing(uid);
  }

  /** The types of the parents that `uid` may have and that are not known. */
  private unlisted(uid: EntityRef): readonly string[] {
    const parentTypes = this.parentTypes(uid);
    if (parentTypes.length === 0 || this.isPending(uid)) return parentTypes;
    const [claimed, stored] = [this.claimed(uid), this.stored(uid)];
    if (hasContestedParents(stored)) return parentTypes;
    const listsParents =
      stored !== undefined && !('unlisted' in stored && stored.unlisted.length > 0);
    if (claimed && this.principal.groupsGap !== undefined) {
      // Fixed entities know nothing of the groups that a provider left out of a token.
      return listsParents && 'unlisted' in stored ? NONE : claimed.unlisted;
    }
    if (stored) return listsParents ? NONE : (claimed?.unlisted ?? parentTypes);
    // The token vouches for its subject and its groups, whether or not their provider knows them.
    if (
      this.isProvided(uid) &&
      (claimed || this.principal.entity?.parents.some((group) => sameUid(group, uid)))
    )
      return NONE;
    return claimed?.unlisted ?? parentTypes;
  }

  private requireParents(open: readonly EntityRef[]): void {
    const [first] = open;
    if (!first) return;
    const pending = open.filter((uid) => this.isPending(uid));
    if (pending.length > 0) throw this.want(pending);
    if (!this.find(first)) throw this.missing(first);
    if (hasContestedParents(this.stored(first)))
      throw new EvaluationError(describeContest('the parents', first));
    const gap = this.claimed(first) && this.principal.groupsGap;
    const advice = `give \`parents\` for it from a loader for ${first.type}`;
    throw new EvaluationError(
      `the parents of ${String(first)} are not all known${gap ? ` (${gap})` : ''}; ${advice}`,
    );
  }

  private want(uids: readonly EntityRef[]): NotLoaded {
    for (const uid of uids) this.wanted.push(uid);
    return NOT_LOADED;
  }

  private missing(uid: EntityRef): EvaluationError {
    if (!this.isProvided(uid)) {
      return new EvaluationError(
        `nothing provides ${String(uid)}; add a loader for ${uid.type}, or list it in \`entities\``,
      );
    }
    this.absent.push(uid);
    return new EvaluationError(`${String(uid)} does not exist`);
  }
}

function hasContestedParents(entity: Entity | undefined): boolean {
  return entity instanceof ContestedEntity && entity.hasContestedParents;
}
