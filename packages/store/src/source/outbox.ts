import { CedarGateError, messageOf } from '@cedar-gate/engine';
import type { StoredRevocation } from '@cedar-gate/tokens';
import { sameLink } from '../links/link-fit';
import type { LoadLog } from '../reloading/load-log';
import { Queue, UnderWay } from '../reloading/queue';
import type { LinkChanges } from './link-changes';
import type { SourceConnection, StoredLink } from './source';

const MAX_WAITING = 10_000;

interface Removal {
  /** The permit link that is to go, or `undefined` until a read shows whether there is one. */
  link: StoredLink | undefined;
  readonly askedAt: number;
}

/**
 * Writes the changes that take access away, and keeps those that fail until they can be written.
 * One that gives access is never kept: it would come into force when nobody expects it.
 */
export class Outbox {
  /** Counts the writes that have succeeded. */
  saved = 0;
  /** By their JSON. */
  private readonly revocations = new Map<string, StoredRevocation>();
  /** By the link's id. */
  private readonly removals = new Map<string, Removal>();
  private readonly underWay = new UnderWay();
  private readonly flushes = new Queue();
  private isClosed = false;

  /** @param onRemoval Called once a removal that waited is over, having kept a link out of force. */
  constructor(
    private readonly connection: SourceConnection,
    private readonly loadLog: LoadLog,
    private readonly onRemoval: () => void,
  ) {}

  get waiting(): number {
    return this.revocations.size + this.removals.size;
  }

  get unsaved(): number {
    return this.waiting + this.underWay.size;
  }

  revoke(revocation: StoredRevocation): Promise<void> {
    return this.send(
      () => this.connection.revoke(revocation),
      () => this.revocations.set(JSON.stringify(revocation), revocation),
    );
  }

  /** @param known The permit link that has this id, as far as the gate knows. */
  async removePermit(id: string, known: StoredLink | undefined): Promise<boolean> {
    const removal = { link: known ?? this.removals.get(id)?.link, askedAt: performance.now() };
    const wasThere = await this.send(
      () => this.connection.removeLink(id),
      () => this.removals.set(id, removal),
    );
    if (this.removals.delete(id)) this.onRemoval();
    return wasThere;
  }

  isRemoving(id: string): boolean {
    return this.removals.has(id);
  }

  /** Keeps the links that are to go out of what was read. A removal is off once its link has gone. */
  screen(changes: LinkChanges): LinkChanges {
    if (this.removals.size === 0) return changes;
    const screened = new Map(changes);
    for (const [id, removal] of this.removals) {
      const link = changes.get(id);
      if (link?.effect === 'permit' && sameLink(link, removal.link ?? link)) {
        removal.link = link;
        screened.set(id, undefined);
      } else if (changes.has(id)) this.removals.delete(id);
    }
    return screened;
  }

  /**
   * Writes what is waiting, up to the first failure of each kind. Never rejects.
   * @param upToDateAt When the gate last knew of every link.
   */
  flush(upToDateAt: number): Promise<void> {
    return this.flushes.share('flush', async () => {
      await this.saveEach(this.revocations, async (_, revocation) => {
        await this.connection.revoke(revocation);
        return true;
      });
      await this.saveEach(this.removals, async (id, { link, askedAt }) => {
        if (!link) return askedAt <= upToDateAt;
        await this.connection.removeLink(id, link);
        this.onRemoval();
        return true;
      });
      if (this.waiting === 0) this.loadLog.succeeded('write');
    });
  }

  /** Resolves once each first attempt that is under way has ended. */
  settled(): Promise<void> {
    return this.underWay.settled();
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    if (this.unsaved === 0) return;
    this.loadLog.log.error(
      `The gate was closed before it could save ${this.unsaved} of its revocations and link removals. Repeat them on another instance.`,
    );
  }

  /** @param save Says whether the change is done with. */
  private async saveEach<Change>(
    changes: Map<string, Change>,
    save: (key: string, change: Change) => Promise<boolean>,
  ): Promise<void> {
    for (const [key, change] of changes) {
      if (this.isClosed) return;
      try {
        if (!(await save(key, change))) continue;
        changes.delete(key);
        this.saved++;
      } catch (error) {
        // To the back, lest one that the source always refuses hold up the rest.
        if (changes.delete(key)) changes.set(key, change);
        this.loadLog.failed('write', error);
        return;
      }
    }
  }

  private async send<Result>(write: () => Promise<Result>, keep: () => void): Promise<Result> {
    try {
      const result = await this.underWay.track((async () => write())());
      this.saved++;
      return result;
    } catch (cause) {
      const reason = messageOf(cause).replace(/\.?$/, '.');
      if (this.isClosed || this.waiting >= MAX_WAITING) {
        const why = this.isClosed ? 'the gate is closed' : `${MAX_WAITING} others are waiting`;
        const message = `${reason} The change holds on this instance only, and will not be saved later, as ${why}. Repeat the call.`;
        throw new CedarGateError('unavailable', message, { cause });
      }
      keep();
      this.loadLog.failed('write', cause);
      const message = `${reason} The change holds on this instance, which will save it as soon as it can, unless it ends first.`;
      throw new CedarGateError('unavailable', message, { cause });
    }
  }
}
