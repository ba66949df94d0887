import { createEngine } from './engine';
import { REQUEST, errorOf, permitWhen, schemaWithContext, uid } from './testing/scenario';

const forbidWhen = (condition) => permitWhen(condition).replace('permit', 'forbid');

describe.each(['compiled', 'reference'])('the %s evaluator', (evaluator) => {
  const decide = (...policies) =>
    createEngine({ policies: policies.join('\n'), evaluator }).decide(REQUEST);

  test('denies unless a permit holds', () => {
    expect(decide(permitWhen('false'))).toEqual({ allowed: false, reasons: [], errors: [] });
  });

  test('lists every permit that holds, in source order', () => {
    const policies = Array.from({ length: 12 }, (_, position) =>
      position % 2
        ? permitWhen('true')
        : 'permit (principal is User, action == Action::"read", resource);',
    );
    expect(decide(...policies).reasons).toEqual(policies.map((_, position) => `policy${position}`));
  });

  test('lets a forbid override every permit', () => {
    expect(decide(permitWhen('true'), forbidWhen('true'), forbidWhen('false'))).toEqual({
      allowed: false,
      reasons: ['policy1'],
      errors: [],
    });
  });

  test('skips a policy that fails, even a forbid, and lists the failures in source order', () => {
    expect(decide(forbidWhen('context.a'), permitWhen('context.b'), permitWhen('true'))).toEqual({
      allowed: true,
      reasons: ['policy2'],
      errors: [
        { policyId: 'policy0', message: expect.stringContaining('`a`') },
        { policyId: 'policy1', message: expect.stringContaining('`b`') },
      ],
    });
  });

  test('stops at the first condition that does not hold', () => {
    const policy = 'permit (principal, action, resource) unless { true } when { context.a };';
    expect(decide(policy).errors).toEqual([]);
  });

  test('refuses what is not a request, and an entity with a misspelt member', () => {
    const engine = createEngine({ policies: permitWhen('true'), evaluator });
    const misspelt = { uid: REQUEST.principal, parent: [uid('Group', 'banned')] };
    expect(errorOf(() => engine.decide()).code).toBe('invalid_request');
    expect(errorOf(() => engine.decide(REQUEST, [misspelt])).code).toBe('invalid_entities');
  });

  test('drops no key that it does not understand', () => {
    const options = { policies: permitWhen('true'), evaluator };
    const engine = createEngine(options);
    const { principal, action, resource } = REQUEST;
    const open = { principal, action, resourceType: resource.type };
    for (const change of [
      { context: {}, entities: [] },
      { principal: { ...principal, attrs: { banned: true } } },
      { principal: { __entity: principal, parents: [] } },
    ]) {
      expect(errorOf(() => engine.decide({ ...REQUEST, ...change })).code).toBe('invalid_request');
      expect(errorOf(() => engine.plan({ ...open, ...change })).code).toBe('invalid_request');
    }
    for (const change of [
      { tag: { banned: true } },
      { uid: { ...principal, banned: true } },
      { parents: [{ ...uid('Group', 'g'), parents: [uid('Group', 'banned')] }] },
    ]) {
      const entities = [{ uid: principal, attrs: {}, parents: [], ...change }];
      expect(errorOf(() => engine.decide(REQUEST, entities)).code).toBe('invalid_entities');
      expect(errorOf(() => engine.plan(open, entities)).code).toBe('invalid_entities');
      expect(errorOf(() => createEngine({ ...options, entities })).code).toBe('invalid_entities');
    }
  });

  test.each([
    { principal: 'User::"u1"' },
    { resource: { type: 'Document', id: 1 } },
    { action: undefined },
    { principal: uid('User ', 'u1') },
    { context: [] },
  ])('refuses a request with %j', (fault) => {
    const engine = createEngine({ policies: permitWhen('true'), evaluator });
    expect(errorOf(() => engine.decide({ ...REQUEST, ...fault })).code).toMatch(
      evaluator === 'compiled' ? 'invalid_request' : /invalid_request|cedar_failure/,
    );
    expect(engine.decide(REQUEST).allowed).toBe(true);
  });

  test.each([
    { action: uid('Action', 'write') },
    { principal: uid('Document', 'd1') },
    { resource: uid('Color', 'blue') },
  ])('refuses a request with %j, which the schema rules out', (fault) => {
    const schema = `entity User, Document; entity Color enum ["red"];
      action read appliesTo { principal: User, resource: [Document, Color] };`;
    const engine = createEngine({ policies: permitWhen('true'), schema, evaluator });
    expect(errorOf(() => engine.decide({ ...REQUEST, ...fault })).code).toBe('invalid_request');
    expect(engine.decide({ ...REQUEST, resource: uid('Color', 'red') }).allowed).toBe(true);
  });
});

test('remembers nothing of one decision in the next', () => {
  const engine = createEngine({ policies: permitWhen('context.roles.contains("admin")') });
  const request = { ...REQUEST, context: { roles: ['admin'] } };
  engine.decide(request).reasons.pop();
  expect(engine.decide(request).reasons).toEqual(['policy0']);
  request.context.roles.pop();
  expect(engine.decide(request).allowed).toBe(false);
});

test('with a schema, validates strictly', () => {
  const options = { policies: permitWhen('[1, "a"].isEmpty()'), schema: schemaWithContext('') };
  expect(errorOf(() => createEngine(options)).code).toBe('invalid_policy');
});

test.each([
  [undefined, /object of options/],
  [{}, /must be Cedar text/],
  [{ policies: '', shema: '' }, /Did you mean `schema`/],
  [{ policies: '', evaluator: 'fast' }, /'compiled' or 'reference'/],
])('refuses the options %j', (options, message) => {
  expect(errorOf(() => createEngine(options))).toMatchObject({
    code: 'invalid_option',
    message: expect.stringMatching(message),
  });
});

test.each(['compiled', 'reference'])(
  'the %s evaluator takes no slip for an empty context or list',
  (evaluator) => {
    const engine = createEngine({ policies: 'permit (principal, action, resource);', evaluator });
    const uid = (type) => ({ type, id: 'x' });
    const request = { principal: uid('User'), action: uid('Action'), resource: uid('Doc') };
    expect(engine.decide(request).allowed).toBe(true);
    expect(() => engine.decide({ ...request, contxt: {} })).toThrow('A request has no `contxt`');
    for (const entities of [[null], {}]) {
      expect(() => engine.decide(request, entities)).toThrow(
        expect.objectContaining({ code: 'invalid_entities' }),
      );
    }
  },
);
