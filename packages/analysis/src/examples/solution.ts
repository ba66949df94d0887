import {
  Datetime,
  Decimal,
  Duration,
  EntityMap,
  EvaluationError,
  IpAddress,
  MapRecord,
  keyOf,
  toLong,
  valueToJson,
  type EntityJson,
  type EntityUid,
  type JsonObject,
  type Schema,
  type TemplateLink,
  type Value,
} from '@cedar-gate/engine';
import type { SymbolicRequest } from '../encode/expression';
import { ipOfBits } from '../encode/ip';
import type { PossibleLink } from '../encode/policy';
import type { Guarded, Scalar, Symbolic, SymbolicEntity } from '../encode/symbolic';
import type { World } from '../encode/world';
import { readInteger, type Model } from '../smt/model';
import { Names } from './names';

/** A request with all that it takes to decide it, in Cedar's JSON forms. */
export interface Example {
  readonly request: {
    readonly principal: EntityUid;
    readonly action: EntityUid;
    readonly resource: EntityUid;
    readonly context: JsonObject;
  };
  readonly entities: readonly EntityJson[];
  /** Entities that policies look at, and that must not exist. */
  readonly missing: readonly EntityUid[];
  /** Links that must be made first, to each policy set that has their template. */
  readonly links: readonly TemplateLink[];
}

const ANY_ADDRESS = new IpAddress(32, 0xc0_00_02_01n, 32);
const ANY_TIME = new Datetime(Date.UTC(2030, 0));

/** Turns the solver's values into Cedar's. What the question left open gets a plain default. */
export class Solution {
  private readonly names: Names;

  constructor(
    private readonly world: World,
    private readonly model: Model,
  ) {
    this.names = new Names(world, model);
  }

  example(request: SymbolicRequest, links: readonly PossibleLink[] = []): Example {
    const { principal, action, resource, context, schema } = request;
    const [existing, missing] = [new EntityMap<SymbolicEntity>(), new EntityMap<EntityUid>()];
    for (const [exists, entity] of this.world.entities.consulted) {
      const uid = this.uid(entity);
      if (!this.model.holds(exists)) missing.set(uid, uid);
      else if (schema.entityTypes.has(uid.type)) existing.set(uid, entity);
    }
    return {
      request: {
        principal: this.uid(principal),
        action: this.uid(action),
        resource: this.uid(resource),
        context: this.json(context),
      },
      entities: Array.from(existing.values(), (entity) => this.entity(entity, schema)),
      missing: [...missing.values()],
      links: links.filter(({ exists }) => this.model.holds(exists)).map((link) => this.link(link)),
    };
  }

  private entity(entity: SymbolicEntity, schema: Schema): EntityJson {
    const { world, model, names } = this;
    const parentTypes = schema.entityTypes.get(entity.type)?.ancestorTypes;
    const parents = new EntityMap<EntityUid>();
    for (const [group, isAbove] of world.entities.ancestorsOf(entity)) {
      if (!model.holds(isAbove) || !parentTypes?.has(group.type)) continue;
      parents.set(this.uid(group), this.uid(group));
    }
    const tags = [...world.tagNames].flatMap((name) =>
      this.present([world.tagOf(entity, name, schema)]).map(
        (tag) => [names.string(name), valueToJson(this.value(tag))] as const,
      ),
    );
    const attributes = world.attributesOf(entity, schema);
    return {
      uid: this.uid(entity),
      attrs: attributes ? this.json(attributes) : {},
      parents: [...parents.values()],
      ...(tags.length > 0 && { tags: Object.fromEntries(tags) }),
    };
  }

  private link({ template, slots }: PossibleLink): TemplateLink {
    const values = Object.entries(slots).flatMap(([name, options]) =>
      this.present(options).map((entity) => [`?${name}`, this.uid(entity)] as const),
    );
    const newId = `a new link of ${template.id}`;
    return { templateId: template.id, newId, values: Object.fromEntries(values) };
  }

  private uid(entity: SymbolicEntity): EntityUid {
    const { type, id } = this.names.uid(entity);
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
