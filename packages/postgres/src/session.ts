import { CedarGateError, messageOf } from '@cedar-gate/engine';
import { codeOf, type Client, type Database, type PostgresPool } from './database';
import { CHANNEL } from './layout';

const READ_ONLY_TRANSACTION = '25006';

export const NOT_A_PRIMARY =
  'the server is a standby or is read-only. Point the pool at the writable primary.';

interface OwnClient extends Client {
  readonly connection?: { readonly stream: { destroy(): void } };
  connect(): Promise<unknown>;
  end(): Promise<void>;
  unref(): void;
  on(event: 'error', listener: () => void): unknown;
  on(event: 'notification', listener: (message: { payload?: string }) => void): unknown;
}

/** How a `pg` pool makes its connections. */
interface PoolWorks extends PostgresPool {
  readonly Client: new (options: object) => OwnClient;
  readonly options: { onConnect?(client: OwnClient): unknown };
  emit(event: 'connect', client: OwnClient): unknown;
}

export function isPool(value: unknown): value is PostgresPool {
  const pool = value as Partial<PoolWorks> | null | undefined;
  return typeof pool?.connect === 'function' && typeof pool.Client === 'function';
}

interface SessionOptions {
  /** Milliseconds for which a connection is reused. Only a new one shows where the address leads. */
  readonly lifetime: number;
  /** Called on a notification, and when an idle connection is lost. */
  readonly onChange?: () => void;
  readonly keepsProcessAlive?: boolean;
}

/**
 * A connection of the store's own. It is made as the pool makes them, but is not taken from it: the
 * pool may be busy, or hold connections to a server that is no longer the primary.
 */
export class Session {
  /** When the address last showed where it leads. */
  openedAt = 0;
  private client: OwnClient | undefined;
  private interrupt: (() => void) | undefined;

  constructor(
    private readonly database: Database,
    private readonly options: SessionOptions,
  ) {}

  /** One call at a time. Any failure ends the connection, and the next call makes another. */
  async use<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    if (performance.now() - this.openedAt >= this.options.lifetime) this.end();
    const { client, database } = this;
    let timer: NodeJS.Timeout | undefined;
    const interrupted = new Promise<never>((_, reject) => {
      const late = (): void => reject(new Error(`no answer in ${database.timeout} ms`));
      timer = setTimeout(late, database.timeout).unref();
      this.interrupt = () => reject(new Error('the connection was closed'));
    });
    try {
      return await Promise.race([client ? work(client) : this.open().then(work), interrupted]);
    } catch (cause) {
      this.end();
      if (!client || codeOf(cause) !== READ_ONLY_TRANSACTION) throw explain(cause);
    } finally {
      clearTimeout(timer);
      this.interrupt = undefined;
    }
    // The server has stepped down since the connection was made.
    return this.use(work);
  }

  transact<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    const { timeout } = this.database;
    return this.use(async (client) => {
      // The server keeps the limit too, so a writer that freezes cannot hold the others up for good.
      await client.query(`
        BEGIN ISOLATION LEVEL READ COMMITTED;
        SET LOCAL statement_timeout = ${timeout};
        SET LOCAL idle_in_transaction_session_timeout = ${timeout};
        SELECT set_config('synchronous_commit', 'on', true)
          WHERE current_setting('synchronous_commit') IN ('off', 'local')`);
      const result = await work(client);
      await client.query('COMMIT');
      return result;
    });
  }

  /** Rolls back, and waits for nothing, as a server that hangs would never answer. */
  end(): void {
    const { client } = this;
    this.client = undefined;
    this.interrupt?.();
    client?.end().catch(() => undefined);
    client?.connection?.stream.destroy();
  }

  private async open(): Promise<OwnClient> {
    const { listen, databaseSchema } = this.database;
    const { onChange, keepsProcessAlive } = this.options;
    const pool = this.database.pool as PoolWorks;
    const client = (this.client = new pool.Client(pool.options));
    this.openedAt = performance.now();
    client.on('error', () => {
      // The loss of a connection that is in use fails its query, and is reported there.
      if (client !== this.client || this.interrupt) return;
      this.end();
      onChange?.();
    });
    client.on('notification', ({ payload }) => {
      if (payload === databaseSchema) onChange?.();
    });

    const connecting = client.connect();
    if (!keepsProcessAlive) client.unref();
    await connecting;
    // TLS has put another socket in the place of the first.
    if (!keepsProcessAlive) client.unref();
    await pool.options.onConnect?.(client);
    pool.emit('connect', client);
    // Before the first read, so that no change falls between the two.
    if (listen && onChange) await client.query(`LISTEN ${CHANNEL}`);
    return client;
  }
}

/** Runs `work` in one transaction, on a connection that is made for it. */
export async function transact<Result>(
  database: Database,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  const session = new Session(database, { lifetime: 0, keepsProcessAlive: true });
  try {
    return await session.transact(work);
  } finally {
    session.end();
  }
}

export function readOnlyError(): Error {
  return Object.assign(new Error(NOT_A_PRIMARY), { code: READ_ONLY_TRANSACTION });
}

function explain(cause: unknown): CedarGateError {
  if (cause instanceof CedarGateError) return cause;
  const code = codeOf(cause);
  // When every address of a host refuses, Node's error has a code but no message.
  const reason = code === READ_ONLY_TRANSACTION ? NOT_A_PRIMARY : messageOf(cause) || String(code);
  return new CedarGateError('unavailable', `PostgreSQL: ${reason}`, { cause });
}
