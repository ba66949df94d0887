import { frameworks } from '../support/frameworks';
import { PERMIT_ALL, gateFor, schemaFor, tokenFor, until } from '../support/gate';
import { closeServers } from '../support/http';

afterEach(closeServers);

const [CREATE, GET] = ['POST /users', 'GET /users/{id}'];
const schema = schemaFor(
  {
    [CREATE]: { resource: '[User, UserGroup, Org]' },
    [GET]: {
      resource: 'User',
      resourceId: 'id',
      context: '{ pathParameters: { id: String }, tenant?: String }',
    },
    promote: { resource: 'User', context: '{ pathParameters: { id: String }, tenant?: String }' },
  },
  `entity UserGroup in [UserGroup];
   entity Org { paid: Bool };
   entity User in [UserGroup] { admin?: Bool, org?: Org, job?: { org: Org } } tags String;`,
);
const permit = (condition) => `permit (principal, action, resource) when { ${condition} };`;
const forbid = (condition) => `forbid (principal, action, resource) when { ${condition} };`;
const isAdmin = (who) => `${who} is Shop::User && ${who} has admin && ${who}.admin`;
const user = (id) => ({ type: 'User', id });
const eve = { claims: { sub: 'eve', groups: ['staff'] } };
const loaders = {
  User: (ids) =>
    ids.map((id) => ({ id, attrs: { admin: false, org: 'o', job: { org: 'o' } }, parents: [] })),
  UserGroup: (ids) => ids.map((id) => ({ id, parents: [] })),
  Org: (ids) => ids.map((id) => ({ id, attrs: { paid: false } })),
};
const draftOfEve = {
  uid: user('eve'),
  attrs: { admin: true },
  tags: { a: 'b' },
  parents: ['admins'],
};
const draftOfStaff = { uid: { type: 'UserGroup', id: 'staff' }, parents: ['admins'] };
const draftOfOrg = { uid: { type: 'Org', id: 'o' }, attrs: { paid: true } };

describe.each(['compiled', 'reference'])(
  'a resource never changes the caller (%s)',
  (evaluator) => {
    const can = (policies, draft, options = { loaders }) =>
      gateFor(schema, policies, { evaluator, ...options }).gate.can(eve, CREATE, draft);

    test.each([
      [permit(isAdmin('principal')), draftOfEve],
      [permit(isAdmin('Shop::User::"eve"')), draftOfEve],
      [permit('principal.hasTag("a")'), draftOfEve],
      [permit('principal in Shop::UserGroup::"admins"'), draftOfEve],
      ['permit (principal in Shop::UserGroup::"admins", action, resource);', draftOfEve],
      ['permit (principal in Shop::UserGroup::"admins", action, resource);', draftOfStaff],
      [permit('principal has org && principal.org.paid'), draftOfOrg],
      [permit('principal has job && principal.job.org.paid'), draftOfOrg],
      [PERMIT_ALL + forbid(`${isAdmin('resource')} && !(${isAdmin('principal')})`), draftOfEve],
      [PERMIT_ALL + forbid('principal has org'), draftOfEve],
    ])('%s', async (policies, draft) => {
      expect(await can(policies, draft)).toBe(false);
    });

    test('nor where the token is all that is known of the caller', async () => {
      expect(await can(permit(isAdmin('principal')), draftOfEve, {})).toBe(false);
      expect(await can(permit('principal in Shop::UserGroup::"admins"'), draftOfStaff, {})).toBe(
        false,
      );
    });

    test("nor where the draft is all that is known of the caller's organization", async () => {
      const policy = permit('principal has org && principal.org.paid');
      expect(await can(policy, draftOfOrg, { loaders: { User: loaders.User } })).toBe(false);
    });

    test('`resource` still reads the draft, and `principal` what is stored', async () => {
      expect(await can(permit(`resource == principal && ${isAdmin('resource')}`), draftOfEve)).toBe(
        true,
      );
      expect(await can(permit('resource in Shop::UserGroup::"admins"'), draftOfStaff)).toBe(true);
      expect(await can(permit('principal has org'), draftOfEve)).toBe(true);
    });
  },
);

describe.each(frameworks)('on $name', ({ start }) => {
  async function send(route, target, policies, { hooks, ask = () => null, ...options } = {}) {
    const { gate, log } = gateFor(schema, policies, { loaders, ...options });
    const app = await start({
      gate,
      hooks,
      routes: [route],
      handle: async ({ authz }) => [await ask(authz)],
    });
    const { status, body } = await app.send(target, { token: tokenFor(eve.claims) });
    return { status, answer: body[0], log };
  }

  test("the `resource` hook's draft does not make its sender an admin", async () => {
    const hooks = { resource: () => draftOfEve };
    expect((await send(CREATE, CREATE, permit(isAdmin('principal')), { hooks })).status).toBe(403);
  });

  test('the `entities` hook may describe the caller, but not in two ways', async () => {
    const status = async (...entities) =>
      (
        await send(GET, 'GET /users/bob', permit(isAdmin('principal')), {
          hooks: { entities: () => entities },
        })
      ).status;
    expect(await status(draftOfEve)).toBe(200);
    expect(await status({ ...draftOfEve, attrs: { admin: false } }, draftOfEve)).toBe(500);
  });

  describe('a draft that the `entities` hook gives', () => {
    const giving = (draft) => ({ resource: () => draft.uid, entities: () => [draft] });
    const banned = { User: (ids) => ids.map((id) => ({ id, parents: ['banned'] })) };
    const inGroup = (who, id) => `${who} in Shop::UserGroup::"${id}"`;

    test.each([
      [permit(isAdmin('principal')), draftOfEve],
      [permit('principal.hasTag("a")'), draftOfEve],
      [permit(inGroup('principal', 'admins')), draftOfEve],
      [permit(inGroup('principal', 'admins')), draftOfStaff],
      [permit('principal has org && principal.org.paid'), draftOfOrg],
      [PERMIT_ALL + forbid('principal has org'), draftOfEve],
      // The hook may as well be the one that knows better.
      [PERMIT_ALL + forbid(isAdmin('principal')), draftOfEve],
      [PERMIT_ALL + forbid(inGroup('principal', 'admins')), draftOfEve],
    ])('does not change the caller: %s', async (policies, draft) => {
      expect((await send(CREATE, CREATE, policies, { hooks: giving(draft) })).status).toBe(403);
    });

    test.each([
      ['leaves out a group', PERMIT_ALL + forbid(inGroup('principal', 'banned')), banned],
      ['is of a caller who is not stored', permit(isAdmin('principal')), { User: () => [] }],
    ])('nor if it %s', async (_, policies, own) => {
      const hooks = giving({ ...draftOfEve, parents: [] });
      const options = { hooks, loaders: { ...loaders, ...own } };
      expect((await send(CREATE, CREATE, policies, options)).status).toBe(403);
    });

    test('is what `resource` reads, in the request and in its checks', async () => {
      const policies =
        permit(
          `action == Shop::Action::"${CREATE}" && ${isAdmin('resource')} && principal has org`,
        ) +
        permit(`action == Shop::Action::"promote" && ${isAdmin('resource')}`) +
        permit(`action == Shop::Action::"${GET}" && ${isAdmin('principal')}`);
      const ask = (authz) => Promise.all([authz.can('promote'), authz.can(GET, user('bob'))]);
      const sent = await send(CREATE, CREATE, policies, { hooks: giving(draftOfEve), ask });
      expect(sent).toMatchObject({ status: 200, answer: [true, false] });
    });

    test('is named in the log where a policy fails on it', async () => {
      const hooks = giving(draftOfEve);
      const { log } = await send(CREATE, CREATE, permit(isAdmin('principal')), { hooks });
      expect(JSON.stringify(log)).toContain('give a draft through the `resource` hook');
    });
  });

  test('other checks take the draft only where nothing else has its entity', async () => {
    const hooks = { resource: () => draftOfEve };
    const ask = (authz) =>
      Promise.all([
        authz.can(CREATE),
        authz.can('promote'),
        authz.entity().then(({ attrs }) => attrs.admin),
        authz.entity(authz.principal).then((entity) => entity?.attrs.admin ?? 'none'),
      ]);
    const answers = async (options) =>
      (await send(CREATE, CREATE, permit(isAdmin('resource')), { hooks, ask, ...options })).answer;
    expect(await answers()).toEqual([true, false, true, false]);
    expect(await answers({ loaders: {} })).toEqual([true, true, true, 'none']);
    expect(await answers({ loaders: { User: () => [] } })).toEqual([true, true, true, 'none']);
  });

  test.each([
    ['the path', { context: () => ({ tenant: 't' }) }],
    ['a hook', { context: () => ({ tenant: 't', pathParameters: { id: 'alice' } }) }],
  ])('parameters from %s hold only for their own request', async (_source, hooks) => {
    const policy = `permit (principal, action in [Shop::Action::"${GET}", Shop::Action::"promote"], resource)
      when { context has tenant && context.pathParameters.id == "alice" };`;
    const ask = (authz) =>
      Promise.all([
        authz.can(GET),
        authz.can(GET, user('alice')),
        authz.can(GET, user('bob')),
        authz.can('promote'),
        authz.can('promote', user('bob'), { context: { pathParameters: { id: 'alice' } } }),
        authz.permittedActions(user('bob')),
        authz.plan(GET, 'User'),
      ]);
    const { answer } = await send(GET, 'GET /users/alice', policy, { hooks, ask });
    expect(answer).toEqual([true, true, false, false, true, [], { kind: 'never' }]);
  });

  test("checks are recorded for `onCheck` alone, under their request's id", async () => {
    const [verdicts, checks] = [[], []];
    await send(
      GET,
      'GET /users/alice',
      PERMIT_ALL + `@id("f") ${forbid('context has tenant && resource == principal')}`,
      {
        onDecision: (record) => verdicts.push(record),
        onCheck: (record) => checks.push(record),
        redact: ['tenant'],
        async ask(authz) {
          await authz.can('promote', user('eve'), { context: { tenant: 'secret' } });
          await authz.plan('promote', 'User', { context: { tenant: 'secret' } });
        },
      },
    );
    await until(() => checks.length === 2);
    expect(verdicts).toHaveLength(1);
    const { requestId, principal, policyVersion } = verdicts[0];
    const action = { type: 'Shop::Action', id: 'promote' };
    const shared = {
      time: expect.any(String),
      requestId,
      principal,
      action,
      policyVersion,
      errors: [],
    };
    expect(checks).toEqual([
      {
        ...shared,
        call: 'can',
        resource: principal,
        decision: 'deny',
        reasons: ['f'],
        context: { tenant: '[redacted]' },
      },
      {
        ...shared,
        call: 'plan',
        resource: { type: 'Shop::User' },
        decision: 'conditional',
        reasons: ['all', 'f'],
      },
    ]);
  });

  test('a loader that answers under another spelling is a 503 that names both', async () => {
    const User = () => [{ id: 'EVE', attrs: { admin: true } }];
    const { status, log } = await send(
      GET,
      'GET /users/bob',
      PERMIT_ALL + forbid(isAdmin('principal')),
      { loaders: { User } },
    );
    expect([status, log.error]).toEqual([
      503,
      [expect.stringContaining('asked for "eve" and gave "EVE"')],
    ]);
  });
});

test.each([
  ['holds', 'staff', { reasons: ['ban'], errors: [] }],
  ['fails', 'admins', { reasons: [], errors: [{ policyId: 'ban' }] }],
])('the record of a plan that is `never` names a forbid that %s', async (_, group, expected) => {
  const ban = `@id("ban") forbid (principal in Shop::UserGroup::"${group}", action, resource);`;
  const records = [];
  const { gate } = gateFor(schema, PERMIT_ALL + ban, { onCheck: (it) => records.push(it) });
  await gate.plan(eve, 'promote', 'User');
  await gate.can(eve, 'promote', user('bob'));
  await until(() => records.length === 2);
  expect(records[0]).toMatchObject({ decision: 'deny', ...expected });
  expect(records[1].errors).toMatchObject(expected.errors);
});

describe("a loader's answer", () => {
  const policies =
    PERMIT_ALL + forbid('resource is Shop::User && resource has org && resource.org.paid');
  const gateWith = (given) =>
    gateFor(schema, policies, { loaders: { Org: loaders.Org, ...given } });
  const can = (given, id = 'bob') => gateWith(given).gate.can(eve, 'promote', user(id));
  const bob = (rest) => ({ id: 'bob', attrs: { org: 'o' }, ...rest });

  test.each([
    [{ attrs: { org: 'p' } }, 'different values of `org`'],
    [{ attrs: {} }, 'different values of `org`'],
    [{ attrs: { org: 'o', admin: 'maybe' } }, 'different values of `admin`'],
    [{ tags: { a: 'b' } }, 'different tags'],
  ])('may not contradict itself, in either order: %j', async (rest, message) => {
    for (const rows of [
      [bob(), bob(rest)],
      [bob(rest), bob()],
    ])
      await expect(can({ User: () => rows })).rejects.toThrow(message);
  });

  test("nor an earlier round or another type's loader, which is logged", async () => {
    const Org = (ids) => [...loaders.Org(ids), { uid: user('bob'), attrs: { org: 'p' } }];
    const { gate, log } = gateWith({ User: () => [bob()], Org });
    await expect(gate.can(eve, 'promote', user('bob'))).rejects.toMatchObject({
      code: 'unavailable',
    });
    expect(log.error).toEqual([expect.stringContaining('Shop::User::"bob" twice')]);
  });

  test('may repeat itself, in any spelling of the same values', async () => {
    const again = bob({
      attrs: { org: { type: 'Org', id: 'o' }, admin: null, undeclared: 1 },
      data: 2,
    });
    expect(await can({ User: () => [bob(), again] })).toBe(true);
  });

  test.each([
    ['Bob', 'bob'],
    ['bob ', 'bob'],
    ['bob', 'bob  '],
    ['zoe\u0308', 'zo\u00eb'],
    ['zoe', 'zo\u00eb'],
    ['007', 7],
    ['7.0', 7],
    ['7abc', 7],
    ['09007199254740993', 9007199254740993n],
    ['0F8FAD5BD9CB469FA16570867728950E', '0f8fad5b-d9cb-469f-a165-70867728950e'],
  ])('may not be for another spelling of %j', async (asked, id) => {
    await expect(can({ User: () => [bob({ id })] }, asked)).rejects.toThrow('letter for letter');
  });

  test('may lack an id that is spelt like another of its batch', async () => {
    const batch = (matches) =>
      gateWith({ User: (ids) => (ids.some(matches) ? [bob()] : []) }).gate.canEach(
        eve,
        ['bob', 'Bob'].map((id) => ({ action: 'promote', resource: user(id) })),
      );
    expect(await batch((id) => id === 'bob')).toEqual([true, false]);
    await expect(batch((id) => id.toLowerCase() === 'bob')).rejects.toThrow('"Bob" and gave "bob"');
  });

  test.each([
    [{ parent: ['g'] }, 'Did you mean `parents`?'],
    [{ admin: true }, 'Put attributes under `attrs`'],
    [{ type: 'Org' }, 'has `type`'],
    [{ uid: user('ann') }, 'has `id`'],
    [{ parents: [{ type: 'UserGroup', id: 'g', parents: ['h'] }] }, 'has `parents` beside'],
  ])('may have no key that would be dropped: %j', async (rest, message) => {
    await expect(can({ User: () => [bob(rest)] })).rejects.toThrow(message);
  });
});

test('no call drops a key', async () => {
  const template = '@id("t") permit (principal == ?principal, action, resource);';
  const { gate } = gateFor(schema, PERMIT_ALL + template);
  const attrs = { admin: true };
  const link = {
    templateId: 't',
    newId: 'l',
    values: { '?principal': { type: 'Shop::User', id: 'eve' } },
  };
  const calls = [
    [
      () => gate.can(eve, 'promote', { ...user('bob'), attrs }),
      '{ uid: { type, id }, attrs, parents }',
    ],
    [() => gate.can(eve, 'promote', { uid: { ...user('bob'), attrs } }), '`attrs`'],
    [() => gate.can(eve, 'promote', { __entity: user('bob'), attrs }), '`attrs`'],
    [() => gate.can(eve, 'promote', { uid: user('bob'), attributes: attrs }), '`attributes`'],
    [() => gate.can({ ...user('eve'), attrs }, 'promote', user('bob')), '`attrs`'],
    [() => gate.can({ ...eve, attrs }, 'promote', user('bob')), '`attrs` beside `claims`'],
    [() => gate.can(eve, 'promote', user('bob'), { context: { tenent: 't' } }), '`tenant`?'],
    [() => gate.plan(eve, 'promote', 'User', { context: { tenent: 't' } }), '`tenant`?'],
    [() => gate.canEach(eve, [{ action: 'promote', resorce: user('bob') }]), '`resorce`'],
    [() => gate.canEach(eve, { action: 'promote' }), 'takes a list'],
    [() => gate.permittedActions(eve, user('bob'), { context: {} }), 'takes no options'],
    [() => gate.addLink({ ...link, expiresAt: 1 }), '`expiresAt` would have no effect'],
    [() => gate.revoke({ subject: 'eve', until: 1 }), '`until`'],
  ];
  for (const [call, message] of calls) await expect(call()).rejects.toThrow(message);
});

test('a fixed entity with an unknown key still loads, with a warning', () => {
  const entities = [{ uid: { type: 'Shop::User', id: 'eve' }, attrs: {}, parents: [], tag: {} }];
  const { log } = gateFor(schema, PERMIT_ALL, { entities });
  expect(JSON.stringify(log)).toContain('has `tag`. An entity has: uid, attrs, parents, tags.');
});

test('`decide` gives the reasons behind a check', async () => {
  const { gate } = gateFor(
    schema,
    `${PERMIT_ALL} @id("self") @why("no") ${forbid('resource == principal')}`,
  );
  expect(await gate.decide(eve, 'promote', user('eve'))).toEqual({
    allowed: false,
    reasons: ['self'],
    errors: [],
    annotations: { self: { id: 'self', why: 'no' } },
  });
});
