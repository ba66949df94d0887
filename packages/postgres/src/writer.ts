import { Queue } from '@cedar-gate/store';
import type { Client, Database } from './database';
import { Session } from './session';

/** Long enough for a run of writes to share a connection. */
const LIFETIME_MS = 1000;

/** A gate's transactions. They take turns in the database anyway, so they do so on one connection. */
export class Writer {
  private readonly session: Session;
  private readonly queue = new Queue();
  private lastFailure: { readonly error: unknown } | undefined;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(database: Database, maxLifetime: number) {
    this.session = new Session(database, { lifetime: Math.min(LIFETIME_MS, maxLifetime) });
  }

  write<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    const failureBefore = this.lastFailure;
    return this.queue.run(async () => {
      // Those who waited behind a write that failed do not each wait out the time limit.
      if (this.lastFailure && this.lastFailure !== failureBefore) throw this.lastFailure.error;
      clearTimeout(this.idleTimer);
      try {
        const result = await this.session.transact(work);
        this.idleTimer = setTimeout(() => this.session.end(), LIFETIME_MS).unref();
        return result;
      } catch (error) {
        this.lastFailure = { error };
        throw error;
      }
    });
  }

  /** Lets the writes that are waiting finish. */
  close(): void {
    void this.queue.drained().then(() => {
      clearTimeout(this.idleTimer);
      this.session.end();
    });
  }
}
