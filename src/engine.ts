export { CedarGateError, createEngine } from '@cedar-gate/engine';
export type {
  AuthorizationRequest,
  Decision,
  Engine,
  EngineOptions,
  EntityJson,
  EntityUid,
  SchemaJson,
  TemplateLink,
} from '@cedar-gate/engine';
