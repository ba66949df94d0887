import { createEngine } from '../engine';
import { REQUEST, errorOf, evaluate, permitWhen, uid } from '../testing/scenario';

const group = (id, ...parents) => ({
  uid: uid('Group', String(id)),
  parents: parents.map((parent) => uid('Group', String(parent))),
});
const user = { uid: REQUEST.principal, parents: [uid('Group', '0')] };
const chain = (length) => Array.from({ length }, (_, id) => group(id, id + 1));

const schema = `
  entity Group in [Group]; entity User in [Group] { level?: Long }; entity Document;
  entity Color enum ["red"];
  action all; action other;
  action read in [all] appliesTo { principal: User, resource: Document };`;

describe.each([
  ['given with a request', (entities, schema) => evaluate('true', { entities, schema })],
  ['fixed', (entities, schema) => createEngine({ policies: '', entities, schema })],
])('entities that are %s', (_, load) => {
  test.each([
    ['their own parent', [group(0, 0)], /own ancestor/],
    ['in a long cycle', [...chain(50), group(50, 0)], /own ancestor/],
    ['listed twice with different parents', [group(0, 1), group(0, 2)], /listed twice/],
    ['listed twice with different data', [user, { ...user, attrs: { level: 1 } }], /listed twice/],
    ['without a uid', [{ attrs: {} }], /needs a `uid`/],
    ['null', [null], /needs a `uid`/],
    ['an ORM model', [{ ...user, attrs: { toJSON: () => ({ level: 1 }) } }], /plain objects/],
    ['in a list with a hole', [{ ...user, parents: Array(1) }], /Each parent/],
    ['not a list', {}, /must be a list/],
    ['misspelt', [{ uid: user.uid, parent: user.parents }], /has `parent`/],
    ['of a malformed type', [{ uid: uid('User ', 'u1') }], /not an entity type's name/],
    ['in a malformed type', [{ ...user, parents: [uid('A::in', '')] }], /not an entity type's/],
    ['actions in a group of users', [{ ...user, uid: REQUEST.action }], /not an action/],
  ])('are refused when %s', (_, entities, message) => {
    expect(errorOf(() => load(entities))).toMatchObject({
      code: 'invalid_entities',
      message: expect.stringMatching(message),
    });
  });

  test.each([
    [{ uid: uid('Robot', 'r1') }, /not in the schema/],
    [{ uid: uid('Color', 'blue') }, /not one of: red/],
    [{ uid: REQUEST.resource, parents: user.parents }, /cannot be in/],
  ])('are checked against the schema: %j', (entity, message) => {
    expect(() => load([entity], schema)).toThrow(message);
  });

  test('may be listed twice with the same data, and may form a diamond', () => {
    expect(() => load([group(0, 1, 2), group(0, 2, 1), group(1, 3), group(2, 3)])).not.toThrow();
  });
});

test('`in` follows a chain deeper than the call stack', () => {
  const entities = [user, ...chain(20_000)];
  expect(evaluate('principal in Group::"20000"', { entities })).toBe(true);
});

test('`in` does not walk each of the exponentially many paths of a lattice', () => {
  const rungs = Array.from({ length: 200 }, (_, id) => group(id, (id | 1) + 1, (id | 1) + 2));
  expect(evaluate('principal in Group::"absent"', { entities: [user, ...rungs] })).toBe(false);
});

describe('fixed entities', () => {
  const policies = permitWhen('principal in Group::"1"');

  test.each(['compiled', 'reference'])('give way to those of a request (%s)', (evaluator) => {
    const engine = createEngine({ policies, entities: [group(0, 1)], evaluator });
    expect(engine.decide(REQUEST, [user]).allowed).toBe(true);
    expect(engine.decide(REQUEST, [user, group(0)]).allowed).toBe(false);
    expect(() => engine.decide(REQUEST, [user, group(1, 0)])).toThrow(/ancestor|cycle/);
  });

  test('are read in full at once', () => {
    const entities = [{ uid: user.uid, attrs: { level: 'high' } }];
    expect(() => createEngine({ policies, schema, entities })).toThrow(/not a valid Long/);
  });

  test('do not change with the objects that they came from', () => {
    const attrs = { profile: { roles: ['reader'] } };
    const engine = createEngine({
      policies: permitWhen('principal.profile.roles.contains("admin")'),
      entities: [{ uid: user.uid, attrs }],
    });
    attrs.profile.roles.push('admin');
    expect(engine.decide(REQUEST)).toEqual({ allowed: false, reasons: [], errors: [] });
  });
});

test("with a schema, a request cannot change an action's groups", () => {
  const entities = [{ uid: REQUEST.action, parents: [uid('Action', 'other')] }];
  const condition = 'action in Action::"all" && !(action in Action::"other")';
  expect(evaluate(condition, { schema, entities })).toBe(true);
});
