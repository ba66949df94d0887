export { CedarGateError } from '@cedar-gate/engine';
export type { EntityJson, EntityUid, Plan, TemplateLink } from '@cedar-gate/engine';
export { createGate } from '@cedar-gate/gate';
export type {
  ActionName,
  AuditRecord,
  Authz,
  Claims,
  Gate,
  GateOptions,
  GateStatus,
  JwtOptions,
  LoadedEntity,
  Loader,
  Loaders,
  Logger,
  PolicySource,
  ProblemDetails,
  RefusalInfo,
  Revocation,
  Subject,
} from '@cedar-gate/gate';
export {
  CedarInlineAuthorizationEngine,
  ExpressAuthorizationMiddleware,
  type AuthorizationEngine,
} from '@cedar-gate/express';
