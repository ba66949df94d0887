import { analyzePolicies } from './findings';
import { load, permit } from './testing/schema';

const forbid = (condition) => permit(condition).replace('permit', 'forbid');
const template = (condition) => permit(condition).replace('principal,', 'principal in ?principal,');

test.each([
  ['nothing wrong', [permit('context.n > 1'), permit('context.m > 1'), forbid('context.flag')], []],
  [
    'a contradiction',
    [
      permit('context.n > 1 && context.n < 2'),
      forbid('context.s like "a*" && context.s like "b*"'),
    ],
    ['never-applies policy0', 'never-applies policy1'],
  ],
  ['a forbid that can only fail still denies', [forbid('context.n + 1 < context.n')], []],
  [
    'a narrower permit',
    [permit('context.n > 5'), permit('context.n > 1')],
    ['covered policy0 policy1'],
  ],
  [
    'only the later of two twins',
    [permit('context.n > 1'), permit('context.n >= 2')],
    ['covered policy1 policy0'],
  ],
  [
    'a cover in two parts',
    [
      permit('context.n > 0'),
      permit('context.n < 1 && context.n > -9'),
      permit('context.n > -5 && context.n < 5'),
    ],
    ['covered policy2 policy0 policy1'],
  ],
  [
    'a cover for one of its actions is none',
    [permit('context.n > 1'), 'permit (principal, action, resource) when { context.n > 5 };'],
    [],
  ],
  [
    'a forbid that always wins',
    [permit('context.n > 5'), forbid('context.flag && context.n < 0'), forbid('context.n > 1')],
    ['overridden policy0 policy2'],
  ],
  ['an open action', [permit('principal.admin'), permit('!principal.admin')], ['open read']],
  ['a forbid closes it', [permit('true'), forbid('context.n == 7')], []],
  [
    'a template is judged with any link',
    [template('context.n > 5'), template('context.m < context.m'), permit('context.n > 1')],
    ['covered policy0 policy2', 'never-applies policy1'],
  ],
  ['a template covers and opens nothing', [template('true'), permit('context.flag')], []],
])('%s', async (_, policies, expected) => {
  const findings = await analyzePolicies(load(policies.join('\n')), { timeoutMs: 50_000 });
  const summaries = findings.map(({ kind, policy, action, by = [] }) =>
    [kind, (policy ?? action).id, ...by.map(({ id }) => id)].join(' '),
  );
  expect(summaries).toEqual(expected);
});

test('what is not decided is reported as unknown', async () => {
  const set = load(permit('context.flag'));
  set.get('policy0').conditions[0].expression = { kind: 'call', name: 'later', args: [] };
  expect(await analyzePolicies(set)).toMatchObject([
    {
      kind: 'unknown',
      policy: { id: 'policy0' },
      reason: expect.stringContaining('cannot be encoded'),
    },
    { kind: 'unknown', action: { id: 'read' } },
  ]);
});
