import {
  CedarGateError,
  runInBackground,
  type ErrorCode,
  type Log,
  type Work,
} from '@cedar-gate/engine';
import { gatherInputs, type Inputs } from '../inputs/inputs';
import { stampFiles } from '../inputs/stamp';
import type { WatchOptions } from '../options';
import { Hold, partsInMidSave } from './hold';
import { Lookout } from './lookout';
import type { Offer, OfferOutcome, Reloader } from './reloader';

const DEFAULT_SETTLE_MS = 250;
const DEFAULT_REMOVAL_DELAY_MS = 5000;
const MIN_PAUSE_MS = 100;
const MIN_LOOKOUT_PAUSE_MS = 10;
const MAX_PAUSE_MS = 5000;
/** Looks at many files are spaced out, so that they take a few percent of the time. */
const PAUSE_PER_FILE_MS = 0.5;
const RETRY_MS = 5000;
/** Files that have not lain still for this many times `settle` are read between two writes. */
const RESTLESS_SETTLES = 4;

/**
 * Offers the files to the reloader once they lie still. It looks at them rather than wait for events:
 * those are lost on network and container mounts, and do not follow a link that is swapped.
 */
export class Watcher {
  private readonly settle: number;
  private readonly removalDelay: number;
  private readonly hold: Hold;
  private readonly lookout: Lookout;
  private stamp: string | undefined;
  private stillSince = 0;
  /** When the next offer is made, if the files lie still until then. */
  private dueAt = Infinity;
  /** When the files first changed after the last offer that could be judged. */
  private restlessSince = Infinity;
  private lastRestlessReading: Inputs | undefined;
  /** Milliseconds for which a change that takes access away may wait. */
  private readonly patience: number;
  /** When the files were first found with a change that is still waiting. */
  private waitingSince = Infinity;
  /** Readings that may take access away, but are never loaded whole. */
  private readonly inMidSave = new WeakSet<Inputs>();
  /** Whether the files in force may yet turn out to be half-written. */
  private isOnProbation = false;
  /** Why the last offer was refused. */
  private refusal: ErrorCode | undefined;
  /** What else has changed since that offer began. */
  private readonly changed = new Set<'links' | 'published set'>();
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(
    private readonly reloader: Reloader,
    { settle = DEFAULT_SETTLE_MS, removalDelay = DEFAULT_REMOVAL_DELAY_MS }: WatchOptions,
    private readonly log: Log,
  ) {
    this.settle = settle;
    this.removalDelay = removalDelay;
    // Twice, so that an ordinary change is applied whole before then.
    this.patience = Number.isFinite(removalDelay) ? 2 * removalDelay : DEFAULT_REMOVAL_DELAY_MS;
    this.hold = new Hold(removalDelay);
    this.lookout = new Lookout(reloader.files, this.hold, () => this.pause(MIN_LOOKOUT_PAUSE_MS));
    this.lookIn(0);
  }

  /** Offers refused files again, since what they did not fit has changed. */
  reconsider(changed: 'links' | 'published set'): void {
    this.changed.add(changed);
  }

  /** What was held has been loaded. */
  release(): void {
    this.hold.clear();
    this.waitingSince = Infinity;
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    this.lookout.close();
  }

  private lookIn(milliseconds: number): void {
    if (!this.isClosed) this.timer = setTimeout(() => void this.look(), milliseconds).unref();
  }

  private async look(): Promise<void> {
    const start = performance.now();
    const stamp = await runInBackground(stampFiles(this.reloader.files));
    const end = performance.now();
    if (this.mayFitNow()) this.dueAt = this.stillSince + this.settle;
    if (stamp !== this.stamp) this.noteChange(stamp, end);
    if (start >= this.dueAt) await this.offerStill(stamp, start);
    else if (start - this.restlessSince >= RESTLESS_SETTLES * this.settle)
      await this.offerRestless(stamp, start);
    else if (this.isOnProbation && start - this.stillSince >= this.removalDelay) {
      this.reloader.links.trustList();
      this.isOnProbation = false;
    }

    this.lookIn(Math.max(0, Math.min(this.pause(MIN_PAUSE_MS), this.dueAt - performance.now())));
  }

  private pause(least: number): number {
    const files = this.reloader.inForce.inputs.policies.length;
    return Math.min(Math.max(files * PAUSE_PER_FILE_MS, least), MAX_PAUSE_MS);
  }

  private mayFitNow(): boolean {
    if (this.refusal === 'invalid_link' && this.changed.has('links')) return true;
    return this.refusal !== undefined && this.changed.has('published set');
  }

  private noteChange(stamp: string, now: number): void {
    this.stamp = stamp;
    this.stillSince = now;
    this.dueAt = now + this.settle;
    this.restlessSince = Math.min(this.restlessSince, now);
    this.isOnProbation = false;
  }

  private async offerStill(stamp: string, now: number): Promise<void> {
    this.dueAt = Infinity;
    const outcome = await this.offer(now, {
      read: (accepted) => this.read(stamp, accepted),
      isOutdated: () => this.hasChanged(stamp),
    });
    if (outcome === 'changed') this.stamp = undefined;
    else [this.restlessSince, this.lastRestlessReading] = [Infinity, undefined];
    if (outcome === 'held')
      this.dueAt = Math.min(this.hold.dueAt, this.waitingSince + this.patience);
    if (outcome === 'narrowed') this.dueAt = this.hold.dueAt;
    this.isOnProbation = outcome === 'loaded';
  }

  /** A job may write more often than the files settle, or than a set is built. */
  private async offerRestless(stamp: string, now: number): Promise<void> {
    this.waitingSince = Math.min(this.waitingSince, this.restlessSince);
    await this.offer(now, { read: (accepted) => this.readRestless(stamp, accepted, now) });
    this.restlessSince = performance.now();
  }

  private *read(stamp: string, before: Inputs): Work<Inputs | undefined> {
    const inputs = yield* gatherInputs(this.reloader.files, before);
    return (yield* this.hasChanged(stamp)) ? undefined : inputs;
  }

  /** It takes two readings to see that no save is under way. */
  private *readRestless(stamp: string, accepted: Inputs, now: number): Work<Inputs | undefined> {
    const before = this.lastRestlessReading;
    const inputs = yield* gatherInputs(this.reloader.files, before ?? accepted);
    if (!(yield* this.hasChanged(stamp))) {
      this.lastRestlessReading = inputs;
      if (before && partsInMidSave(before, inputs).length === 0) return inputs;
    }
    this.inMidSave.add(inputs);
    return this.isOverdue(now) ? inputs : undefined;
  }

  private isOverdue(now: number): boolean {
    return now >= this.waitingSince + this.patience;
  }

  private *hasChanged(stamp: string): Work<boolean> {
    return (yield* stampFiles(this.reloader.files)) !== stamp;
  }

  private async offer(
    now: number,
    reading: Omit<Offer, 'judge'>,
  ): Promise<OfferOutcome | 'refused'> {
    const { reloader, hold } = this;
    const heldBefore = reloader.held?.removals;
    const wasNarrowed = reloader.inForce.narrowing !== undefined;
    this.refusal = undefined;
    this.changed.clear();
    try {
      const outcome = await reloader.offer({
        ...reading,
        judge: (files, removals) => {
          // Restless files may have been whole while the set was built, with nobody looking.
          hold.weigh(files, removals, reading.isOutdated ? this.stillSince : performance.now());
          this.lookout.start();
          if (now >= hold.dueAt && !this.inMidSave.has(files)) return 'load';
          this.waitingSince = Math.min(this.waitingSince, this.stillSince);
          return this.isOverdue(now) ? 'narrow' : 'hold';
        },
      });
      if (outcome === 'loaded') this.release();
      if (outcome === 'narrowed' && reloader.inForce.narrowing && !wasNarrowed)
        this.warnOfNarrowing();
      if (outcome === 'held' && reloader.held?.removals !== heldBefore) this.warnOfHold();
      return outcome;
    } catch (error) {
      // The reloader has logged it.
      hold.noteUnreadable(this.stillSince);
      if (error instanceof CedarGateError) {
        this.refusal = error.code;
        // The system may fail a read or a thread for a while, with the files unchanged.
        if (error.cause) this.dueAt = Math.min(this.dueAt, now + RETRY_MS);
      }
      return 'refused';
    }
  }

  private warnOfNarrowing(): void {
    this.log.warn(
      `A change has been held back for ${this.patience} ms. Until it is applied, only what both the old files and the new ones allow is allowed. Call gate.reload() once they are complete.`,
    );
  }

  private warnOfHold(): void {
    const until = Number.isFinite(this.removalDelay)
      ? `it has stood for ${this.removalDelay} ms`
      : 'gate.reload() is called';
    this.log.warn(
      `A change is held back until ${until}: as a half-written file would, it removes or changes ${this.reloader.held?.removals}.`,
    );
  }
}
