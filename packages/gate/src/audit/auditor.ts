import { lacksResource, type Decision, type PlanResult } from '@cedar-gate/authorizer';
import { isThenable, messageOf } from '@cedar-gate/engine';
import type { IncomingHttpHeaders } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { GateLog } from '../log';
import type { Refusal } from '../refusals/refusal';
import type { Verdict } from '../verdict';
import { Backlog } from './backlog';
import { CheckRecorder, type CheckRecord } from './checks';
import { Delivery } from './delivery';
import { explain } from './explanation';
import { Quota } from './quota';
import { isEnforced, requestIdOf, toRecord, type AuditRecord } from './record';
import { Redacted } from './redact';
import { SecretPaths } from './secret-paths';
import { shadowDifference } from './shadow';
import { Telemetry } from './telemetry';
import { withoutTokens } from './tokens';

/** Hooks and loaders have their own time-out, so only an upload can take this long. */
const VERDICTS_MS = 600_000;
const DRAIN_MS = 5000;

interface AuditOptions {
  readonly onDecision?: (record: AuditRecord) => unknown;
  readonly onCheck?: (record: CheckRecord) => unknown;
  readonly redact?: readonly string[];
  readonly mode?: 'enforce' | 'report';
  readonly shadow?: unknown;
}

/** What is kept of a request until its last verdict is reported. */
export interface Watch {
  readonly span: ReturnType<Telemetry['startSpan']>;
  /** When the work on its latest verdict began, and ended. */
  start: number;
  end: number;
  /** Over all of its verdicts. */
  durationMs: number;
  requestId: string | undefined;
  shadow: ReturnType<typeof shadowDifference> | undefined;
}

/** Tells the log, `onDecision` and OpenTelemetry about verdicts. Nothing here can change one. */
export class Auditor {
  /** Only where the app has asked for records of its checks. */
  readonly checks: CheckRecorder | undefined;
  private readonly telemetry = new Telemetry();
  private readonly underWay = new Backlog();
  private readonly unreported = new Map<Watch, Verdict>();
  private readonly backlog = new Backlog();
  private readonly failures = new Quota();
  private readonly secrets: SecretPaths;
  private readonly delivery: Delivery<AuditRecord> | undefined;
  /** Whether a verdict may need a record. Without `onDecision`, some go to the log. */
  private readonly isRecording: boolean;

  constructor(
    { onDecision, onCheck, redact, mode, shadow }: AuditOptions,
    private readonly log: GateLog,
  ) {
    this.secrets = SecretPaths.parse(redact);
    this.delivery = onDecision && new Delivery('onDecision', onDecision, log);
    this.checks =
      onCheck &&
      new CheckRecorder(
        new Delivery('onCheck', onCheck, log),
        this.secrets,
        this.backlog,
        (error) => this.complain(error),
      );
    this.isRecording = onDecision !== undefined || mode === 'report' || shadow !== undefined;
  }

  /** Gives nothing, and reads no clock, where nobody is listening. A request keeps its `earlier` watch. */
  begin(earlier?: Watch): Watch | undefined {
    if (earlier && this.unreported.has(earlier))
      return Object.assign(earlier, { start: performance.now() });
    let span: Watch['span'];
    try {
      span = this.telemetry.startSpan();
    } catch (error) {
      this.complain(error);
    }
    if (!span && !this.isRecording && !this.checks) return undefined;
    const start = performance.now();
    return {
      span,
      start,
      end: start,
      durationMs: 0,
      requestId: earlier?.requestId,
      shadow: undefined,
    };
  }

  /** Has `close` wait for a verdict that is under way. */
  awaiting(verdict: Verdict | Promise<Verdict>): Verdict | Promise<Verdict> {
    if (isThenable(verdict)) this.underWay.add(verdict);
    return verdict;
  }

  /** Takes a verdict that a later one may yet replace. */
  note(watch: Watch | undefined, verdict: Verdict, headers: IncomingHttpHeaders): void {
    if (!watch) return;
    watch.end = performance.now();
    watch.durationMs += watch.end - watch.start;
    if (this.isRecording || this.checks) watch.requestId ??= requestIdOf(headers['x-request-id']);
    this.checks?.identify(verdict, watch.requestId);
    // The candidates read the request now, before a handler can change it.
    if (verdict.snapshot.shadow) watch.shadow = shadowDifference(verdict);
    this.unreported.set(watch, verdict);
  }

  /** Reports a request's last verdict, once. */
  end(watch: Watch | undefined, verdict: Verdict): void {
    if (watch && !this.unreported.delete(watch)) return;
    try {
      if (watch && this.isRecording) this.backlog.add(this.record(verdict, watch));
      if (verdict.refusal) this.logRefusal(verdict, verdict.refusal);
      if (watch?.span) this.telemetry.report(watch.span, verdict, watch);
    } catch (error) {
      this.complain(error);
    }
  }

  /** Logs the policies that failed to evaluate, unless it is only that the resource does not exist. */
  noteFailures(decision: Decision, clean = withoutTokens): void {
    if (decision.allowed || lacksResource(decision)) return;
    const { action } = decision.environment;
    for (const { policyId, message } of decision.failedForbids) {
      if (!this.failures.admits(policyId)) continue;
      this.log.error(
        `The forbid \`${policyId}\` failed, and so denied ${String(action)}: ${clean(message)}`,
      );
    }
    for (const { policyId, message } of decision.failedPermits) {
      if (!this.failures.admits(policyId)) continue;
      this.log.warn(
        `The permit \`${policyId}\` failed, and so did not allow ${String(action)}: ${clean(message)}`,
      );
    }
  }

  noteFailedCheck(cause: string): void {
    if (this.failures.admits('a check')) this.log.error(`A check failed: ${withoutTokens(cause)}`);
  }

  notePlan({ action, barring }: PlanResult): void {
    if (!barring?.hasFailed || !this.failures.admits(barring.policyId)) return;
    this.log.error(
      `The forbid \`${barring.policyId}\` failed, and so the plan for ${String(action.uid)} is "never". \`can\` logs the cause.`,
    );
  }

  /** Waits for the verdicts under way, and until every record is handed over or clearly will not be. */
  async close(): Promise<void> {
    await this.underWay.drain(VERDICTS_MS);
    for (const [watch, verdict] of this.unreported) this.end(watch, verdict);
    await this.backlog.drain(DRAIN_MS);
    const { size } = this.backlog;
    if (size > 0)
      this.log.warn(`Closed while \`onDecision\` was still busy with ${size} record(s).`);
  }

  private logRefusal(verdict: Verdict, refusal: Refusal): void {
    let view: Redacted | undefined;
    const redacted = (): Redacted => (view ??= new Redacted(verdict, this.secrets));
    for (const decision of verdict.decisions)
      this.noteFailures(decision, (message) => redacted().text(message));
    const { status, code } = refusal;
    // That the policies are unavailable is logged once, when it happens.
    if (status >= 500 && code !== 'policies_unavailable')
      this.log.error(explain(verdict, refusal, redacted()));
    else this.log.debug(() => explain(verdict, refusal, redacted()));
  }

  /** Never rejects. */
  private async record(verdict: Verdict, watch: Watch): Promise<void> {
    const { requestId, durationMs } = watch;
    try {
      // The app gets the verdict before anything is done about it.
      await nextTurn();
      const shadow = await watch.shadow;
      if (this.delivery || shadow || !isEnforced(verdict)) {
        const redacted = new Redacted(verdict, this.secrets);
        const record = toRecord(verdict, redacted, { requestId, durationMs, shadow });
        const finding = shadow ? 'The shadow policies differ' : 'Report mode let a denial through';
        if (this.delivery) await this.delivery.send(record);
        else this.log.warn(`${finding}: ${JSON.stringify(record)}`);
      }
      if (shadow) this.telemetry.countShadowDifference(verdict);
    } catch (error) {
      this.complain(error);
    }
  }

  private complain(error: unknown): void {
    this.log.error(`Could not report a verdict: ${withoutTokens(messageOf(error))}`);
  }
}
