import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { createEngine } from '../engine';
import { DEEP_SHAPES, largestSize } from '../testing/deep-policies';
import { errorOf, evaluate } from '../testing/scenario';

test.each([...DEEP_SHAPES])(
  'too many %s are refused, and a good policy still loads',
  (_, shape) => {
    for (const size of [largestSize(shape) + 1, 5000]) {
      expect(errorOf(() => createEngine({ policies: shape(size) }))).toMatchObject({
        code: 'invalid_policy',
        message: expect.stringContaining('too deep'),
      });
    }
    expect(evaluate('true')).toBe(true);
  },
);

test('what is merely long is not deep', () => {
  const list = (item, count, separator) => Array(count).fill(item).join(separator);
  expect(evaluate(list('(context has a && context.a.b == -1)', 100, ' || '))).toBe(false);
  expect(evaluate(`[${list('if true then -1 else 2', 500, ', ')}].contains(-1)`)).toBe(true);
  expect(evaluate(`"${'('.repeat(500)}" != ""`)).toBe(true);
});

test('whatever passes the limits gets through Cedar, even once V8 has optimized it', () => {
  const script = join(__dirname, '../testing/optimized-cedar.ts');
  // Optimized frames are the larger. A smaller stack than the default leaves room for callers.
  const flags = ['--no-liftoff', '--stack-size=880', '--import', 'tsx'];
  const failures = execFileSync(process.execPath, [...flags, script], { encoding: 'utf8' });
  expect(JSON.parse(failures)).toEqual([]);
}, 180_000);
