import { runNow } from '../cedar/work';
import { createEngine } from '../engine';
import { REQUEST, errorOf, permitWhen, schemaWithContext } from '../testing/scenario';
import { formatPolicies, parsePolicies } from './parse';

const PERMIT = 'permit (principal, action, resource);';
const reasonsOf = (policies) => createEngine({ policies }).decide(REQUEST).reasons;
const problemsOf = (policies, schema) => errorOf(() => createEngine({ policies, schema })).problems;

describe('ids', () => {
  test('follow the source past ten policies, and count templates and named policies', () => {
    const texts = Array(13).fill(PERMIT);
    texts[1] = 'permit (principal == ?principal, action, resource);';
    texts[2] = `@id("named") ${PERMIT}`;
    const numbered = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((position) => `policy${position}`);
    expect(reasonsOf(texts.join('\n'))).toEqual(['policy0', 'named', ...numbered]);
  });

  test('come from the file, where it has a name', () => {
    const files = ['a', 'b'].map((name) => ({ name, text: PERMIT + PERMIT }));
    const { policies } = runNow(parsePolicies(files));
    expect(policies.map(({ id }) => id)).toEqual(['a#0', 'a#1', 'b#0', 'b#1']);
  });

  test.each(['compiled', 'reference'])('may be `__proto__` (%s)', (evaluator) => {
    const engine = createEngine({ policies: `@id("__proto__") ${PERMIT}`, evaluator });
    expect(engine.decide(REQUEST).reasons).toEqual(['__proto__']);
  });

  test.each([`@id("a") ${PERMIT}\n@id("a") ${PERMIT}`, `@id("policy1") ${PERMIT}\n${PERMIT}`])(
    'may not repeat: %s',
    (policies) => {
      expect(problemsOf(policies)).toMatchObject([
        { message: expect.stringMatching(/already used at line 1/), location: { line: 2 } },
      ]);
    },
  );
});

test('strings and comments neither end a policy nor make it a template', () => {
  const policies = `\uFEFF// a; "b ?principal\r${permitWhen('"\\";//?" != "\\\\" // ;\n')} ${PERMIT} // ;`;
  expect(reasonsOf(policies)).toEqual(['policy0', 'policy1']);
});

test('policies share a compiled condition only if it is the same to the last digit', () => {
  const policies = ['2', '3', '2'].map((digit) =>
    permitWhen(`900719925474099${digit} == 9007199254740992`),
  );
  expect(reasonsOf(policies.join(''))).toEqual(['policy0', 'policy2']);
});

describe('a repeated condition', () => {
  const repeated = 'when { true } unless { principal == User::"u2" };';
  const first = `permit (principal == User::"u3", action, resource) ${repeated}`;

  test("keeps each policy's own annotations, effect, scope and other conditions", () => {
    const policies = `${first}
      @when("x") @id("second") forbid (principal, action, resource) // note\n${repeated}
      forbid (principal, action, resource) when { (false) } ${repeated}
      forbid (principal == ?principal, action, resource) ${repeated}`;
    expect(reasonsOf(policies)).toEqual(['second']);
  });

  test('does not hide a fault in the scope before it', () => {
    expect(problemsOf(`${first}\npermit (principal, action) ${repeated}`)).toMatchObject([
      { location: { line: 2 } },
    ]);
  });
});

test.each(['', ' \n', '// nothing'])('%j has no policies, and denies', (policies) => {
  expect(createEngine({ policies }).decide(REQUEST).allowed).toBe(false);
});

describe('problems', () => {
  const before = `// é😀\r\n${permitWhen('"é😀" != ""')}\n`;

  test('of syntax are placed by character after non-ASCII text, all at once', () => {
    const line = permitWhen('"é😀" == == 1');
    expect(problemsOf(`${before}${line}\r\npermit (`)).toMatchObject([
      { location: { line: 3, column: 53, sourceLine: line } },
      { location: { line: 4, sourceLine: 'permit (' } },
    ]);
  });

  test('of validation are too, in policies and templates, under their own ids', () => {
    const condition = 'when { "é😀" != "" && context.absent };';
    const policies = `${before}@id("t") permit (principal == ?principal, action, resource)
${condition}\npermit (principal, action, resource)\n${condition}`;
    expect(problemsOf(policies, schemaWithContext(''))).toMatchObject([
      { policyId: 't', location: { line: 4, column: 22 } },
      {
        policyId: 'policy2',
        location: { line: 6, column: 22 },
        message: expect.stringContaining('`policy2`'),
      },
    ]);
  });

  test('are listed for each template, also when they are word for word the same', () => {
    const template =
      'permit (principal == ?principal, action, resource) when { [1, ""].isEmpty() };';
    expect(problemsOf(template + template, schemaWithContext(''))).toMatchObject([
      { policyId: 'policy0' },
      { policyId: 'policy1' },
    ]);
  });

  test.each([
    [permitWhen(`"${'\\"'.repeat(10_000_000)}" == ""`), /longer than 1000000/],
    [permitWhen('"\ud83d" == ""'), /surrogate/],
    [permitWhen('"open'), /invalid token/],
    [PERMIT.slice(0, -1), /unexpected end of input/],
  ])('include text that Cedar cannot take (%#)', (policies, message) => {
    expect(problemsOf(policies)).toMatchObject([{ message: expect.stringMatching(message) }]);
  });
});

test('formatting keeps comments and Longs', () => {
  const text = 'permit(principal,action,resource)when{9007199254740993>0};// why';
  expect(formatPolicies({ text })).toMatch(/^when \{ 9007199254740993 > 0 \}; \/\/ why$/m);
});
