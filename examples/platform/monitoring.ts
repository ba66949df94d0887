import Router from '@koa/router';
import { metrics } from '@opentelemetry/api';
import { PrometheusExporter } from '@opentelemetry/exporter-prometheus';
import { MeterProvider } from '@opentelemetry/sdk-metrics';
import type { Gate } from 'cedar-gate';

// Registering an SDK is all that it takes for the gate to report. It is done once a process.
const exporter = new PrometheusExporter({ preventServerStart: true });
metrics.setGlobalMeterProvider(new MeterProvider({ readers: [exporter] }));

/** `/health` and `/metrics`. Neither takes a token, so keep them behind the proxy. */
export function monitoringRoutes(gate: Gate): Router {
  const router = new Router();
  router.get('/health', (ctx) => {
    const { ready, version, loadedAt, lastError } = gate.status();
    ctx.status = ready ? 200 : 503;
    // Not the error itself, which quotes policies.
    ctx.body = { version, loadedAt, reloadFailing: lastError !== null };
  });
  router.get('/metrics', (ctx) => {
    ctx.respond = false;
    exporter.getMetricsRequestHandler(ctx.req, ctx.res);
  });
  return router;
}
