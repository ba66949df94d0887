import { select, type Client, type Database } from './database';

/** One published version. */
export interface HistoryEntry {
  readonly version: number;
  /** Of the policies and the schema that they were validated against. */
  readonly hash: string;
  /** How many policies and templates it has. */
  readonly policies: number;
  /** For a rollback: the version whose policies it brought back. */
  readonly restores: number | null;
  readonly message: string | null;
  /** The database role. */
  readonly publishedBy: string;
  /** In ISO 8601. */
  readonly publishedAt: string;
}

/** The newest first. */
export function readHistory(
  client: Client,
  { schema }: Database,
  limit: number,
): Promise<HistoryEntry[]> {
  return select<HistoryEntry>(
    client,
    `SELECT version, hash, policies, restores, message, published_by AS "publishedBy",
            to_char(published_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS "publishedAt"
       FROM ${schema}.policy_sets ORDER BY version DESC LIMIT $1`,
    [limit],
  );
}
