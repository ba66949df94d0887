import { createEngine } from '@cedar-gate/engine';
import { disjoint, equivalent, implies } from './proofs';
import { SCHEMA, permit } from './testing/schema';

const options = { schema: SCHEMA, timeoutMs: 50_000 };
const compare = (first, second) => equivalent(permit(first), permit(second), options);
const MAX = '9223372036854775807';

describe('conditions that are the same', () => {
  test.each([
    ['context.n > 3', 'context.n >= 4'],
    ['context.n + 1 > context.n', `context.n != ${MAX}`],
    ['-context.n != 1', 'context.n != -1 && context.n != -9223372036854775808'],
    ['context.n * 2 >= 0', 'context.n >= 0 && context.n < 4611686018427387904'],
    ['context.n == 9007199254740993', 'context.n - 1 == 9007199254740992'],
    ['context has body.note', 'context has body && context.body has note'],
    ['if context.flag then context.n > 0 else false', 'context.n > 0 && context.flag'],
    ['context.s like "a*" && context.s like "ab*"', 'context.s like "ab*"'],
    [
      'context.s like "ab*" && context.s like "*ba"',
      'context.s like "ab*ba" || context.s == "aba"',
    ],
    ['context.s like "a*" && context.t like "b*" && context.s == context.t', 'false'],
    ['context.s like "\\*"', 'context.s == "*"'],
    ['["a", "b"].contains(context.s)', 'context.s == "b" || context.s == "a"'],
    [
      'context.numbers.containsAll([1, 2]) && [2, 1, 1].containsAll(context.numbers)',
      'context.numbers == [1, 2]',
    ],
    ['principal.roles.containsAny(principal.roles)', '!principal.roles.isEmpty()'],
    ['context.grid.contains([1, 2])', 'context.grid.contains([2, 1, 2])'],
    [
      'context.points.contains({ x: 1, y: context.n }) && context.n == 2',
      'context.n == 2 && context.points.contains({ y: 2, x: 1 })',
    ],
    ['resource.color != Color::"red"', 'resource.color == Color::"green"'],
    ['Team::"a" in Team::"b" && Team::"b" in Team::"a"', 'false'],
    ['principal in Team::"a" && Team::"a" in Team::"b" && !(principal in Team::"b")', 'false'],
    [
      'resource.teams.contains(Team::"a") && principal in Team::"a" && !(principal in resource.teams)',
      'false',
    ],
    ['action in Action::"access"', 'true'],
    [
      'principal.hasTag(context.s) && context.s == "a"',
      'principal.hasTag("a") && context.s == "a"',
    ],
    [
      'context.ip.isInRange(ip("10.0.0.0/8")) || context.ip.isInRange(ip("10.1.0.0/16"))',
      'context.ip.isInRange(ip("10.9.9.9/8"))',
    ],
    ['context.ip.isLoopback() && context.ip.isIpv6()', 'context.ip == ip("::1")'],
    ['context.price.lessThan(decimal("1.5"))', 'context.price.lessThanOrEqual(decimal("1.4999"))'],
    ['context.ttl.toHours() == 0', 'context.ttl > duration("-1h") && context.ttl < duration("1h")'],
    ['context.now.toTime() >= duration("0ms")', 'true'],
    [
      'context.now.toDate() == datetime("1969-12-31")',
      'context.now >= datetime("1969-12-31") && context.now < datetime("1970-01-01")',
    ],
  ])('%s  is  %s', async (first, second) => {
    expect(await compare(first, second)).toEqual({ result: 'proved' });
  });
});

describe('conditions that differ', () => {
  test.each([
    ['context.n + 1 > context.n', 'true', { request: { context: { n: BigInt(MAX) } } }],
    [
      'context.n * context.m == 35 && context.n > 5',
      'context.n == 35 && context.m == 1',
      { request: { context: { n: 7, m: 5 } } },
    ],
    [
      'context.s like "*@example.com"',
      'false',
      { request: { context: { s: 'text1@example.com' } } },
    ],
    [
      'context.s like "ab*" && context.s like "*ba"',
      'context.s like "ab*ba"',
      { request: { context: { s: 'aba' } } },
    ],
    ['context.s like "*a*" && context.s like "*b*"', 'context.s like "*a*b*"', {}],
    ['context.s like "*t*"', 'true', {}],
    [
      'context.s like "\\u{10ffff}\\")(assert false)*"',
      'false',
      { request: { context: { s: '\u{10ffff}")(assert false)text1' } } },
    ],
    ['context.address == principal.home', 'context.address.city == principal.home.city', {}],
    ['principal.roles.containsAll(resource.labels)', 'principal.roles == resource.labels', {}],
    [
      'context.addresses.contains(if context.flag then context.address else principal.home) && context.address.city == "a"',
      'false',
      {},
    ],
    [
      'context.numbers.contains(context.n + 1)',
      `context.n < ${MAX} && context.numbers.contains(context.n)`,
      {},
    ],
    ['principal in principal.team', 'principal in resource.teams', {}],
    [
      'resource.owner.admin || true',
      'resource.owner == resource.owner',
      { missing: [{ type: 'User' }] },
    ],
    ['principal.hasTag("__proto__") && principal.getTag("__proto__") == "a"', 'false', {}],
    [
      'context.ip.isInRange(ip("10.0.0.0/8"))',
      'context.ip.isInRange(ip("10.0.0.0/9")) || context.ip.isInRange(ip("10.128.0.0/9"))',
      {},
    ],
    ['context.now.toDate() <= context.now', 'true', {}],
    [
      'context.price.greaterThan(decimal("-0.0002"))',
      'context.price.greaterThanOrEqual(decimal("0.0"))',
      { request: { context: { price: { __extn: { arg: '-0.0001' } } } } },
    ],
  ])('%s  is not  %s, and Cedar agrees', async (first, second, expected) => {
    const proof = await compare(first, second);
    expect(proof).toMatchObject({ result: 'refuted', counterexample: expected });
    const { request, entities, decisions } = proof.counterexample;
    const policies = permit(first) + permit(second);
    const cedar = createEngine({ policies, schema: SCHEMA, evaluator: 'reference' });
    expect(cedar.decide(request, entities).reasons).toEqual([
      decisions[0].allowed ? 'policy0' : 'policy1',
    ]);
  });
});

test('a forbid that fails denies, and a permit that fails grants nothing', async () => {
  const guarded = `${permit('true')} forbid (principal, action, resource) when { context.n + 1 < 0 };`;
  expect(await equivalent(guarded, permit('context.n + 1 >= 0'), options)).toEqual({
    result: 'proved',
  });
  const { counterexample } = await equivalent(guarded, permit('context.n >= -1'), options);
  expect(counterexample.decisions).toEqual([
    { allowed: false, reasons: [], errors: [{ policyId: 'policy1', message: 'integer overflow' }] },
    { allowed: true, reasons: ['policy0'], errors: [] },
  ]);
});

test('an example has no missing entity where it can do without', async () => {
  const { counterexample } = await compare('principal.admin && resource.owner.admin', 'true');
  expect(counterexample.missing).toEqual([]);
});

test('implies has a direction, and disjoint looks for a request that both allow', async () => {
  const [adult, senior, child] = ['>= 18', '>= 65', '< 18'].map((age) =>
    permit(`principal.age ${age}`),
  );
  const proofs = await Promise.all([
    implies(senior, adult, options),
    implies(adult, senior, options),
    disjoint(adult, child, options),
    disjoint(adult, senior, options),
  ]);
  expect(proofs.map(({ result }) => result)).toEqual(['proved', 'refuted', 'proved', 'refuted']);
  expect(proofs[3].counterexample.decisions).toMatchObject([{ allowed: true }, { allowed: true }]);
});

describe('templates', () => {
  const template = (scope, rest = '', effect = 'permit') =>
    `@id("share") ${effect} (principal ${scope} ?principal, action, resource == ?resource) ${rest};`;

  test('one that is reworded is the same under every link', async () => {
    const [first, second] = ['when { context.n > 1 }', 'unless { context.n < 2 }'];
    expect(await equivalent(template('in', first), template('in', second), options)).toEqual({
      result: 'proved',
    });
  });

  test.each([
    ['a condition', template('in', 'when { context.flag }'), template('in')],
    ['== to in', template('=='), template('in')],
    ['its effect', template('in', '', 'forbid'), template('in')],
    ['its id', template('in'), template('in').replace('share', 'lend')],
    ['its slots', template('in'), template('in').replace('== ?resource', '')],
    ['that it is there', '', template('in')],
    [
      'a forbid',
      permit('true') + template('in', '', 'forbid'),
      permit('true') + template('==', '', 'forbid'),
    ],
  ])('a change to %s shows without any link being given', async (_, first, second) => {
    const { result, counterexample } = await implies(second, first, options);
    expect(result).toBe('refuted');
    expect(counterexample.links).not.toEqual([]);
  });

  test('== allows no more than in', async () => {
    expect(await implies(template('=='), template('in'), options)).toEqual({ result: 'proved' });
  });

  const link = (number) => ({
    templateId: 'share',
    newId: `link${number}`,
    values: {
      '?principal': { type: 'User', id: `u${number}` },
      '?resource': { type: 'Doc', id: 'd1' },
    },
  });

  test('a link that only one set has is a difference, among thousands that both have', async () => {
    const links = Array.from({ length: 3000 }, (_, number) => link(number));
    const fewer = { policies: template('==', 'when { context.n > 1 }'), links: links.slice(1) };
    const more = { policies: template('==', 'when { context.n >= 2 }'), links };
    expect(await implies(fewer, more, options)).toEqual({ result: 'proved' });
    const { counterexample } = await implies(more, fewer, options);
    expect(counterexample).toMatchObject({ links: [], request: { principal: { id: 'u0' } } });
    expect(counterexample.decisions[0].reasons).toEqual(['link0']);
  });

  test('links that both sets have count too', async () => {
    const only = 'permit (principal == User::"u1", action, resource == Doc::"d1");';
    const links = [link(1)];
    const [first, second] = [template('==') + only, template('==')];
    expect(
      await equivalent({ policies: first, links }, { policies: second, links }, options),
    ).toEqual({ result: 'proved' });
    expect((await equivalent(first, second, options)).result).toBe('refuted');
  });
});

test('a question that times out is unknown, and the next is answered', async () => {
  // The product of two large primes.
  const factors = 'context.n > 1 && context.m > 1 && context.n * context.m == 4611685975477714963';
  expect(await equivalent(permit(factors), '', { schema: SCHEMA, timeoutMs: 100 })).toEqual({
    result: 'unknown',
    reason: 'Action::"read": the solver timed out after 100 ms',
  });
  expect(await compare('context.n > 1', 'context.n >= 2')).toEqual({ result: 'proved' });
});

test.each([
  ['', '', {}, 'invalid_option', /needs a `schema`/],
  ['', '', { schema: SCHEMA, timeout: 1 }, 'invalid_option', /Did you mean `timeoutMs`/],
  ['', '', { schema: SCHEMA, timeoutMs: 0 }, 'invalid_option', /whole number/],
  [['a'], '', options, 'invalid_option', /first policy set must be Cedar text/],
  ['', { policies: '', link: [] }, options, 'invalid_option', /Did you mean `links`/],
  ['', permit('context.nope'), options, 'invalid_policy', /^second:1:/],
])('bad input is refused: %#', async (first, second, given, code, message) => {
  await expect(equivalent(first, second, given)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
