import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { BAN, EVERYONE, GRANT, admitted, allows, folderWith, link } from '../live/testing/project';
import { until } from '../support/gate';
import { findPostgres } from '../support/postgres-programs';
import { usePostgres } from './testing/database';
import { startPooler } from './testing/pooler';

const db = usePostgres();
const closers = [];
afterEach(() => Promise.all(closers.splice(0).map((thing) => thing.close())));

const poolOn = ({ url }, options) =>
  db.pool({ connectionString: url, ...options }).on('error', () => {});

test('a backup that is restored table by table is not used until it is whole', async () => {
  await db.publish(EVERYONE + BAN);
  const before = await db.readyInstance();
  await before.gate.addLink(link('ban', 'u1'));
  await before.gate.revoke({ jti: 'a' });
  await before.gate.close();
  const dump = folderWith({}).path('dump');
  const run = (program, ...flags) =>
    execFileSync(join(findPostgres(), program), ['-d', db.server.url, ...flags]);
  run('pg_dump', '-Fc', '-n', db.databaseSchema, '-f', dump);
  await db.sql('DROP SCHEMA $schema CASCADE');

  // As `pg_restore --jobs` may order it.
  run('pg_restore', '--section=pre-data', dump);
  run('pg_restore', '--section=data', '-t', 'state', '-t', 'policy_sets', dump);
  const { gate } = db.instance({ pollInterval: 20 });
  await until(() => gate.status().ready || gate.status().lastError);
  await expect(allows(gate, 'u1')).rejects.toMatchObject({ code: 'unavailable' });
  await expect(gate.revoke({ jti: 'b' })).rejects.toThrow('being restored');

  run('pg_restore', '--section=data', '-t', 'links', '-t', 'revocations', dump);
  run('pg_restore', '--section=post-data', dump);
  await until(() => gate.status().ready && !gate.status().lastError);
  expect(await admitted(gate, 'u1', 'u2')).toEqual(['u2']);
  expect(await db.sql('SELECT FROM $schema.revocations')).toHaveLength(2);
});

test('a pooler that sends a read to a paused standby undoes no change', async () => {
  await db.publish(EVERYONE + BAN);
  await (await db.readyInstance()).gate.addLink(link('ban', 'pardoned'));
  const standby = await db.server.standby();
  await db.sql('SELECT pg_wal_replay_pause()', poolOn(standby));
  const pooler = await startPooler(db.server.url, standby.url);
  closers.push(pooler, standby);
  const writer = await db.readyInstance();
  const { gate } = await db.readyInstance({ pool: poolOn(pooler), pollInterval: 20 });
  await gate.removeLink('ban:pardoned');
  await gate.addLink(link('ban', 'banned'));

  pooler.isSplitting = true;
  await writer.gate.addLink(link('ban', 'later'));
  await until(() => pooler.splits > 0 && gate.status().stale);
  expect(gate.status().lastError).toContain('Point the pool at the writable primary');
  expect(await admitted(gate, 'pardoned', 'banned')).toEqual(['pardoned']);

  pooler.isSplitting = false;
  await until(() => !gate.status().stale);
  expect(await admitted(gate, 'pardoned', 'banned', 'later')).toEqual(['pardoned']);
});

test('a link that is removed while it is being added is gone', async () => {
  await db.publish(GRANT);
  const { gate } = await db.readyInstance();
  const calls = [gate.addLink(link('grant', 'u1')), gate.removeLink('grant:u1')];
  expect(await Promise.all(calls)).toEqual([undefined, true]);
  expect(await allows(gate, 'u1')).toBe(false);
});

test("changes arrive whatever the connection's defaults", async () => {
  const settings = [
    'default_transaction_isolation=serializable',
    'default_transaction_deferrable=on',
    'search_path=',
    'standard_conforming_strings=off',
    'TimeZone=Asia/Kathmandu',
  ];
  const options = settings.map((setting) => `-c ${setting}`).join(' ');
  await db.publish(GRANT);
  const [one, other] = await Promise.all(
    [1, 2].map(() => db.readyInstance({ pool: poolOn(db.server, { options }), pollInterval: 200 })),
  );
  await one.gate.addLink(link('grant', 'u\\1'));
  await until(() => allows(other.gate, 'u\\1'));
  await Promise.all([one.gate.revoke({ jti: 'a' }), other.gate.removeLink('grant:u\\1')]);
  await until(
    async () => !(await allows(one.gate, 'u\\1')) && other.gate.status().counts.revocations === 1,
  );
  expect(await db.sql('SELECT FROM $schema.links WHERE link IS NOT NULL')).toEqual([]);
});
