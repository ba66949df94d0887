import { evaluate } from '../testing/scenario';
import { testConditions } from '../testing/truth-table';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

testConditions(
  [
    ['[1, 2, 2] == [2, 1]', true],
    ['[[1, 2], [2, 1]] == [[1, 2]]', true],
    ['[1] == ["1"] || [true] == ["true"] || [] == {}', false],
    ['["a,b"] == ["a", "b"]', false],
    ['{a: 1, b: [2, 3]} == {b: [3, 2], a: 1}', true],
    ['{a: 1} == {a: 1, b: 1}', false],
    ['{type: "User", id: "u1"} == principal', false],
    ['[{a: principal}].contains({a: User::"u1"})', true],
    ['[A::B::"c"] == [A::"B::c"]', false],
    ['[decimal("1.0")].contains(decimal("1.0000"))', true],
    ['[duration("0ms")] == [datetime("1970-01-01")]', false],
    ['[1].containsAll([]) && ![1].containsAny([]) && [].isEmpty()', true],
    ['context.many.containsAll(context.most)', true],
    ['context.most.containsAll(context.many)', false],
    ['context.many.containsAny(context.texts)', false],
    ['"ab".contains("a")', 'error'],
    ['[1].containsAll(1)', 'error'],
  ],
  { context: { many: upTo(40), most: upTo(39), texts: upTo(40).map(String) } },
);

test('compares deeply nested sets without exponential work', () => {
  const nested = () => upTo(100).reduce((inner) => [inner], []);
  expect(evaluate('context.a == context.b', { context: { a: nested(), b: nested() } })).toBe(true);
});
