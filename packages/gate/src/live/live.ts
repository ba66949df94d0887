import { CedarGateError, invalidOption, messageOf, type TemplateLink } from '@cedar-gate/engine';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../log';
import type { GateOptions } from '../options';
import { Refusal } from '../refusal';
import type { Snapshot } from '../snapshot/snapshot';
import type { RevocationList, StoredRevocation } from '../tokens';
import { Follower } from './follower';
import { Journal } from './journal';
import { Keeper, gateClosed } from './keeper';
import { placeLink, toStoredLink } from './link-fit';
import { isPolicySource } from './source';
import type { GateStatus } from './status';
import { Watcher } from './watcher';

export type { GateStatus };

const DEFAULT_READY_TIMEOUT_MS = 30_000;
const READY_CHECK_MS = 10;

const UNAVAILABLE = new Refusal('policies_unavailable', 'The policies are not available.', {
  headers: { 'Retry-After': '1' },
});

/** All that changes while a gate runs: its snapshot, its links and its revocations. */
export class Live {
  private readonly journal: Journal;
  private readonly keeper: Keeper;
  private readonly watcher: Watcher | undefined;
  private readonly follower: Follower | undefined;
  private isClosed = false;

  constructor(
    options: GateOptions,
    private readonly revocations: RevocationList,
    log: Log,
  ) {
    const { policies, watch } = options;
    this.journal = new Journal(log);
    this.keeper = new Keeper(options, this.journal);
    if (isPolicySource(policies)) {
      const onLoad = (): void => this.watcher?.reconsider('published set');
      this.follower = new Follower(policies, this.keeper, revocations, this.journal, onLoad);
    }
    if (watch) this.watcher = new Watcher(this.keeper, watch === true ? {} : watch, log);
  }

  /** Throws a `Refusal` while there is none that may be used. */
  current(): Snapshot {
    if (this.follower?.isUsable === false) throw UNAVAILABLE;
    return this.keeper.inForce.snapshot;
  }

  /** The last snapshot loaded, usable or not. Before a source is read it has routes but no policies. */
  latest(): Snapshot {
    return this.keeper.inForce.snapshot;
  }

  /** Resolves once requests are being decided. */
  async ready(timeout: number = DEFAULT_READY_TIMEOUT_MS): Promise<void> {
    if (typeof timeout !== 'number' || !(timeout >= 0))
      throw invalidOption('`ready` takes the milliseconds to wait at most.');
    const deadline = performance.now() + timeout;
    while (this.follower?.isUsable === false) {
      if (this.isClosed) throw gateClosed();
      if (performance.now() >= deadline) {
        const reason = this.journal.lastError ?? 'The policies are still being loaded.';
        throw new CedarGateError(
          'unavailable',
          `The gate is not ready after ${timeout} ms. ${reason}`,
        );
      }
      await sleep(READY_CHECK_MS);
    }
  }

  async reload(): Promise<void> {
    if (this.follower) await keepingAlive(this.follower.read());
    await this.keeper.reload();
  }

  status(): GateStatus {
    const { follower } = this;
    const { snapshot, published, loadedAt, loadMs, counts } = this.keeper.inForce;
    const isLoaded = !follower || published !== undefined;
    const links = snapshot.rulebook.policies.linked.size;
    return {
      ready: follower?.isUsable ?? true,
      version: isLoaded ? snapshot.version : null,
      published: published?.version ?? null,
      loadedAt: isLoaded ? loadedAt : null,
      loadMs: isLoaded ? loadMs : null,
      counts: { ...counts, links, revocations: this.revocations.size },
      lastError: this.journal.lastError,
      held: this.keeper.held?.losses ?? null,
      stale: follower?.isStale ?? false,
      stalenessMs: follower && isLoaded ? Math.round(follower.staleness) : null,
    };
  }

  async addLink(link: TemplateLink): Promise<void> {
    if (this.follower) return keepingAlive(this.follower.addLink(link));
    const stored = toStoredLink(this.latest(), link);
    placeLink(this.latest(), stored.newId, stored);
    this.keeper.links.record(stored.newId, stored);
  }

  async removeLink(id: string): Promise<boolean> {
    if (typeof id !== 'string') throw invalidOption("`removeLink` takes a link's `newId`.");
    if (this.follower) return keepingAlive(this.follower.removeLink(id));
    if (!this.latest().rulebook.policies.linked.has(id)) return false;
    placeLink(this.latest(), id, undefined);
    this.keeper.links.record(id, undefined);
    this.watcher?.reconsider('links');
    return true;
  }

  /** It holds here at once, even if the source then cannot be told. */
  async revoke(revocation: StoredRevocation): Promise<void> {
    this.revocations.add(revocation);
    try {
      await this.follower?.revoke(revocation);
    } catch (cause) {
      const advice =
        'The revocation holds on this instance only, until it restarts. Repeat the call.';
      throw new CedarGateError(
        'unavailable',
        `${messageOf(cause).replace(/\.?$/, '.')} ${advice}`,
        { cause },
      );
    }
  }

  close(): Promise<void> {
    this.isClosed = true;
    this.watcher?.close();
    this.follower?.close();
    return this.keeper.close();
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
