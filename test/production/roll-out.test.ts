import { frameworks } from '../support/frameworks';
import { PERMIT_ALL, tokenFor, until } from '../support/gate';
import { OWNERS, closeShops, loaders, shopGate, startShop } from './testing/shop';

afterEach(closeShops);

const token = tokenFor();
const NEEDS_MFA = `@id("mfa") @acr_values("mfa")
  forbid (principal, action == Shop::Action::"GET /orders", resource) unless { context.token has acr };`;
const LISTING =
  '@id("listing") permit (principal, action == Shop::Action::"GET /orders", resource);';

describe.each(frameworks)('on $name', (framework) => {
  test('report mode records a denial and lets it through', async () => {
    const shop = await startShop(framework, OWNERS + LISTING + NEEDS_MFA, { mode: 'report' });
    expect(shop.log.warn).toEqual([expect.stringContaining('POLICIES ARE NOT ENFORCED')]);

    const denied = await shop.audited('GET /orders/2', { token });
    expect([denied.status, denied.body.authz.decision.allowed]).toEqual([200, false]);
    expect(denied.record).toMatchObject({ decision: 'deny', status: 403, enforced: false });

    const challenged = await shop.audited('GET /orders', { token });
    expect([challenged.status, challenged.headers['www-authenticate']]).toEqual([200, undefined]);
    expect(challenged.record).toMatchObject({ status: 401, reasons: ['mfa'], enforced: false });

    const { record } = await shop.audited('GET /orders/1', { token });
    expect(record).toMatchObject({ decision: 'allow', enforced: true });
  });

  test('report mode still refuses bad tokens and unknown routes', async () => {
    const shop = await startShop(framework, OWNERS, { mode: 'report' });
    await shop.gate.revoke({ subject: 'gone' });
    for (const bad of [undefined, `${token}x`, tokenFor({ exp: 1 }), tokenFor({ sub: 'gone' })]) {
      const { status, record } = await shop.audited('GET /orders/1', { token: bad });
      expect([status, record.enforced]).toEqual([401, true]);
    }
    expect((await shop.send('GET /nowhere', { token })).status).toBe(404);
    expect(shop.ran).toEqual([]);
  });

  test('a shadow set decides nothing, and is recorded only where it differs', async () => {
    const shadow = {
      text: `${NEEDS_MFA} ${LISTING} @id("any") permit (principal, action, resource is Shop::Order);`,
    };
    const shop = await startShop(framework, OWNERS + LISTING, { shadow });
    const outcome = async (line, request = { token }) => {
      const { status, record } = await shop.audited(line, request);
      return [status, record.shadow];
    };
    expect(await outcome('GET /orders')).toEqual([
      200,
      { decision: 'deny', reasons: ['mfa'], errors: [] },
    ]);
    expect(await outcome('GET /orders/2')).toEqual([
      403,
      { decision: 'allow', reasons: ['any'], errors: [] },
    ]);
    expect(await outcome('GET /orders/1')).toEqual([200, undefined]);
    expect(await outcome('POST /payments')).toEqual([403, undefined]);
    expect(await outcome('GET /orders', {})).toEqual([401, undefined]);
    expect(await outcome('GET /health', {})).toEqual([200, undefined]);
  });

  test("a response does not wait for the shadow set's loader, nor fail with it", async () => {
    let fail;
    const shop = await startShop(framework, PERMIT_ALL, {
      shadow: { text: OWNERS },
      loaders: { Order: () => new Promise((_, reject) => (fail = reject)) },
    });
    expect((await shop.send('GET /orders/1', { token })).status).toBe(200);
    await until(() => fail);
    fail(new Error('no database'));
    await shop.gate.close();
    expect(shop.records).toMatchObject([
      { decision: 'allow', shadow: { decision: 'deny', code: 'loader_failed' } },
    ]);
  });
});

const [framework] = frameworks;

test("a handler's own loads do not fail with the shadow set's", async () => {
  const shop = await startShop(framework, PERMIT_ALL, {
    shadow: { text: 'permit (principal, action, resource) when { principal has level };' },
    loaders: { ...loaders, User: () => Promise.reject(new Error('no directory')) },
    handle: ({ authz }) => authz.entity(),
  });
  const { status, body, record } = await shop.audited('GET /orders/1', { token });
  expect([status, body?.id, record.shadow.code]).toEqual([200, '1', 'loader_failed']);
});

test('a value that only the shadow set reads cannot cause a 400', async () => {
  const text = `permit (principal, action == Shop::Action::"GET /orders", resource)
    when { context.queryStringParameters has limit };`;
  const shop = await startShop(framework, LISTING, { shadow: { text } });
  const { status, record } = await shop.audited('GET /orders?limit=x', { token });
  expect([status, record.shadow.code]).toEqual([200, 'invalid_value']);
});

test("the shadow set's errors hold no token", async () => {
  const shop = await startShop(framework, PERMIT_ALL, { shadow: { text: OWNERS } });
  const { record } = await shop.audited(`GET /orders/${token}`, { token });
  expect(record.shadow.errors).toEqual([
    { policyId: 'owners', message: 'Shop::Order::"[redacted]" does not exist' },
  ]);
});

test('a shadow set is validated like the live one', () => {
  const text = 'permit (principal, action == Shop::Action::"nothing", resource);';
  expect(() => shopGate(PERMIT_ALL, { shadow: { text } })).toThrow('nothing');
});

test('checks in a handler give the true answer in report mode', async () => {
  const handle = ({ authz }) => authz.can('GET /orders/{id}');
  const shop = await startShop(framework, OWNERS, { mode: 'report', handle });
  expect(await shop.send('GET /orders/2', { token })).toMatchObject({ status: 200, body: false });
});

test.each([
  ['Report mode let a denial through', { mode: 'report' }, { enforced: false }],
  [
    'The shadow policies differ',
    { shadow: { text: PERMIT_ALL } },
    { shadow: { reasons: ['all'] } },
  ],
])('without `onDecision`, the log says "%s"', async (finding, options, expected) => {
  const shop = await startShop(framework, OWNERS, { ...options, onDecision: undefined });
  shop.log.warn.length = 0;
  for (const id of [1, 2]) await shop.send(`GET /orders/${id}`, { token });
  await shop.gate.close();
  expect(shop.log.warn).toHaveLength(1);
  const json = shop.log.warn[0].replace(`cedar-gate: ${finding}: `, '');
  expect(JSON.parse(json)).toMatchObject({ path: '/orders/2', ...expected });
});
