import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createGate, runtimeOf } from './gate';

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

const idsIn = (gate) => [...runtimeOf(gate).live.current().rulebook.policies.declared.keys()];

test.each([
  [{ polices: 'policies' }, 'createGate has no option `polices`. Did you mean `policies`?'],
  [{ schema: undefined }, '`schema` must be'],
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

  test('of a public route that lacks its base path', () => {
    expect(warningsWith({ public: ['GET /ping'] })).toEqual([
      expect.stringContaining('does not open GET /api/ping'),
    ]);
    expect(warningsWith({ public: ['GET /ping', 'GET /api/ping', 'GET /health'] })).toEqual([]);
  });
});
