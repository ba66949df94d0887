import type { SchemaJson as CedarSchemaJson } from '@cedar-policy/cedar-wasm/nodejs';

export type { PolicyJson, Expr as ExpressionJson } from '@cedar-policy/cedar-wasm/nodejs';

/** A schema in Cedar's JSON form. */
export type SchemaJson = CedarSchemaJson<string>;

export interface EntityUid {
  readonly type: string;
  readonly id: string;
}

export type EntityUidJson = EntityUid | { readonly __entity: EntityUid };

/** An entity in Cedar's JSON form. A Long may be a `bigint`. */
export interface EntityJson {
  readonly uid: EntityUidJson;
  readonly attrs?: Readonly<Record<string, unknown>>;
  readonly parents?: readonly EntityUidJson[];
  readonly tags?: Readonly<Record<string, unknown>>;
}

export interface AuthorizationRequest {
  readonly principal: EntityUidJson;
  readonly action: EntityUidJson;
  readonly resource: EntityUidJson;
  readonly context?: Readonly<Record<string, unknown>>;
}

/** Fills the slots of the template `templateId`, which makes a policy named `newId`. */
export interface TemplateLink {
  readonly templateId: string;
  readonly newId: string;
  readonly values: {
    readonly '?principal'?: EntityUidJson;
    readonly '?resource'?: EntityUidJson;
  };
}

export interface PolicyError {
  readonly policyId: string;
  readonly message: string;
}

export interface Decision {
  readonly allowed: boolean;
  /** The policies that decided: the permits of an allow, the forbids of a deny. */
  readonly reasons: string[];
  /** The policies that failed to evaluate. */
  readonly errors: PolicyError[];
}

export type JsonObject = Readonly<Record<string, unknown>>;

/** True for objects that hold their data in properties: not arrays, dates, maps or buffers. */
export function isObject(value: unknown): value is JsonObject {
  if (typeof value !== 'object' || value === null) return false;
  return (
    (value as JsonObject).constructor === Object ||
    Object.prototype.toString.call(value) === '[object Object]'
  );
}

/** Reads an own property, so that `constructor` and `__proto__` are names like any other. */
export function own(object: JsonObject, name: string): unknown {
  return Object.hasOwn(object, name) ? object[name] : undefined;
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}
