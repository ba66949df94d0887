import { ignore, withinLimit, type Client, type Database, type PostgresPool } from './database';
import { CHANNEL } from './layout';

interface OwnClient extends Client {
  readonly connection?: { readonly stream: { destroy(): void } };
  connect(): Promise<unknown>;
  end(): Promise<void>;
  unref(): void;
  on(event: 'error', listener: (error: Error) => void): unknown;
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

/**
 * A gate's own connection, for reading and listening. It is made as the pool makes its own, but is
 * not taken from it: that would block `pool.end()`, keep the process alive, and leave a busy app's
 * policies waiting behind its queries.
 */
export class Line {
  private client: OwnClient | undefined;
  private hangUp: () => void = ignore;

  /** @param onChange Called on a notification, and when an idle connection is lost. */
  constructor(
    private readonly database: Database,
    private readonly onChange: () => void,
  ) {}

  /** One call at a time. Any failure drops the connection, and the next call makes another. */
  async use<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    const hungUp = new Promise<never>((_, reject) => {
      this.hangUp = () => reject(new Error('the connection was closed'));
    });
    const run = async (): Promise<Result> => work(this.client ?? (await this.open()));
    try {
      return await withinLimit(Promise.race([run(), hungUp]), this.database.timeout);
    } catch (error) {
      this.drop();
      throw error;
    } finally {
      this.hangUp = ignore;
    }
  }

  /** Waits for nothing, as a server that hangs would never answer. */
  drop(): void {
    const { client } = this;
    this.client = undefined;
    this.hangUp();
    client?.end().catch(ignore);
    client?.connection?.stream.destroy();
  }

  private async open(): Promise<OwnClient> {
    const { listen, databaseSchema } = this.database;
    const pool = this.database.pool as PoolWorks;
    const client = (this.client = new pool.Client(pool.options));
    client.on('error', () => {
      const isIdle = this.hangUp === ignore;
      if (client !== this.client || !isIdle) return;
      this.drop();
      this.onChange();
    });
    client.on('notification', ({ payload }) => {
      if (payload === databaseSchema) this.onChange();
    });

    const connecting = client.connect();
    client.unref();
    await connecting;
    // TLS has put another socket in the place of the first.
    client.unref();
    await pool.options.onConnect?.(client);
    pool.emit('connect', client);
    // Before the first read, so that no change falls between the two.
    if (listen) await client.query(`LISTEN ${CHANNEL}`);
    return client;
  }
}
