export { CedarGateError, createEngine } from '@cedar-gate/engine';
export type {
  AuthorizationRequest,
  Decision,
  Engine,
  EngineOptions,
  EntityJson,
  EntityUid,
  Plan,
  PlanRequest,
  SchemaJson,
  TemplateLink,
} from '@cedar-gate/engine';
