import { CedarGateError, messageOf, type TemplateLink } from '@cedar-gate/engine';
import type { StoredRevocation } from '@cedar-gate/tokens';
import { setTimeout as sleep } from 'node:timers/promises';
import { toStoredLink } from '../links/link-fit';
import type { LoadLog } from '../reloading/load-log';
import { UnderWay, ignore } from '../reloading/queue';
import { gateClosed, type Reloader } from '../reloading/reloader';
import { effectOf } from './link-changes';
import type { SourceSync } from './sync';

const LINK_ATTEMPTS = 5;
const CLOSE_PATIENCE_MS = 5000;
const CLOSE_RETRY_MS = 250;

/** A gate's changes to its policy source. Each resolves once it is saved, and in force in the gate. */
export class SourceWrites {
  private closing: Promise<void> | undefined;
  private readonly linkChanges = new UnderWay();
  private linksChanged = 0;
  /** By the link's id. */
  private readonly adding = new Map<string, UnderWay>();

  constructor(
    private readonly sync: SourceSync,
    private readonly reloader: Reloader,
    private readonly loadLog: LoadLog,
  ) {}

  addLink(link: TemplateLink): Promise<void> {
    const { newId } = link;
    return this.changeLink(async () => {
      const adding = this.adding.get(newId) ?? new UnderWay();
      this.adding.set(newId, adding);
      try {
        await adding.track(this.add(link));
      } finally {
        if (adding.size === 0) this.adding.delete(newId);
      }
    });
  }

  removeLink(id: string): Promise<boolean> {
    return this.changeLink(() => this.remove(id));
  }

  async revoke(revocation: StoredRevocation): Promise<void> {
    if (this.closing) {
      const message = 'The gate has been closed. The revocation holds on this instance only.';
      throw new CedarGateError('unavailable', message);
    }
    await this.sync.outbox.revoke(revocation).finally(() => this.sync.pollLater());
  }

  /** Saves what is unsaved, for as long as that makes headway, and then leaves the source. */
  close(): Promise<void> {
    return (this.closing ??= this.drainAndClose());
  }

  private async changeLink<Result>(change: () => Promise<Result>): Promise<Result> {
    if (this.closing) throw gateClosed();
    const result = await this.linkChanges.track(change());
    this.linksChanged++;
    return result;
  }

  private async add(link: TemplateLink): Promise<void> {
    const { sync, reloader } = this;
    for (let attempt = 0; attempt < LINK_ATTEMPTS; attempt++) {
      await sync.read();
      await sync.loadNewSet();
      const { snapshot, published } = reloader.inForce;
      if (!published || reloader.isBehind) continue;
      const stored = toStoredLink(snapshot, link);
      if (sync.outbox.isRemoving(stored.newId)) {
        await sync.flush();
        continue;
      }
      const outcome = await sync.connection.addLink(stored, published);
      if (outcome === 'added') return this.readBack(stored.newId, stored.effect);
      if (outcome === 'taken') {
        const message = `Link ${JSON.stringify(link.newId)}: that id is taken. Choose another \`newId\`.`;
        throw new CedarGateError('invalid_link', message);
      }
    }
    const reason = this.loadLog.lastError ?? 'New sets keep being published. Try again.';
    throw new CedarGateError('unavailable', `The link was not added. ${reason}`);
  }

  private async remove(id: string): Promise<boolean> {
    // An earlier `addLink` reads before it writes, and would otherwise come second.
    const adding = this.adding.get(id);
    if (adding && !this.reloader.links.added.has(id)) await adding.settled();
    const isBan = this.reloader.links.added.get(id)?.effect === 'forbid';
    const wasThere = await (isBan ? this.sync.connection.removeLink(id) : this.removePermit(id));
    await this.readBack(id, undefined);
    return wasThere;
  }

  private async removePermit(id: string): Promise<boolean> {
    const { sync, reloader } = this;
    const withdraw = (): void => {
      if (reloader.links.added.get(id)?.effect === 'permit') sync.withdraw(id);
    };
    const removing = sync.outbox.removePermit(id, () => reloader.links.added.get(id));
    withdraw();
    try {
      return await removing;
    } catch (error) {
      // A read may have brought the link meanwhile.
      withdraw();
      sync.pollLater();
      throw error;
    }
  }

  /** @param effect That of the link which should now have this id, if one should. */
  private async readBack(id: string, effect: 'permit' | 'forbid' | undefined): Promise<void> {
    const { sync, reloader, loadLog } = this;
    const notInForce = 'The change is saved, but is not yet in force here';
    await sync.read().catch((cause: unknown) => {
      throw new CedarGateError('unavailable', `${notInForce}: ${messageOf(cause)}`, { cause });
    });
    await sync.loadNewSet();
    if (!reloader.isBehind || effectOf(reloader.inForce.snapshot, id) === effect) return;
    const reason = loadLog.lastError ?? 'A new set is being loaded.';
    throw new CedarGateError('unavailable', `${notInForce}: ${reason}`);
  }

  private async drainAndClose(): Promise<void> {
    const { sync } = this;
    const { outbox } = sync;
    if (outbox.unsaved + this.linkChanges.size > 0) {
      const headway = (): number => outbox.saved + this.linksChanged;
      const drained = new AbortController();
      void this.drain(drained.signal).then(() => drained.abort());
      for (let saved = -1; headway() > saved && !drained.signal.aborted;) {
        saved = headway();
        await sleep(CLOSE_PATIENCE_MS, undefined, { signal: drained.signal }).catch(ignore);
      }
      drained.abort();
    }
    sync.close();
  }

  private async drain(signal: AbortSignal): Promise<void> {
    const { sync } = this;
    await Promise.all([this.linkChanges.settled(), sync.outbox.settled()]);
    while (sync.outbox.waiting > 0 && !signal.aborted) {
      await sync.read().catch(ignore);
      await sync.flush();
      if (sync.outbox.waiting > 0) await sleep(CLOSE_RETRY_MS, undefined, { signal }).catch(ignore);
    }
  }
}
