import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { frameworks } from '../support/frameworks';
import { startProvider } from '../support/oidc-provider';
import { closeShops, secondsAgo, startShop } from './testing/shop';

/** The policies are the ones that the manual shows. */
const manual = readFileSync(join(__dirname, '../../docs/challenges.md'), 'utf8');
const policies = [...manual.matchAll(/```cedar\n([^]*?)```/g)]
  .map(([, text]) => text.replaceAll('"createPayment"', '"POST /payments"'))
  .join('\n');

let provider;
beforeAll(async () => {
  provider = await startProvider({ scopes: ['read', 'payments:write'] });
});
afterAll(() => provider.stop());
afterEach(closeShops);

function challengeOf({ headers }) {
  const pairs = [...headers['www-authenticate'].matchAll(/(\w+)="([^"]*)"/g)];
  return Object.fromEntries(pairs.map(([, name, value]) => [name, value]));
}

describe.each(frameworks)('on $name, with a real provider', (framework) => {
  const customer = { sub: 'u1', groups: ['customer'] };

  async function start() {
    const shop = await startShop(framework, policies, { jwt: provider.jwt });
    return { shop, pay: (token) => shop.send('POST /payments', { token, json: {} }) };
  }

  test('challenged, signed in as the challenge says, allowed', async () => {
    const { shop, pay } = await start();
    const weak = await provider.signIn({ ...customer, acr: 'pwd', authTime: secondsAgo(3600) });
    expect((await shop.send('GET /orders', { token: weak })).status).toBe(200);

    const refused = await pay(weak);
    const { error, scope, ...parameters } = challengeOf(refused);
    expect([refused.status, error]).toEqual([401, 'insufficient_user_authentication']);
    expect(parameters).toEqual({ acr_values: 'mfa hardware', max_age: '300' });

    const strong = await provider.signIn({ ...customer, scope, parameters });
    expect((await pay(strong)).status).toBe(200);
    expect((await pay(weak)).status).toBe(401);
    expect(shop.ran).toEqual(['GET /orders', 'POST /payments']);
  });

  test('a strong token without the scope is told which to ask for', async () => {
    const { pay } = await start();
    const parameters = { acr_values: 'mfa', max_age: '300' };
    const refused = await pay(await provider.signIn({ ...customer, parameters }));
    const { error, scope } = challengeOf(refused);
    expect([refused.status, error]).toEqual([403, 'insufficient_scope']);
    expect((await pay(await provider.signIn({ ...customer, parameters, scope }))).status).toBe(200);
  });

  test('someone whom no policy permits is not sent to sign in again', async () => {
    const { pay } = await start();
    const { status, headers } = await pay(await provider.signIn({ sub: 'u2', acr: 'pwd' }));
    expect([status, headers['www-authenticate']]).toEqual([403, undefined]);
  });
});

test('a cached token grows too old', async () => {
  const shop = await startShop(frameworks[0], policies, { jwt: provider.jwt });
  const token = await provider.signIn({
    groups: ['customer'],
    scope: 'payments:write',
    parameters: { acr_values: 'mfa', max_age: '300' },
  });
  const pay = () => shop.send('POST /payments', { token, json: {} });
  expect((await pay()).status).toBe(200);

  const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 301_000);
  try {
    expect(challengeOf(await pay())).toEqual({
      error: 'insufficient_user_authentication',
      max_age: '300',
    });
  } finally {
    clock.mockRestore();
  }
});
