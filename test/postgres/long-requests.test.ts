import { setTimeout as sleep } from 'node:timers/promises';
import { ACTION, GRANT, link } from '../live/testing/project';
import { frameworks } from '../support/frameworks';
import { schemaFor, tokenFor, until } from '../support/gate';
import { closeServers } from '../support/http';
import { startRelay, usePostgres } from './testing/database';

const db = usePostgres();
afterEach(closeServers);

const MAX_STALENESS = 1500;
const schema = schemaFor([ACTION], 'entity User { isBanned: Bool };');
const POLICIES = `${GRANT} forbid (principal, action, resource) when { principal.isBanned };`;
const NOBODY = 'forbid (principal, action, resource);';
const [express, koa] = ['Express 5', 'Koa 3'].map((wanted) =>
  frameworks.find(({ name }) => name === wanted),
);

const CHANGES = {
  nothing: () => undefined,
  revocation: ({ gate }) => gate.revoke({ subject: 'u1' }),
  'removed link': ({ gate }) => gate.removeLink('grant:u1'),
  'new forbid': () => db.publish(POLICIES + NOBODY, { schema }),
  'harmless set': () => db.publish(`${POLICIES} // Reviewed.`, { schema }),
  outage: ({ relay }) => relay.refuse(),
};
const PLACES = ['loader', 'middleware', 'handler'];

/** A request waits in each place, from before the change until `maxStaleness` after it. */
test.each([
  ['nothing', [true, true, true]],
  ['revocation', [401, 401, 'invalid_request']],
  ['removed link', [403, 403, false]],
  ['new forbid', [503, 503, false]],
  ['harmless set', [503, 503, true]],
  ['outage', [503, 503, 'unavailable']],
])('requests that outlast maxStaleness, after %s', async (change, expected) => {
  await db.publish(POLICIES, { schema });
  const relay = await startRelay(db.server.url);
  const waiting = [];
  let place;
  const pause = (here) => here === place && new Promise((resume) => waiting.push(resume));
  async function User(ids) {
    await pause('loader');
    return ids.map((id) => ({ id, attrs: { isBanned: false } }));
  }
  const { gate } = await db.readyInstance({
    schema,
    pool: db.pool({ connectionString: relay.url }).on('error', () => {}),
    pollInterval: 100,
    maxStaleness: MAX_STALENESS,
    gate: { loaders: { User }, timeout: 20_000 },
  });
  await gate.addLink(link('grant', 'u1'));
  const options = {
    gate,
    routes: [ACTION],
    async handle({ authz }) {
      await pause('handler');
      return [await authz.can(ACTION).catch(({ code }) => code)];
    },
  };
  const apps = {
    loader: await koa.start(options),
    middleware: await express.start({
      ...options,
      after: [(_req, _res, next) => void Promise.resolve(pause('middleware')).then(() => next())],
    }),
    handler: await express.start(options),
  };

  const answers = [];
  for (place of PLACES) {
    answers.push(apps[place].send(ACTION, { token: tokenFor({ sub: 'u1', iat: 1000 }) }));
    await until(() => waiting.length === answers.length);
  }
  place = undefined;
  await CHANGES[change]({ gate, relay });
  await sleep(MAX_STALENESS + 100);
  if (change !== 'outage') await gate.ready();
  waiting.forEach((resume) => resume());

  const outcomes = await Promise.all(answers);
  expect(outcomes.map(({ status, body }) => (status === 200 ? body[0] : status))).toEqual(expected);
  await relay.close();
});
