import { postgresStore } from 'cedar-gate/postgres';
import { Client, types } from 'pg';
import { runCli } from '../../packages/cli/src/testing/run-cli';
import {
  ACTION,
  BAN,
  EVERYONE,
  GRANT,
  SCHEMA,
  admitted,
  allows,
  folderWith,
  link,
  permit,
  project,
} from '../live/testing/project';
import { schemaFor, until } from '../support/gate';
import { usePostgres } from './testing/database';

const db = usePostgres();
const versions = async () => (await db.store().history()).map(({ version }) => version);

test('a bad set writes nothing, and the same set twice is one version', async () => {
  await expect(db.publish('permit (principal, action);')).rejects.toMatchObject({
    code: 'invalid_policy',
  });
  await expect(versions()).rejects.toThrow('No policies have been published');
  const first = await db.publish(EVERYONE);
  expect(first).toMatchObject({ version: 1, isNew: true });
  expect(await db.publish(EVERYONE)).toEqual({ ...first, isNew: false });
  expect(await versions()).toEqual([1]);
});

test('publishers who start at once on an empty database all get a version', async () => {
  const published = await Promise.all(
    ['u1', 'u2', 'u3'].map((id) => db.publish(permit(id), { message: id })),
  );
  expect(published.map(({ version }) => version).sort()).toEqual([1, 2, 3]);
  const [{ message, hash }] = await db.store().history();
  const { gate } = await db.readyInstance();
  expect(await admitted(gate, 'u1', 'u2', 'u3')).toEqual([message]);
  expect(gate.status()).toMatchObject({ published: 3, version: hash });

  const rivals = await Promise.allSettled(
    ['u4', 'u5'].map((id) => db.publish(permit(id), { ifVersion: 3 })),
  );
  expect(rivals.map(({ reason }) => reason?.message).sort()).toEqual([
    expect.stringContaining('the current version is 4, not 3'),
    undefined,
  ]);
});

test("a rollback is validated against today's schema, or the one it is given", async () => {
  const store = db.store();
  await db.publish('permit (principal, action == Shop::Action::"GET /owners", resource);');
  await expect(store.rollback()).rejects.toThrow('There is no earlier version');
  await db.publish(EVERYONE, { schema: schemaFor([ACTION]) });
  await expect(store.rollback({ version: 9 })).rejects.toThrow('There is no version 9');
  await expect(store.rollback()).rejects.toMatchObject({ code: 'invalid_policy' });
  await store.rollback({ schema: { text: SCHEMA }, message: 'back' });
  const [third, , first] = await store.history();
  expect(third).toEqual({
    version: 3,
    hash: first.hash,
    policies: 1,
    restores: 1,
    message: 'back',
    publishedBy: 'postgres',
    publishedAt: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]{12}Z$/),
  });
});

test('a set that strands links is refused, unless they may be dropped', async () => {
  await db.publish(EVERYONE + BAN + GRANT);
  const { gate } = await db.readyInstance();
  await gate.addLink(link('ban', 'u2'));
  await gate.addLink(link('grant', 'u3'));
  await expect(db.publish(EVERYONE + GRANT)).rejects.toThrow(
    'The forbid link "ban:u2" needs the template "ban"',
  );
  expect(await versions()).toEqual([1]);
  expect(await db.publish(EVERYONE + GRANT, { dropLinks: true })).toMatchObject({
    droppedLinks: ['ban:u2'],
  });
  await until(() => gate.status().published === 2);
  expect([await allows(gate, 'u2'), gate.status().counts.links]).toEqual([true, 1]);
});

test("names, ids and policies stay text, whatever the app's type parsers are", async () => {
  const odd = `a"; DROP TABLE x; --'$1 $& \\ é😀`;
  db.databaseSchema = odd;
  await db.publish(`// ${odd}\n${GRANT}`, { message: odd });
  const shouting = { getTypeParser: (oid) => (oid === types.builtins.TEXT ? String : () => 'NO') };
  const { gate } = await db.readyInstance({ pool: db.pool({ types: shouting }) });
  await gate.addLink(link('grant', `${odd}\0`, odd));
  await gate.revoke({ jti: `${odd}\0\ud800` });
  await expect(gate.addLink(link('grant', 'u1', 'a\0'))).rejects.toThrow('zero byte');
  await expect(gate.addLink(link('grant', 'u1', 'a'.repeat(1025)))).rejects.toThrow('1024 bytes');

  const other = await db.readyInstance();
  expect(await allows(other.gate, `${odd}\0`)).toBe(true);
  expect(other.gate.status().counts).toMatchObject({ links: 1, revocations: 1 });
  expect([await gate.removeLink('a\0'), await gate.removeLink(odd)]).toEqual([false, true]);
  expect((await db.store().history())[0].message).toBe(odd);
});

test('a newer layout is neither read nor written', async () => {
  await db.publish(EVERYONE);
  const { gate } = await db.readyInstance();
  await db.sql(
    'UPDATE $schema.state SET layout = 2; ALTER TABLE $schema.state DROP COLUMN forgotten',
  );
  const newer = /have layout 2.*Upgrade cedar-gate/;
  await expect(db.publish(permit('u1'))).rejects.toThrow(newer);
  await expect(gate.revoke({ jti: 'a' })).rejects.toThrow(newer);
  await expect(gate.reload()).rejects.toThrow(newer);
  expect(gate.status()).toMatchObject({ ready: true, stale: true });
});

test('an instance needs no more rights than the manual grants', async () => {
  await db.publish(GRANT);
  await db.sql(`
    CREATE ROLE app;
    GRANT USAGE ON SCHEMA $schema TO app;
    GRANT SELECT ON ALL TABLES IN SCHEMA $schema TO app;
    GRANT UPDATE (revision, forgotten) ON $schema.state TO app;
    GRANT INSERT, UPDATE, DELETE ON $schema.links, $schema.revocations TO app`);
  const roles = [];
  const pool = db.pool({ onConnect: (client) => client.query('SET ROLE app') });
  pool.on('connect', (client) => roles.push(client));
  const { gate } = await db.readyInstance({ pool });
  expect([roles.length, pool.totalCount]).toEqual([1, 0]);
  await gate.addLink(link('grant', 'u1'));
  await gate.revoke({ subject: 'u2' });
  expect(await gate.removeLink('grant:u1')).toBe(true);
  const publishing = db
    .store({ pool })
    .publish({ schema: { text: SCHEMA }, policies: { text: EVERYONE } });
  await expect(publishing).rejects.toThrow('permission denied');
});

test('bad options are refused', async () => {
  expect(() => postgresStore(new Client())).toThrow('takes a Pool');
  expect(() => db.store({ maxStalenes: 1 })).toThrow('Did you mean `maxStaleness`?');
  expect(() => db.store({ maxStaleness: 60 })).toThrow('at least twice `pollInterval`');
  expect(() => db.store({ timeout: '1; --' })).toThrow('`timeout` must be');
  expect(() => db.store({ databaseSchema: 'é'.repeat(32) })).toThrow('63 bytes');
  expect(() => project({}, { policies: db.store(), links: [] })).toThrow('gate.addLink()');
  expect(() => db.instance({ schema: 'entity;' })).toThrow(
    expect.objectContaining({ code: 'invalid_schema' }),
  );
  await expect(db.store().publish({ schema: { text: SCHEMA } })).rejects.toThrow(
    '`policies` must be',
  );
  await expect(db.publish(EVERYONE, { ifVersion: '1' })).rejects.toThrow('`ifVersion` must be');
  await expect(db.store().history({ limit: 0 })).rejects.toThrow('`limit` must be');
});

describe('the commands', () => {
  const saved = process.env;
  beforeEach(() => void (process.env = { PATH: saved.PATH }));
  afterEach(() => void (process.env = saved));

  test('publish, list and roll back', async () => {
    const { folder, write } = folderWith({
      'v4.cedarschema.json': SCHEMA,
      'policies/a.cedar': permit('u1'),
    });
    const cli = (...args) => runCli(folder, ...args, '--database-schema', db.databaseSchema);
    expect(
      await cli('publish', '--database-url', db.server.url, '--message', 'a\x1b[2Jb'),
    ).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Published version 1 \(\w{16}\)\.\n$/),
    });

    process.env.DATABASE_URL = db.server.url;
    write('policies/a.cedar', '\npermit (principal);');
    expect(await cli('publish')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('a.cedar:2:'),
    });
    write('policies/a.cedar', permit('u2'));
    expect((await cli('publish', '--if-version', '0')).code).toBe(1);
    expect((await cli('publish', '--if-version', '1')).code).toBe(0);
    expect((await cli('rollback')).stdout).toMatch(/^Restored version 1 as version 3 /);

    expect((await cli('history')).stdout.split('\n')).toEqual([
      expect.stringMatching(/^VERSION +HASH +PUBLISHED +BY +POLICIES +MESSAGE$/),
      expect.stringMatching(/^3 .* postgres +1 +\(restores 1\)$/),
      expect.stringMatching(/^2 /),
      expect.stringMatching(/^1 .* a\\u\{1b\}\[2Jb$/),
      '',
    ]);
    expect(JSON.parse((await cli('history', '--json', '--limit', '1')).stdout)).toMatchObject([
      { version: 3 },
    ]);
  });

  test('say what is wrong with how they were called, and never show the password', async () => {
    const history = (...args) => runCli(__dirname, 'history', ...args);
    expect(await history()).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('DATABASE_URL'),
    });
    process.env.DATABASE_URL = db.server.url;
    expect((await history('--database-url=')).code).toBe(2);
    expect((await history('--limit', '1e3')).code).toBe(2);
    const refused = await history('--database-url', db.server.url.replace(/:[\w-]+@/, ':hunter2@'));
    expect(refused).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('authentication failed'),
    });
    expect(refused.stderr).not.toContain('hunter2');
  });

  test('say what to install', async () => {
    const { folder } = folderWith({});
    await jest.isolateModulesAsync(async () => {
      jest.doMock('pg', () => {
        throw Object.assign(new Error('Cannot find module'), { code: 'MODULE_NOT_FOUND' });
      });
      const fresh = jest.requireActual('../../packages/cli/src/testing/run-cli');
      expect(await fresh.runCli(folder, 'history', '--database-url', db.server.url)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('npm install pg'),
      });
    });
  });
});

test('an empty policy file is not published', async () => {
  const policies = folderWith({
    'policies/permits.cedar': EVERYONE,
    'policies/forbids.cedar': '',
  }).path('policies');
  await expect(db.store().publish({ schema: { text: SCHEMA }, policies })).rejects.toThrow(
    'forbids.cedar is empty',
  );
});
