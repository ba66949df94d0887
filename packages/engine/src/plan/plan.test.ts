import { runNow } from '../cedar/work';
import { createEngine } from '../engine';
import { NotLoaded } from '../errors';
import { loadPolicySet } from '../policies/policy-set';
import { parseSchema } from '../schema/load';
import { planFor, readPlanRequest } from '.';

const schema = `
  entity Team;
  entity User in [Team] { level: Long };
  entity Folder { owner: User };
  entity Doc in [Folder] { owner: User, team: Team, folder: Folder, size: Long, open: Bool };
  action read appliesTo { principal: User, resource: [Doc, Folder], context: { urgent: Bool } };`;

const u1 = { type: 'User', id: 'u1' };
const request = {
  principal: u1,
  action: { type: 'Action', id: 'read' },
  resourceType: 'Doc',
  context: { urgent: false },
};

const permit = (test) => `permit (principal, action, resource is Doc) when { ${test} };`;
const forbid = (test) => `forbid (principal, action, resource is Doc) when { ${test} };`;
const plan = (policies, entities = []) =>
  createEngine({ schema, policies }).plan(request, entities);

const entity = (type, id) => ({ Value: { __entity: { type, id } } });
const attribute = (attr, left = { Var: 'resource' }) => ({ '.': { left, attr } });
const binary = (operator, left, right) => ({ [operator]: { left, right } });
const conditional = (condition) => ({ kind: 'conditional', condition });
const OVERFLOWS = 'resource.size + 1 > 0';
const MAY_OVERFLOW = binary('>', binary('+', attribute('size'), { Value: 1 }), { Value: 0 });

test('a plan is plain data, with what is known worked out', () => {
  expect(plan(permit('!context.urgent && resource.owner == principal'))).toStrictEqual(
    conditional(binary('==', attribute('owner'), entity('User', 'u1'))),
  );
});

test.each([
  ['no policy', '', 'never'],
  ['a permit that holds', permit('!context.urgent') + permit('resource.open'), 'always'],
  ['a forbid that holds', permit('resource.open') + forbid('true'), 'never'],
  ['another type', 'permit (principal, action, resource is Folder);', 'never'],
  ['an entity of another type', permit('resource == Folder::"f"'), 'never'],
  ['a required attribute', permit('resource has owner'), 'always'],
  ['`x || true`', permit('resource.open || !context.urgent'), 'always'],
  ['`x && false`', permit('true') + forbid('resource.open && context.urgent'), 'always'],
  ['a permit that fails', permit('principal.level > 0'), 'never'],
  [
    'a permit that fails beside one that holds',
    permit('principal.level > 0') + permit('true'),
    'always',
  ],
  ['a forbid that fails', permit('true') + forbid('principal.level > 0'), 'never'],
  ['a forbid that holds or fails', permit('true') + forbid(`${OVERFLOWS} || true`), 'never'],
])('%s needs no condition', (_, policies, kind) => {
  expect(plan(policies)).toStrictEqual({ kind });
});

test('`x && false` and `x || true` stay where x may fail', () => {
  expect(plan(permit('true') + forbid(`${OVERFLOWS} && context.urgent`))).toEqual(
    conditional({ '!': { arg: binary('&&', MAY_OVERFLOW, { Value: false }) } }),
  );
  expect(plan(permit('resource.folder.owner == principal || true')).kind).toBe('conditional');
});

test('a permit that may fail is guarded, or goes last', () => {
  const isOwner = binary('==', attribute('owner', attribute('folder')), entity('User', 'u1'));
  const exists = { has: { left: attribute('folder'), attr: 'owner' } };
  const policies = [OVERFLOWS, 'resource.open'].map(permit).join('');
  expect(plan(permit('resource.folder.owner == principal') + policies)).toEqual(
    conditional(
      binary('||', binary('||', attribute('open'), binary('&&', exists, isOwner)), MAY_OVERFLOW),
    ),
  );
  const last = plan(permit('resource.size * resource.size > 0') + permit(OVERFLOWS)).condition['||']
    .right;
  expect(last['>'].left).toHaveProperty('*');
});

test("the principal's groups are put in, so the condition needs no data about it", () => {
  const parents = ['a', 'b'].map((id) => ({ type: 'Team', id }));
  expect(
    plan(permit('principal in resource.team'), [{ uid: u1, attrs: { level: 1 }, parents }]),
  ).toEqual(
    conditional(
      binary('contains', { Set: [entity('Team', 'a'), entity('Team', 'b')] }, attribute('team')),
    ),
  );
});

test('with the principal unknown, it says who may', () => {
  const engine = createEngine({ schema, policies: permit('principal in resource.team') });
  const [resource, team] = [
    { type: 'Doc', id: 'd1' },
    { type: 'Team', id: 'a' },
  ];
  const { action, context } = request;
  expect(
    engine.plan({ principalType: 'User', action, resource, context }, [
      { uid: resource, attrs: { team } },
    ]),
  ).toEqual(conditional(binary('in', { Var: 'principal' }, entity('Team', 'a'))));
});

test("a user's links become one set, and other users' leave no trace", () => {
  const policies = '@id("share") permit (principal == ?principal, action, resource == ?resource);';
  const links = Array.from({ length: 6000 }, (_, index) => ({
    templateId: 'share',
    newId: `link${index}`,
    values: {
      '?principal': { type: 'User', id: `u${index % 2}` },
      '?resource': { type: 'Doc', id: `d${index}` },
    },
  }));
  const ids = Array.from({ length: 3000 }, (_, index) => entity('Doc', `d${2 * index + 1}`));
  expect(createEngine({ schema, policies, links }).plan(request)).toEqual(
    conditional(binary('contains', { Set: ids }, { Var: 'resource' })),
  );
});

test('without a schema, a missing attribute hides no other permit', () => {
  const policies = ['resource.a', 'resource.b'].map(permit).join('');
  const { condition } = createEngine({ policies }).plan(request);
  expect(condition['||'].left['&&'].left).toEqual({
    has: { left: { Var: 'resource' }, attr: 'a' },
  });
  expect(JSON.stringify(condition['||'].right)).toContain('"attr":"b"');
});

test('without a schema, the guard of an offset still knows the datetime from the duration', () => {
  const policies = ['resource.at.offset(resource.by) < resource.end', 'resource.b']
    .map(permit)
    .join('');
  const guard = JSON.stringify(createEngine({ policies }).plan(request).condition);
  expect(guard).toContain(JSON.stringify({ toMilliseconds: [attribute('by')] }));
  expect(guard).not.toContain(JSON.stringify({ toMilliseconds: [attribute('at')] }));
});

test.each([
  [
    { resourceType: 'User' },
    'does not apply to the resource type "User". Its resource types: Doc, Folder.',
  ],
  [{ resourceType: undefined }, 'A plan takes a `principal` and a `resourceType`'],
  [{ resource: { type: 'Doc', id: 'd1' } }, 'A plan takes a `principal` and a `resourceType`'],
  [{ principalType: 'User' }, 'A plan takes a `principal` and a `resourceType`'],
  [{ principal: { type: 'Team', id: 't' } }, 'does not apply to the principal'],
  [{ action: { type: 'Action', id: 'write' } }, 'is not in the schema'],
  [{ context: [] }, 'The context must be an object'],
])('refuses %j', (change, message) => {
  expect(() => createEngine({ schema, policies: '' }).plan({ ...request, ...change })).toThrow(
    expect.objectContaining({ code: 'invalid_request', message: expect.stringContaining(message) }),
  );
});

describe('with entities still to be loaded', () => {
  const waitsFor = (id) => `User::"${id}".level > 0`;
  function attempt(text) {
    const set = runNow(loadPolicySet({ policies: [{ text }], schema: parseSchema(schema) }));
    const query = readPlanRequest(set, request, []);
    const wanted = [];
    query.entities.attribute = ({ id }) => {
      wanted.push(id);
      throw new NotLoaded();
    };
    try {
      return planFor(set, query).kind;
    } catch (error) {
      return error instanceof NotLoaded ? wanted : error;
    }
  }

  test('every policy has asked before it gives up', () => {
    expect(attempt(permit(waitsFor('a')) + permit(waitsFor('b')) + forbid(waitsFor('c')))).toEqual([
      'a',
      'b',
      'c',
    ]);
    expect(attempt(permit('true') + forbid(`${waitsFor('a')} && context.urgent`))).toEqual(['a']);
  });

  test('it does not wait when the answer is certain', () => {
    expect(attempt(permit(waitsFor('a')) + permit('true'))).toBe('always');
    expect(attempt(permit(waitsFor('a')) + forbid('true'))).toBe('never');
    expect(attempt(permit(`${waitsFor('a')} && context.urgent`) + forbid(waitsFor('b')))).toBe(
      'never',
    );
  });
});
