import { messageOf } from '@cedar-gate/engine';
import type { IncomingHttpHeaders } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Ruling } from '../deciding/ruling';
import { lacksResource, type Inquiry } from '../deciding/survey';
import type { Log } from '../log';
import type { GateOptions } from '../options';
import type { Verdict } from '../request/verdict';
import { Delivery } from './delivery';
import { explain } from './explanation';
import { recordedPath, shadowDifference, toRecord, type AuditRecord } from './record';
import { Redactor, withoutTokens } from './redact';
import { Telemetry } from './telemetry';

interface Watch {
  readonly start: number;
  readonly span: ReturnType<Telemetry['startSpan']>;
}

/** Tells the log, `onDecision` and OpenTelemetry about verdicts. Nothing here can change one. */
export class Auditor {
  private readonly telemetry = new Telemetry();
  private readonly redactor: Redactor;
  private readonly delivery: Delivery | undefined;

  constructor(
    options: GateOptions,
    private readonly log: Log,
  ) {
    this.redactor = new Redactor(options.redact);
    // Without `onDecision`, what report mode and a shadow set find goes to the log.
    const isTrying = options.mode === 'report' || options.shadow !== undefined;
    const receive =
      options.onDecision ??
      (isTrying ? (record: AuditRecord) => this.logFinding(record) : undefined);
    this.delivery = receive && new Delivery(receive, log);
  }

  /** Gives nothing, and reads no clock, where nobody is listening. */
  begin(): Watch | undefined {
    try {
      const span = this.telemetry.isOn ? this.telemetry.startSpan() : undefined;
      return span || this.delivery ? { start: performance.now(), span } : undefined;
    } catch (error) {
      this.log.error(`Could not start a span: ${messageOf(error)}`);
      return { start: performance.now(), span: undefined };
    }
  }

  end(watch: Watch | undefined, verdict: Verdict, headers: IncomingHttpHeaders): void {
    try {
      if (watch) this.report(watch, verdict, headers);
      for (const { ruling, inquiry } of verdict.trials) this.noteFailures(ruling, inquiry);
      const { refusal } = verdict;
      if (!refusal) return;
      if (refusal.status < 500) this.log.debug(() => withoutTokens(explain(verdict, refusal)));
      else
        this.log.error(
          withoutTokens(
            `${verdict.method} ${recordedPath(verdict)}: ${refusal.status} ${refusal.code}: ${refusal.cause}`,
          ),
        );
    } catch (error) {
      this.log.error(`Could not report a verdict: ${messageOf(error)}`);
    }
  }

  /** Logs the policies that failed to evaluate, unless it is only that the resource does not exist. */
  noteFailures({ failedForbids, failedPermits, allowed }: Ruling, inquiry: Inquiry): void {
    if (allowed || lacksResource(inquiry)) return;
    const { action } = inquiry;
    for (const { policyId, message } of failedForbids) {
      this.log.error(
        withoutTokens(
          `The forbid \`${policyId}\` failed, and so denied ${String(action)}: ${message}`,
        ),
      );
    }
    for (const { policyId, message } of failedPermits) {
      this.log.warn(
        withoutTokens(
          `The permit \`${policyId}\` failed, and so did not allow ${String(action)}: ${message}`,
        ),
      );
    }
  }

  /** Resolves once every record has been handed over. */
  async close(): Promise<void> {
    await this.delivery?.drain();
  }

  private report({ start, span }: Watch, verdict: Verdict, headers: IncomingHttpHeaders): void {
    const durationMs = performance.now() - start;
    this.delivery?.send(this.recordOf(verdict, durationMs, headers['x-request-id']));
    if (span) this.telemetry.report(span, verdict, durationMs);
  }

  /** Waits a turn of the event loop, so that the app has the verdict before anything is done about it. */
  private async recordOf(
    verdict: Verdict,
    durationMs: number,
    requestId: unknown,
  ): Promise<AuditRecord> {
    await nextTurn();
    const record = toRecord(verdict, durationMs, requestId, this.redactor);
    const shadow = verdict.caller?.snapshot.shadow && (await shadowDifference(verdict));
    return shadow ? { ...record, shadow } : record;
  }

  private logFinding(record: AuditRecord): void {
    if (record.shadow) this.log.warn(`The shadow policies differ: ${JSON.stringify(record)}`);
    else if (!record.enforced)
      this.log.warn(`Report mode let a denied request through: ${JSON.stringify(record)}`);
  }
}
