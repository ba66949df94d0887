import { createEngine } from '../engine';
import type { EntityJson, JsonObject } from '../json';
import { REQUEST, permitWhen } from './scenario';

type Result = boolean | 'error';

/** Tests that each condition comes out as stated, by the engine and by Cedar's own evaluator. */
export function testConditions(
  rows: readonly (readonly [string, Result])[],
  { context, entities }: { context?: JsonObject; entities?: EntityJson[] } = {},
): void {
  const results = new Map<string, Result[]>();

  beforeAll(() => {
    const policies = rows.map(([condition]) => permitWhen(condition)).join('\n');
    const decisions = (['compiled', 'reference'] as const).map((evaluator) =>
      createEngine({ policies, evaluator }).decide({ ...REQUEST, context }, entities),
    );
    rows.forEach(([condition], position) => {
      const id = `policy${position}`;
      results.set(
        condition,
        decisions.map(({ reasons, errors }) =>
          errors.some(({ policyId }) => policyId === id) ? 'error' : reasons.includes(id),
        ),
      );
    });
  });

  test.each(rows)('%s is %s', (condition, expected) => {
    expect(results.get(condition)).toEqual([expected, expected]);
  });
}
