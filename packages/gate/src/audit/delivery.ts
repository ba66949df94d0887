import { messageOf } from '@cedar-gate/engine';
import type { Log } from '../log';
import { isThenable, withinTime } from '../time-limit';
import type { AuditRecord } from './record';

/** Longer than this without yielding, and a receiver holds up other requests. */
const BLOCKING_MS = 20;
const SLOW_MS = 1000;
const COMPLAINT_INTERVAL_MS = 10_000;
const DRAIN_MS = 5000;

/** Hands records to the app's receiver, and logs it when that throws or drags. */
export class Delivery {
  private readonly underWay = new Set<Promise<void>>();
  private lastComplaint = -Infinity;

  constructor(
    private readonly receive: (record: AuditRecord) => unknown,
    private readonly log: Log,
  ) {}

  send(record: Promise<AuditRecord>): void {
    const delivery = record
      .then((ready) => this.deliver(ready))
      .catch((error: unknown) =>
        this.log.error(`\`onDecision\` failed, and its record is lost: ${messageOf(error)}`),
      )
      .finally(() => this.underWay.delete(delivery));
    this.underWay.add(delivery);
  }

  async drain(): Promise<void> {
    try {
      await withinTime(Promise.all(this.underWay), DRAIN_MS, '`onDecision`');
    } catch {
      this.log.warn(
        `Closed while \`onDecision\` was still busy with ${this.underWay.size} record(s).`,
      );
    }
  }

  private async deliver(record: AuditRecord): Promise<void> {
    const start = performance.now();
    const result = this.receive(record);
    const blocked = Math.round(performance.now() - start);
    if (blocked > BLOCKING_MS) this.complain(`it blocked the event loop for ${blocked} ms`);
    if (!isThenable(result)) return;
    const timer = setTimeout(
      () => this.complain(`it has taken over ${SLOW_MS} ms`),
      SLOW_MS,
    ).unref();
    try {
      await result;
    } finally {
      clearTimeout(timer);
    }
  }

  private complain(fault: string): void {
    const now = performance.now();
    if (now - this.lastComplaint < COMPLAINT_INTERVAL_MS) return;
    this.lastComplaint = now;
    this.log.warn(
      `\`onDecision\` is slow: ${fault}. Have it queue records and write them in batches.`,
    );
  }
}
