export type { SqlOptions, TableMapping } from './options';
export { toSql, type SqlCondition } from './to-sql';
