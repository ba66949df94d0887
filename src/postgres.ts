export { postgresStore } from '@cedar-gate/postgres';
export type {
  HistoryEntry,
  PostgresOptions,
  PostgresStore,
  Publication,
  PublishOptions,
  RollbackOptions,
} from '@cedar-gate/postgres';
