import { setTimeout as sleep } from 'node:timers/promises';
import { ACTION, BAN, GRANT, SCHEMA, allows, link, permit } from '../live/testing/project';
import { frameworks } from '../support/frameworks';
import { tokenFor, until } from '../support/gate';
import { closeServers } from '../support/http';
import { startRelay, usePostgres } from './testing/database';

const db = usePostgres();
const closers = [];
afterEach(async () => {
  await closeServers();
  await Promise.all(closers.splice(0).map((thing) => thing.close()));
});

const MAX_STALENESS = 1000;
const WAYS = ['revoked', 'unlinked', 'banned', 'unpublished'];
const ROUNDS = [0, 1, 2, 3];
const SUBJECTS = ROUNDS.flatMap((round) => WAYS.map((way) => `${way}${round}`));
const tokens = Object.fromEntries(
  [...SUBJECTS, 'kept'].map((sub) => [sub, tokenFor({ sub, jti: sub })]),
);

/** Every subject is let in, the `unlinked` by a link, but for the `unpublished` up to `round`. */
function policiesAfter(round) {
  const isOut = (sub) =>
    sub.startsWith('unlinked') || (sub.startsWith('unpublished') && sub.at(-1) <= round);
  const text =
    Object.keys(tokens)
      .filter((sub) => !isOut(sub))
      .map(permit)
      .join('') +
    GRANT +
    BAN;
  return { schema: { text: SCHEMA }, policies: { text } };
}

const poolOn = (url) =>
  db.pool({ connectionString: url, idleTimeoutMillis: 0 }).on('error', () => {});

async function startInstance(url, options) {
  const pool = poolOn(url);
  // The app has used its pool, which keeps that connection.
  await pool.query('SELECT');
  const { gate } = db.instance({ pool, pollInterval: 50, maxStaleness: MAX_STALENESS, ...options });
  const app = await frameworks[0].start({ gate, routes: [ACTION], handle: () => ({}) });
  const ask = async (sub) => (await app.send(ACTION, { token: tokens[sub] })).status;
  return { gate, ask, store: db.store({ pool }) };
}

/** Asks each instance about each subject in turn, and notes who was let in when. */
function recordRequests(instances) {
  const allowed = [];
  const lastPassBegan = instances.map(() => 0);
  let isStopped = false;
  const clients = instances.map(async ({ ask }, instance) => {
    while (!isStopped) {
      const began = performance.now();
      for (const sub of SUBJECTS) {
        const sentAt = performance.now();
        if ((await ask(sub)) === 200) allowed.push({ instance, sub, sentAt });
        await sleep(10);
      }
      lastPassBegan[instance] = began;
    }
  });
  return {
    allowed,
    untilAskedAfter: (time) => until(() => lastPassBegan.every((began) => began > time)),
    stop: () => ((isStopped = true), Promise.all(clients)),
  };
}

test.each(['writable', 'read-only'])(
  'no instance allows what was taken away, while a paused standby takes over from a primary that stays up, %s',
  async (oldPrimary) => {
    await db.store().publish(policiesAfter(-1));
    const standby = await db.server.standby();
    const address = await startRelay(db.server.url);
    closers.push(standby, address);
    const onStandby = (text) => db.sql(text, poolOn(standby.url));
    const reaches = async (progress) => {
      const [{ lsn }] = await db.sql('SELECT pg_current_wal_flush_lsn() AS lsn');
      const pool = poolOn(standby.url);
      await until(async () => (await db.sql(`SELECT ${progress}() >= '${lsn}' AS ok`, pool))[0].ok);
    };

    const instances = await Promise.all([
      startInstance(address.url),
      startInstance(address.url, { listen: false }),
      startInstance(standby.url, { listen: false }),
    ]);
    const [first, second, misdirected] = instances;
    for (const round of ROUNDS) await first.gate.addLink(link('grant', `unlinked${round}`));
    await reaches('pg_last_wal_replay_lsn');

    const acknowledged = new Map();
    /** Repeats each change until it is acknowledged, as an app would. */
    function takeAway(round, { gate, store }) {
      const changes = {
        revoked: (sub) => gate.revoke({ jti: sub }),
        unlinked: (sub) => gate.removeLink(`grant:${sub}`),
        banned: (sub) => gate.addLink(link('ban', sub, `${sub} ${performance.now()}`)),
        unpublished: () => store.publish(policiesAfter(round)),
      };
      return Promise.all(
        WAYS.map(async (way) => {
          await until(() =>
            changes[way](way + round).then(
              () => true,
              () => false,
            ),
          );
          acknowledged.set(way + round, performance.now());
        }),
      );
    }

    const requests = recordRequests(instances);
    let wasReadyOnStandby;
    try {
      await until(() => SUBJECTS.every((sub) => requests.allowed.some((one) => one.sub === sub)));
      await takeAway(0, first);
      await onStandby('SELECT pg_wal_replay_pause()');
      await takeAway(1, second);
      await requests.untilAskedAfter(performance.now() + MAX_STALENESS);
      wasReadyOnStandby = misdirected.gate.status().ready;

      await reaches('pg_last_wal_receive_lsn');
      if (oldPrimary === 'read-only') {
        await db.sql('ALTER SYSTEM SET default_transaction_read_only = on');
        await db.sql('SELECT pg_reload_conf()');
      }
      await onStandby('SELECT pg_promote()');
      address.moveTo(standby.url);
      await takeAway(2, misdirected);
      await takeAway(3, first);
      await requests.untilAskedAfter(performance.now() + MAX_STALENESS);
    } finally {
      await requests.stop();
      await db.sql('ALTER SYSTEM RESET ALL');
      await db.sql('SELECT pg_reload_conf()');
    }

    const late = requests.allowed.filter(
      ({ sub, sentAt }) => sentAt > acknowledged.get(sub) + MAX_STALENESS,
    );
    expect([...new Set(late.map(({ instance, sub }) => `${instance} allowed ${sub}`))]).toEqual([]);
    expect(wasReadyOnStandby).toBe(false);
    for (const { gate, ask } of [...instances, await startInstance(address.url)]) {
      await until(async () => !gate.status().stale && (await ask('kept')) === 200);
      expect(gate.status()).toMatchObject({ published: 5, counts: { revocations: 4 } });
    }
  },
  120_000,
);

describe('with an old primary that still takes writes', () => {
  let address, successor;
  beforeEach(async () => {
    await db.publish(GRANT);
    await (await db.readyInstance()).gate.addLink(link('grant', 'u1'));
    successor = await db.server.copy();
    address = await startRelay(db.server.url);
    closers.push(address, successor);
  });

  test('maxStaleness holds for an instance that still reads from it, and cannot reach the new one', async () => {
    const maxStaleness = 4000;
    const writer = await db.readyInstance({ pool: poolOn(successor.url) });
    const pool = poolOn(address.url);
    const { gate } = await db.readyInstance({ pool, pollInterval: 10, maxStaleness });
    address.refuseNew();
    await writer.gate.removeLink('grant:u1');
    const acknowledgedAt = performance.now();
    await until(() => performance.now() > acknowledgedAt + maxStaleness);
    await expect(allows(gate, 'u1')).rejects.toMatchObject({ code: 'unavailable' });
  });

  test('a change that it took after the address moved reaches the new one without a poll', async () => {
    const other = await db.readyInstance({ pool: poolOn(successor.url) });
    const policies = db.store({
      pool: poolOn(address.url),
      listen: false,
      pollInterval: 1000,
      maxStaleness: 3000,
    });
    const { gate } = await db.readyInstance({
      gate: { policies: { ...policies, pollInterval: 3_600_000 } },
    });
    await gate.revoke({ jti: 'before' });
    address.moveTo(successor.url);
    await gate.revoke({ jti: 'after' });
    await until(() => other.gate.status().counts.revocations === 2);
    expect(other.gate.status().stale).toBe(false);
  });
});
