import { REQUEST, evaluate } from '../testing/scenario';
import { testConditions } from '../testing/truth-table';
import { createEngine } from '../engine';

testConditions(
  [
    ['9007199254740993 == 9007199254740992', false],
    ['9007199254740993 > 9007199254740992', true],
    ['9007199254740991 + 2 == 9007199254740993', true],
    ['9007199254740993 - 9007199254740992 == 1', true],
    ['94906267 * 94906267 == 9007199515875289', true],
    ['9223372036854775806 + 1 == 9223372036854775807', true],
    ['9223372036854775807 + 1 > 0', 'error'],
    ['-9223372036854775808 - 1 < 0', 'error'],
    ['-(-9223372036854775808) > 0', 'error'],
    ['-9223372036854775808 * -1 > 0', 'error'],
    ['4294967296 * -2147483648 == -9223372036854775808', true],
    ['4294967296 * 2147483648 > 0', 'error'],
    ['[0 * -1] == [0]', true],
    ['"9007199254740993" == "9007199254740993" && [9007199254740993] != [9007199254740992]', true],
    ['context.big == 9007199254740993', true],
    ['context.small == 7 && [7].contains(context.small)', true],
    ['1 < "2"', 'error'],
  ],
  { context: { big: 2n ** 53n + 1n, small: 7n } },
);

test.each([2 ** 53, 1.5, NaN, Infinity, 2n ** 63n, -(2n ** 63n) - 1n])('%p is no Long', (n) => {
  expect(evaluate('context.n > 0', { context: { n } })).toMatch(/`n` of context is not a valid/);
});

test('a literal past 64 bits does not load', () => {
  const policies = 'permit (principal, action, resource) when { 9223372036854775808 > 0 };';
  expect(() => createEngine({ policies }).decide(REQUEST)).toThrow(/too large/);
});
