import { generateSchema } from 'cedar-gate/openapi';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCli } from '../../packages/cli/src/testing/run-cli';
import { frameworks } from '../support/frameworks';
import { PERMIT_ALL, gateFor, schemaFor, tokenFor, until } from '../support/gate';
import { closeServers } from '../support/http';

afterEach(closeServers);

const manual = readFileSync(join(__dirname, '../../docs/fields.md'), 'utf8');
const blocks = (language) =>
  [...manual.matchAll(new RegExp(`\`\`\`${language}\n([^\`]*)`, 'g'))].map(([, text]) => text);
const [DENY_LIST, ALLOW_LIST, WRITES] = blocks('cedar');

const operation = (operationId, rest) => ({
  operationId,
  parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
  'x-cedar': { appliesToResourceTypes: ['User'], resourceId: 'id' },
  ...rest,
});
const body = { type: 'object', properties: { name: { type: 'string' } } };
const requestBody = { content: { 'application/json': { schema: body } } };
const paths = {
  '/users/{id}': { get: operation('getUser'), patch: operation('updateUser', { requestBody }) },
};
const generated = JSON.stringify(
  generateSchema({ openapi: '3.0.0', paths }, { namespace: 'Shop' }).schema,
);

const U2 = { id: 'u2', name: 'Two', salary: 5, address: { city: 'Oslo', street: 'High' } };

describe.each(frameworks)("the manual's rules on $name", ({ name, start }) => {
  async function send(policies, target, { claims, hooks, ask, ...options } = {}) {
    const { gate, log } = gateFor(generated, PERMIT_ALL + policies);
    const routes = ['GET /users/{id}', 'PATCH /users/{id}'];
    const handle = ({ authz }) => (ask ? ask(authz) : authz.pick(U2));
    const app = await start({ gate, hooks, routes, handle });
    return { ...(await app.send(target, { token: tokenFor(claims), ...options })), log };
  }

  test('a deny-list', async () => {
    expect((await send(DENY_LIST, 'GET /users/u2')).body).toEqual({ ...U2, salary: undefined });
    expect((await send(DENY_LIST, 'GET /users/u2', { claims: { groups: ['hr'] } })).body).toEqual(
      U2,
    );
  });

  test('an allow-list', async () => {
    const shown = { id: 'u2', name: 'Two', address: { city: 'Oslo' } };
    expect((await send(ALLOW_LIST, 'GET /users/u2')).body).toEqual(shown);
    expect((await send(ALLOW_LIST, 'GET /users/u1')).body).toEqual(U2);
  });

  test('a rule on writes', async () => {
    const status = async (json, claims) =>
      (await send(WRITES, 'PATCH /users/u2', { json, claims })).status;
    expect(await status({ name: 'a' })).toBe(200);
    expect(await status({ name: 'a', salary: null })).toBe(403);
    expect(await status({ salary: 9 }, { groups: ['hr'] })).toBe(200);
  });

  const NO_SALARY = `forbid (principal, action == Shop::Action::"updateUser", resource)
    when { context.bodyFields.contains("salary") };`;

  // Koa's parser refuses this key itself.
  const PROTO = name.startsWith('Koa') ? 400 : 403;

  test.each([
    ['{"salary.net":1}', 403],
    ['[{"salary.net.monthly":1}]', 403],
    ['{"__proto__":{"salary":1}}', PROTO],
    ['{"__proto__":{"__proto__":{"salary":1}}}', PROTO],
    ['{"name.salary":1,"name":{"salary":1}}', 200],
  ])('a rule on writes to one field answers %s with %i', async (text, status) => {
    const json = JSON.parse(text);
    expect((await send(NO_SALARY, 'PATCH /users/u2', { json })).status).toBe(status);
  });

  test.each([
    ['GET /users/u2', undefined],
    ['PATCH /users/u2', { name: 'a' }],
  ])("in %s, a check's body has its own fields", async (target, json) => {
    const contexts = [
      { body: { name: 'a' } },
      { body: { salary: 1 } },
      { body: {}, bodyFields: ['salary'] },
      { bodyFields: [] },
    ];
    const ask = (authz) =>
      authz.canEach(contexts.map((context) => ({ action: 'updateUser', context })));
    expect((await send(NO_SALARY, target, { json, ask })).body).toEqual([true, false, false, true]);
  });

  test('a row may be a Map', async () => {
    const ask = (authz) => authz.pick(new Map(Object.entries(U2)));
    const { body } = await send(DENY_LIST, 'GET /users/u2', { ask });
    expect(body).toEqual({ ...U2, salary: undefined });
  });

  test('a resource in the place of the action is refused with the right order', async () => {
    const ask = (authz) => authz.pick(U2, authz.resource).catch(({ message }) => [message]);
    const { body } = await send(DENY_LIST, 'GET /users/u2', { ask });
    expect(body).toEqual([expect.stringContaining('comes before the resource')]);
  });

  test("a `context` hook's own `field` reaches the policies, like any attribute that it gives", async () => {
    const hooks = { context: () => ({ field: 'salary' }) };
    expect((await send(DENY_LIST, 'GET /users/u2', { hooks })).status).toBe(403);
  });

  test('a client cannot set the field', async () => {
    const ask = (authz) =>
      Promise.all([
        authz.can('getUser'),
        authz.plan('getUser', 'User'),
        authz.permittedFields(['salary', 'name']),
        authz.pickEach([U2, { id: 'u3', salary: 1 }], 'getUser', ({ id }) => ({
          type: 'User',
          id,
        })),
      ]);
    const { body } = await send(DENY_LIST, 'GET /users/u2?field=salary', { ask });
    expect(body).toEqual([
      true,
      { kind: 'always' },
      ['name'],
      [{ ...U2, salary: undefined }, { id: 'u3' }],
    ]);
  });
});

describe('the commands', () => {
  let folder;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'cedar-fields-'));
    writeFileSync(join(folder, 'v4.cedarschema.json'), generated);
    writeFileSync(join(folder, 'rules.cedar'), PERMIT_ALL + DENY_LIST);
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  function run(text) {
    writeFileSync(join(folder, 'a.test.yaml'), text);
    return runCli(folder, 'test', 'a.test.yaml', '--policies', 'rules.cedar', '--strict');
  }

  test("the manual's cases pass, and `fields` alone exercises the rule", async () => {
    const [cases] = blocks('yaml');
    expect(await run(cases)).toMatchObject({ code: 0 });
    expect(await run(cases.replace(/ {2}- name: that is[^]*/, ''))).toMatchObject({ code: 0 });
  });

  test('a rule on a field leaves its route open in the access table', async () => {
    const { stdout } = await runCli(folder, 'access', '--policies', 'rules.cedar');
    expect(stdout).toMatch(/GET \/users\/\{id\} +always/);
    expect(stdout).not.toContain('conditional');
  });

  test('a wrong expectation names the field and explains it', async () => {
    const { code, stdout } = await run(
      blocks('yaml')[0].replace('salary: deny', 'salary.net: allow'),
    );
    expect(code).toBe(1);
    expect(stdout).toContain('the field "salary.net": expected allow, got deny');
    expect(stdout).toContain('forbid salary applies');
  });

  test.each([
    [['--field', 'salary'], 1, 'deny, by salary'],
    [['--context', '{"field":"salary"}'], 1, 'deny, by salary'],
    [['--field', 'name'], 0, '.field = "name"'],
  ])('explain %j', async (flags, code, text) => {
    const request = ['GET', '/users/u2', '--claims', '{"sub":"u1"}', '--policies', 'rules.cedar'];
    const stdout = expect.stringContaining(text);
    expect(await runCli(folder, 'explain', ...request, ...flags)).toMatchObject({ code, stdout });
  });
});

const schema = schemaFor(
  { read: { resource: 'Doc', context: '{ field?: String }' }, old: { resource: 'Doc' } },
  'entity User; entity Team { open: Bool }; entity Doc { owner: User, team: Team };',
);
const u1 = { claims: { sub: 'u1' } };
const doc = ({ id }) => ({ type: 'Doc', id });
const hide = (
  name,
  condition = 'true',
) => `@id("${name}") forbid (principal, action == Shop::Action::"read", resource)
  when { context has field && context.field == "${name}" && ${condition} };`;

describe('pick', () => {
  const hidden = ['secret', 'inner.secret', '__proto__.secret'];
  const { gate } = gateFor(schema, PERMIT_ALL + hidden.map((name) => hide(name)).join(''));
  const pick = (object) => gate.pick(u1, object, 'read', doc({ id: 1 }));
  const pair = { open: 1, secret: 2 };

  class Model {
    dataValues;
    constructor(values) {
      this.dataValues = values;
    }
    toJSON() {
      return this.dataValues;
    }
  }

  test.each([
    ['a hidden parent', { secret: { open: 1 }, 'secret.open': 1 }, {}],
    ['lists', { inner: [pair, [pair], null, 3] }, { inner: [{ open: 1 }, [{ open: 1 }], null, 3] }],
    ['a Set', { inner: new Set([pair]) }, { inner: [{ open: 1 }] }],
    ['a Map', { inner: new Map(Object.entries(pair)) }, { inner: { open: 1 } }],
    [
      'keys with dots',
      { 'inner.secret': 1, 'inner.secret.x': 1, 'inner.open': 1 },
      { 'inner.open': 1 },
    ],
    [
      'keys with positions',
      { 'inner.0.secret': 1, 'inner.$.secret': 1, 'inner.$[i].0.secret.x': 1, 'inner.0.open': 1 },
      { 'inner.0.open': 1 },
    ],
    ['models', new Model({ ...pair, inner: [new Model(pair)] }), { open: 1, inner: [{ open: 1 }] }],
    [
      'an own toJSON',
      { inner: { toJSON: () => ({ ...pair, toJSON: () => pair }) } },
      { inner: { open: 1 } },
    ],
    ['inherited keys', Object.create(pair), {}],
    [
      'values',
      { at: new Date(5), bytes: Buffer.from('a'), big: 1n, url: new URL('a:b') },
      { at: new Date(5), bytes: Buffer.from('a'), big: 1n, url: 'a:b' },
    ],
  ])('%s', async (_case, object, expected) => {
    expect(await pick(object)).toStrictEqual(expected);
  });

  test('a Date brings nothing along', async () => {
    const inner = Object.assign(new Date(0), pair, { toJSON: () => pair });
    expect(JSON.stringify(await pick({ inner }))).toBe('{"inner":"1970-01-01T00:00:00.000Z"}');
  });

  test('`__proto__` is a key like any other', async () => {
    const copy = await pick(JSON.parse('{"__proto__":{"open":1,"secret":2}}'));
    expect([JSON.stringify(copy), copy.open]).toEqual(['{"__proto__":{"open":1}}', undefined]);
  });

  test('the original is neither changed nor shared', async () => {
    const object = { inner: { ...pair }, other: { a: 1 } };
    expect((await pick(object)).other).not.toBe(object.other);
    expect(object.inner).toEqual(pair);
  });

  test('a bad call rejects', async () => {
    const cyclic = {};
    cyclic.list = [cyclic, cyclic];
    const target = doc({ id: 1 });
    const calls = [
      [() => pick(cyclic), 'contain itself'],
      [() => pick([pair]), 'use `pickEach`'],
      [() => pick(null), 'from an object'],
      [() => gate.pick(u1, pair), 'name the action'],
      [() => gate.pick(u1, pair, 'old', target), 'does not declare `field?: String`'],
      [() => gate.permittedFields(u1, [], 'old', target), 'does not declare'],
      [() => gate.pickEach(u1, [], 'old', doc), 'does not declare'],
      [() => gate.permittedFields(u1, 'secret', 'read', target), 'a list of names'],
      [() => gate.permittedFields(u1, ['a.'.repeat(99)], 'read', target), 'more than 64 deep'],
      [() => gate.pickEach(u1, [pair], 'read', () => undefined), 'gives the resource of a row'],
      [() => gate.pick(u1, pair, 'read', target, { context: { field: 'open' } }), 'Leave it out'],
    ];
    for (const [call, message] of calls) await expect(call()).rejects.toThrow(message);
  });
});

test('a denied action permits no field, whatever holds for the field alone', async () => {
  const { gate } = gateFor(
    schema,
    'permit (principal, action == Shop::Action::"read", resource) when { context has field };',
  );
  expect(await gate.permittedFields(u1, ['a'], 'read', doc({ id: 1 }))).toEqual([]);
  expect(await gate.pickEach(u1, [{ id: 1 }, { id: 2 }], 'read', doc)).toEqual([{}, {}]);
});

test('a field whose policy fails is left out, and logged', async () => {
  const { gate, log } = gateFor(schema, PERMIT_ALL + hide('a', 'resource.owner != principal'));
  expect(await gate.permittedFields(u1, ['a', 'b'], 'read', doc({ id: 1 }))).toEqual(['b']);
  expect(log.error).toEqual([expect.stringContaining('The forbid `a` failed')]);
});

test("a page's loads go out together, and a loader's failure rejects", async () => {
  const calls = [];
  const loaders = {
    Doc: (ids) => (
      calls.push(ids),
      ids.map((id) => ({ id, attrs: { owner: 'u1', team: `t${id}` } }))
    ),
    Team: (ids) => (calls.push(ids), ids.map((id) => ({ id, attrs: { open: id === 't2' } }))),
  };
  const policies = PERMIT_ALL + hide('a', '!resource.team.open');
  const rows = [1, 2, 3].map((id) => ({ id, a: 1 }));
  const pickEach = (given) =>
    gateFor(schema, policies, { loaders: given }).gate.pickEach(u1, rows, 'read', doc);
  expect(await pickEach(loaders)).toEqual([{ id: 1 }, { id: 2, a: 1 }, { id: 3 }]);
  expect(calls).toEqual([
    ['1', '2', '3'],
    ['t1', 't2', 't3'],
  ]);
  const Team = () => Promise.reject(new Error('down'));
  await expect(pickEach({ ...loaders, Team })).rejects.toMatchObject({ code: 'unavailable' });
});

test('each row has a record of its own, with the fields that were hidden', async () => {
  const records = [];
  const { gate } = gateFor(schema, PERMIT_ALL + hide('a'), { onCheck: (it) => records.push(it) });
  await gate.pickEach(u1, [{ id: 1, a: 1 }, { id: 2 }], 'read', doc);
  await until(() => records.length === 2);
  expect(records).toMatchObject([
    { call: 'pickEach', resource: { id: '1' }, decision: 'allow', hiddenFields: ['a'] },
    { call: 'pickEach', resource: { id: '2' }, decision: 'allow', hiddenFields: [] },
  ]);
});
