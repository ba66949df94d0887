import { CedarGateError } from '@cedar-gate/engine';
import { codeOf, select, type Client, type Database } from './database';

export const CHANNEL = 'cedar_gate';

/** Each step leads from one layout to the next. A step that has been released is never edited. */
const STEPS: readonly ((schema: string) => string)[] = [
  (schema) => `
    CREATE TABLE ${schema}.state (
      only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
      layout integer NOT NULL,
      revision bigint NOT NULL DEFAULT 0,
      forgotten bigint NOT NULL DEFAULT 0,
      version integer NOT NULL DEFAULT 0
    );
    INSERT INTO ${schema}.state (layout) VALUES (0);

    CREATE TABLE ${schema}.policy_sets (
      version integer PRIMARY KEY,
      hash text NOT NULL,
      files json NOT NULL,
      validated_with json NOT NULL,
      policies integer NOT NULL,
      restores integer,
      message text,
      published_by text NOT NULL DEFAULT session_user,
      published_at timestamptz NOT NULL DEFAULT clock_timestamp()
    );

    CREATE TABLE ${schema}.links (
      id text COLLATE "C" PRIMARY KEY,
      link json,
      revision bigint NOT NULL,
      removed_at timestamptz,
      CHECK ((link IS NULL) = (removed_at IS NOT NULL))
    );
    CREATE INDEX ON ${schema}.links (revision);
    CREATE INDEX ON ${schema}.links (removed_at) WHERE removed_at IS NOT NULL;

    CREATE TABLE ${schema}.revocations (
      revision bigint PRIMARY KEY,
      revocation json NOT NULL,
      expires_at timestamptz
    );
    CREATE INDEX ON ${schema}.revocations (expires_at) WHERE expires_at IS NOT NULL`,
];

const TABLES = ['state', 'policy_sets', 'links', 'revocations'];
const UNDEFINED_TABLE = '42P01';
const UNDEFINED_SCHEMA = '3F000';

export interface State {
  readonly layout: number;
  /** Counts the writes. */
  readonly revision: number;
  /** The last revision of which a removed link's row has been deleted. */
  readonly forgotten: number;
  /** The current policy set. */
  readonly version: number;
  /** Differs after a restart, a fail-over or a restore, any of which may have undone revisions. */
  readonly era: string;
  /** Whether the server takes writes. One that does not may lack any number of them. */
  readonly isPrimary: boolean;
}

export function readState(client: Client, database: Database): Promise<State> {
  return queryState(client, database, '');
}

/**
 * Makes every other writer wait until this transaction ends. So revisions are committed in the order
 * of their numbers, as a sequence's are not, and a reader that has seen one has seen all before it.
 */
export function lockState(client: Client, database: Database): Promise<State> {
  return queryState(client, database, 'FOR UPDATE');
}

/** Records the revision that the transaction has reached, and tells the instances once it commits. */
export async function announce(
  client: Client,
  database: Database,
  revision: number,
): Promise<void> {
  await client.query(
    `UPDATE ${database.schema}.state SET revision = $3 RETURNING pg_notify($1, $2)`,
    [CHANNEL, database.databaseSchema, revision],
  );
}

/** Creates the tables, or brings them to this release's layout. */
export async function migrate(client: Client, database: Database): Promise<void> {
  const { schema, databaseSchema } = database;
  // There may be no row to lock yet.
  await client.query('SELECT pg_advisory_xact_lock(hashtext($1), hashtext($2))', [
    CHANNEL,
    databaseSchema,
  ]);
  const [found] = await select<{ hasTables: boolean }>(
    client,
    `SELECT EXISTS (SELECT FROM pg_class WHERE relnamespace = n.oid AND relname = 'state') AS "hasTables"
       FROM pg_namespace n WHERE nspname = $1`,
    [databaseSchema],
  );
  // Not IF NOT EXISTS, which asks for the right to create schemas even where this one exists.
  if (!found) await client.query(`CREATE SCHEMA ${schema}`);
  const { layout } = found?.hasTables
    ? checkLayout(await select<State>(client, `SELECT * FROM ${schema}.state FOR UPDATE`), database)
    : { layout: 0 };
  if (layout === STEPS.length) return;
  for (const step of STEPS.slice(layout)) await client.query(step(schema));
  await client.query(`UPDATE ${schema}.state SET layout = $1`, [STEPS.length]);
}

export function nothingPublished({ schema }: Database): CedarGateError {
  return new CedarGateError(
    'unavailable',
    `No policies have been published to the database schema ${schema}. Run \`cedar-gate publish\`.`,
  );
}

async function queryState(client: Client, database: Database, lock: string): Promise<State> {
  const { schema } = database;
  // `*`, for a newer layout may have other columns. The first set's row is written only once, so
  // its `xmin` tells of a restore into the same tables.
  const rows = await select<State & { keys: number }>(
    client,
    `SELECT *,
            concat_ws('/', extract(epoch FROM pg_postmaster_start_time()), tableoid,
              (SELECT xmin FROM ${schema}.policy_sets ORDER BY version LIMIT 1)) AS era,
            NOT pg_is_in_recovery()
              AND NOT current_setting('default_transaction_read_only')::boolean AS "isPrimary",
            (SELECT count(*) FROM pg_index WHERE indisprimary AND indrelid IN
              (SELECT to_regclass(name) FROM unnest($1::text[]) name)) AS keys
       FROM ${schema}.state ${lock}`,
    [TABLES.map((table) => `${schema}.${table}`)],
  ).catch((error: unknown) => {
    const code = codeOf(error);
    throw code === UNDEFINED_TABLE || code === UNDEFINED_SCHEMA
      ? nothingPublished(database)
      : error;
  });
  const state = checkLayout(rows, database);
  // A restore adds each table's key after its rows. Rows that come later raise no revision.
  if (rows[0]?.keys === TABLES.length) return state;
  throw new CedarGateError(
    'unavailable',
    `A table in ${schema} is missing or has no primary key, as when a backup is being restored. Finish the restore.`,
  );
}

function checkLayout([state]: State[], { schema }: Database): State {
  if (typeof state?.layout !== 'number') {
    throw new CedarGateError(
      'unavailable',
      `The table ${schema}.state is not cedar-gate's, or has been emptied. Restore it, or choose another \`databaseSchema\`.`,
    );
  }
  if (state.layout <= STEPS.length) return state;
  throw new CedarGateError(
    'unavailable',
    `The tables in ${schema} have layout ${state.layout}, and this release knows layouts up to ${STEPS.length}. Upgrade cedar-gate.`,
  );
}
