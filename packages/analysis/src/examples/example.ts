import type { EntityJson, EntityUid, JsonObject, TemplateLink } from '@cedar-gate/engine';

/** The one of Cedar's JSON forms in which examples give an entity. */
export interface PlainEntity {
  readonly uid: EntityUid;
  readonly attrs: JsonObject;
  readonly parents: readonly EntityUid[];
  readonly tags?: JsonObject;
}

/** A value that is null if it is required, and otherwise of the wrong type. To read it fails. */
export interface BadValue {
  readonly uid: EntityUid;
  readonly kind: 'attribute' | 'tag' | 'claim';
  readonly name: string;
  readonly required: boolean;
}

/** A request with all that it takes to decide it, in Cedar's JSON forms. */
export interface Example {
  readonly request: {
    readonly principal: EntityUid;
    readonly action: EntityUid;
    readonly resource: EntityUid;
    readonly context: JsonObject;
  };
  /** What is stored, with what the token adds to the principal. */
  readonly entities: readonly EntityJson[];
  /** Entities that policies look at, and that must not be stored. */
  readonly missing: readonly EntityUid[];
  /** Stored entities that must be given without `parents`. */
  readonly withoutParents: readonly EntityUid[];
  /** Values that must be bad, whatever `entities` and `token` show for them. */
  readonly badValues: readonly BadValue[];
  /** Paths in the context that the body's media type must hide, whatever `request` shows there. */
  readonly unreadable: readonly (readonly string[])[];
  /** What a `resource` hook or a check must give as the resource, where a stored one will not do. */
  readonly draft?: Omit<PlainEntity, 'parents'> & Partial<PlainEntity>;
  /** Links that must be made first, to each policy set that has their template. */
  readonly links: readonly TemplateLink[];
  /** The principal's parents and attributes that must come from the token, and not be stored. */
  readonly token: {
    readonly groups: readonly EntityUid[];
    readonly claims: JsonObject;
    /** Set where the token must leave groups out, as in an overage, with no loader to give them. */
    readonly omitsGroups?: true;
  };
  /** Entity types that must have neither a loader nor fixed entities. */
  readonly unprovided: readonly string[];
  /** Whether it rests on a dangling reference or other missing data. One that does not is preferred. */
  readonly needsMissingData: boolean;
  /** Whether some of that is bad data, which only `includeBadData` covers. */
  readonly needsBadData: boolean;
}
