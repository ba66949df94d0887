import { diffPolicies } from './diff';
import { load } from './testing/schema';

const schema = ({ user = '', parents = 'Team', context = '', more = '' } = {}) => `
  entity Team, Org, Doc;
  entity User in [${parents}] { ${user} };
  action read appliesTo { principal: User, resource: Doc, context: { ${context} } };
  ${more}`;
const when = (condition) => `permit (principal, action, resource) when { ${condition} };`;

function diff([before, oldSchema], [after, newSchema]) {
  return diffPolicies(load(before, schema(oldSchema)), load(after, schema(newSchema)), {
    timeoutMs: 50_000,
  });
}

describe('with a schema that changes', () => {
  test('what no policy reads makes no difference', async () => {
    const policy = when('context.n > 1 && principal in Team::"a"');
    const diffs = await diff(
      [policy, { context: 'n: Long, x: Long' }],
      [policy, { context: 'n: Long, x: String, y: Bool', user: 'age: Long', parents: 'Team, Org' }],
    );
    expect(diffs).toMatchObject([{ change: 'equivalent' }]);
  });

  test('an example shows the attributes of both schemas', async () => {
    const [{ change, newlyAllowed }] = await diff(
      [when('principal.trusted'), { user: 'trusted: Bool' }],
      [when('principal has rank && principal.rank == 7'), { user: 'rank?: Long' }],
    );
    expect(change).toBe('both');
    expect(newlyAllowed.entities).toMatchObject([{ attrs: { trusted: false, rank: 7 } }]);
  });

  test.each([
    ['an attribute', 'principal has admin', {}, { user: 'admin?: Bool' }, 'more-permissive'],
    ['a parent type', 'principal in Org::"a"', {}, { parents: 'Org' }, 'more-permissive'],
    [
      'a field of records compared whole',
      'context.a == context.b',
      { context: 'a: { x: Long }, b: { x: Long }' },
      { context: 'a: { x: Long, y: Long }, b: { x: Long, y: Long }' },
      'less-permissive',
    ],
  ])('declaring %s changes what the same policy does', async (_, test, before, after, change) => {
    expect(await diff([when(test), before], [when(test), after])).toMatchObject([{ change }]);
  });

  test('an action that comes or goes is a change', async () => {
    const action = (name) => ({
      more: `action ${name} appliesTo { principal: User, resource: Doc };`,
    });
    const diffs = await diff([when('true'), action('print')], [when('true'), action('erase')]);
    expect(Object.fromEntries(diffs.map(({ action, change }) => [action.id, change]))).toEqual({
      read: 'equivalent',
      erase: 'more-permissive',
      print: 'less-permissive',
    });
  });

  test.each([
    ['context.a == context.b', 'a: Long, b: Long', 'a: String, b: String', 'context.a'],
    ['context has a', 'a: Long', 'a?: Long', 'whether context.a is required'],
    ['context.a.isEmpty()', 'a: Set<{ x: Long }>', 'a: Set<{ x?: Long }>', 'context.a'],
  ])('%s is unknown if its type changes', async (test, before, after, subject) => {
    expect(
      await diff([when(test), { context: before }], [when(test), { context: after }]),
    ).toMatchObject([{ change: 'unknown', reason: `the two schemas disagree on ${subject}` }]);
  });

  test('so is an action that opens to callers with no credentials', async () => {
    const action = 'action peek appliesTo { principal: User, resource: Doc };';
    const diffs = await diff(
      [when('true'), { more: action }],
      [when('true'), { more: `@judgesAnonymous ${action}` }],
    );
    expect(diffs.find(({ action }) => action.id === 'peek').change).toBe('unknown');
  });

  test('so is an enum whose members change', async () => {
    const colors = (ids) => ({ context: 'c: Color', more: `entity Color enum [${ids}];` });
    const policy = when('context.c != Color::"red"');
    expect(await diff([policy, colors('"red"')], [policy, colors('"red", "blue"')])).toMatchObject([
      { change: 'unknown', reason: 'the two schemas disagree on the members of Color' },
    ]);
  });
});

test('an example that the engine does not confirm is unknown, and is not shown', async () => {
  const [before, after] = ['context.n > 1', 'context.n > 2'].map((test) =>
    load(when(test), schema({ context: 'n: Long' })),
  );
  // The engine now runs something other than the expression that is encoded.
  before.get('policy0').conditions[0].evaluate = () => false;
  expect(await diffPolicies(before, after)).toMatchObject([
    {
      change: 'unknown',
      reason: expect.stringContaining('does not replay'),
      newlyDenied: undefined,
    },
  ]);
});

test('what cannot be encoded is unknown, even in a policy that stays as it is', async () => {
  const set = load(when('context.n > 1'), schema({ context: 'n: Long' }));
  set.get('policy0').conditions[0].expression = { kind: 'call', name: 'later', args: [] };
  expect(await diffPolicies(set, set)).toMatchObject([
    { change: 'unknown', reason: 'the function `later` cannot be encoded' },
  ]);
});
