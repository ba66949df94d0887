import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Stop {
  /** A key of the tour's `tokens`. Any other name sends no token. */
  readonly as: string;
  /** Such as `'GET /pets'`. */
  readonly request: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: unknown;
  readonly expect: number;
  readonly why: string;
}

export interface Tour {
  readonly title: string;
  readonly app: RequestListener;
  readonly tokens: Readonly<Record<string, string>>;
  readonly stops: readonly Stop[];
  /** Releases what the app holds. */
  readonly close?: () => Promise<void>;
}

/**
 * Serves the app on loopback (at $PORT, or a free port), makes the tour's requests and prints how
 * each went. Then it prints curl lines and keeps serving, unless the command line has `--once`.
 */
export async function runTour({ title, app, tokens, stops, close }: Tour): Promise<void> {
  const server = createServer(app).listen(Number(process.env.PORT ?? 0), '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  console.log(`\n${title}\n`);
  const width = (pick: (stop: Stop) => string): number =>
    Math.max(...stops.map((stop) => pick(stop).length));
  const [nameWidth, requestWidth] = [width(({ as }) => as), width(({ request }) => request)];
  for (const stop of stops) {
    const status = await visit(url, stop, tokens[stop.as]);
    const note = status === stop.expect ? stop.why : `UNEXPECTED: should be ${stop.expect}`;
    console.log(
      `  ${stop.as.padEnd(nameWidth)}  ${stop.request.padEnd(requestWidth)}  ${status}  ${note}`,
    );
    if (status !== stop.expect) process.exitCode = 1;
  }

  if (process.argv.includes('--once')) {
    server.close();
    server.closeAllConnections();
    return close?.();
  }
  console.log('\nTry it from another terminal:\n');
  for (const [name, token] of Object.entries(tokens)) console.log(`${variable(name)}=${token}`);
  for (const stop of stops) console.log(curlLine(url, stop, stop.as in tokens));
  console.log(`\nServing on ${url}. Stop with Ctrl-C.`);
  process.once('SIGINT', () => void Promise.resolve(close?.()).finally(() => process.exit()));
}

async function visit(url: string, stop: Stop, token: string | undefined): Promise<number> {
  const [method, path] = stop.request.split(' ');
  const response = await fetch(url + path, {
    method,
    headers: { ...headersOf(stop), ...(token && { Authorization: `Bearer ${token}` }) },
    body: JSON.stringify(stop.body),
  });
  await response.arrayBuffer();
  return response.status;
}

function curlLine(url: string, stop: Stop, hasToken: boolean): string {
  const [method, path] = stop.request.split(' ');
  return [
    `curl -i${method === 'GET' ? '' : ` -X ${method}`} ${quoted(url + path)}`,
    ...(hasToken ? [`-H "Authorization: Bearer $${variable(stop.as)}"`] : []),
    ...Object.entries(headersOf(stop)).map(([name, value]) => `-H ${quoted(`${name}: ${value}`)}`),
    ...(stop.body === undefined ? [] : [`-d ${quoted(JSON.stringify(stop.body))}`]),
  ].join(' ');
}

function headersOf({ headers, body }: Stop): Record<string, string> {
  return { ...(body !== undefined && { 'Content-Type': 'application/json' }), ...headers };
}

function variable(name: string): string {
  return name.toUpperCase().replace(/\W/g, '_');
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
