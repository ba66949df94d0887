import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createGate, snapshotOf } from './gate';

const SCHEMA =
  'entity User, Application; action read appliesTo { principal: User, resource: Application };';
const PERMIT = 'permit (principal, action, resource);';
const valid = { schema: { text: SCHEMA }, policies: { text: PERMIT } };

const scratch = mkdtempSync(join(tmpdir(), 'cedar-gate-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function folderWith(files) {
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const idsIn = (gate) => [...snapshotOf(gate).authorizer.policies.declared.keys()];

test.each([
  [{ polices: 'policies' }, 'createGate has no option `polices`. Did you mean `policies`?'],
  [{ schema: undefined }, '`schema` must be'],
  [{ policies: 'postgres://app:secret@127.0.0.1/app' }, 'A path cannot be a network address.'],
  [{ policies: [] }, '`policies` must be'],
  [{ public: 'GET /health' }, '`public` must be a list'],
  [{ public: ['/health'] }, '`public` cannot take "/health"'],
  [{ public: ['GET /docs/:page'] }, 'GET /docs/{page}'],
  [{ loaders: { Usr: () => [] } }, 'Did you mean `User`?'],
  [{ loaders: { User: [] } }, '`loaders` must be'],
  [{ mode: 'off' }, '`mode` must be'],
  [{ timeout: NaN }, '`timeout` must be'],
  [{ evaluator: 'wasm' }, '`evaluator` must be'],
  [{ logger: () => {} }, '`logger` needs'],
  [{ jwt: { issuer: 'https://id.test' } }, 'audience'],
])('refuses the option %j', (option, message) => {
  expect(() => createGate({ ...valid, ...option })).toThrow(
    expect.objectContaining({ code: 'invalid_option', message: expect.stringContaining(message) }),
  );
});

test('reads every policy file below a folder but the schema, and names policies by file and position', () => {
  const folder = folderWith({
    'schema.cedar': SCHEMA,
    'b.cedar': `${PERMIT} @id("named") ${PERMIT} ${PERMIT} // no line break`,
    'team/a.CEDAR': `\uFEFF${PERMIT}`,
    'notes.txt': 'not Cedar',
  });
  const gate = createGate({
    schema: pathToFileURL(join(folder, 'schema.cedar')),
    policies: folder,
  });
  expect(idsIn(gate)).toEqual(['b.cedar#0', 'named', 'b.cedar#2', 'team/a.CEDAR#0']);
});

test('says where each bad policy is', () => {
  const folder = folderWith({
    'a.cedar': '// café\npermit (principal, action, resource) when { "é" == principal.nam };',
    'b.cedar': 'permit (principal, action);',
  });
  expect(() => createGate({ ...valid, policies: folder })).toThrow(
    expect.objectContaining({
      code: 'invalid_policy',
      problems: expect.arrayContaining([
        expect.objectContaining({
          location: expect.objectContaining({ file: join(folder, 'a.cedar'), line: 2, column: 52 }),
        }),
        expect.objectContaining({
          location: expect.objectContaining({ file: join(folder, 'b.cedar'), line: 1 }),
        }),
      ]),
    }),
  );
});

test('says where a bad link or entity is', () => {
  const user = '{ type: User, id: u1 }';
  const folder = folderWith({
    'links.yaml': `- { templateId: t, newId: a, values: { "?principal": ${user} } }\n- { templateId: x, newId: b, values: {} }`,
    'entities.json':
      '[\n  { "uid": { "type": "User", "id": "é" } }, { "uid": { "type": "Usr", "id": "u1" } }\n]',
  });
  const policies = { text: '@id("t") permit (principal == ?principal, action, resource);' };
  expect(() => createGate({ ...valid, policies, links: join(folder, 'links.yaml') })).toThrow(
    'links.yaml:2:3: Link "b"',
  );
  expect(() => createGate({ ...valid, entities: join(folder, 'entities.json') })).toThrow(
    'entities.json:2:45: The type of Usr',
  );
});

test('refuses a folder that is missing or holds no policies, and an id used twice', () => {
  expect(() => createGate({ ...valid, policies: join(scratch, 'none') })).toThrow(
    'no such file or folder',
  );
  expect(() => createGate({ ...valid, policies: folderWith({}) })).toThrow('holds no *.cedar file');
  const twins = folderWith({ 'a.cedar': `@id("x") ${PERMIT}`, 'b.cedar': `@id("x") ${PERMIT}` });
  expect(() => createGate({ ...valid, policies: twins })).toThrow(
    /b\.cedar:1:1: the id `x` is already used at .*a\.cedar/,
  );
});

test('refuses a shadow folder inside the live one, but lets the two share files', () => {
  const folder = folderWith({
    'live/a.cedar': PERMIT,
    'live/next/b.cedar': PERMIT,
    'c.cedar': PERMIT,
  });
  const withShadow = (...names) =>
    createGate({
      ...valid,
      policies: join(folder, 'live'),
      shadow: names.map((name) => join(folder, name)),
    });
  expect(() => withShadow('live/next')).toThrow('where it would be enforced');
  expect(idsIn(withShadow('live', 'c.cedar'))).toHaveLength(2);
});

test('refuses an action with half a route', () => {
  const text = SCHEMA.replace('action', '@httpVerb("get") action');
  expect(() => createGate({ ...valid, schema: { text } })).toThrow(
    'needs both @httpVerb and @httpPathTemplate',
  );
});

describe('warns at start-up', () => {
  const schema = {
    text: `entity Application; entity User { email?: String };
      @httpVerb("get") @httpPathTemplate("/api/ping")
      action ping appliesTo { principal: User, resource: Application, context: { headers: { "x-tenant"?: String } } };`,
  };
  function warningsWith(options) {
    const lines = [];
    createGate({
      ...valid,
      schema,
      logger: { warn: (line) => lines.push(line), error: () => {} },
      ...options,
    });
    return lines;
  }

  test.each([
    [
      'principal has emial || principal has email',
      /column 55: .*no `emial` here.*did you mean `email`/,
    ],
    [
      'context.headers has "X-Tenant" || principal has email',
      /no `X-Tenant` here.*did you mean `x-tenant`/,
    ],
  ])('of a `has` that can never hold: %s', (condition, warning) => {
    const text = `forbid (principal, action, resource) when { ${condition} };`;
    expect(warningsWith({ policies: { text } })).toEqual([expect.stringMatching(warning)]);
  });

  test('of an accent that is stored apart from its letter', () => {
    const policy = (name) => ({ text: `forbid (principal == User::"${name}", action, resource);` });
    expect(warningsWith({ policies: policy('cafe\u0301') })).toEqual([
      expect.stringMatching(/column 28: .*decomposed accent/),
    ]);
    expect(warningsWith({ policies: policy('caf\u00e9') })).toEqual([]);
  });

  test('of a redacted path that is in no context', () => {
    expect(warningsWith({ redact: ['x-tenant', 'headers.x-tenant', '*.secret'] })).toEqual([
      expect.stringContaining('"x-tenant", which is in no action'),
    ]);
  });

  test('of a public route that lacks its base path', () => {
    expect(warningsWith({ public: ['GET /ping'] })).toEqual([
      expect.stringContaining('does not open GET /api/ping'),
    ]);
    expect(warningsWith({ public: ['GET /ping', 'GET /api/ping', 'GET /health'] })).toEqual([]);
  });

  test('of a forbid that a public route switches off', () => {
    const policies = { text: 'forbid (principal, action == Action::"ping", resource);' };
    expect(warningsWith({ policies, public: ['GET /api/ping'] })).toEqual([
      expect.stringContaining('never applies to GET /api/ping'),
    ]);
  });
});
