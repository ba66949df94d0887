import { CedarGateError, invalidOption, type Log, type TemplateLink } from '@cedar-gate/engine';
import type { RevocationList, StoredRevocation } from '@cedar-gate/tokens';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Inputs } from './inputs/inputs';
import { placeLink, toStoredLink } from './links/link-fit';
import type { StoreOptions } from './options';
import { LoadLog } from './reloading/load-log';
import { UnderWay } from './reloading/queue';
import { Reloader, gateClosed } from './reloading/reloader';
import { Watcher } from './reloading/watcher';
import type { Snapshot } from './snapshot/snapshot';
import { isPolicySource } from './source/source';
import { SourceWrites } from './source/source-writes';
import { SourceSync } from './source/sync';
import type { GateStatus } from './status';

const DEFAULT_READY_TIMEOUT_MS = 30_000;
const READY_CHECK_MS = 10;

/** All that changes while a gate runs: its snapshot, its links and its revocations. */
export class PolicyStore {
  private readonly loadLog: LoadLog;
  private readonly reloader: Reloader;
  private readonly watcher: Watcher | undefined;
  private readonly sync: SourceSync | undefined;
  private readonly writes: SourceWrites | undefined;
  private readonly users = new UnderWay();
  private isClosed = false;

  constructor(
    options: StoreOptions,
    private readonly revocations: RevocationList,
    log: Log,
    /** Stands in for the schema and policies of `options`. */
    private readonly compiled?: Inputs,
  ) {
    const { policies, watch } = options;
    this.loadLog = new LoadLog(log);
    this.reloader = new Reloader(options, this.loadLog, compiled);
    if (isPolicySource(policies)) {
      const onLoad = (): void => this.watcher?.reconsider('published set');
      this.sync = new SourceSync(policies, this.reloader, revocations, this.loadLog, onLoad);
      this.writes = new SourceWrites(this.sync, this.reloader, this.loadLog);
    }
    if (watch) this.watcher = new Watcher(this.reloader, watch === true ? {} : watch, log);
  }

  /** The last one loaded. Before a source is read it has routes but no policies. */
  get snapshot(): Snapshot {
    return this.reloader.inForce.snapshot;
  }

  /** Whether requests may be decided by the snapshot: not before a source is read, nor long after. */
  get isReady(): boolean {
    return this.sync?.isUsable ?? true;
  }

  /** Until when, by `performance.now()`, a request that begins now need not look for changes. */
  get usableUntil(): number {
    return this.sync?.usableUntil ?? Infinity;
  }

  /** Resolves once requests are being decided. */
  async ready(timeout: number = DEFAULT_READY_TIMEOUT_MS): Promise<void> {
    if (typeof timeout !== 'number' || !(timeout >= 0))
      throw invalidOption('`ready` takes the milliseconds to wait at most.');
    const deadline = performance.now() + timeout;
    while (!this.isReady) {
      if (this.isClosed) throw gateClosed();
      if (performance.now() >= deadline) {
        const reason = this.loadLog.lastError ?? 'The policies are still being loaded.';
        throw new CedarGateError(
          'unavailable',
          `The gate is not ready after ${timeout} ms. ${reason}`,
        );
      }
      await sleep(READY_CHECK_MS);
    }
  }

  async reload(): Promise<void> {
    if (this.compiled) {
      throw invalidOption(
        'A gate with `compiled` cannot reload. Run `cedar-gate compile` and start a new gate, or start from source.',
      );
    }
    if (this.sync) await keepingAlive(this.sync.read());
    await this.reloader.reload();
    this.watcher?.release();
  }

  status(): GateStatus {
    const { sync } = this;
    const { snapshot, published, loadedAt, loadMs, counts } = this.reloader.inForce;
    const isLoaded = !sync || published !== undefined;
    const links = snapshot.authorizer.policies.linked.size;
    const staleness = sync?.staleness ?? NaN;
    return {
      ready: this.isReady,
      version: isLoaded ? snapshot.version : null,
      published: published?.version ?? null,
      loadedAt: isLoaded ? loadedAt : null,
      loadMs: isLoaded ? loadMs : null,
      counts: { ...counts, links, revocations: this.revocations.size },
      lastError: this.loadLog.lastError,
      held: this.reloader.held?.removals ?? null,
      stale: sync?.isStale ?? false,
      stalenessMs: isLoaded && Number.isFinite(staleness) ? Math.round(staleness) : null,
    };
  }

  async addLink(link: TemplateLink): Promise<void> {
    if (this.writes) return keepingAlive(this.writes.addLink(link));
    const stored = toStoredLink(this.snapshot, link);
    placeLink(this.snapshot, stored.newId, stored);
    this.reloader.links.record(stored.newId, stored);
  }

  async removeLink(id: string): Promise<boolean> {
    if (typeof id !== 'string') throw invalidOption("`removeLink` takes a link's `newId`.");
    if (this.writes) return keepingAlive(this.writes.removeLink(id));
    const wasThere = this.snapshot.authorizer.policies.linked.has(id);
    placeLink(this.snapshot, id, undefined);
    // Also if it was not there: a half-written list may have lost it for a moment.
    this.reloader.links.record(id, undefined);
    if (wasThere) this.watcher?.reconsider('links');
    return wasThere;
  }

  /** It holds here at once, even if the source then cannot be told. */
  async revoke(revocation: StoredRevocation): Promise<void> {
    this.revocations.add(revocation);
    if (this.writes) await keepingAlive(this.writes.revoke(revocation));
  }

  /** Has `close` wait for work that may yet revoke or link. It must end in a bounded time. */
  stayOpenFor<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.users.track(work());
  }

  async close(): Promise<void> {
    this.watcher?.close();
    await this.users.settled();
    this.isClosed = true;
    await this.writes?.close();
    await this.reloader.close();
  }
}

/** A source's connection holds no process open, yet one that waits for it must not just end. */
async function keepingAlive<Result>(pending: Promise<Result>): Promise<Result> {
  const timer = setInterval(() => undefined, 60_000);
  try {
    return await pending;
  } finally {
    clearInterval(timer);
  }
}
