import { CedarGateError, runInBackground, type Work } from '@cedar-gate/engine';
import type { RevocationList, StoredRevocation } from '@cedar-gate/tokens';
import { findMisfit, placeLink } from '../links/link-fit';
import type { LoadLog } from '../reloading/load-log';
import { Queue, ignore } from '../reloading/queue';
import { gateClosed, type Reloader } from '../reloading/reloader';
import { differences, tighten, type LinkChanges } from './link-changes';
import { Outbox } from './outbox';
import type { PolicySource, PublishedSet, SourceChanges, SourceConnection } from './source';

const RETRY_LOAD_MS = 60_000;
const RETRY_WRITE_MS = 1000;

interface RefusedLoad {
  readonly at: number;
  readonly wanted: PublishedSet | undefined;
  /** Where a link was at fault: how many changes to links had been read by then. */
  readonly linkChanges?: number;
}

interface Read {
  readonly beganAt: number;
  readonly vouchedAt: number;
}

const NEVER: Read = { beganAt: -Infinity, vouchedAt: -Infinity };

/** Keeps a gate in step with its policy source. */
export class SourceSync {
  readonly connection: SourceConnection;
  readonly outbox: Outbox;
  private readonly reads = new Queue();
  private readonly loads = new Queue();
  private cursor: unknown;
  private needsAll = false;
  /** The last read that succeeded and left no doubt. */
  private lastRead = NEVER;
  /** The same, for the last read before the gate fell behind. */
  private lastInStep = NEVER;
  private linkChanges = 0;
  private refusal: RefusedLoad | undefined;
  private pollAt = Infinity;
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;

  /** @param onLoad Called after each attempt to load a published set. */
  constructor(
    private readonly source: PolicySource,
    private readonly reloader: Reloader,
    private readonly revocations: RevocationList,
    private readonly loadLog: LoadLog,
    private readonly onLoad: () => void,
  ) {
    this.connection = source.connect(() => void this.read().catch(ignore));
    this.outbox = new Outbox(this.connection, loadLog, () => (this.needsAll = true));
    this.read().catch(ignore);
  }

  /** Milliseconds since the gate last knew that it had everything; `Infinity` if it never has. */
  get staleness(): number {
    return performance.now() - this.readInForce.beganAt;
  }

  /** When `maxStaleness` runs out for what is in force now, by `performance.now()`. */
  get usableUntil(): number {
    const { maxStaleness } = this.source;
    return maxStaleness === Infinity ? Infinity : this.readInForce.vouchedAt + maxStaleness;
  }

  get isUsable(): boolean {
    const { usableUntil } = this;
    if (!this.reloader.inForce.published) return false;
    return usableUntil === Infinity || performance.now() <= usableUntil;
  }

  get isStale(): boolean {
    const isFailing = this.loadLog.isFailing('source', 'doubt', 'published set');
    return isFailing || this.isClosed || !this.isUsable;
  }

  /** Takes in what has changed. A new set is loaded afterwards, so that it holds up no revocation. */
  read(): Promise<void> {
    return this.reads.share('read', async () => {
      if (this.isClosed) throw gateClosed();
      clearTimeout(this.timer);
      const start = performance.now();
      try {
        const { doubt, vouchedAt = start } = await this.takeChanges();
        this.loadLog.succeeded('source');
        if (doubt === undefined) {
          this.lastRead = { beganAt: start, vouchedAt: Math.min(start, vouchedAt) };
          this.loadLog.succeeded('doubt');
        } else this.loadLog.failed('doubt', doubt);
        void this.flush();
      } catch (error) {
        if (!this.isClosed) this.loadLog.failed('source', error);
        throw error;
      } finally {
        this.pollAt = Infinity;
        this.pollLater();
      }
    });
  }

  /** Never rejects. */
  loadNewSet(): Promise<void> {
    if (!this.isLoadDue()) return Promise.resolve();
    return this.loads.share('load', async () => {
      if (!this.isLoadDue()) return;
      const [{ wanted }, { linkChanges }] = [this.reloader, this];
      await this.reloader.catchUp().catch((error: unknown) => {
        const isOfLinks = error instanceof CedarGateError && error.code === 'invalid_link';
        this.refusal = { at: performance.now(), wanted, ...(isOfLinks && { linkChanges }) };
      });
      this.onLoad();
    });
  }

  /** Writes the changes that have been waiting for the source. Never rejects. */
  flush(): Promise<void> {
    return this.outbox.flush(this.lastRead.beganAt);
  }

  /** Takes a link out of force ahead of the source. */
  withdraw(id: string): void {
    this.apply(this.reloader.wanted, new Map([[id, undefined]]));
  }

  /** Sees that a read is coming, and soon if changes are waiting for one. */
  pollLater(): void {
    if (this.isClosed) return;
    const pause = Math.min(
      this.source.pollInterval,
      this.outbox.waiting > 0 ? RETRY_WRITE_MS : Infinity,
    );
    if (performance.now() + pause >= this.pollAt) return;
    this.pollAt = performance.now() + pause;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.read().catch(ignore), pause).unref();
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    this.outbox.close();
    this.connection.close();
  }

  private get readInForce(): Read {
    return this.reloader.isBehind ? this.lastInStep : this.lastRead;
  }

  private async takeChanges(): Promise<SourceChanges> {
    if (this.needsAll) [this.cursor, this.needsAll] = [undefined, false];
    const changes = await this.connection.read(this.cursor);
    const { reloader, outbox } = this;
    const { published = reloader.wanted, hasAllLinks, links } = changes;
    await runInBackground(this.addRevocations(changes.revocations));
    const changed = hasAllLinks
      ? await runInBackground(differences(reloader.links.added, links))
      : links;
    this.apply(published, outbox.screen(changed));
    this.cursor = changes.cursor;
    return changes;
  }

  private *addRevocations(revocations: readonly StoredRevocation[]): Work<void> {
    for (const revocation of revocations) {
      this.revocations.add(revocation);
      yield;
    }
  }

  /** Without a pause, so that no request sees some of the changes and not others. */
  private apply(published: PublishedSet | undefined, links: LinkChanges): void {
    const { reloader } = this;
    const { snapshot } = reloader.inForce;
    const isNewSet =
      published?.version !== reloader.wanted?.version || published?.hash !== reloader.wanted?.hash;
    if (isNewSet) reloader.wanted = published;
    const wasBehind = reloader.isBehind;
    reloader.isBehind ||=
      isNewSet || [...links.values()].some((link) => link && findMisfit(snapshot, link));
    if (!wasBehind) [this.lastInStep, this.refusal] = [this.lastRead, undefined];
    for (const [id, link] of links) {
      reloader.links.record(id, link);
      if (reloader.isBehind) tighten(snapshot, id, link);
      else placeLink(snapshot, id, link);
    }
    this.linkChanges += links.size;
    void this.loadNewSet();
  }

  /** What was refused is left alone until it changes, or for a while. */
  private isLoadDue(): boolean {
    const { reloader, refusal } = this;
    if (!reloader.isBehind || !refusal) return reloader.isBehind;
    return (
      refusal.wanted !== reloader.wanted ||
      (refusal.linkChanges ?? this.linkChanges) !== this.linkChanges ||
      performance.now() - refusal.at > RETRY_LOAD_MS
    );
  }
}
