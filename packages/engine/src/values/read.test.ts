import { createEngine } from '../engine';
import {
  REQUEST,
  errorOf,
  evaluate,
  evaluateByBoth,
  permitWhen,
  schemaWithContext,
  uid,
} from '../testing/scenario';
import { testConditions } from '../testing/truth-table';

const typed = (type, value) => ({
  schema: schemaWithContext(`value: ${type}`, 'entity Color enum ["red"];'),
  context: { value },
});

describe('with a schema', () => {
  test.each([
    ['User', uid('User', 'u1'), 'principal'],
    ['User', { __entity: uid('User', 'u1') }, 'principal'],
    ['Color', uid('Color', 'red'), 'Color::"red"'],
    ['ipaddr', '10.0.0.1', 'ip("10.0.0.1")'],
    ['decimal', { fn: 'decimal', arg: '1.5' }, 'decimal("1.5")'],
    ['Set<duration>', ['1h', { __extn: { fn: 'duration', arg: '60m' } }], '[duration("1h")]'],
    ['{ at: datetime }', { at: '2024-01-01' }, '{ at: datetime("2024-01-01") }'],
    ['{ type: String, id: String }', uid('User', 'u1'), '{ type: "User", id: "u1" }'],
  ])('a %s is read from %j', (type, value, literal) => {
    expect(evaluateByBoth(`context.value == ${literal}`, typed(type, value))).toEqual([true, true]);
  });

  test.each([
    ['String', 1],
    ['String', null],
    ['String', { __entity: uid('User', 'u1') }],
    ['Long', '1'],
    ['Bool', 'true'],
    ['User', uid('Document', 'u1')],
    ['Color', uid('Color', 'blue')],
    ['ipaddr', 'localhost'],
    ['ipaddr', { __extn: { fn: 'decimal', arg: '1.0' } }],
    ['Set<Long>', [1, '2']],
    ['Set<Long>', 1],
    ['{ a?: Long }', []],
    ['{ a?: Long }', new Map()],
    ['{ a?: Long }', { toJSON: () => ({ a: 1 }) }],
  ])('a %s given as %p is an error, not a quiet false', (type, value) => {
    expect(evaluate('context.value != context.value', typed(type, value))).toMatch(
      /^`value` of context is not a valid/,
    );
  });

  test('a missing required attribute is an error, even to `has`', () => {
    expect(evaluate('context has value', typed('Long', undefined))).toMatch(/required/);
  });

  test('an undeclared attribute is an error to the policy that reads it', () => {
    const given = typed('{ a: Long }', { a: 1, b: 2 });
    expect(evaluate('context.value == { a: 1 }', given)).toMatch(/`b` .* not in the schema/);
    expect(evaluate('context.value.a == 1', given)).toBe(true);
  });

  test('a bad value fails only the policies that read it, where Cedar refuses the call', () => {
    const { schema, context } = typed('Long', 'one');
    const policies = permitWhen('true') + permitWhen('context.value > 0');
    const decide = (evaluator) =>
      createEngine({ policies, schema, evaluator }).decide({ ...REQUEST, context });
    expect(decide('compiled')).toMatchObject({
      reasons: ['policy0'],
      errors: [{ policyId: 'policy1' }],
    });
    expect(errorOf(() => decide('reference')).code).toBe('invalid_request');
  });

  test.each([
    ['__entity', { type: 'User', id: 'u1' }, '{ type: String, id: String }', 'id == "u1"'],
    ['__extn', { fn: 'ip', arg: '10.0.0.1' }, '{ fn: String, arg: String }', 'fn == "ip"'],
  ])('%s in a record is data', (key, value, type, check) => {
    const given = typed(`{ ${key}: ${type} }`, { [key]: value });
    expect(evaluate(`context.value.${key}.${check}`, given)).toBe(true);
  });
});

describe('without a schema', () => {
  testConditions(
    [
      ['context.escaped == principal', true],
      ['context.bare == principal', false],
      ['context.crowded == principal', false],
      ['context.crowded.__entity.id == "u1"', true],
      ['context.address == ip("10.0.0.1")', true],
      ['context.odd.__proto__.admin && context.odd.constructor == 1', true],
      ['context.odd has admin', false],
      ['context has __proto__ || context has constructor || context has toString', false],
      ['{ "__proto__": 1 }.__proto__ == 1 && !({} has constructor)', true],
    ],
    {
      context: {
        escaped: { __entity: REQUEST.principal },
        bare: REQUEST.principal,
        crowded: { __entity: REQUEST.principal, more: 1 },
        address: { __extn: { fn: 'ip', arg: '10.0.0.1' } },
        odd: JSON.parse('{ "__proto__": { "admin": true }, "constructor": 1 }'),
      },
    },
  );

  test.each([null, new Date(0), () => 1, [undefined], { __entity: uid('a b', 'c') }])(
    '%p is an error',
    (value) => {
      expect(evaluate('context.value == 1', { context: { value } })).toMatch(/is not an? /);
    },
  );

  test('data that contains itself is an error, not a stack overflow', () => {
    const [list, record] = [[], {}];
    list.push(list);
    record.self = record;
    const context = { list, record };
    expect(evaluate('context.list.isEmpty()', { context })).toMatch(/more than 128 deep/);
    expect(evaluate('context.record == {}', { context })).toMatch(/more than 128 deep/);
  });
});
