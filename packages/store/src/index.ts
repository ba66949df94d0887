// Which policies are in force: reading them, checking them, reloading them, following a source.
export * from './options';
export { PolicyStore } from './policy-store';
export type { GateStatus } from './status';

// One load, for those who need no running gate.
export { compareCompiled, readCompiled, writeCompiled } from './inputs/compiled-file';
export { readInputs, readList, readSchema, versionOf } from './inputs/inputs';
export type { InputOptions, Inputs } from './inputs/inputs';
export { listPlace, readPolicyFiles } from './inputs/policy-files';
export { checkAnnotations } from './policies/annotations';
export { withHints } from './policies/hints';
export { Operations, type Operation } from './snapshot/operations';
export { buildRoutes, buildSnapshot, type Snapshot } from './snapshot/snapshot';

// What a policy source is built on.
export { findMisfit, sameLink } from './links/link-fit';
export { Queue } from './reloading/queue';
export { isBlank } from './reloading/removals';
export type * from './source/source';
export { publicOperations } from './snapshot/public-routes';
