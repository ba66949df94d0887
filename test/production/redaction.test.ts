import { frameworks } from '../support/frameworks';
import { PERMIT_ALL, tokenFor } from '../support/gate';
import { OWNERS, closeShops, shopGate, startShop } from './testing/shop';

afterEach(closeShops);

const REDACTED = '[redacted]';
const token = tokenFor();

/** Reads all of a payment's context, and never applies. */
const READS_ALL = `${PERMIT_ALL}
  forbid (principal, action == Shop::Action::"POST /payments", resource) when { context != context };`;

const payment = {
  amount: 12,
  fee: 0.5,
  order: '1',
  card: { number: '4111', brand: 'visa' },
  payees: [{ iban: 'DE89', country: 'DE' }],
};

describe.each(frameworks)('on $name', (framework) => {
  test('a token is in no record and no log line, wherever it was sent', async () => {
    const fail = ({ headers }) => {
      if (headers['x-fail']) throw new Error(`Could not use ${headers.authorization}`);
    };
    const policies = READS_ALL.replace(
      'action, resource)',
      'action, resource is Shop::Application)',
    );
    const shop = await startShop(framework, policies + OWNERS, { hooks: { context: fail } });
    const headers = { cookie: 'session=opaque-1', 'x-api-key': token, 'x-request-id': token };
    const json = { memo: `see ${token}, thanks`, refresh_token: 'opaque-2', order: token };
    const { record } = await shop.audited('POST /payments', { token, headers, json });
    expect(record.context.headers).toEqual({
      authorization: REDACTED,
      cookie: REDACTED,
      'x-api-key': REDACTED,
    });
    expect(record.context.body.memo).toBe(`see ${REDACTED}, thanks`);

    for (const path of [
      `/orders/${token}`,
      `/orders/${token.replaceAll('.', '%2E')}`,
      `/${'a'.repeat(960)}/${token}`,
      '/nowhere?access_token=opaque-3',
      '/nowhere#access_token=opaque-4',
    ])
      await shop.audited(`GET ${path}`, { token });
    await shop.audited('GET /orders', { token: `${token}x` });
    await shop.audited('GET /orders', { token, headers: { 'x-fail': '1' } });

    const written = JSON.stringify([shop.records, shop.log]);
    expect(written).toContain(`Could not use Bearer ${REDACTED}`);
    for (const secret of [...token.split('.'), 'opaque']) expect(written).not.toContain(secret);
  });

  test('`redact` blanks values in the record, and not for policies or the handler', async () => {
    const redact = ['body.card.number', 'ip'];
    const policies = `${READS_ALL}
      forbid (principal, action == Shop::Action::"POST /payments", resource)
      unless { context has body.card && context.body.card.number == "4111" };`;
    const shop = await startShop(framework, policies, { redact });
    const { body, record } = await shop.audited('POST /payments', { token, json: payment });
    expect(body.body).toEqual(payment);
    expect(record.context).toEqual({
      token: { scope: [], amr: [] },
      now: record.time,
      ip: REDACTED,
      headers: { authorization: REDACTED },
      body: {
        ...payment,
        fee: '0.5000',
        order: { type: 'Shop::Order', id: '1' },
        card: { number: REDACTED, brand: 'visa' },
      },
    });
  });
});

const [framework] = frameworks;

test.each([
  ['context.body.card', '4111'],
  ['body.*.number', '4111'],
  ['*', '4111'],
  ['/body/card/number', '4111'],
  ['body.payees.iban', 'DE89'],
  ['body.payees.*.iban', 'DE89'],
  ['body.payees[*].iban', 'DE89'],
  ['body.payees[0].iban', 'DE89'],
  ['headers.X-Api-Key', 'key-1'],
  ['headers["x-api-key"]', 'key-1'],
])('the path %s hides %s', async (path, secret) => {
  const request = { token, json: payment, headers: { 'x-api-key': 'key-1' } };
  const contexts = [];
  for (const redact of [[], [path]]) {
    const shop = await startShop(framework, READS_ALL, { redact });
    contexts.push(JSON.stringify((await shop.audited('POST /payments', request)).record.context));
  }
  expect(contexts.map((text) => text.includes(`"${secret}"`))).toEqual([true, false]);
});

test.each(['', '..', 'body.pass*', 'body.**'])('the path %p is refused', (path) => {
  expect(() => shopGate(PERMIT_ALL, { redact: [path] })).toThrow('`redact` cannot take');
});

test('a secret path parameter is not in the path, the resource, an error or the log', async () => {
  const shop = await startShop(framework, OWNERS, { redact: ['pathParameters.id'] });
  expect((await shop.audited('GET /orders/s3cret', { token })).record).toMatchObject({
    path: '/orders/{id}',
    resource: { type: 'Shop::Order', id: REDACTED },
    errors: [{ policyId: 'owners', message: `Shop::Order::"${REDACTED}" does not exist` }],
  });
  await shop.audited('GET /orders/s3cret');
  await shop.audited('PUT /orders/s3cret', { token });
  await shop.audited('GET /orders/s3cret/more', { token });
  expect((await shop.audited('GET /orders', { token })).record.path).toBe('/orders');
  expect(shop.log.debug).toHaveLength(5);
  expect(JSON.stringify([shop.records, shop.log])).not.toContain('s3cret');
});

test('a secret that names an entity is not in an error', async () => {
  const policies = `${PERMIT_ALL}
    @id("own") forbid (principal, action == Shop::Action::"POST /payments", resource)
    when { context has body.order && context.body.order.owner != principal };`;
  const shop = await startShop(framework, policies, { redact: ['body'] });
  const { record } = await shop.audited('POST /payments', { token, json: { order: 's3cret' } });
  expect(record.errors).toHaveLength(1);
  expect(shop.log.error).toEqual([expect.stringContaining('The forbid `own` failed')]);
  expect(JSON.stringify([record, shop.log])).not.toContain('s3cret');
});

test('a name that only starts like a token is kept', async () => {
  const shop = await startShop(framework, PERMIT_ALL);
  const { record } = await shop.audited('GET /orders/surveyJanuary2030.tar.gz', { token });
  expect(record.resource.id).toBe('surveyJanuary2030.tar.gz');
});

test('a Long past 2^53 keeps its digits', async () => {
  const policy = `permit (principal, action == Shop::Action::"GET /orders", resource)
    when { context.queryStringParameters has limit };`;
  const shop = await startShop(framework, policy);
  const { record } = await shop.audited('GET /orders?limit=9007199254740993', { token });
  expect(record.context).toEqual({ queryStringParameters: { limit: '9007199254740993' } });
});
