import { frameworks } from '../support/frameworks';
import { PERMIT_ALL, tokenFor } from '../support/gate';
import { OWNERS, closeShops, secondsAgo, shopGate, startShop } from './testing/shop';

afterEach(closeShops);

const FORBID = 'forbid (principal, action, resource)';
const STEP_UP = 'Bearer error="insufficient_user_authentication"';
const GENERIC = 'You are not allowed to do this.';

const needsAcr = (values, name = 'acr_values') => `@${name}("${values}") ${FORBID}
  unless { context.token has acr && ${JSON.stringify(values.split(' '))}.contains(context.token.acr) };`;
const needsRecent = (seconds) => `@max_age("${seconds}") ${FORBID}
  unless { context.token has auth_age && context.token.auth_age <= duration("${seconds}s") };`;
const needsScope = (scopes) => `@scope("${scopes}") ${FORBID}
  unless { context.token.scope.containsAll(${JSON.stringify(scopes.split(' '))}) };`;

async function answer(framework, policies, claims = {}, options = {}, line = 'GET /orders') {
  const shop = await startShop(framework, policies.join('\n'), options);
  const { status, headers, body } = await shop.send(line, { token: tokenFor(claims) });
  expect(shop.ran).toHaveLength(status === 200 ? 1 : 0);
  return { status, header: headers['www-authenticate'], headers, body, log: shop.log };
}

describe.each(frameworks)('on $name', (framework) => {
  test('a weak, old sign-in is challenged as RFC 9470 says, and a better one is let in', async () => {
    const policies = [PERMIT_ALL, `@message("Use your key.") ${needsAcr('mfa')}`, needsRecent(300)];
    const weak = await answer(framework, policies, { acr: 'pwd', auth_time: secondsAgo(3600) });
    expect(weak.status).toBe(401);
    expect(weak.header).toBe(`${STEP_UP}, acr_values="mfa", max_age="300"`);
    expect(weak.headers['content-type']).toBe('application/problem+json');
    expect(weak.body).toEqual({
      type: 'about:blank',
      title: 'Unauthorized',
      status: 401,
      code: 'insufficient_user_authentication',
      detail: 'Use your key.',
    });
    const strong = await answer(framework, policies, { acr: 'mfa', auth_time: secondsAgo(1) });
    expect(strong.status).toBe(200);
  });

  test('a missing scope is a 403 that names it, as RFC 6750 says', async () => {
    expect(await answer(framework, [PERMIT_ALL, needsScope('orders:read')])).toMatchObject({
      status: 403,
      header: 'Bearer error="insufficient_scope", scope="orders:read"',
      body: { code: 'insufficient_scope' },
    });
  });

  test('@message is the detail, to the letter, and stays out of the headers', async () => {
    const policy = String.raw`@message("Geschlossen \"heute\"\r\nX-Evil: 1 ✓") ${FORBID};`;
    const { status, headers, body } = await answer(framework, [PERMIT_ALL, policy]);
    expect([status, body.detail]).toEqual([403, 'Geschlossen "heute"\r\nX-Evil: 1 ✓']);
    expect(JSON.stringify(headers)).not.toMatch(/evil|Geschlossen/i);
  });

  test("the handler has the deciding policies' annotations", async () => {
    const { body } = await answer(framework, [`@quota("100") ${PERMIT_ALL}`]);
    expect(body.authz.decision.annotations).toEqual({ all: { id: 'all', quota: '100' } });
  });

  test('`onRefusal` has those of the forbids', async () => {
    const seen = [];
    const hooks = { onRefusal: (_, { decision }) => seen.push(decision.annotations) };
    await answer(framework, [PERMIT_ALL, `@id("paid") @upsell("pro") ${FORBID};`], {}, { hooks });
    expect(seen).toEqual([{ paid: { id: 'paid', upsell: 'pro' } }]);
  });
});

const [framework] = frameworks;

describe('several demands make one challenge', () => {
  test.each([
    ['the other spelling', [needsAcr('mfa', 'acr_value')], {}, 'acr_values="mfa"'],
    [
      'the values that all accept, in the order of the first',
      [needsAcr('key otp sms'), needsAcr('otp card key')],
      {},
      'acr_values="key otp"',
    ],
    ['the shortest age', [needsRecent(600), needsRecent(60), needsRecent(90)], {}, 'max_age="60"'],
    ['an age of nothing', [needsRecent(0)], { auth_time: secondsAgo(5) }, 'max_age="0"'],
    [
      'every scope, once, beside a sign-in',
      [needsScope('a b'), needsAcr('mfa'), needsScope('b c')],
      { scope: 'a' },
      'acr_values="mfa", scope="a b c"',
    ],
    [
      'nothing for a forbid that does not apply',
      [needsAcr('mfa'), needsRecent(300)],
      { acr: 'mfa', auth_time: secondsAgo(400) },
      'max_age="300"',
    ],
    [
      'a sign-in time in milliseconds is no recent one',
      [needsRecent(300)],
      { auth_time: Date.now() },
      'max_age="300"',
    ],
  ])('%s', async (_, forbids, claims, parameters) => {
    expect(await answer(framework, [PERMIT_ALL, ...forbids], claims)).toMatchObject({
      status: 401,
      header: `${STEP_UP}, ${parameters}`,
    });
  });

  test('a forbid that asks for both gives insufficient_scope where only the scope is missing', async () => {
    const policies = [PERMIT_ALL, `@acr_values("mfa") ${needsScope('a')}`];
    expect(await answer(framework, policies, { acr: 'mfa' })).toMatchObject({
      status: 403,
      header: 'Bearer error="insufficient_scope", scope="a"',
    });
  });

  test("a link has its template's annotations", async () => {
    const template = `@id("wary") @acr_values("mfa") @message("Prove it.")
      forbid (principal == ?principal, action, resource) unless { context.token has acr };`;
    const values = { '?principal': { type: 'Shop::User', id: 'u1' } };
    const links = [{ templateId: 'wary', newId: 'wary-u1', values }];
    expect(await answer(framework, [PERMIT_ALL, template], {}, { links })).toMatchObject({
      header: `${STEP_UP}, acr_values="mfa"`,
      body: { detail: 'Prove it.' },
    });
  });

  test('a `principal` hook may stand in for the token', async () => {
    const policy = `@acr_values("mfa") ${FORBID} unless { principal has level };`;
    const hooks = {
      principal: () => ({ uid: { type: 'User', id: 'u1' }, attrs: {}, parents: [] }),
    };
    const { header } = await answer(framework, [PERMIT_ALL, policy], {}, { hooks, jwt: undefined });
    expect(header).toBe(`${STEP_UP}, acr_values="mfa"`);
  });
});

describe('where a new token could not help, it stays a 403', () => {
  const mfa = `@message("Sign in again.") ${needsAcr('mfa')}`;
  const overflow = 'when { 9223372036854775807 + 1 > 0 };';
  const unmeetable = `${FORBID} unless { principal has level };`;

  test.each([
    ['no permit applies', [mfa], {}, GENERIC],
    ['another forbid applies', [PERMIT_ALL, mfa, `${FORBID};`], {}, GENERIC],
    ['it has a message', [PERMIT_ALL, mfa, `@message("Closed.") ${FORBID};`], {}, 'Closed.'],
    ['another forbid fails', [PERMIT_ALL, mfa, `${FORBID} ${overflow}`], {}, GENERIC],
    ['the forbid itself fails', [PERMIT_ALL, `@max_age("1") ${FORBID} ${overflow}`], {}, GENERIC],
    ['no one acr meets both', [PERMIT_ALL, needsAcr('otp'), needsAcr('key')], {}, GENERIC],
    ['the acr is met', [PERMIT_ALL, `@acr_values("mfa") ${unmeetable}`], { acr: 'mfa' }, GENERIC],
    ['it is met by a number', [PERMIT_ALL, `@acr_values("2") ${unmeetable}`], { acr: 2 }, GENERIC],
    ['the scope is met', [PERMIT_ALL, `@scope("a") ${unmeetable}`], { scope: 'a' }, GENERIC],
    [
      'the age is met',
      [PERMIT_ALL, `@max_age("3000") ${unmeetable}`],
      { auth_time: secondsAgo(1) },
      GENERIC,
    ],
  ])('%s', async (_, policies, claims, detail) => {
    expect(await answer(framework, policies, claims)).toMatchObject({
      status: 403,
      header: undefined,
      body: { code: 'forbidden', detail },
    });
  });

  test('the debug log says why there was no challenge', async () => {
    const policies = [PERMIT_ALL, `@id("odd") @acr_values("mfa") ${unmeetable}`];
    const { log } = await answer(framework, policies, { acr: 'mfa' });
    expect(log.debug.join()).toContain('no challenge: the token has what `odd` asks for');
  });

  test('the resource is loaded to find out', async () => {
    const statuses = [];
    for (const id of [1, 2, 3])
      statuses.push((await answer(framework, [OWNERS, mfa], {}, {}, `GET /orders/${id}`)).status);
    expect(statuses).toEqual([401, 403, 404]);
  });
});

describe('annotations are checked at load', () => {
  const forbid = (annotations) =>
    `\n@id("p") ${annotations} ${FORBID} unless { principal has level };`;

  test.each([
    ...['5m', '-1', '1.5', '', '1e3', '9999999999'].map((age) => `@max_age("${age}")`),
    '@max_age',
    '@acr_values("")',
    '@acr_values("é")',
    String.raw`@acr_values("mfa\", scope=\"admin")`,
    String.raw`@acr_value("mfa\r\nSet-Cookie: a=b")`,
    String.raw`@scope("a\\")`,
    String.raw`@scope("a\n")`,
  ])('%s cannot go into a header', (annotation) => {
    expect(() => shopGate(forbid(annotation))).toThrow(
      expect.objectContaining({
        code: 'invalid_policy',
        message: expect.stringMatching(
          /^line 2, column 1: for policy `p`, the value of @\w+ cannot go into/,
        ),
      }),
    );
  });

  test.each([
    [forbid('@message(" ")'), '@message is empty'],
    [forbid(`@scope("${'a'.repeat(1001)}")`), '@scope is too long'],
    [forbid('@acr_value("a") @acr_values("b")'), 'are one annotation'],
    [`@acr_values("mfa") ${PERMIT_ALL}`, '@acr_values has no effect on a permit'],
    [`@max_age("300") ${PERMIT_ALL}`, '@max_age has no effect on a permit'],
  ])('refused: %#', (policy, fault) => {
    expect(() => shopGate(policy)).toThrow(fault);
  });

  test.each([
    [forbid('@maxAge("300")'), 'did you mean @max_age?'],
    [forbid('@acr("mfa")'), 'did you mean @acr_values?'],
    [forbid('@scopes("a")'), 'did you mean @scope?'],
    [`@scope("a") ${PERMIT_ALL}`, '@scope does not restrict a permit'],
    [`@max_age("300") ${FORBID};`, 'no token can meet the challenge'],
  ])('warned of: %#', (policy, warning) => {
    expect(shopGate(policy).log.warn).toEqual([expect.stringContaining(warning)]);
  });

  test("an app's own are left alone", () => {
    expect(shopGate(forbid('@code("E1") @score("3") @owner("billing")')).log.warn).toEqual([]);
  });
});
