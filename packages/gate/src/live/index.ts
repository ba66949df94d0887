export { checkFileOptions } from '../options';
export { findMisfit } from './link-fit';
export { isBlank } from './losses';
export { Queue } from './queue';
export type {
  PolicySource,
  PublishedSet,
  SourceChanges,
  SourceConnection,
  StoredLink,
} from './source';
export type { GateStatus } from './status';
