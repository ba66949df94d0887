import pino from 'pino';
import { Redacted } from '../../packages/gate/src/audit/redact';
import { frameworks } from '../support/frameworks';
import { tokenFor } from '../support/gate';
import { OWNERS, closeShops, shopGate, startShop } from './testing/shop';

// Every record and every explanation begins with one of these, so they show what is built.
jest.mock('../../packages/gate/src/audit/redact', () => {
  const actual = jest.requireActual('../../packages/gate/src/audit/redact');
  return { ...actual, Redacted: jest.fn((...args) => new actual.Redacted(...args)) };
});
jest.mock('@opentelemetry/api', () => {
  mockLoaded.push('@opentelemetry/api');
  return {};
});
const mockLoaded = [];

afterEach(closeShops);

const token = tokenFor({ groups: ['staff'] });

function pinoAt(level) {
  const lines = [];
  return { lines, logger: pino({ level }, { write: (line) => lines.push(JSON.parse(line)) }) };
}

describe.each(frameworks)('on $name', (framework) => {
  test('pino gets explanations at debug level, failures as errors, and whole records', async () => {
    const { logger, lines } = pinoAt('debug');
    const audit = pinoAt('info');
    const shop = await startShop(framework, OWNERS, {
      logger: logger.child({ module: 'authz' }),
      onDecision: (record) => audit.logger.info({ audit: record }),
      loaders: {
        Order: ([id]) =>
          id === '2' ? [{ id, attrs: { owner: 'u2' } }] : Promise.reject(new Error('%s\ndown')),
      },
    });
    await shop.send('GET /orders/2', { token });
    await shop.send('GET /orders/3', { token });
    await shop.send('GET /order', { token });
    await shop.gate.close();

    const refusals = lines.filter(({ msg }) => msg.startsWith('cedar-gate: GET'));
    expect(refusals).toMatchObject([
      {
        level: 20,
        module: 'authz',
        msg:
          'cedar-gate: GET /orders/2: 403 forbidden; action Shop::Action::"GET /orders/{id}"; ' +
          'principal Shop::User::"u1"; groups [Shop::UserGroup::"staff"]; resource Shop::Order::"2"; ' +
          'policies considered: [owners (permit, does not apply)]',
      },
      { level: 50, msg: expect.stringMatching(/503 loader_failed: .*Order failed: %s\\ndown$/) },
      { level: 20, msg: expect.stringMatching(/404 route_not_found.*as in GET \/orders\./) },
    ]);
    expect(audit.lines.map((line) => line.audit.status)).toEqual([403, 503, 404]);
  });
});

test('in a long list of policies, the one that decided is named first', async () => {
  const others = Array.from(
    { length: 30 },
    (_, index) => `permit (principal == Shop::User::"other-${index}", action, resource);`,
  );
  const policies = `${others.join('\n')} @id("closed") forbid (principal, action, resource);`;
  const shop = await startShop(frameworks[0], policies);
  await shop.send('GET /orders', { token });
  expect(shop.log.debug.at(-1)).toMatch(
    /considered: \[closed \(forbid, applies\), .*, and 11 more]$/,
  );
});

test('while there are no policies, each 503 has a record but no error line of its own', async () => {
  const connection = { read: () => Promise.reject(new Error('no database')), close() {} };
  const source = { pollInterval: 60_000, maxStaleness: Infinity, connect: () => connection };
  const records = [];
  const onDecision = (record) => records.push(record);
  const { gate, log } = shopGate('', { policies: source, onDecision });
  const { send } = await frameworks[0].start({ gate, routes: ['GET /orders'] });
  for (let count = 0; count < 3; count++) await send('GET /orders', { token });
  await gate.close();
  expect(records).toMatchObject(Array(3).fill({ status: 503, code: 'policies_unavailable' }));
  expect(records.map(({ policyVersion }) => policyVersion)).toEqual(Array(3).fill(undefined));
  expect(log.error).toEqual([expect.stringContaining('no database')]);
});

test('nothing is built or loaded for what is off', async () => {
  const { logger } = pinoAt('info');
  const shop = await startShop(frameworks[0], OWNERS, { logger, onDecision: undefined });
  Redacted.mockClear();
  for (const path of ['/orders/1', '/orders/2', '/orders/3', '/nowhere', '/health'])
    await shop.send(`GET ${path}`, { token });
  await new Promise(setImmediate);
  expect(Redacted).not.toHaveBeenCalled();
  expect(mockLoaded).toEqual([]);

  logger.level = 'debug';
  await shop.send('GET /orders/2', { token });
  expect(Redacted).toHaveBeenCalledTimes(1);
});
