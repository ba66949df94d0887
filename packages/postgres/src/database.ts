import { CedarGateError, messageOf, runInBackground, type Work } from '@cedar-gate/engine';
import type { Settings } from './options';

/** What is used of a `pg` client. */
export interface Client {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  on(event: 'error', listener: (error: Error) => void): unknown;
  off(event: 'error', listener: (error: Error) => void): unknown;
}

/** A `Pool` from `pg`. */
export interface PostgresPool {
  readonly totalCount: number;
  connect(): Promise<Client & { release(destroy?: boolean): void }>;
  on(event: 'error', listener: (error: Error) => void): unknown;
  off(event: 'error', listener: (error: Error) => void): unknown;
}

export interface Database extends Settings {
  readonly pool: PostgresPool;
  /** `databaseSchema`, quoted for SQL. */
  readonly schema: string;
}

export function quoteIdentifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Runs a query for rows as JSON text, which the type parsers that an app has set cannot change. */
export async function select<Row>(
  client: Client,
  query: string,
  values: unknown[] = [],
): Promise<Row[]> {
  const { rows } = await client.query(
    `SELECT row_to_json(found)::text AS json FROM (${query}) found`,
    values,
  );
  return runInBackground(parseRows<Row>(rows as { json: string }[]));
}

function* parseRows<Row>(rows: readonly { json: string }[]): Work<Row[]> {
  const parsed: Row[] = [];
  for (const { json } of rows) {
    parsed.push(JSON.parse(json) as Row);
    yield;
  }
  return parsed;
}

/** Runs `work` in one transaction on a connection from the pool, within the time limit. */
export async function transact<Result>(
  database: Database,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  const { pool, timeout } = database;
  const connecting = pool.connect();
  let isOver = false;

  async function run(): Promise<Result> {
    const client = await connecting;
    if (isOver) throw new Error('The connection came too late.');
    client.on('error', ignore);
    // The server keeps the limit too, so a writer that freezes cannot hold the others up for good.
    await client.query(`
      BEGIN ISOLATION LEVEL READ COMMITTED;
      SET LOCAL statement_timeout = ${timeout};
      SET LOCAL idle_in_transaction_session_timeout = ${timeout};
      SELECT set_config('synchronous_commit', 'on', true)
        WHERE current_setting('synchronous_commit') = 'off'`);
    const result = await work(client);
    await client.query('COMMIT');
    client.off('error', ignore);
    return result;
  }

  let hasFailed = false;
  try {
    return await withinLimit(run(), timeout);
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    isOver = true;
    // Closing the connection rolls back, and needs no answer from the server.
    connecting.then((client) => client.release(hasFailed), ignore);
  }
}

/** Settles as `pending` does, with any failure as a `CedarGateError`, or rejects when time is up. */
export async function withinLimit<Result>(
  pending: Promise<Result>,
  timeout: number,
): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer in ${timeout} ms`)), timeout).unref();
  });
  try {
    return await Promise.race([pending, late]);
  } catch (cause) {
    if (cause instanceof CedarGateError) throw cause;
    // When every address of a host refuses, Node's error has a code but no message.
    const reason = messageOf(cause) || String(codeOf(cause));
    throw new CedarGateError('unavailable', `PostgreSQL: ${reason}`, { cause });
  } finally {
    clearTimeout(timer);
  }
}

export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code;
}

/** A lost connection also fails the query that is using it, and is reported there. */
export function ignore(): void {}
