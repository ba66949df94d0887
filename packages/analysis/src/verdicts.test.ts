import { diffPolicies } from './diff';
import { analyzePolicies } from './findings';
import { equivalent, implies } from './proofs';
import { load } from './testing/schema';

const schemaWith = ({ groups = '', user = '', parents = 'UserGroup' } = {}) => `
  entity Org, Team, Drive;
  entity UserGroup ${groups};
  entity User in [${parents}] { ${user} } tags String;
  entity Folder in [Folder, Drive];
  entity Doc in [Folder] { owner: User, note?: String, teams: Set<Folder> } tags String;
  action read appliesTo { principal: User, resource: Doc, context: {
    flag: Bool, token: { scope: Set<String>, acr?: String, auth_age?: duration } } };`;
const when = (condition) => `permit (principal, action, resource) when { ${condition} };`;
const ALL = 'permit (principal, action, resource);';
const BAD_DATA = { includeBadData: true };
const STAFF = 'principal in UserGroup::"staff"';

async function diff(before, after, { schema, newSchema = schema, ...settings } = {}) {
  const sets = [load(before, schemaWith(schema)), load(after, schemaWith(newSchema))];
  return (await diffPolicies(...sets, { timeoutMs: 50_000, ...settings }))[0];
}

const swap = (test, options) =>
  diff(when(`${test} || context.flag`), when(`context.flag || ${test}`), options);

describe('missing entities', () => {
  test('a deleted folder makes the order of two tests a change', async () => {
    const outside = '!(resource in Folder::"f")';
    const { change, newlyAllowed } = await diff(
      when(`${outside} || ${STAFF}`),
      when(`${STAFF} || ${outside}`),
    );
    expect(change).toBe('more-permissive');
    expect(newlyAllowed).toMatchObject({
      needsMissingData: true,
      missing: [{ type: 'Folder' }],
      answers: [{ status: 403 }, { status: 200 }],
    });
    const doc = newlyAllowed.entities.find(({ uid }) => uid.type === 'Doc');
    expect(doc.parents).toEqual(newlyAllowed.missing);
  });

  test.each([
    ['resource has note'],
    ['resource.hasTag("a")'],
    ['resource in Drive::"d"'],
    ['resource in resource.teams'],
    ['Folder::"a" in Folder::"b"'],
    ['resource.owner in UserGroup::"staff"'],
    ['principal has banned', { user: '@stored banned?: Bool' }],
    ['principal.admin', { user: 'admin: Bool' }],
    ['principal.hasTag("a")'],
    ['principal in Team::"t"', { parents: 'UserGroup, Team' }],
    [STAFF, { groups: 'in [UserGroup]' }],
    ['principal in Org::"o"', { groups: 'in [Org]' }],
  ])('%s can fail, unless entities are assumed to exist', async (test, schema = {}) => {
    expect(await swap(test, { schema })).toMatchObject({
      change: 'more-permissive',
      newlyAllowed: { needsMissingData: true },
    });
    expect((await swap(test, { schema, assumeEntitiesExist: true })).change).toBe('equivalent');
  });

  const bad = (kind, name) => ({ badValues: [{ uid: { type: 'User' }, kind, name }] });

  test.each([
    [STAFF, {}, { token: { omitsGroups: true } }],
    ['principal has nick', { user: 'nick?: String' }, bad('attribute', 'nick')],
    ['principal has banned', { user: '@stored banned?: Bool' }, bad('attribute', 'banned')],
    ['principal.hasTag("a")', {}, bad('tag', 'a')],
    ['principal in Team::"t"', { parents: 'UserGroup, Team' }, { token: { omitsGroups: true } }],
  ])('with a loader for users, %s fails only on a flaw', async (test, schema, flaw) => {
    const options = { schema, providedTypes: new Set(['User']) };
    expect(await swap(test, options)).toMatchObject({
      change: 'equivalent',
      differsOnBadData: true,
    });
    const { newlyAllowed } = await swap(test, { ...options, ...BAD_DATA });
    expect(newlyAllowed).toMatchObject({ needsMissingData: true, missing: [], ...flaw });
    expect((await swap(test, { schema, assumeEntitiesExist: true })).change).toBe('equivalent');
  });

  test('an attribute that is not declared cannot fail', async () => {
    const result = await swap('resource has undeclared');
    expect([result.change, result.differsOnBadData]).toEqual(['equivalent', undefined]);
  });

  /** `test` where the resource is known to exist. */
  const swapOnStored = (test) =>
    diff(
      when(`resource has note && (${test} || context.flag)`),
      when(`resource has note && (context.flag || ${test})`),
      BAD_DATA,
    );

  test('a required attribute may be null', async () => {
    const { newlyAllowed } = await swapOnStored('resource.owner == principal');
    expect(newlyAllowed.badValues).toEqual([
      { uid: newlyAllowed.request.resource, kind: 'attribute', name: 'owner', required: true },
    ]);
    expect(newlyAllowed.decisions[0].errors[0].message).toMatch('lacks its required attribute');
  });

  test('an entity may be given without parents', async () => {
    const schema =
      'entity User, Org; entity Doc in [Org] { note?: String }; action read appliesTo { principal: User, resource: Doc };';
    const [first, second] = ['(resource in Org::"o" || true)', 'true'].map((test) =>
      when(`resource has note && ${test}`),
    );
    const { counterexample } = await equivalent(first, second, { schema, ...BAD_DATA });
    expect(counterexample.withoutParents).toEqual([counterexample.request.resource]);
  });

  test('a claim may be of the wrong type', async () => {
    const policy = when('principal has nick || true');
    const [schema, newSchema] = [{ user: 'nick?: String' }, { user: '@stored nick?: String' }];
    const { newlyAllowed } = await diff(policy, policy, { schema, newSchema, ...BAD_DATA });
    expect(newlyAllowed).toMatchObject(bad('claim', 'nick'));
  });

  test('a scope that fails makes a forbid deny, unless its condition is false', async () => {
    const inScope = 'forbid (principal, action, resource in Folder::"f") when { context.flag };';
    const inBody = (test) => `${ALL} forbid (principal, action, resource) when { ${test} };`;
    const inside = 'resource in Folder::"f"';
    const changeTo = async (test) => (await diff(ALL + inScope, inBody(test))).change;
    expect(await changeTo(`context.flag && ${inside}`)).toBe('equivalent');
    expect(await changeTo(`${inside} && context.flag`)).toBe('less-permissive');
  });

  test('a resource that does not exist is a 404', async () => {
    expect((await swap('resource has note')).newlyAllowed.answers).toEqual([
      { status: 404 },
      { status: 200 },
    ]);
  });

  test('an example does without missing data where it can', async () => {
    const { newlyAllowed } = await diff(when('resource in Folder::"f"'), ALL);
    expect(newlyAllowed).toMatchObject({ needsMissingData: false, missing: [], unprovided: [] });
  });

  test('the functions take the assumption as an option', async () => {
    const [first, second] = [when('resource has note || true'), ALL];
    const schema = schemaWith();
    expect((await implies(second, first, { schema })).result).toBe('refuted');
    expect(await equivalent(first, second, { schema, assumeEntitiesExist: true })).toEqual({
      result: 'proved',
    });
    await expect(equivalent(first, second, { schema, assumeEntitiesExist: 'no' })).rejects.toThrow(
      'true or false',
    );
  });

  test('a permit is not covered by one that fails on a missing folder', async () => {
    const wide = when(`!(resource in Folder::"f") || ${STAFF}`);
    const set = load(wide + when(STAFF), schemaWith());
    expect(await analyzePolicies(set)).toEqual([]);
    expect(await analyzePolicies(set, { assumeEntitiesExist: true })).toMatchObject([
      { kind: 'covered', policy: { id: 'policy1' } },
    ]);
  });
});

describe('bodies', () => {
  test.each([
    ['', '', []],
    ['@httpMediaTypes("application/json, application/x-www-form-urlencoded")', '', []],
    ['@httpMediaTypes("multipart/form-data")', '', [['body', 'n']]],
    ['', '@httpOnlyIn("application/json")', [['body', 'n']]],
  ])('under %j and %j, a media type may hide %j', async (onAction, onField, unreadable) => {
    const schema = `entity User, Doc; ${onAction} action put appliesTo {
      principal: User, resource: Doc, context: { body: { ${onField} n: Long, ok: Bool } } };`;
    const [first, second] = ['(context.body.n > 1 || true)', 'true'].map((test) =>
      when(`context.body.ok && ${test}`),
    );
    const proof = await equivalent(first, second, { schema, ...BAD_DATA });
    expect(proof).toMatchObject(
      unreadable.length > 0
        ? { counterexample: { unreadable, needsMissingData: true } }
        : { result: 'proved' },
    );
    expect(await equivalent(first, second, { schema, assumeEntitiesExist: true })).toEqual({
      result: 'proved',
    });
  });
});

describe('drafts', () => {
  const schemaFor = (type) => `
    entity UserGroup;
    entity Org in [Org] { open: Bool, parent: Org };
    entity User in [UserGroup, Org] { admin: Bool, nick?: String, org: Org } tags Bool;
    action edit appliesTo { principal: User, resource: ${type} };`;
  const prove = (type, guard, first, second) =>
    equivalent(when(`${guard} && ${first}`), when(`${guard} && ${second}`), {
      schema: schemaFor(type),
      assumeEntitiesExist: true,
    });
  const [SELF, OWN_ORG] = ['principal == resource', 'principal.org == resource'];

  test.each([
    ['User', SELF, 'principal.admin', 'resource.admin'],
    ['User', SELF, 'principal has nick', 'resource has nick'],
    ['User', SELF, 'principal.hasTag("a")', 'resource.hasTag("a")'],
    ['User', SELF, STAFF, 'resource in UserGroup::"staff"'],
    ['Org', OWN_ORG, 'principal.org.open', 'resource.open'],
    ['Org', 'principal.org == Org::"o"', 'principal.org.open', 'Org::"o".open'],
    ['Org', 'principal in resource && resource in Org::"o"', 'principal in Org::"o"', 'true'],
    ['Org', 'resource in Org::"o" && Org::"o" in resource', 'resource == Org::"o"', 'true'],
  ])('of a %s with %s tell %s from %s', async (...pair) => {
    const { counterexample } = await prove(...pair);
    expect(counterexample.draft.uid).toEqual(counterexample.request.resource);
    expect(counterexample.needsMissingData).toBe(false);
  });

  test.each([
    ['User', 'principal == User::"u"', 'principal.admin', 'User::"u".admin'],
    ['Org', 'resource == Org::"o"', 'resource.open', 'Org::"o".open'],
    ['Org', 'Org::"a" in resource && resource in Org::"o"', 'Org::"a" in Org::"o"', 'true'],
    [
      'Org',
      'principal in Org::"a" && principal.org == Org::"a"',
      'principal in principal.org',
      'true',
    ],
  ])('of a %s with %s do not tell %s from %s', async (...pair) => {
    expect(await prove(...pair)).toEqual({ result: 'proved' });
  });

  test('keep a permit from being covered', async () => {
    const policies = when(`${SELF} && principal.admin`) + when('resource.admin');
    expect(await analyzePolicies(load(policies, schemaFor('User')))).toEqual([]);
  });

  test('an example does without one where it can', async () => {
    const { counterexample } = await prove('User', SELF, 'resource.admin', 'true');
    expect(counterexample).not.toHaveProperty('draft');
  });
});

describe('claims and stored data', () => {
  test.each([
    ['admin?: Bool', 'principal has admin && principal.admin'],
    ['admin: Bool', 'principal.admin'],
  ])('without @stored, a token can claim %s', async (user, test) => {
    const [marked, plain] = [{ user: `@stored ${user}` }, { user }];
    const options = { schema: marked, newSchema: plain, assumeEntitiesExist: true };
    expect(await diff(when(test), when(test), options)).toMatchObject({
      change: 'more-permissive',
      newlyAllowed: { token: { claims: { admin: true } }, needsMissingData: false },
    });
    const back = await diff(when(test), when(test), { schema: plain, newSchema: marked });
    expect(back.change).toBe('less-permissive');
  });

  test('a claim counts wherever a policy reaches the caller', async () => {
    const policy = when('resource.owner has admin');
    const [schema, newSchema] = [{ user: '@stored admin?: Bool' }, { user: 'admin?: Bool' }];
    const { request, entities } = (await diff(policy, policy, { schema, newSchema })).newlyAllowed;
    const doc = entities.find(({ uid }) => uid.type === 'Doc');
    expect(doc.attrs.owner).toEqual({ __entity: request.principal });
  });

  test('a user who is not stored has what is above the groups of their token', async () => {
    const schema = { groups: 'in [Org]', user: '@stored name: String' };
    const [inOrg, isStored] = ['principal in Org::"o"', 'principal.name like "*"'];
    const { newlyAllowed } = await diff(when(`${inOrg} && ${isStored}`), when(inOrg), { schema });
    expect(newlyAllowed.missing).toEqual([newlyAllowed.request.principal]);
    expect(newlyAllowed.token.groups).toHaveLength(1);
  });

  test('only the given principal types are asked about', async () => {
    const schema =
      'entity User, Bot, Doc; action a appliesTo { principal: [User, Bot], resource: Doc };';
    const sets = [load('', schema), load(when('principal is Bot'), schema)];
    expect(await diffPolicies(...sets)).toMatchObject([{ change: 'more-permissive' }]);
    expect(await diffPolicies(...sets, { principalTypes: () => ['User'] })).toMatchObject([
      { change: 'equivalent' },
    ]);
  });
});

describe('challenges', () => {
  const stepUp = (annotations, test = 'context.token has acr && context.token.acr == "mfa"') =>
    `${annotations} forbid (principal, action, resource) unless { ${test} };`;
  const MFA = '@acr_values("mfa")';

  test.each([
    [MFA, '', [401, 403]],
    ['', MFA, [403, 401]],
    [MFA, '@acr_values("mfa key")', [401, 401]],
    [MFA, `${MFA} @max_age("60")`, [401, 401]],
    ['@scope("a")', '@scope("b")', [403, 403]],
    ['@scope("a")', '', [403, 403]],
  ])('%j to %j is a change', async (before, after, statuses) => {
    const [first, second] = [ALL + stepUp(before), ALL + stepUp(after)];
    const { change, challengeChanged } = await diff(first, second);
    expect(change).toBe('challenge-changed');
    expect(challengeChanged.answers.map(({ status }) => status)).toEqual(statuses);
    const schema = schemaWith();
    expect((await equivalent(first, second, { schema })).result).toBe('refuted');
    expect((await implies(first, second, { schema })).result).toBe('proved');
  });

  test('so is moving the test into the permit', async () => {
    const test = 'context.token.scope.contains("a") && context.flag';
    const { challengeChanged } = await diff(ALL + stepUp('@scope("a")', test), when(test));
    expect(challengeChanged.answers).toEqual([
      { status: 403, challenge: 'Bearer error="insufficient_scope", scope="a"' },
      { status: 403 },
    ]);
  });

  test.each([
    [`@id("a") ${MFA}`, '@id("b") @acr_value("mfa") @message("Sign in again.")'],
    ['@scope("a b")', '@scope("b a")'],
  ])('%j to %j is none', async (before, after) => {
    expect((await diff(ALL + stepUp(before), ALL + stepUp(after))).change).toBe('equivalent');
  });

  test('a permit that turns a denial into a challenge is not overridden', async () => {
    const policies = when('!context.flag') + stepUp(MFA, 'context.flag');
    expect(await analyzePolicies(load(policies, schemaWith()))).toEqual([]);
  });
});
