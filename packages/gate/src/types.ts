import type { Annotations, Decision, EntityUid } from '@cedar-gate/engine';

declare global {
  /** Empty until the file that `cedar-gate generate-types` writes adds a schema's types to it. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface CedarGateTypes {}
}

type Generated<Name extends string, Otherwise> =
  CedarGateTypes extends Record<Name, infer Type> ? Type : Otherwise;

type Attributes = Readonly<Record<string, unknown>>;

/** Each entity type's attributes, by the type's name. */
type Entities = Generated<'entities', Record<string, Attributes>>;

/** Each action's context, by the action's id. */
type Contexts = Generated<'contexts', Record<string, Attributes>>;

export type ActionName = Extract<keyof Contexts, string>;

export type EntityTypeName = Extract<keyof Entities, string>;

export type ContextOf<Action extends ActionName> = Partial<Contexts[Action]>;

export type EntityId = string | number | bigint;

/** A type may be written without its namespace. */
export interface UidInput {
  readonly type: EntityTypeName;
  readonly id: EntityId;
}

interface EntityData<Type extends EntityTypeName> {
  /** Read by the schema, so a `Date` or a plain id will do. `null` is absent. */
  readonly attrs?: Entities[Type];
  /** A plain id will do where the type has one parent type. Left out, the parents are unknown. */
  readonly parents?: readonly (UidInput | EntityId | null)[];
  readonly tags?: Attributes;
}

/** An entity in Cedar's JSON form, more or less: see `EntityData`. */
export interface EntityInput<
  Type extends EntityTypeName = EntityTypeName,
> extends EntityData<Type> {
  readonly uid: UidInput;
}

/** A loader may give just the `id` of an entity of its own type. */
export type LoadedEntity<Type extends EntityTypeName = EntityTypeName> = (
  EntityInput<Type> | (EntityData<Type> & { readonly id: EntityId })
) & {
  /** Anything for the handler, such as the whole row. Policies never see it. */
  readonly data?: unknown;
};

/** Gives those of the entities that exist, in any order. `signal` aborts at the time-out. */
export type Loader<Type extends EntityTypeName = EntityTypeName> = (
  ids: string[],
  options: { readonly signal: AbortSignal },
) => Awaitable<readonly (LoadedEntity<Type> | null | undefined)[]>;

export type Loaders = { readonly [Type in EntityTypeName]?: Loader<Type> };

export type ResourceInput = UidInput | EntityInput;

export type Awaitable<Value> = Value | PromiseLike<Value>;

export interface GateDecision extends Decision {
  /** The annotations of each policy in `reasons`, by its id. */
  readonly annotations: Readonly<Record<string, Annotations>>;
}

export type { EntityUid };
