import { CedarGateError, messageOf } from '@cedar-gate/engine';
import type { StoredRevocation } from '@cedar-gate/tokens';
import { sameLink } from '../links/link-fit';
import type { LoadLog } from '../reloading/load-log';
import { Queue, UnderWay } from '../reloading/queue';
import type { LinkChanges } from './link-changes';
import type { SourceConnection, StoredLink } from './source';

const MAX_WAITING = 10_000;
const WILL_SAVE =
  'The change holds on this instance, which will save it as soon as it can, unless it ends first.';
const WILL_LOOK =
  'This instance has seen no permit link with that id. If it finds one once it can read again, it will remove it, unless it ends first. A forbid link stays: repeat the call.';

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
      () => {
        this.revocations.set(JSON.stringify(revocation), revocation);
        return WILL_SAVE;
      },
    );
  }

  /** @param find Gives the link that has this id, as far as the gate knows. At first it is no forbid. */
  async removePermit(id: string, find: () => StoredLink | undefined): Promise<boolean> {
    const [known, askedAt] = [find() ?? this.removals.get(id)?.link, performance.now()];
    const wasThere = await this.send(
      () => this.connection.removeLink(id),
      () => {
        // A read may have brought the link meanwhile, and will not bring it again.
        const link = known ?? find();
        if (link?.effect === 'forbid') this.dropRemovalOfForbid(id);
        else this.removals.set(id, { link, askedAt });
        return link?.effect === 'permit' ? WILL_SAVE : WILL_LOOK;
      },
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
      } else if (link?.effect === 'forbid' && !removal.link) this.dropRemovalOfForbid(id);
      else if (changes.has(id)) this.removals.delete(id);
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

  private dropRemovalOfForbid(id: string): void {
    this.removals.delete(id);
    this.loadLog.log.warn(
      `The link ${JSON.stringify(id)} was not removed: it has turned out to be a forbid link, whose removal is never saved later. Call gate.removeLink() again if it should go.`,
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

  /** @param keep Keeps a change that has failed, and says what will become of it. */
  private async send<Result>(write: () => Promise<Result>, keep: () => string): Promise<Result> {
    try {
      const result = await this.underWay.track((async () => write())());
      this.saved++;
      return result;
    } catch (cause) {
      const reason = messageOf(cause).replace(/\.?$/, '.');
      if (this.isClosed || this.waiting >= MAX_WAITING) {
        const why = this.isClosed ? 'the gate is closed' : `${MAX_WAITING} others are waiting`;
        const message = `${reason} The change will not be saved later, as ${why}. Repeat the call.`;
        throw new CedarGateError('unavailable', message, { cause });
      }
      const message = `${reason} ${keep()}`;
      if (this.waiting > 0) this.loadLog.failed('write', cause);
      throw new CedarGateError('unavailable', message, { cause });
    }
  }
}
