export { CedarGateError } from '@cedar-gate/engine';
export { generatePolicies, generateSchema, loadDocument } from '@cedar-gate/openapi';
export type {
  GeneratedSchema,
  LoadOptions,
  SchemaOptions,
  SchemaWarning,
} from '@cedar-gate/openapi';
