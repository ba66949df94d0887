export type { PostgresPool } from './database';
export type { HistoryEntry } from './history';
export type { PostgresOptions } from './options';
export type { Publication, PublishOptions, RollbackOptions } from './publishing';
export { postgresStore, type PostgresStore } from './store';
