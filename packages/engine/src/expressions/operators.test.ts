import { REQUEST, evaluate, uid } from '../testing/scenario';
import { testConditions } from '../testing/truth-table';

describe('like', () => {
  testConditions([
    ['"" like ""', true],
    ['"" like "**"', true],
    ['"abc" like "a*c"', true],
    ['"abc" like "ab"', false],
    ['"a" like "a*a"', false],
    ['"abab" like "*ab*ab*"', true],
    ['"aba" like "*ab*ba"', false],
    ['"a*c" like "a\\*c"', true],
    ['"abc" like "a\\*c"', false],
    ['"abc" like "a.c"', false],
    ['"a\\nc" like "a*c"', true],
    ['"é😀" like "*😀"', true],
    ['1 like "*"', 'error'],
  ]);

  test('ends on a pattern that would make a backtracking matcher run for ever', () => {
    const context = { text: 'a'.repeat(100_000) };
    expect(evaluate(`context.text like "${'*a'.repeat(200)}*b*"`, { context })).toBe(false);
  });
});

describe('entities', () => {
  testConditions(
    [
      ['principal is User', true],
      ['principal is App::User', false],
      ['principal is User in Group::"top"', true],
      ['principal is Group in 1', false],
      ['principal is User in 1', 'error'],
      ['"u1" is User', 'error'],
      ['principal in principal && resource in resource', true],
      ['principal in [Group::"other", Group::"top"]', true],
      ['principal in []', false],
      ['principal in [principal, 1]', 'error'],
      ['Group::"top" in principal', false],
      ['principal in Team::"top"', false],
      ['principal has address.city.name', true],
      ['principal has address.street.name', false],
      ['principal has address.city.name.first', 'error'],
      ['principal has boss.address', false],
      ['resource has anything', false],
      ['resource.anything', 'error'],
      ['principal.hasTag("level") && principal.getTag("level") == 3', true],
      ['principal has level || principal.hasTag("address")', false],
      ['resource.hasTag("level")', false],
      ['principal.getTag("other")', 'error'],
      ['principal.hasTag(1)', 'error'],
      ['{level: 1}.hasTag("level")', 'error'],
    ],
    {
      entities: [
        {
          uid: REQUEST.principal,
          attrs: { address: { city: { name: 'x' } }, boss: { __entity: uid('User', 'absent') } },
          tags: { level: 3 },
          parents: [uid('Group', 'low')],
        },
        { uid: uid('Group', 'low'), parents: [uid('Group', 'top')] },
      ],
    },
  );
});

describe('order of evaluation', () => {
  testConditions([
    ['false && context.absent', false],
    ['true || context.absent', true],
    ['context.absent && false', 'error'],
    ['context.absent || true', 'error'],
    ['true && 1', 'error'],
    ['(true && 1) == 1', 'error'],
    ['false || 1', 'error'],
    ['if true then true else context.absent', true],
    ['if 1 then true else true', 'error'],
    ['true || ip("bad").isIpv4()', true],
    ['[true, context.absent].contains(true)', 'error'],
    ['{a: true, b: context.absent}.a', 'error'],
    ['1', 'error'],
  ]);

  test('reports the leftmost error', () => {
    expect(evaluate('context.first + context.second > 0')).toMatch(/`first`/);
    expect(evaluate('"text" + context.second > 0')).toMatch(/`second`/);
  });
});
