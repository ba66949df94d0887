// A real PostgreSQL for tests and benchmarks. It needs no system service.
import { execFile, execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { findPostgres, NO_POSTGRES } from './postgres-programs';

export interface Postgres {
  /** A connection string, the same after every restart. */
  readonly url: string;
  /** Shuts down in good order, closing every connection. The data stays. */
  stop(): Promise<void>;
  /** Ends every server process at once, as a crash does. The data stays. */
  kill(): Promise<void>;
  /** Starts again after `stop` or `kill`. Resolves once connections are accepted. */
  start(): Promise<void>;
  /** Starts a second server on a copy of the data, as a restored backup. This one restarts for it. */
  copy(): Promise<Postgres>;
  /** The same, as a standby that streams from this server. */
  standby(): Promise<Postgres>;
  /** Stops the server and deletes its data. */
  close(): Promise<void>;
}

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
const OWNER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
const START_ATTEMPTS = 20;

/**
 * Starts an empty server on a free loopback port.
 *
 * @example
 * const postgres = await startPostgres({ shared_buffers: '256MB' });
 * const pool = new Pool({ connectionString: postgres.url });
 */
export function startPostgres(settings: Record<string, string> = {}): Promise<Postgres> {
  const password = randomUUID();
  return startServer(settings, password, async (bin, data, how) => {
    writeFileSync(join(how.cwd, 'password'), password, { mode: 0o644 });
    const flags = '-U postgres -A password --pwfile password -E UTF8 --no-locale --no-sync';
    await promisify(execFile)(join(bin, 'initdb'), ['-D', data, ...flags.split(' ')], how);
  });
}

async function startServer(
  settings: Record<string, string>,
  password: string,
  makeData: (bin: string, data: string, how: { cwd: string }) => Promise<void>,
): Promise<Postgres> {
  const bin = findPostgres();
  if (!bin) throw new Error(NO_POSTGRES);
  const folder = mkdtempSync(join(tmpdir(), 'cedar-gate-postgres-'));
  if (OWNER) chownSync(folder, OWNER.uid, OWNER.gid);
  const [program, data] = [join(bin, 'postgres'), join(folder, 'data')];
  const how = { ...OWNER, cwd: folder };
  await makeData(bin, data, how);

  const port = await freePort();
  const all = { fsync: 'off', ...settings, listen_addresses: '127.0.0.1', port };
  const options = Object.entries({ ...all, unix_socket_directories: '' }).map(
    ([name, value]) => `--${name}=${value}`,
  );
  let server: ChildProcess | undefined;
  const abandon = (): void => void server?.kill('SIGQUIT');
  process.on('exit', abandon);

  async function start(): Promise<void> {
    for (let attempt = 1; !server; attempt++) {
      const child = spawn(program, ['-D', data, ...options], {
        ...how,
        stdio: ['ignore', 'ignore', 'pipe'],
      });
      const failure = await untilReady(child);
      if (failure === undefined) server = child;
      else if (attempt === START_ATTEMPTS) throw new Error(`PostgreSQL did not start:\n${failure}`);
      // Some other connection may hold the port for a moment.
      else await sleep(100);
    }
  }

  async function end(signal: NodeJS.Signals): Promise<void> {
    const child = server;
    server = undefined;
    if (child?.kill(signal)) await once(child, 'close');
  }

  const copy = (primary?: string): Promise<Postgres> =>
    startServer({ ...settings, primary_conninfo: primary ?? '' }, password, async (_, target) => {
      await end('SIGINT');
      execFileSync('cp', ['-Rp', data, target]);
      if (primary) writeFileSync(join(target, 'standby.signal'), '');
      await start();
    });

  await start();
  const url = `postgres://postgres:${password}@127.0.0.1:${port}/postgres`;
  return {
    url,
    copy: () => copy(),
    standby: () => copy(url),
    start,
    stop: () => end('SIGINT'),
    kill: () => end('SIGQUIT'),
    async close() {
      await end('SIGQUIT');
      process.off('exit', abandon);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

async function freePort(): Promise<number> {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), 'close');
  return port;
}

/** Resolves once the server accepts connections, or with its log if it exits first. */
function untilReady(server: ChildProcess): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    let log = '';
    server.stderr?.on('data', (chunk: Buffer) => {
      log = (log + chunk.toString()).slice(-4096);
      if (/ready to accept (read-only )?connections/.test(log)) resolve(undefined);
    });
    server.once('close', () => resolve(log)).once('error', reject);
  });
}
