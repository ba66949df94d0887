import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { BAN, GRANT, SCHEMA, forbid, link, permit } from '../live/testing/project';
import { jwt, tokenFor, until } from '../support/gate';
import { usePostgres } from './testing/database';

const db = usePostgres();
const children = [];
afterEach(() => Promise.all(children.map((child) => child.kill() && once(child, 'exit'))));

const SUBJECTS = ['always', 'never', 'second', 'linked', 'banned', 'revoked', 'late'];
const tokens = Object.fromEntries(SUBJECTS.map((sub) => [sub, tokenFor({ sub, jti: sub })]));
const BASE =
  ['always', 'never', 'banned', 'revoked'].map(permit).join('') + forbid('never') + GRANT + BAN;

async function startInstance(store) {
  const settings = {
    url: db.server.url,
    schema: SCHEMA,
    jwt,
    store: { databaseSchema: db.databaseSchema, ...store },
  };
  const child = fork(`${__dirname}/testing/instance.ts`, [JSON.stringify(settings)], {
    execArgv: ['--require', 'tsx/cjs'],
  });
  children.push(child);
  const [port] = await once(child, 'message');
  async function send(path, init) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, init);
    return { status: response.status, body: await response.json() };
  }
  const headers = { 'content-type': 'application/json' };
  return {
    ask: async (sub) =>
      (await send('/pets', { headers: { authorization: `Bearer ${tokens[sub]}` } })).status,
    health: async () => (await send('/health')).body,
    call: (method, ...args) =>
      send(`/gate/${method}`, { method: 'POST', headers, body: JSON.stringify(args) }),
  };
}

/**
 * Keeps every instance busy, and holds each answer against what may be true. During a change an
 * instance may give a subject the old answer or a new one, but never the old after the last.
 */
function startLoad(instances, initial) {
  const allowed = instances.map(() =>
    Object.fromEntries(SUBJECTS.map((sub) => [sub, [initial[sub] ?? 403]])),
  );
  const wrong = [];
  let [isStopped, answered] = [false, 0];
  const clients = instances.flatMap((instance, index) =>
    SUBJECTS.map(async (sub) => {
      while (!isStopped) {
        const status = await instance.ask(sub);
        const possible = allowed[index][sub];
        if (!possible.includes(status)) wrong.push({ index, sub, status, possible });
        else if (status === possible.at(-1)) allowed[index][sub] = [status];
        answered++;
        await sleep(30);
      }
    }),
  );
  return {
    /** Makes a change, and waits until every instance has given the new answers. */
    async change(expected, make) {
      for (const answers of allowed)
        for (const sub in expected) answers[sub] = [...answers[sub], expected[sub]];
      await make();
      await until(() =>
        allowed.every((answers) => Object.keys(expected).every((sub) => answers[sub].length === 1)),
      );
    },
    async round() {
      const target = answered + 2 * clients.length;
      await until(() => answered >= target);
    },
    async stop() {
      isStopped = true;
      await Promise.all(clients);
      return wrong;
    },
  };
}

test('three processes under load give no wrong verdict, lose no change, and converge', async () => {
  await db.publish(BASE);
  const instances = await Promise.all(
    [{ pollInterval: 200 }, { pollInterval: 200 }, { pollInterval: 100, listen: false }].map(
      startInstance,
    ),
  );
  const [a, b, c] = instances;
  const everywhere = (holds) =>
    until(async () => (await Promise.all(instances.map(({ health }) => health()))).every(holds));
  const succeeds = async (call) => expect(await call).toEqual({ status: 200, body: {} });
  await everywhere(({ ready }) => ready);

  const load = startLoad(instances, { always: 200, banned: 200, revoked: 200 });
  let wrong;
  try {
    await load.change({ second: 200 }, () => db.publish(BASE + permit('second')));
    await load.change({ linked: 200, banned: 403, revoked: 401 }, () =>
      Promise.all([
        succeeds(a.call('addLink', link('grant', 'linked'))),
        succeeds(b.call('addLink', link('ban', 'banned'))),
        succeeds(c.call('revoke', { jti: 'revoked' })),
      ]),
    );
    await load.change({ second: 403 }, () => db.store().rollback());

    const rivals = ['a', 'b'].map((name) => `${BASE + permit('second')} // publisher ${name}`);
    let last;
    await load.change({ second: 200 }, async () => {
      const published = await Promise.all(rivals.map((text) => db.publish(text)));
      expect(published.map(({ version }) => version).sort()).toEqual([4, 5]);
      last = published.find(({ version }) => version === 5);
    });
    await everywhere(({ version }) => version === last.hash);

    await db.server.kill();
    await everywhere(({ ready, stale }) => ready && stale);
    expect((await a.call('addLink', link('grant', 'late'))).body).toEqual({ code: 'unavailable' });
    await load.round();

    await db.server.start();
    await everywhere(({ stale }) => !stale);
    await load.change({ late: 200, linked: 403 }, async () => {
      await succeeds(a.call('addLink', link('grant', 'late')));
      await succeeds(b.call('removeLink', 'grant:linked'));
    });
    await load.round();
  } finally {
    wrong = await load.stop();
  }
  expect(wrong).toEqual([]);
  for (const { health } of instances) {
    expect(await health()).toMatchObject({
      published: 5,
      lastError: null,
      counts: { links: 2, revocations: 1 },
    });
  }
}, 120_000);
