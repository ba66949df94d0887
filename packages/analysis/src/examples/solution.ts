import {
  Datetime,
  Decimal,
  Duration,
  EntityMap,
  EvaluationError,
  IpAddress,
  MapRecord,
  keyOf,
  sameUid,
  toLong,
  valueToJson,
  type EntityUid,
  type JsonObject,
  type Schema,
  type TemplateLink,
  type Value,
} from '@cedar-gate/engine';
import type { SymbolicRequest } from '../encode/expression';
import { mayDescend } from '../encode/hierarchy';
import { ipOfBits } from '../encode/ip';
import type { PossibleLink } from '../encode/policy';
import type { Guarded, Scalar, Symbolic, SymbolicEntity } from '../encode/symbolic';
import type { World } from '../encode/world';
import { readInteger, type Model } from '../smt/model';
import type { Term } from '../smt/terms';
import { badValuesOf } from './bad-values';
import type { BadValue, Example, PlainEntity } from './example';
import { Names } from './names';

const ANY_ADDRESS = new IpAddress(32, 0xc0_00_02_01n, 32);
const ANY_TIME = new Datetime(Date.UTC(2030, 0));

/** Turns the solver's values into Cedar's. What the question left open gets a plain default. */
export class Solution {
  private readonly names: Names;
  private readonly gaps: readonly Term[];
  private readonly deleted = new EntityMap<SymbolicEntity>();

  constructor(
    private readonly world: World,
    private readonly model: Model,
  ) {
    this.names = new Names(world, model);
    this.gaps = [...world.entities.gaps];
  }

  example(request: SymbolicRequest, links: readonly PossibleLink[] = []): Example {
    const { principal, action, resource, context, schema } = request;
    const { model } = this;
    const { entities, token } = this.world;
    const asked = {
      principal: this.uid(principal),
      action: this.uid(action),
      resource: this.uid(resource),
      context: this.json(context),
    };
    const [existing, missing] = [new EntityMap<SymbolicEntity>(), new EntityMap<EntityUid>()];
    for (const [exists, entity] of entities.consulted) {
      const uid = this.uid(entity);
      if (!model.holds(exists)) missing.set(uid, uid);
      else if (schema.entityTypes.has(uid.type)) existing.set(uid, entity);
    }
    const listed = new EntityMap<PlainEntity>();
    const withoutParents = new EntityMap<EntityUid>();
    for (const entity of existing.values()) {
      const plain = this.entity(entity, schema);
      const isBare = model.holds(entities.omitsParents(entity));
      listed.set(plain.uid, isBare ? { ...plain, parents: [] } : plain);
      if (isBare) withoutParents.set(plain.uid, plain.uid);
    }
    const isStored = !missing.get(asked.principal);
    const hasParents = isStored && !withoutParents.get(asked.principal);
    const said = token.subject && this.tokenOf(token.subject, schema, isStored, hasParents);
    for (const entity of said?.entities ?? []) listed.set(entity.uid, entity);
    const draft = model.holds(this.world.draft.isGiven) ? this.draft(schema) : undefined;
    const unprovided = [...entities.provided].flatMap(([type, is]) =>
      model.holds(is) ? [] : type,
    );
    // A token vouches for a group that its loader does not have.
    for (const uid of said?.token.groups ?? []) {
      const group = this.deleted.get(uid);
      if (!group || unprovided.includes(uid.type)) continue;
      listed.set(uid, { ...this.entity(group, schema), parents: [] });
      withoutParents.set(uid, uid);
    }
    for (const { parents = [] } of [...listed.values(), ...(draft ? [draft] : [])]) {
      for (const uid of parents)
        if (this.deleted.get(uid) && !listed.get(uid)) missing.set(uid, uid);
    }
    const unstored = token.subject && !isStored ? [token.subject] : [];
    return {
      request: asked,
      entities: [...listed.values()],
      missing: [...missing.values()],
      withoutParents: [...withoutParents.values()],
      badValues: [
        ...[...existing.values()].flatMap((entity) => this.badValues(entity, schema)),
        ...unstored.flatMap((it) =>
          this.badValues(it, schema).filter(({ kind }) => kind === 'claim'),
        ),
      ],
      unreadable: [...entities.unreadable].flatMap(([is, path]) => (model.holds(is) ? [path] : [])),
      ...(draft && { draft }),
      links: links.filter(({ exists }) => model.holds(exists)).map((link) => this.link(link)),
      token: said?.token ?? { groups: [], claims: {} },
      unprovided,
      needsMissingData: this.gaps.some((gap) => model.holds(gap)),
      needsBadData: [...entities.flaws].some((flaw) => model.holds(flaw)),
    };
  }

  private badValues(entity: SymbolicEntity, schema: Schema): BadValue[] {
    const { model, names } = this;
    const { entities, token, tagNames } = this.world;
    const uid = this.uid(entity);
    const isSubject = !entity.draftOf && token.subject && sameUid(uid, this.uid(token.subject));
    const declared = schema.entityTypes.get(entity.type)?.shape.attributes ?? [];
    const attributes = [...declared]
      .filter(([name]) => model.holds(entities.hasBadAttribute(entity, name)))
      .map(([name, { required }]): BadValue => {
        const isClaim = isSubject && token.subject && model.holds(token.gives(token.subject, name));
        return { uid, kind: isClaim ? 'claim' : 'attribute', name, required };
      });
    const tags = [...tagNames]
      .filter((name) => model.holds(entities.hasBadTag(entity, name)))
      .map((name) => names.string(name));
    return [
      ...attributes,
      ...[...new Set(tags)].map((name) => ({ uid, kind: 'tag' as const, name, required: false })),
    ];
  }

  /** In the form that a hook gives. */
  private draft(schema: Schema): Example['draft'] {
    const { entities, token, draft } = this.world;
    const { uid, attrs, parents, tags } = this.entity(draft.entity, schema);
    // Only `null` keeps a claim from filling an attribute.
    const isSubject = token.subject && sameUid(uid, this.uid(token.subject));
    const names = isSubject
      ? [...(schema.entityTypes.get(uid.type)?.shape.attributes.keys() ?? [])]
      : [];
    const bad = this.badValues(draft.entity, schema);
    const spoilt = (kind: BadValue['kind']): JsonObject => badValuesOf(bad, uid, kind);
    const allTags = { ...tags, ...spoilt('tag') };
    return {
      uid,
      attrs: {
        ...Object.fromEntries(names.map((name) => [name, null])),
        ...attrs,
        ...spoilt('attribute'),
      },
      ...(!this.model.holds(entities.omitsParents(draft.entity)) && { parents }),
      ...(Object.keys(allTags).length > 0 && { tags: allTags }),
    };
  }

  private entity(entity: SymbolicEntity, schema: Schema): PlainEntity {
    const { world, names } = this;
    const tags = [...world.tagNames].flatMap((name) =>
      this.present([world.tagOf(entity, name, schema)]).map(
        (tag) => [names.string(name), valueToJson(this.value(tag))] as const,
      ),
    );
    const attributes = world.attributesOf(entity, schema);
    return {
      uid: this.uid(entity),
      attrs: attributes ? this.json(attributes) : {},
      parents: this.uids(this.ancestors(entity, schema)),
      ...(tags.length > 0 && { tags: Object.fromEntries(tags) }),
    };
  }

  /** Where a chain breaks at none of the entities that the question mentions, one is made up. */
  private ancestors(entity: SymbolicEntity, schema: Schema): SymbolicEntity[] {
    const { model } = this;
    const { hierarchy, draft } = this.world;
    const known = hierarchy.ancestorsOf(entity).flatMap(([it, is]) => (model.holds(is) ? it : []));
    const lost = hierarchy.lossesOf(entity).flatMap(([type, isBroken]) => {
      const isShown = known.some(
        (it) =>
          it.type === type &&
          model.holds(hierarchy.isLost(it)) &&
          !sameUid(this.uid(it), this.uid(draft.resource)),
      );
      if (!model.holds(isBroken) || isShown) return [];
      const deleted = madeUp('a deleted', type);
      this.deleted.set(this.uid(deleted), deleted);
      return deleted;
    });
    return [...known, ...lost].filter(({ type }) => mayDescend(schema, entity.type, type));
  }

  /** What the token says, and the entities that it takes if no parents are stored for its subject. */
  private tokenOf(
    subject: SymbolicEntity,
    schema: Schema,
    isStored: boolean,
    hasParents: boolean,
  ): { token: Example['token']; entities: PlainEntity[] } {
    const { model } = this;
    const { token, entities, draft } = this.world;
    const { groupType } = token;
    const whole = this.entity(subject, schema);
    const { uid, attrs } = whole;
    const claims = Object.fromEntries(
      Object.entries(attrs).filter(([name]) => model.holds(token.gives(subject, name))),
    );
    const above = this.ancestors(subject, schema);
    const groups = above.filter((group) => model.holds(token.lists(group)));
    const holders = draft.entity.type === subject.type ? [subject, draft.entity] : [subject];
    const isPartial = holders.some((it) => model.holds(entities.omitsGroups(it)));
    const said = { claims, ...(isPartial && { omitsGroups: true as const }) };
    if (hasParents) return { token: { groups: this.uids(groups), ...said }, entities: [] };

    // The other ancestors are above one more group of the token's, where the schema allows that.
    const others = above.filter((group) => !groups.includes(group));
    const carried = others.filter(({ type }) => mayDescend(schema, groupType ?? '', type));
    groups.push(...others.filter((group) => !carried.includes(group)));
    const carriers = groupType && carried.length > 0 ? [madeUp('a listed', groupType)] : [];
    const parents = this.uids([...groups, ...carriers]);
    const isBlank = !isStored && parents.length === 0 && Object.keys(claims).length === 0;
    return {
      token: { groups: parents, ...said },
      entities: [
        ...(isBlank ? [] : [isStored ? { ...whole, parents } : { uid, attrs: claims, parents }]),
        ...carriers.map((it) => ({ ...this.entity(it, schema), parents: this.uids(carried) })),
      ],
    };
  }

  private uids(entities: readonly SymbolicEntity[]): EntityUid[] {
    const uids = new EntityMap<EntityUid>();
    for (const entity of entities) uids.set(this.uid(entity), this.uid(entity));
    return [...uids.values()];
  }

  private link({ template, slots }: PossibleLink): TemplateLink {
    const values = Object.entries(slots).flatMap(([name, options]) =>
      this.present(options).map((entity) => [`?${name}`, this.uid(entity)] as const),
    );
    const newId = `a new link of ${template.id}`;
    return { templateId: template.id, newId, values: Object.fromEntries(values) };
  }

  private uid(entity: SymbolicEntity): EntityUid {
    const { type, id } = this.names.uid({ ...entity, term: entity.draftOf ?? entity.term });
    return { type, id };
  }

  private json(record: Symbolic): JsonObject {
    return valueToJson(this.value(record)) as JsonObject;
  }

  private present<Item>(items: readonly (Guarded<Item> | undefined)[]): Item[] {
    return items.flatMap((item) => (item && this.model.holds(item.when) ? [item.value] : []));
  }

  private value(value: Symbolic): Value {
    if (value.kind === 'Entity') return this.names.uid(value);
    if (value.kind === 'Record') {
      const fields = value.names.flatMap((name) =>
        this.present([value.get(name)]).map((field) => [name, this.value(field)] as const),
      );
      return new MapRecord(new Map(fields));
    }
    if (value.kind !== 'Set') return this.scalar(value);
    const stored = this.present(value.stored).flatMap((set) => this.world.sets.membersOf(set));
    const members = this.present([...value.listed, ...stored]).flatMap((m) => this.member(m));
    return [...new Map(members.map((member) => [keyOf(member), member])).values()];
  }

  /** A sum that overflowed is no value: the policy failed before it asked whether a set holds it. */
  private member(value: Symbolic): Value[] {
    try {
      return [this.value(value)];
    } catch (error) {
      if (error instanceof EvaluationError) return [];
      throw error;
    }
  }

  private scalar({ kind, term }: Scalar): Value {
    if (kind === 'Bool') return this.model.holds(term);
    if (kind === 'String') return this.names.string(term);
    const text = this.model.valueOf(term);
    if (kind === 'ipaddr') return text ? ipOfBits(readInteger(text)) : ANY_ADDRESS;
    const number = toLong(readInteger(text ?? '0'));
    if (kind === 'datetime') return text ? new Datetime(number) : ANY_TIME;
    if (kind === 'decimal') return new Decimal(number);
    return kind === 'duration' ? new Duration(number) : number;
  }
}

/** An entity that is none of those in the question. */
function madeUp(role: string, type: string): SymbolicEntity {
  return { kind: 'Entity', type, term: `${role} ${type}` };
}
