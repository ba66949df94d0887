import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createEngine } from 'cedar-gate/engine';

// A checkout of github.com/cedar-policy/cedar-integration-tests.
const root = process.env.CEDAR_INTEGRATION_TESTS;
const read = (path) => readFileSync(join(root, path), 'utf8');

if (!root) test.skip('set CEDAR_INTEGRATION_TESTS to run the integration tests of Cedar', () => {});
else {
  const files = readdirSync(join(root, 'tests'), { recursive: true }).filter((name) =>
    name.endsWith('.json'),
  );

  describe.each(['compiled', 'reference'])('the %s evaluator', (evaluator) => {
    test.each(files)('%s', (file) => {
      const suite = JSON.parse(read(join('tests', file)));
      const [policies, schema] = [read(suite.policies), read(suite.schema)];
      if (!suite.shouldValidate) {
        expect(() => createEngine({ policies, schema })).toThrow(
          expect.objectContaining({ code: 'invalid_policy' }),
        );
      }
      const engine = createEngine({ policies, evaluator, ...(suite.shouldValidate && { schema }) });
      const entities = JSON.parse(read(suite.entities));

      for (const {
        principal,
        action,
        resource,
        context,
        decision,
        reason,
        errors,
      } of suite.requests) {
        const answer = engine.decide({ principal, action, resource, context }, entities);
        expect({ ...answer, errors: answer.errors.map(({ policyId }) => policyId) }).toEqual({
          allowed: decision === 'allow',
          reasons: reason.toSorted(),
          errors,
        });
      }
    });
  });
}
