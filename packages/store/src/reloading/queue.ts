/** Runs tasks one at a time, in the order in which they came. */
export class Queue {
  private tail: Promise<unknown> = Promise.resolve();
  private readonly waiting = new Map<string, Promise<void>>();

  run<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.tail.then(task);
    this.tail = result.then(ignore, ignore);
    return result;
  }

  /** Callers share a task of this name until it starts, so each gets a run that began after it asked. */
  share(name: string, task: () => Promise<void>): Promise<void> {
    const shared =
      this.waiting.get(name) ??
      this.run(() => {
        this.waiting.delete(name);
        return task();
      });
    this.waiting.set(name, shared);
    return shared;
  }

  /** Resolves once all that is queued now has ended, well or badly. */
  async drained(): Promise<void> {
    await this.tail;
  }
}

/** Work that has begun and not yet ended. */
export class UnderWay {
  private readonly pending = new Set<Promise<unknown>>();

  get size(): number {
    return this.pending.size;
  }

  track<Result>(work: Promise<Result>): Promise<Result> {
    const tracked = work.finally(() => this.pending.delete(tracked));
    this.pending.add(tracked);
    return tracked;
  }

  /** Resolves once all that is under way now has ended, well or badly. */
  async settled(): Promise<void> {
    await Promise.allSettled(this.pending);
  }
}

/** For a failure that has been logged, and that nobody waits for. */
export function ignore(): void {}
