import './sandbox';

export * from './awaitable';
export { runInBackground } from './cedar/background';
export { parseExact, stringifyExact } from './cedar/exact-json';
export { runNow, type Work } from './cedar/work';
export { decide } from './decide';
export {
  checkEvaluatorName,
  createEngine,
  type Engine,
  type EngineOptions,
  type EvaluatorName,
} from './engine';
export { declaredType, readEntity, type Entity, type EntityView } from './entities/entity';
export { EntityMap } from './entities/entity-map';
export { readWholeEntity } from './entities/fixed';
export { refuseCycles, walkLineage } from './entities/hierarchy';
export { EntityStore } from './entities/store';
export { CedarGateError, EvaluationError, NotLoaded, messageOf, type ErrorCode } from './errors';
export { compile, type Environment } from './expressions/compile';
export { childrenOf, type Expression, type Variable } from './expressions/expression';
export { isLike, type BinaryOperator, type UnaryOperator } from './expressions/operators';
export { Decimal } from './extensions/decimal';
export { parseExtension } from './extensions/functions';
export { IpAddress } from './extensions/ip';
export { Datetime, Duration } from './extensions/time';
export { loadInstalled } from './installed';
export * from './json';
export * from './options';
export * from './plan';
export { checkNewLink } from './policies/link';
export { formatPolicies, parsePolicies, readPolicies } from './policies/parse';
export type { PolicyFile } from './policies/parsed';
export {
  ANY_SCOPE,
  conditionsHold,
  coversAction,
  inScope,
  isTemplate,
  locatePolicy,
  type Policy,
  type Scope,
} from './policies/policy';
export type { Known, PolicyIndex } from './policies/policy-index';
export { loadPolicySet, type CheckedPolicies, type PolicySet } from './policies/policy-set';
export { printable } from './printable';
export * from './problems';
export { ReferenceEvaluator } from './reference';
export { readRequest, requireApplicable, requireUid } from './request';
export {
  isJsonSchemaText,
  loadSchema,
  parseSchema,
  schemaToText,
  type SchemaSource,
} from './schema/load';
export { resolveSchema } from './schema/resolve';
export * from './schema/schema';
export { joinId, parseIdTemplate, splitId, type IdTemplate } from './values/composite-id';
export { EntityRef, formatUid, quote, readUid, sameUid } from './values/entity-ref';
export { asBoolean } from './values/expect';
export { fitsLong, toLong, type Long } from './values/long';
export { JsonRecord, readWhole } from './values/read';
export {
  EMPTY_RECORD,
  ExtensionValue,
  MapRecord,
  RecordValue,
  containsAny,
  equal,
  isSet,
  keyOf,
  type ExtensionName,
  type Value,
} from './values/value';
export { isActionType, namesType, withoutNamespace } from './values/type-name';
export { formatValue, valueToJson } from './values/write';
export { describeUnknownKey } from './unknown-keys';
