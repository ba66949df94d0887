import type * as OpenTelemetry from '@opentelemetry/api';
import type { Verdict } from '../request/verdict';

type Api = typeof OpenTelemetry;

/** Where every copy of the API keeps the providers that an SDK has registered. */
const REGISTRY = Symbol.for('opentelemetry.js.api.1');
const SCOPE = 'cedar-gate';
const SECONDS = [0.00001, 0.00005, 0.0001, 0.0005, 0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5];

/** Spans and metrics. The API is not even loaded until the app has registered an SDK. */
export class Telemetry {
  private api: Api | null | undefined;
  private instruments:
    | { provider: unknown; duration: OpenTelemetry.Histogram; verdicts: OpenTelemetry.Counter }
    | undefined;

  get isOn(): boolean {
    const registered = (
      globalThis as Record<symbol, { trace?: unknown; metrics?: unknown } | undefined>
    )[REGISTRY];
    if (!registered?.trace && !registered?.metrics) return false;
    if (this.api === undefined) this.api = loadApi();
    return this.api !== null;
  }

  startSpan(): OpenTelemetry.Span | undefined {
    return this.api?.trace.getTracer(SCOPE).startSpan('cedar-gate authorize');
  }

  report(span: OpenTelemetry.Span, verdict: Verdict, durationMs: number): void {
    const { refusal, decidingTrial: trial } = verdict;
    // Each label takes its values from the schema or a fixed list, never from the request.
    const decision = { 'cedar_gate.decision': refusal ? 'deny' : 'allow' };
    const labels = {
      ...decision,
      'cedar_gate.action': (trial?.operation ?? verdict.operations[0])?.action.uid.id ?? '',
      'cedar_gate.code': refusal?.code ?? '',
    };
    const instruments = this.currentInstruments();
    instruments?.verdicts.add(1, labels);
    instruments?.duration.record(durationMs / 1000, decision);

    const deciding = trial && (trial.ruling.allowed ? trial.ruling.permits : trial.ruling.forbids);
    span.setAttributes({
      ...labels,
      'cedar_gate.policies': deciding?.map(({ id }) => id) ?? [],
      'cedar_gate.policy_version': verdict.caller?.snapshot.version,
    });
    if (this.api && refusal && refusal.status >= 500)
      span.setStatus({ code: this.api.SpanStatusCode.ERROR, message: refusal.code });
    span.end();
  }

  /** Unlike a tracer, a meter does not follow a provider that is registered later. */
  private currentInstruments(): Telemetry['instruments'] {
    const provider = this.api?.metrics.getMeterProvider();
    if (provider && provider !== this.instruments?.provider) {
      const meter = provider.getMeter(SCOPE);
      this.instruments = {
        provider,
        verdicts: meter.createCounter('cedar_gate.verdicts', { description: 'Requests judged' }),
        duration: meter.createHistogram('cedar_gate.duration', {
          description: 'Time to a verdict',
          unit: 's',
          advice: { explicitBucketBoundaries: SECONDS },
        }),
      };
    }
    return this.instruments;
  }
}

function loadApi(): Api | null {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- an optional peer, needed at once
    return require('@opentelemetry/api') as Api;
  } catch {
    return null;
  }
}
