import { CedarGateError, runInBackground, runNow, type Work } from '@cedar-gate/engine';
import { readInputs, withLists, type InputOptions, type Inputs } from '../inputs/inputs';
import { anchor, readTogether } from '../inputs/stamp';
import { RunningLinks } from '../links/running-links';
import type { StoreOptions } from '../options';
import { isPolicySource, type PublishedSet } from '../source/source';
import type { LoadLog, Step } from './load-log';
import { narrow, type Narrowing } from './narrowing/narrow';
import { prepare, type Prepared } from './prepare';
import { Queue } from './queue';
import { describeRemovals, findRemovals, forbidsOf, refuseEmptied, type Removal } from './removals';

export interface InForce extends Prepared {
  readonly published: PublishedSet | undefined;
  readonly loadedAt: string;
  /** Set while a change that is held back is in force as far as it takes access away. */
  readonly narrowing?: Narrowing;
}

/** Watched files, and the watcher's say in whether they are loaded. */
export interface Offer {
  /** Gives nothing if the files are being written. */
  read(accepted: Inputs): Work<Inputs | undefined>;
  /** Asked once the set has been built. */
  isOutdated?(): Work<boolean>;
  judge(files: Inputs, removals: readonly Removal[]): 'load' | 'hold' | 'narrow';
}

export type OfferOutcome = 'loaded' | 'held' | 'narrowed' | 'changed';

/** Keeps the snapshot in force. Loads take turns and read when theirs comes, so an older one never wins. */
export class Reloader {
  inForce: InForce;
  readonly links: RunningLinks;
  readonly files: InputOptions;
  /** The newest set of the policy source. */
  wanted: PublishedSet | undefined;
  /** Set while the policy source has something that the snapshot lacks. A swap clears it. */
  isBehind = false;
  /** A change to watched files that is waiting, and what it would take away. */
  held: { readonly prepared: Prepared; readonly removals: string } | undefined;
  /** The files as they were last accepted. */
  private accepted: Inputs;
  private readonly queue = new Queue();
  private isClosed = false;

  constructor(
    private readonly options: StoreOptions,
    private readonly loadLog: LoadLog,
    compiled?: Inputs,
  ) {
    // Until a source has been read there are no policies, but all else is checked at once.
    const policies = isPolicySource(options.policies) ? [] : options.policies;
    this.accepted = compiled ? withLists(compiled, options) : readInputs({ ...options, policies });
    this.files = anchor({ ...options, policies });
    const prepared = runNow(prepare(this.accepted, options));
    this.inForce = { ...prepared, published: undefined, loadedAt: new Date().toISOString() };
    this.links = new RunningLinks(prepared.listed);
    runNow(loadLog.warnAbout(prepared));
  }

  /** Loads the files as they are: whoever asks has finished writing them. */
  reload(): Promise<void> {
    return this.queue.share('reload', () => this.attempt('files', this.loadFiles()));
  }

  /** Loads `wanted`, with the files as they were last accepted. */
  catchUp(): Promise<void> {
    return this.queue.share('catch up', async () => {
      if (this.isBehind) await this.attempt('published set', this.loadPublished());
    });
  }

  offer(offer: Offer): Promise<OfferOutcome> {
    return this.queue.run(() => this.attempt('files', this.loadWatched(offer)));
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.queue.drained();
  }

  private *loadFiles(): Work<void> {
    const files = yield* readTogether(this.files, this.accepted);
    yield* refuseEmptied(this.accepted, files);
    yield* this.load(files);
    this.links.trustList();
    this.held = undefined;
  }

  private *load(files: Inputs): Work<void> {
    for (let isDone = false; !isDone;) {
      const { wanted } = this;
      isDone = yield* this.swapIn(yield* this.prepare(files), files, wanted);
    }
  }

  /** What a held change has taken away stays away. */
  private *loadPublished(): Work<void> {
    const held = this.inForce.narrowing?.held;
    if (!held) return yield* this.load(this.accepted);
    while (!(yield* this.narrowTo(held)));
  }

  private *loadWatched(offer: Offer): Work<OfferOutcome> {
    const files = yield* offer.read(this.accepted);
    if (!files) return 'changed';
    yield* refuseEmptied(this.accepted, files);
    const { wanted } = this;
    const prepared = yield* this.prepare(files);
    // What a published set takes away is meant, so only the files' part of it is compared.
    const { whole = this.inForce, forbids } = this.inForce.narrowing ?? {};
    const removals = yield* findRemovals(whole, prepared, wanted === undefined, forbids);
    if (offer.isOutdated && (yield* offer.isOutdated())) return 'changed';
    const judgement = offer.judge(files, removals);
    if (judgement !== 'load') {
      const isNarrowed = (this.inForce.narrowing?.held ?? this.inForce).key === prepared.key;
      if (judgement === 'narrow' && !isNarrowed && !(yield* this.narrowTo(prepared)))
        return 'changed';
      this.held = {
        prepared,
        removals: describeRemovals(removals) || 'what the files may yet lack',
      };
      return judgement === 'narrow' ? 'narrowed' : 'held';
    }
    this.held = undefined;
    if (!(yield* this.swapIn(prepared, files, wanted))) return 'changed';
    if (removals.length > 0)
      this.loadLog.log.warn(`The reload removed or changed ${describeRemovals(removals)}.`);
    return 'loaded';
  }

  private *narrowTo(held: Prepared): Work<boolean> {
    const { wanted, accepted, inForce, options } = this;
    const earlier = inForce.narrowing;
    const whole = yield* prepare(this.withPolicies(accepted), options, [earlier?.whole ?? inForce]);
    const forbids = new Map([...(earlier?.forbids ?? []), ...(yield* forbidsOf(held))]);
    const narrowing = { whole, held, forbids };
    const narrowed = yield* narrow(narrowing, {
      hasPolicyFiles: wanted === undefined,
      runningLinks: this.links.added.values(),
      evaluator: options.evaluator,
    });
    return yield* this.swapIn({ ...narrowed, narrowing }, accepted, wanted);
  }

  private withPolicies(files: Inputs): Inputs {
    return this.wanted ? { ...files, policies: this.wanted.files } : files;
  }

  private prepare(files: Inputs): Work<Prepared> {
    // A snapshot that is behind has missed changes to its links.
    const reusable = [this.isBehind ? undefined : this.inForce, this.held?.prepared];
    return prepare(this.withPolicies(files), this.options, reusable);
  }

  /** Declines if another set has been published: the links go with that one. */
  private *swapIn(
    prepared: Prepared & Pick<InForce, 'narrowing'>,
    files: Inputs,
    published?: PublishedSet,
  ): Work<boolean> {
    if (published !== this.wanted) return false;
    if (prepared.snapshot === this.inForce.snapshot) return true;
    this.held = undefined;
    try {
      yield* this.links.carryOver(prepared.snapshot, prepared.listed);
    } catch (error) {
      if (published === this.wanted) throw error;
    }
    if (published !== this.wanted) return false;

    this.inForce = { ...prepared, published, loadedAt: new Date().toISOString() };
    if (files !== this.accepted) this.loadLog.succeeded('files');
    this.accepted = files;
    this.isBehind = false;
    this.loadLog.succeeded('published set');
    const { snapshot, counts } = prepared;
    this.loadLog.log.info(
      `Loaded version ${published ? `${published.version} (${snapshot.version})` : snapshot.version}. Policies: ${counts.policies}, templates: ${counts.templates}.`,
    );
    yield* this.loadLog.warnAbout(prepared);
    return true;
  }

  private async attempt<Result>(step: Step, work: Work<Result>): Promise<Result> {
    try {
      const result = await this.links.duringLoad(() => runInBackground(this.untilClosed(work)));
      this.loadLog.succeeded(step);
      return result;
    } catch (error) {
      this.held = undefined;
      if (!this.isClosed) this.loadLog.failed(step, error);
      throw error;
    }
  }

  /** Gives up `work` at its first pause after `close`. */
  private *untilClosed<Result>(work: Work<Result>): Work<Result> {
    let resume = (): ReturnType<typeof work.next> => work.next('');
    while (!this.isClosed) {
      const step = resume();
      if (step.done) return step.value;
      try {
        const answer = yield step.value;
        resume = () => work.next(answer);
      } catch (error) {
        resume = () => work.throw(error);
      }
    }
    throw gateClosed();
  }
}

export function gateClosed(): CedarGateError {
  return new CedarGateError('unavailable', 'The gate has been closed.');
}
