import { ROOT_CONTEXT, SpanStatusCode, context, metrics, trace } from '@opentelemetry/api';
import { PrometheusExporter } from '@opentelemetry/exporter-prometheus';
import { MeterProvider } from '@opentelemetry/sdk-metrics';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { AsyncLocalStorage } from 'node:async_hooks';
import { frameworks } from '../support/frameworks';
import { PERMIT_ALL, tokenFor } from '../support/gate';
import { listen } from '../support/http';
import { OWNERS, closeShops, startShop } from './testing/shop';

const token = tokenFor();

afterEach(async () => {
  await closeShops();
  context.disable();
  trace.disable();
  metrics.disable();
});

function startTracing(processor?) {
  const exporter = new InMemorySpanExporter();
  const spanProcessors = [processor ?? new SimpleSpanProcessor(exporter)];
  const provider = new BasicTracerProvider({ spanProcessors });
  trace.setGlobalTracerProvider(provider);
  return async () => {
    await provider.forceFlush();
    return exporter.getFinishedSpans();
  };
}

/** Gives a function that scrapes the samples of one metric. */
async function startMetrics() {
  const exporter = new PrometheusExporter({ preventServerStart: true, withoutScopeInfo: true });
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [exporter] }));
  const { send } = await listen((req, res) => exporter.getMetricsRequestHandler(req, res));
  return async (name) => {
    const lines = (await send('GET /metrics')).text.split('\n');
    return lines.filter((line) => line.startsWith(name)).map(readSample);
  };
}

function readSample(line) {
  const labels = [...line.matchAll(/(?:cedar_gate_)?(\w+)="([^"]*)"/g)]
    .map(([, name, value]) => [name, value])
    .filter(([name]) => !name.startsWith('otel_'));
  return { ...Object.fromEntries(labels), value: Number(line.split(' ').at(-1)) };
}

describe.each(frameworks)('on $name', (framework) => {
  test('each verdict is a span, and only a 5xx is an error', async () => {
    const finished = startTracing();
    const fail = ({ headers }) => (headers['x-fail'] ? Promise.reject(new Error('no')) : {});
    const shop = await startShop(framework, OWNERS, {
      hooks: { context: fail },
      onDecision: undefined,
    });
    await shop.send('GET /orders/1', { token });
    await shop.send('GET /orders/1');
    await shop.send('GET /orders/1', { token, headers: { 'x-fail': '1' } });

    const spans = await finished();
    const common = {
      'cedar_gate.action': 'GET /orders/{id}',
      'cedar_gate.policy_version': shop.gate.status().version,
    };
    const denial = { ...common, 'cedar_gate.decision': 'deny', 'cedar_gate.enforced': true };
    expect(spans.map(({ attributes }) => attributes)).toEqual([
      { ...common, 'cedar_gate.decision': 'allow', 'cedar_gate.policies': ['owners'] },
      { ...denial, 'cedar_gate.code': 'missing_token' },
      { ...denial, 'cedar_gate.code': 'hook_failed' },
    ]);
    expect(spans.map(({ name, status }) => [name, status.code])).toEqual(
      [SpanStatusCode.UNSET, SpanStatusCode.UNSET, SpanStatusCode.ERROR].map((code) => [
        'cedar-gate authorize',
        code,
      ]),
    );
  });

  test('Prometheus gets counts and durations, in series that no request can add to', async () => {
    const scrape = await startMetrics();
    const shop = await startShop(framework, OWNERS, { onDecision: undefined });
    await shop.send('GET /orders/1', { token });
    for (let index = 0; index < 10; index++) {
      await shop.send('GET /orders/1', { token: tokenFor({ sub: `other-${index}` }) });
      await shop.send(`GET /orders/missing-${index}`, { token });
      await shop.send(`GET /nowhere/${index}`, { token });
    }
    const action = 'GET /orders/{id}';
    const denied = { decision: 'deny', enforced: 'true', value: 10 };
    expect(await scrape('cedar_gate_verdicts_total')).toEqual([
      { decision: 'allow', action, value: 1 },
      { ...denied, action, code: 'forbidden' },
      { ...denied, action, code: 'resource_not_found' },
      { ...denied, code: 'route_not_found' },
    ]);
    expect(await scrape('cedar_gate_duration_count')).toEqual([
      { decision: 'allow', value: 1 },
      { decision: 'deny', value: 30 },
    ]);
    expect((await scrape('cedar_gate_duration_bucket'))[0]).toMatchObject({ le: '0.00001' });
  });
});

const [framework] = frameworks;

test('an SDK may be registered after the gate has served requests, and replaced', async () => {
  const shop = await startShop(framework, PERMIT_ALL);
  await shop.send('GET /orders', { token });
  startTracing();
  await shop.send('GET /orders', { token });
  for (let round = 0; round < 2; round++) {
    metrics.disable();
    const scrape = await startMetrics();
    await shop.send('GET /orders', { token });
    expect(await scrape('cedar_gate_verdicts_total')).toMatchObject([{ value: 1 }]);
  }
});

test("the span is a child of the request's own", async () => {
  const finished = startTracing();
  const storage = new AsyncLocalStorage();
  context.setGlobalContextManager({
    active: () => storage.getStore() ?? ROOT_CONTEXT,
    with: (active, run, self, ...args) => storage.run(active, () => run.apply(self, args)),
    disable() {},
  });
  const inSpan = (_req, _res, next) =>
    trace.getTracer('app').startActiveSpan('request', (span) => (next(), span.end()));
  const { gate } = await startShop(framework, PERMIT_ALL);
  const { send } = await framework.start({ gate, before: [inSpan], routes: ['GET /orders'] });
  await send('GET /orders', { token });

  const spans = Object.fromEntries((await finished()).map((span) => [span.name, span]));
  expect(spans['cedar-gate authorize'].parentSpanContext).toEqual(spans.request.spanContext());
});

test('report mode and a shadow set show in the metrics', async () => {
  const scrape = await startMetrics();
  const shop = await startShop(framework, OWNERS, { mode: 'report', shadow: { text: PERMIT_ALL } });
  for (const id of [1, 2]) await shop.send(`GET /orders/${id}`, { token });
  await shop.gate.close();
  const denial = { decision: 'deny', code: 'forbidden', enforced: 'false', value: 1 };
  expect(await scrape('cedar_gate_verdicts_total')).toMatchObject([{ decision: 'allow' }, denial]);
  expect(await scrape('cedar_gate_shadow_differences_total')).toMatchObject([denial]);
});

test.each(['onStart', 'onEnd'])(
  'an SDK that throws in %s loses no verdict or record',
  async (step) => {
    const broken = () => {
      throw new Error('broken processor');
    };
    startTracing({ onStart() {}, onEnd() {}, [step]: broken });
    const shop = await startShop(framework, OWNERS);
    expect((await shop.audited('GET /orders/1', { token })).status).toBe(200);
    expect((await shop.audited('GET /orders/2', { token })).status).toBe(403);
    expect(shop.log.error).toEqual(Array(2).fill(expect.stringContaining('broken processor')));
  },
);
