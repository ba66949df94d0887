import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  ACTION,
  BAN,
  EVERYONE,
  GRANT,
  SCHEMA,
  admitted,
  allows,
  forbid,
  keepAsking,
  link,
  permit,
  project,
} from '../live/testing/project';
import { frameworks } from '../support/frameworks';
import { schemaFor, tokenFor, until } from '../support/gate';
import { closeServers } from '../support/http';
import { startRelay, usePostgres } from './testing/database';

const db = usePostgres();
afterEach(closeServers);

const serve = (gate) =>
  frameworks[3].start({ gate, routes: [ACTION, 'GET /health'], handle: () => gate.status() });
const loads = (log) => log.info.filter((line) => line.includes('Loaded version')).length;

test('an instance answers 503 until it has the policies and the revocations', async () => {
  const { gate } = db.instance({ gate: { public: ['GET /health'] } });
  const app = await serve(gate);
  await until(() => gate.status().lastError);
  await expect(gate.ready(1)).rejects.toThrow('Run `cedar-gate publish`');
  await expect(allows(gate, 'u1')).rejects.toMatchObject({ code: 'unavailable' });
  const token = tokenFor({ jti: 'stolen' });
  expect(await app.send(ACTION, { token })).toMatchObject({
    status: 503,
    body: { code: 'policies_unavailable' },
  });
  expect((await app.send('GET /health')).body).toMatchObject({
    ready: false,
    stale: true,
    version: null,
  });

  await db.publish(EVERYONE);
  await expect(gate.reload()).resolves.toBeUndefined();
  expect(gate.status()).toMatchObject({ ready: true, stale: false, published: 1, lastError: null });
  await gate.revoke({ jti: 'stolen' });

  const late = await serve(db.instance().gate);
  const statuses = new Set();
  await until(async () => statuses.add((await late.send(ACTION, { token })).status).has(401));
  expect([...statuses].filter((status) => status !== 503)).toEqual([401]);
});

test.each([
  ['notifications', {}],
  ['polling', { listen: false, pollInterval: 20 }],
])('links and revocations spread by %s, without a rebuild', async (_, options) => {
  await db.publish(GRANT);
  const [writer, reader] = await Promise.all([db.readyInstance(), db.readyInstance(options)]);
  await writer.gate.addLink(link('grant', 'u1'));
  expect(await allows(writer.gate, 'u1')).toBe(true);
  await until(() => allows(reader.gate, 'u1'));
  await expect(reader.gate.addLink(link('grant', 'u1'))).rejects.toThrow('that id is taken');

  expect(await writer.gate.removeLink('grant:u1')).toBe(true);
  expect(await allows(writer.gate, 'u1')).toBe(false);
  await writer.gate.addLink(link('grant', 'u2', 'grant:u1'));
  await writer.gate.revoke({ subject: 'u3' });
  await until(() => reader.gate.status().counts.revocations === 1);
  expect([await admitted(reader.gate, 'u1', 'u2'), loads(reader.log)]).toEqual([['u2'], 1]);
});

test('no change is lost among writers who overlap, and one id goes to one of them', async () => {
  await db.publish(GRANT);
  const instances = await Promise.all(
    [1, 2, 3].map(() => db.readyInstance({ pool: db.pool({ max: 1 }) })),
  );
  const writes = instances.flatMap(({ gate }, i) =>
    Array.from({ length: 15 }, (_, n) => [
      gate.addLink(link('grant', `u${i}-${n}`)),
      gate.revoke({ jti: `${i}-${n}` }),
    ]),
  );
  const rivals = await Promise.allSettled(
    instances.map(({ gate }) => gate.addLink(link('grant', 'u1'))),
  );
  await Promise.all(writes.flat());
  expect(rivals.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
  for (const { gate } of instances) {
    await until(() => gate.status().counts.links === 46 && gate.status().counts.revocations === 45);
  }
});

test('a forbid link that a new set replaces stays until that set is in force', async () => {
  await db.publish(EVERYONE + BAN);
  const [writer, reader] = await Promise.all([
    db.readyInstance(),
    db.readyInstance({ listen: false }),
  ]);
  await writer.gate.addLink(link('ban', 'u2'));
  await reader.gate.reload();
  await db.publish(EVERYONE + forbid('u2') + BAN);
  await writer.gate.removeLink('ban:u2');

  const stop = keepAsking(() => allows(reader.gate, 'u2'));
  await reader.gate.reload();
  expect(reader.gate.status()).toMatchObject({ published: 2, counts: { links: 0 } });
  expect(await stop()).toEqual(['false']);
});

test('an instance whose schema rejects a set keeps the last good one, and only tightens it', async () => {
  const base = permit('u1') + permit('u2') + GRANT + BAN;
  const wider = schemaFor([ACTION, 'GET /owners', 'GET /new']);
  await db.publish(base);
  const [old, upgraded] = await Promise.all([
    db.readyInstance({ gate: { watch: { settle: 10 } } }),
    db.readyInstance({ schema: wider }),
  ]);
  await upgraded.gate.addLink(link('grant', 'u3'));
  await upgraded.gate.addLink(link('ban', 'u2'));
  await db.publish(`${base} forbid (principal, action == Shop::Action::"GET /new", resource);`, {
    schema: wider,
  });
  await until(() => old.gate.status().lastError);
  expect(old.gate.status()).toMatchObject({ ready: true, stale: true, published: 1 });
  expect(old.log.error[0]).toMatch(/published policies were not loaded: line 5.*GET \/new/);
  await expect(old.gate.addLink(link('grant', 'u9'))).rejects.toThrow('The link was not added');

  await upgraded.gate.addLink(link('grant', 'u4'));
  await upgraded.gate.removeLink('ban:u2');
  await upgraded.gate.removeLink('grant:u3');
  await upgraded.gate.addLink(link('ban', 'u1'));
  await upgraded.gate.revoke({ jti: 'a' });
  await until(() => old.gate.status().counts.revocations === 1);
  expect(await admitted(old.gate, 'u1', 'u2', 'u3', 'u4')).toEqual([]);

  old.write('schema', wider);
  await until(() => old.gate.status().published === 2 && !old.gate.status().lastError);
  expect(await admitted(old.gate, 'u1', 'u2', 'u3', 'u4')).toEqual(['u2', 'u4']);
  expect(old.gate.status().stale).toBe(false);
});

test("a link that an instance's schema cannot take makes it stale, until the link goes", async () => {
  await db.publish(GRANT);
  const robots = schemaFor([ACTION], 'entity UserGroup; entity User in [UserGroup]; entity Robot;');
  const [old, upgraded] = await Promise.all([
    db.readyInstance(),
    db.readyInstance({ schema: robots }),
  ]);
  const values = { '?principal': { type: 'Shop::Robot', id: 'r1' } };
  await upgraded.gate.addLink({ templateId: 'grant', newId: 'robot', values });
  await until(() => old.gate.status().lastError?.includes('The permit link "robot" does not fit'));
  await old.gate.removeLink('robot');
  expect(old.gate.status()).toMatchObject({ stale: false, lastError: null });
});

test('an instance that was away while old rows were cleared, or the tables restored, reads all again', async () => {
  await db.publish(GRANT);
  const [writer, away] = await Promise.all([
    db.readyInstance(),
    db.readyInstance({ listen: false }),
  ]);
  for (const id of ['u1', 'u2', 'u3']) await writer.gate.addLink(link('grant', id));
  await away.gate.reload();
  await writer.gate.removeLink('grant:u1');
  await db.sql("UPDATE $schema.links SET removed_at = removed_at - interval '2 days'");
  await writer.gate.removeLink('grant:u2');
  await writer.gate.revoke({ jti: 'spent', expiresAt: new Date(Date.now() - 7_200_000) });
  await writer.gate.revoke({ jti: 'kept' });
  expect(await db.sql('SELECT id FROM $schema.links ORDER BY id')).toEqual([
    { id: 'grant:u2' },
    { id: 'grant:u3' },
  ]);
  expect(await db.sql('SELECT revocation FROM $schema.revocations')).toMatchObject([
    { revocation: { jti: 'kept' } },
  ]);
  await away.gate.reload();
  expect(await admitted(away.gate, 'u1', 'u2', 'u3')).toEqual(['u3']);

  // Another history, with the same version number and a higher revision.
  await db.sql('DROP SCHEMA $schema CASCADE');
  await db.publish(GRANT + permit('u4'));
  await db.sql('UPDATE $schema.state SET revision = 1000');
  await away.gate.reload();
  expect(await admitted(away.gate, 'u3', 'u4')).toEqual(['u4']);
});

test('a connection that is cut is made again, and what happened meanwhile is read', async () => {
  await db.publish(GRANT);
  const { gate } = await db.readyInstance({ pool: db.pool({ application_name: 'cut' }) });
  await gate.addLink(link('grant', 'u1'));
  await db.sql(`
    UPDATE $schema.links SET link = NULL, removed_at = now(), revision = 3;
    UPDATE $schema.state SET revision = 3`);
  await db.sql(
    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'cut'",
  );
  await until(async () => !(await allows(gate, 'u1')));
  await db.publish(GRANT + permit('u2'));
  await until(() => allows(gate, 'u2'));
});

describe('when the database stops answering', () => {
  let relay;
  beforeEach(async () => {
    relay = await startRelay(db.server.url);
    await db.publish(EVERYONE);
  });
  afterEach(() => relay.close());
  const through = (options) =>
    db.readyInstance({ pool: db.pool({ connectionString: relay.url }), ...options });

  test('decisions go on, up to maxStaleness, and resume when it is back', async () => {
    const timing = { pollInterval: 20, timeout: 500 };
    const [lenient, strict] = await Promise.all([
      through(timing),
      through({ ...timing, maxStaleness: 700 }),
    ]);
    relay.freeze();
    const writes = [1, 2, 3].map((n) =>
      lenient.gate.revoke({ jti: `${n}` }).catch(({ code }) => code),
    );
    expect(await Promise.all(writes)).toEqual(Array(3).fill('unavailable'));
    await until(() => !strict.gate.status().ready && lenient.gate.status().stalenessMs > 700);
    await expect(allows(strict.gate, 'u1')).rejects.toMatchObject({ code: 'unavailable' });
    expect(await allows(lenient.gate, 'u1')).toBe(true);
    await until(() => lenient.gate.status().stale);
    expect(lenient.gate.status()).toMatchObject({
      lastError: expect.stringContaining('no answer in 500 ms'),
      counts: { revocations: 3 },
    });

    relay.thaw();
    await until(() => strict.gate.status().ready && !lenient.gate.status().stale);
  });

  test('close() does not wait for a read that hangs', async () => {
    const { gate } = await through({ timeout: 3_600_000 });
    relay.freeze();
    const reloading = gate.reload().catch(({ code }) => code);
    await new Promise(setImmediate);
    await gate.close();
    expect(await reloading).toBe('unavailable');
  });
});

test('a process waits for ready() and addLink(), and then ends with its gate still open', async () => {
  await db.publish(GRANT);
  const script = `
    const pool = new (require('pg').Pool)({ connectionString: ${JSON.stringify(db.server.url)} });
    const policies = require('./src/postgres.ts').postgresStore(pool, { databaseSchema: '${db.databaseSchema}', pollInterval: 5 });
    const gate = require('./src/index.ts').createGate({ schema: { text: ${JSON.stringify(SCHEMA)} }, policies });
    process.exitCode = 1;
    gate.ready()
      .then(() => gate.addLink(${JSON.stringify(link('grant', 'u1'))}))
      .then(() => pool.end())
      .then(() => (process.exitCode = 0));`;
  const child = spawn(process.execPath, ['--require', 'tsx/cjs', '-e', script], {
    cwd: `${__dirname}/../..`,
    stdio: 'inherit',
    timeout: 50_000,
  });
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('what a held change to the entities has taken away stays away when a set is published', async () => {
  const STAFF = 'permit (principal in Shop::UserGroup::"staff", action, resource);';
  const user = (parents) => [{ uid: { type: 'Shop::User', id: 'u1' }, attrs: {}, parents }];
  await db.publish(STAFF);
  const { gate, write } = project(
    { 'entities.json': user([{ type: 'Shop::UserGroup', id: 'staff' }]) },
    { policies: db.store(), watch: { settle: 10, removalDelay: Infinity } },
  );
  await gate.ready();
  expect(await allows(gate, 'u1')).toBe(true);
  write('entities.json', user([]));
  await until(async () => !(await allows(gate, 'u1')));
  const stop = keepAsking(() => allows(gate, 'u1'));
  await db.publish(STAFF + permit('u2'));
  await until(() => allows(gate, 'u2'));
  expect(await stop()).toEqual(['false']);
});
