import { setTimeout as sleep } from 'node:timers/promises';
import { ACTION, BAN, EVERYONE, GRANT, allows, link } from '../live/testing/project';
import { frameworks } from '../support/frameworks';
import { schemaFor, tokenFor, until } from '../support/gate';
import { closeServers } from '../support/http';
import { startRelay, usePostgres } from './testing/database';

const db = usePostgres();
afterEach(closeServers);

const schema = schemaFor([ACTION], 'entity User { isActive: Bool };');
const ACTIVE = 'permit (principal, action, resource) when { principal.isActive };';
const users = (isActive) => (ids) =>
  ids.map((id) => ({ uid: { type: 'User', id }, attrs: { isActive } }));
const stored = async (table) => (await db.sql(`SELECT FROM $schema.${table}`)).length;

/** A gate whose `slowly` calls `close()`, and revokes a token well after that. */
async function open(optionsFor, store) {
  await db.publish(ACTIVE, { schema });
  const events = [];
  let closing;
  async function slowly() {
    closing = gate.close().then(() => events.push('closed'));
    await sleep(500);
    await gate.revoke({ jti: 'a' });
    events.push(gate.status().ready ? 'revoked' : 'not ready');
  }
  const { gate } = await db.readyInstance({ schema, gate: optionsFor(slowly), ...store });
  async function outcome() {
    await until(() => closing);
    await closing;
    return [...events, await stored('revocations')];
  }
  return { gate, slowly, outcome };
}

const slowLoader = (slowly) => ({
  loaders: { User: (ids) => slowly().then(() => users(true)(ids)) },
});
const WHOLE = ['revoked', 'closed', 1];

describe.each(frameworks)('in $name, the store stays open', ({ start }) => {
  const send = async (gate, hooks) =>
    (await start({ gate, hooks, routes: [ACTION], handle: () => ({}) })).send(ACTION, {
      token: tokenFor(),
    });

  test('for a verdict under way', async () => {
    const { gate, outcome } = await open(slowLoader);
    expect((await send(gate)).status).toBe(200);
    expect(await outcome()).toEqual(WHOLE);
  });

  test('for `onRefusal`', async () => {
    const { gate, slowly, outcome } = await open(() => ({ loaders: { User: users(false) } }));
    expect((await send(gate, { onRefusal: slowly })).status).toBe(403);
    expect(await outcome()).toEqual(WHOLE);
  });
});

test('the store stays open for a check under way', async () => {
  const { gate, outcome } = await open(slowLoader);
  expect(await allows(gate, 'u1')).toBe(true);
  expect(await outcome()).toEqual(WHOLE);
});

test('changes to links that are under way are made, and later ones are refused', async () => {
  await db.publish(EVERYONE + GRANT + BAN);
  const { gate } = await db.readyInstance();
  await gate.addLink(link('grant', 'u1'));
  const changes = Promise.all([gate.addLink(link('ban', 'u2')), gate.removeLink('grant:u1')]);
  await Promise.all([gate.close(), changes]);
  expect([await changes, await stored('links WHERE link IS NOT NULL')]).toEqual([
    [undefined, true],
    1,
  ]);
  expect(await allows(gate, 'u2')).toBe(false);
  await expect(gate.addLink(link('ban', 'u3'))).rejects.toThrow('has been closed');
});

test('a revocation that waits is saved if the outage ends while the gate closes', async () => {
  await db.publish(EVERYONE);
  const address = await startRelay(db.server.url);
  try {
    const { gate, log } = await db.readyInstance({
      pool: db.pool({ connectionString: address.url }),
    });
    address.refuse();
    await expect(gate.revoke({ jti: 'a' })).rejects.toThrow('will save it');
    const closing = gate.close();
    await sleep(300);
    address.accept();
    await closing;
    expect(await stored('revocations')).toBe(1);
    expect(log.error.join()).not.toContain('closed before');
  } finally {
    await address.close();
  }
});
