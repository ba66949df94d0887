import { postgresStore } from 'cedar-gate/postgres';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Pool } from 'pg';
import { SCHEMA, cleanUp, folderWith } from '../../live/testing/project';
import { startPostgres } from '../../support/postgres';

/** One server for the file's tests, and a database schema for each test. */
export function usePostgres() {
  const pools = [];
  let count = 0;
  const context = {
    server: undefined,
    databaseSchema: '',

    pool(options = {}) {
      const pool = new Pool({ connectionString: context.server.url, ...options });
      pools.push(pool);
      return pool;
    },

    store({ pool = context.pool().on('error', () => {}), ...options } = {}) {
      return postgresStore(pool, { databaseSchema: context.databaseSchema, ...options });
    },

    publish(text, { schema = SCHEMA, ...options } = {}) {
      return context.store().publish({ schema: { text: schema }, policies: { text }, ...options });
    },

    /** A gate with a pool of its own. Unless told to poll, it hears of changes by NOTIFY alone. */
    instance({ schema = SCHEMA, gate, ...options } = {}) {
      const files = folderWith({ schema });
      const policies = context.store({ pollInterval: 3_600_000, ...options });
      return { ...files, ...files.open({ policies, ...gate }) };
    },

    async readyInstance(options) {
      const instance = context.instance(options);
      await instance.gate.ready();
      return instance;
    },

    /** Runs SQL in which `$schema` stands for the test's database schema. */
    async sql(text, client = context.pool().on('error', () => {})) {
      return (await client.query(text.replaceAll('$schema', context.databaseSchema))).rows;
    },
  };

  beforeAll(async () => (context.server = await startPostgres()));
  beforeEach(() => void (context.databaseSchema = `test_${++count}`));
  afterEach(async () => {
    await cleanUp();
    await Promise.all(pools.splice(0).map((pool) => pool.ending || pool.end()));
  });
  afterAll(() => context.server.close());
  return context;
}

/** Stands between a pool and the server. Frozen, it passes nothing on and closes nothing. */
export async function startRelay(url) {
  let target = new URL(url);
  const sockets = new Set();
  let [isFrozen, isRefusing] = [false, false];
  const server = createServer((near) => {
    if (isRefusing) return void near.destroy();
    const far = connect(Number(target.port), target.hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('data', (chunk) => isFrozen || to.write(chunk));
      from.on('error', () => {}).on('close', () => to.destroy());
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const cut = () => sockets.forEach((socket) => socket.destroy());
  return {
    url: url.replace(`:${target.port}/`, `:${server.address().port}/`),
    /** As when an address moves: connections that are open stay where they are. */
    moveTo: (other) => void (target = new URL(other)),
    cut,
    refuse: () => ((isRefusing = true), cut()),
    refuseNew: () => (isRefusing = true),
    accept: () => (isRefusing = false),
    freeze: () => (isFrozen = true),
    thaw: () => (isFrozen = false),
    async close() {
      cut();
      await once(server.close(), 'close');
    },
  };
}
