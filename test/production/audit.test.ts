import { AsyncLocalStorage } from 'node:async_hooks';
import { frameworks } from '../support/frameworks';
import { PERMIT_ALL, tokenFor, until } from '../support/gate';
import { OWNERS, closeShops, startShop } from './testing/shop';

afterEach(closeShops);

const POLICIES = `${OWNERS}
  @id("listing") permit (principal, action == Shop::Action::"GET /orders", resource);
  @id("page-size") forbid (principal, action == Shop::Action::"GET /orders", resource) when {
    context.queryStringParameters has limit && context.queryStringParameters.limit * 2 > 200
  };`;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const token = tokenFor();

describe.each(frameworks)('on $name', (framework) => {
  test('a record says who did what, why, and on which data', async () => {
    const shop = await startShop(framework, POLICIES);
    const before = Date.now();
    const { record } = await shop.audited('GET /orders?limit=5&note=unread', {
      token,
      headers: { 'x-request-id': 'req-7' },
    });
    expect(record).toStrictEqual({
      time: new Date(record.time).toISOString(),
      requestId: 'req-7',
      method: 'GET',
      path: '/orders',
      principal: { type: 'Shop::User', id: 'u1' },
      action: { type: 'Shop::Action', id: 'GET /orders' },
      resource: { type: 'Shop::Application', id: 'Shop' },
      decision: 'allow',
      enforced: true,
      reasons: ['listing'],
      errors: [],
      context: { queryStringParameters: { limit: 5 } },
      policyVersion: shop.gate.status().version,
      durationMs: expect.any(Number),
    });
    expect(Date.parse(record.time)).toBeGreaterThanOrEqual(before);
    expect(record.durationMs).toBeGreaterThan(0);
  });

  test('every kind of verdict has exactly one record', async () => {
    const context = ({ headers }) => (headers['x-fail'] ? Promise.reject(new Error('no')) : {});
    const shop = await startShop(framework, POLICIES, { hooks: { context } });
    const user = { principal: { type: 'Shop::User', id: 'u1' } };
    const failure = { policyId: 'page-size', message: 'integer overflow' };
    const cases = [
      ['GET /health', {}, { decision: 'allow', public: true }],
      ['GET /orders', {}, { status: 401, code: 'missing_token', action: { id: 'GET /orders' } }],
      [
        'GET /orders',
        { token: tokenFor({ exp: 1 }) },
        { status: 401, code: 'invalid_token', cause: expect.stringContaining('expired') },
      ],
      ['GET /nowhere', { token }, { status: 404, code: 'route_not_found', path: '/nowhere' }],
      ['PUT /orders', { token }, { status: 405, code: 'method_not_allowed', method: 'PUT' }],
      ['GET /orders/%ff', { token }, { status: 400, code: 'malformed_path' }],
      ['GET /orders?limit=x', { token }, { status: 400, code: 'invalid_value', ...user }],
      ['GET /orders?limit=101', { token }, { status: 403, reasons: ['page-size'], ...user }],
      ['GET /orders?limit=9223372036854775807', { token }, { status: 403, errors: [failure] }],
      ['GET /orders/2', { token }, { status: 403, reasons: [], resource: { id: '2' } }],
      ['GET /orders/3', { token }, { status: 404, code: 'resource_not_found' }],
      ['GET /orders', { token, headers: { 'x-fail': '1' } }, { status: 500, code: 'hook_failed' }],
    ];
    for (const [line, request, expected] of cases) {
      const { status, record } = await shop.audited(line, request);
      expect(record).toMatchObject({ decision: 'deny', enforced: true, ...expected });
      expect(record.status ?? 200).toBe(status);
      expect(record.public).toBe(expected.public);
      expect(record.requestId).toMatch(UUID);
      expect(record).toStrictEqual(JSON.parse(JSON.stringify(record)));
    }
    await shop.gate.close();
    expect(shop.records).toHaveLength(cases.length);
  });

  test.each([
    [
      'throws',
      () => {
        throw new Error('disk full');
      },
    ],
    ['rejects', () => Promise.reject(new Error('disk full'))],
  ])('an `onDecision` that %s changes no verdict, and is logged', async (_, onDecision) => {
    const shop = await startShop(framework, POLICIES, { onDecision });
    const headers = { 'x-request-id': 'req-7' };
    expect((await shop.send('GET /orders/1', { token, headers })).status).toBe(200);
    expect((await shop.send('GET /orders/2', { token, headers })).status).toBe(403);
    await shop.gate.close();
    expect(shop.log.error).toEqual(
      Array(2).fill('cedar-gate: `onDecision` failed on the record of request req-7: disk full'),
    );
  });

  test('`onDecision` is called after the handler, and nothing waits for it but `close`', async () => {
    const events = [];
    let release;
    const shop = await startShop(framework, POLICIES, {
      handle: () => events.push('handler'),
      onDecision: () => new Promise((resolve) => events.push('record') && (release = resolve)),
    });
    expect((await shop.send('GET /orders', { token })).status).toBe(200);
    const closing = shop.gate.close().then(() => events.push('closed'));
    await until(() => release);
    release();
    await closing;
    expect(events).toEqual(['handler', 'record', 'closed']);
  });
});

const [framework] = frameworks;

test('one that takes long is logged once, and `close` gives up on it', async () => {
  const shop = await startShop(framework, PERMIT_ALL, { onDecision: () => new Promise(() => {}) });
  for (let count = 0; count < 3; count++) await shop.send('GET /orders', { token });
  await until(() => shop.log.warn.length > 0);
  expect(shop.log.warn).toEqual([expect.stringContaining('`onDecision` is slow')]);

  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
  try {
    const closing = closeShops();
    while (shop.log.warn.length < 2) {
      await new Promise(setImmediate);
      jest.advanceTimersByTime(5000);
    }
    await closing;
  } finally {
    jest.useRealTimers();
  }
  expect(shop.log.warn[1]).toContain('still busy with 3 record(s)');
});

test('one that blocks is logged', async () => {
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 80);
  const shop = await startShop(framework, PERMIT_ALL, { onDecision: block });
  await shop.send('GET /orders', { token });
  await shop.gate.close();
  expect(shop.log.warn).toEqual([expect.stringMatching(/blocked the event loop for \d+ ms/)]);
});

test('changing a record changes no later verdict', async () => {
  const onDecision = (record) => {
    record.principal.id = 'u2';
    record.action.id = 'other';
    record.reasons.length = 0;
  };
  const shop = await startShop(framework, POLICIES, { onDecision });
  const statuses = [];
  for (const id of [1, 2, 1])
    statuses.push((await shop.send(`GET /orders/${id}`, { token })).status);
  expect(statuses).toEqual([200, 403, 200]);
});

test('`onDecision` runs in the async context of its own request', async () => {
  const storage = new AsyncLocalStorage();
  const seen = [];
  const { gate } = await startShop(framework, POLICIES, {
    onDecision: ({ requestId }) => seen.push([requestId, storage.getStore()]),
  });
  const before = [(req, _, next) => storage.run(req.headers['x-request-id'], next)];
  const { send } = await framework.start({ gate, before, routes: ['GET /orders/{id}'] });
  const ids = ['a', 'b', 'c'];
  await Promise.all(
    ids.map((id) => send('GET /orders/1', { token, headers: { 'x-request-id': id } })),
  );
  await gate.close();
  expect(seen.sort()).toEqual(ids.map((id) => [id, id]));
});

test.each(['two words', 'x'.repeat(129), 'é'])('the request id %p is replaced', async (id) => {
  const shop = await startShop(framework, PERMIT_ALL);
  const { record } = await shop.audited('GET /orders', { token, headers: { 'x-request-id': id } });
  expect(record.requestId).toMatch(UUID);
});
