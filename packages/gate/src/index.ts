export type { AuditRecord } from './audit/record';
export { after } from './awaitable';
export { HTTP_ATTRIBUTES, buildContext } from './context/context';
export { WHOLE, contextReads, readsOf, type Reads } from './context/reads';
export { checkAnnotations } from './deciding/demand';
export { readSupplied, resolveType, resolveUid } from './entities/supplied';
export { createGate, runtimeOf, type Gate, type Subject } from './gate';
export { withHints } from './hints';
export * from './live';
export { Log, type Logger } from './log';
export { parsePublicRoute, type GateOptions } from './options';
export type { Authz } from './permissions/authz';
export type { Check } from './permissions/permissions';
export { PROBLEM_TYPE, Refusal, type ProblemDetails, type RefusalCode } from './refusal';
export type { Framework } from './request/framework';
export { Guard } from './request/guard';
export { type Hooks } from './request/hooks';
export { HttpParts } from './request/parts';
export type { Trial } from './request/trial';
export type { RefusalInfo, Verdict } from './request/verdict';
export { parsePath, pathOf, type RequestPath } from './routes/path';
export { RouteTable } from './routes/table';
export { parseTemplate, type Template } from './routes/template';
export {
  readInputs,
  readList,
  readSchema,
  versionOf,
  type InputOptions,
  type Inputs,
} from './snapshot/inputs';
export { Operations, describeRoute, type Operation } from './snapshot/operations';
export { listPlace, readPolicyFiles } from './snapshot/policy-files';
export { buildRoutes, buildSnapshot, type Snapshot } from './snapshot/snapshot';
export type { Claims, JwtOptions, Revocation, StoredRevocation } from './tokens';
export type { ActionName, EntityInput, LoadedEntity, Loader, Loaders } from './types';
export { decode as decodeToken } from './tokens/decode';
export { fit } from './values/fit';
