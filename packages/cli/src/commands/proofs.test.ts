import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { run } from '../run';
import { Terminal } from '../terminal';
import { runCli } from '../testing/run-cli';

const schema = (path = '/pets') => `
  @mappingType("SimpleRest") namespace Shop {
    entity UserGroup, Application;
    entity User in [UserGroup];
    @httpVerb("get") @httpPathTemplate("${path}")
    action list appliesTo { principal: User, resource: Application, context: {} };
    @httpVerb("post") @httpPathTemplate("/refunds")
    action refund appliesTo { principal: User, resource: Application, context: { body: { amount: Long } } };
  }`;
const refunds = (test) => `@id("refunds")
  permit (principal in Shop::UserGroup::"staff", action == Shop::Action::"refund", resource)
  when { context.body.amount ${test} };`;
const SHARE =
  '@id("share") permit (principal == ?principal, action == Shop::Action::"list", resource);';
const LINKS = JSON.stringify([
  {
    templateId: 'share',
    newId: 'link1',
    values: { '?principal': { type: 'Shop::User', id: 'u1' } },
  },
]);

let folder;
const cli = (...args) => runCli(folder, ...args);
const changes = ({ stdout }) => JSON.parse(stdout).actions.map(({ change }) => change);

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

function commit() {
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Change']]) {
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd: folder,
      stdio: 'pipe',
    });
  }
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'proofs-'));
  write({ 'v4.cedarschema.json': schema(), 'policies/main.cedar': refunds('< 100') });
});
afterEach(() => rmSync(folder, { recursive: true }));

describe('diff', () => {
  test('shows a request for the change, and sums up the rest', async () => {
    write({ 'new.cedar': refunds('<= 100') });
    expect(await cli('diff', 'policies', 'new.cedar')).toEqual({
      code: 0,
      stderr: '',
      stdout: `Shop::Action::"refund": more permissive
  Now allowed, for example:
    principal  Shop::User::"user1"
    resource   Shop::Application::"Shop"
    context    {"body": {"amount": 100}}
    entity     Shop::User::"user1" in [Shop::UserGroup::"staff"]
    needs      a loader or fixed entities for Shop::User, to give the entity lines
    old        denied: no permit applies
    new        allowed by refunds

2 actions: 1 more permissive, 1 equivalent.
`,
    });
  });

  test.each([
    ['<= 99', 'equivalent', [0, 0, 0]],
    ['< 200', 'more-permissive', [1, 0, 1]],
    ['< 50', 'less-permissive', [0, 1, 1]],
    ['> 50', 'both', [1, 1, 1]],
  ])('--fail-on: amount %s is %s', async (test, change, codes) => {
    write({ 'new.cedar': refunds(test) });
    for (const [index, kind] of ['more-permissive', 'less-permissive', 'change'].entries()) {
      const result = await cli('diff', 'policies', 'new.cedar', '--json', '--fail-on', kind);
      expect([result.code, changes(result)]).toEqual([codes[index], ['equivalent', change]]);
    }
  });

  test('unknown fails too, with its reason', async () => {
    write({ 'old.cedarschema': schema('/animals') });
    const args = ['policies', '--old-schema', 'old.cedarschema', '--fail-on', 'more-permissive'];
    const { code, stdout } = await cli('diff', ...args);
    expect(code).toBe(1);
    expect(stdout).toContain(
      '"list": unknown\n  its route changed: httpPathTemplate was /animals and is /pets',
    );
  });

  test('JSON keeps a Long exact', async () => {
    write({
      'old.cedar': refunds('< 9007199254740993'),
      'new.cedar': refunds('<= 9007199254740993'),
    });
    expect((await cli('diff', 'old.cedar', 'new.cedar', '--json')).stdout).toContain(
      '"amount": 9007199254740993',
    );
  });

  test('says which link an example needs, and takes links for each side', async () => {
    write({ 'share.cedar': SHARE, 'links.json': LINKS, 'none.json': '[]' });
    expect((await cli('diff', 'policies', 'share.cedar')).stdout).toContain(
      'link       once share is linked with ?principal = Shop::User::"user1"',
    );
    const links = ['--links', 'links.json', '--old-links', 'none.json'];
    expect((await cli('diff', 'share.cedar', 'share.cedar', ...links)).stdout).toContain(
      'allowed by link1',
    );
  });

  test("a policy's id cannot drive the terminal", async () => {
    write({ 'new.cedar': refunds('< 200').replace('refunds', '\\u{1b}[2J\\n') });
    expect((await cli('diff', 'policies', 'new.cedar')).stdout).toContain(
      'allowed by \\u{1b}[2J\\u{a}\n',
    );
  });

  test('shows progress on a terminal', async () => {
    let shown = '';
    const terminal = new Terminal(
      { write() {} },
      { isTTY: true, write: (text) => (shown += text) },
    );
    const [policies, file] = [join(folder, 'policies'), join(folder, 'v4.cedarschema.json')];
    await run(['diff', policies, policies, '--schema', file], terminal);
    expect(shown).toMatch(/\[1\/2\] list.*\[2\/2\] refund/s);
  });

  test.each([
    [['policies', '--timeout', 'soon'], /--timeout must be/],
    [['policies', '--timeout', '0'], /--timeout must be/],
    [['nowhere'], /"nowhere" is no file, folder or git revision/],
    [['--', '--output=stolen'], /"--output=stolen" is no file, folder or git revision\./],
  ])('%j is bad use', async (args, message) => {
    expect(await cli('diff', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('diff of what the gate answers', () => {
  const ALL = 'permit (principal, action, resource);';

  test('says that an example needs missing data, and a flag assumes it away', async () => {
    const [team, rich] = ['principal in Shop::Team::"t"', 'context.body.amount > 9'];
    const when = (test) =>
      `permit (principal, action == Shop::Action::"refund", resource) when { ${test} };`;
    write({
      'v4.cedarschema.json': schema().replace(
        'entity User in [UserGroup]',
        'entity Team in [Team]; entity User in [Team]',
      ),
      'old.cedar': when(`${team} || ${rich}`),
      'new.cedar': when(`${rich} || ${team}`),
    });
    const args = ['diff', 'old.cedar', 'new.cedar', '--fail-on', 'more-permissive'];
    const { code, stdout } = await cli(...args);
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /Now allowed where data is missing.*"team1" does not exist.*--assume-entities-exist/s,
    );
    expect(await cli(...args, '--assume-entities-exist')).toMatchObject({
      code: 0,
      stdout: '2 actions: 2 equivalent.\n',
    });
  });

  test('shows a draft, a bad value and an overage', async () => {
    const shown = async (before, after, ...flags) => {
      const when = (test) => `permit (principal, action, resource) when { ${test} };`;
      write({ 'old.cedar': when(before), 'new.cedar': when(after) });
      return (await cli('diff', 'old.cedar', 'new.cedar', ...flags)).stdout;
    };
    write({
      'v4.cedarschema.json': `entity UserGroup;
        entity User in [UserGroup] { admin: Bool, nick?: String };
        action edit appliesTo { principal: User, resource: User };`,
    });
    const own = 'principal == resource &&';
    expect(
      await shown(`${own} principal.admin`, `${own} resource.admin`, '--assume-entities-exist'),
    ).toMatch(
      /more and less permissive\n {2}Now allowed, for.*draft {6}User::"user1" \{"admin": true\}\n +draft {6}each attribute that is not shown is null\n.*hook or a check/s,
    );
    const mistyped = await shown('principal has nick || true', 'true', '--include-bad-data');
    expect(mistyped).toMatch(/where data is bad.*its attribute "nick" is of the wrong type/s);
    expect(mistyped).not.toContain('--assume-entities-exist');
    expect(
      await shown('principal in UserGroup::"a" || true', 'true', '--include-bad-data'),
    ).toContain('token      leaves groups out');
    expect(await shown('principal in UserGroup::"a" || true', 'true')).toMatch(
      /^Bad data, .* for Action::"edit". --include-bad-data shows how.\n1 action: 1 equivalent/,
    );
  });

  /** The lines of the first example, from those after the request to those before the answers. */
  async function linesFor(entities, before, after, { flags = [], oldEntities = entities } = {}) {
    const action = `@httpVerb("get") @httpPathTemplate("/docs/{id}") @httpResourceId("id")
      action read appliesTo { principal: User, resource: Doc, context: { pathParameters: { id: String } } };`;
    const when = (test) => `permit (principal, action, resource) when { ${test} };`;
    write({
      'v4.cedarschema.json': `entity Doc { open: Bool, note?: String }; ${entities} ${action}`,
      'old.cedarschema': `entity Doc { open: Bool, note?: String }; ${oldEntities} ${action}`,
      'old.cedar': when(before),
      'new.cedar': when(after),
    });
    const files = ['old.cedar', 'new.cedar', '--old-schema', 'old.cedarschema'];
    const { stdout } = await cli('diff', ...files, ...flags);
    const lines = stdout.split('\n').map((line) => line.trim().replace(/ +/, ' '));
    return lines.slice(
      5,
      lines.findIndex((line) => line.startsWith('old ')),
    );
  }

  test('names each entity that must be provided, though it holds nothing', async () => {
    const nested = 'entity UserGroup in [UserGroup]; entity User in [UserGroup];';
    const test = 'principal in UserGroup::"a" && !(principal in UserGroup::"b")';
    expect(await linesFor(nested, 'false', test)).toEqual(
      expect.arrayContaining([
        'entity UserGroup::"a" exists',
        'needs a loader or fixed entities for User, UserGroup, to give the entity lines',
      ]),
    );
  });

  test('does not show a claim as stored', async () => {
    const test = 'principal has admin && principal.admin';
    const oldEntities = 'entity User { @stored admin?: Bool };';
    expect(await linesFor('entity User { admin?: Bool };', test, test, { oldEntities })).toEqual([
      'token claims {"admin": true}',
      'entity User::"user1" exists',
      'needs a loader or fixed entities for User, to give the entity lines',
    ]);
  });

  test('shows no good value beside a bad one', async () => {
    const [before, after] = ['resource has note && (resource.open || true)', 'resource has note'];
    expect(
      await linesFor('entity User;', before, after, { flags: ['--include-bad-data'] }),
    ).toEqual([
      'entity Doc::"doc1" {"note": "text2"}',
      'entity Doc::"doc1": its attribute "open" is null, though required',
      'needs a loader or fixed entities for Doc, to give the entity lines',
    ]);
  });

  test('shows the flaws of a draft', async () => {
    const own = 'principal == resource && (principal has nick || true)';
    const when = (test) => `permit (principal, action, resource) when { ${test} };`;
    write({
      'v4.cedarschema.json': `entity User { nick?: String };
        action edit appliesTo { principal: User, resource: User };`,
      'old.cedar': when(`${own} && (resource has nick || true)`),
      'new.cedar': when(own),
    });
    expect((await cli('diff', 'old.cedar', 'new.cedar', '--include-bad-data')).stdout).toMatch(
      /where data is bad.*draft +User::"user1"\n +draft +its attribute "nick" is of the wrong type/s,
    );
  });

  test('says that only a hook gives a resource other than the one in the path', async () => {
    const [before, after] = ['resource == Doc::"1"', 'context.pathParameters.id == "1"'];
    expect(await linesFor('entity User;', before, after)).toEqual([
      'needs a `resource` hook, since the route does not name this resource',
    ]);
  });

  test('a value that only one side has the gate check is no equivalence', async () => {
    const plain = refunds('< 100').replace(/when.*/s, ';');
    write({
      'old.cedar': plain + refunds('< 100').replace('refunds', 'small'),
      'new.cedar': plain,
    });
    for (const [side, ...files] of [
      ['old', 'old.cedar', 'new.cedar'],
      ['new', 'new.cedar', 'old.cedar'],
    ]) {
      expect((await cli('diff', ...files, '--include-bad-data')).stdout).toContain(
        `"refund": unknown\n  only the ${side} policies read context.body.amount`,
      );
    }
    const { stdout } = await cli('diff', 'old.cedar', 'new.cedar');
    expect(stdout).toMatch(/may change the result for Shop::Action::"refund".*2 equivalent/s);
    const both = ['--include-bad-data', '--assume-entities-exist'];
    expect((await cli('diff', 'old.cedar', 'new.cedar', ...both)).code).toBe(2);
    expect(
      (await cli('analyze', '--policies', 'old.cedar', '--include-bad-data')).stdout,
    ).toContain(
      'by refunds\n  Without it, a malformed context.body or context.body.amount may no longer get a 400.',
    );
  });

  test('a challenge that becomes a denial fails all but more-permissive', async () => {
    const forbid = '@id("step") forbid (principal, action == Shop::Action::"list", resource);';
    write({ 'old.cedar': `${ALL} @scope("a") ${forbid}`, 'new.cedar': ALL + forbid });
    const results = [];
    for (const kind of ['more-permissive', 'less-permissive', 'change'])
      results.push(await cli('diff', 'old.cedar', 'new.cedar', '--fail-on', kind));
    expect(results.map(({ code }) => code)).toEqual([0, 1, 1]);
    expect(results[0].stdout).toContain(
      'old        challenged by step: Bearer error="insufficient_scope", scope="a"\n    new        denied by step',
    );
  });

  async function diffProjects(before, after, oldSchema = schema(), newSchema = oldSchema) {
    for (const [name, settings, text] of [
      ['old', before, oldSchema],
      ['new', after, newSchema],
    ]) {
      write({
        [`${name}/cedar-gate.json`]: JSON.stringify({ version: 1, ...settings }),
        [`${name}/v4.cedarschema.json`]: text,
        [`${name}/policies/main.cedar`]:
          'permit (principal, action == Shop::Action::"list", resource);',
      });
    }
    return cli('diff', 'old', 'new', '--json', '--fail-on', 'more-permissive');
  }

  test('a public route outside the schema is a change', async () => {
    const result = await diffProjects({ public: ['GET /a'] }, { public: ['GET /admin/{path+}'] });
    expect([result.code, changes(result)]).toEqual([1, ['equivalent', 'equivalent']]);
    expect(JSON.parse(result.stdout).routes).toMatchObject([
      { route: 'GET /admin/{path+}', change: 'more-permissive' },
      { route: 'GET /a', change: 'less-permissive' },
    ]);
  });

  test.each(['/pets/secret', '/pets/{id}'])(
    "%s leaves its requests to another action's policies when it goes",
    async (path) => {
      const wide = schema('/pets/{id}');
      const narrow = `@httpVerb("get") @httpPathTemplate("${path}")
      action secret appliesTo { principal: User, resource: Application }; @httpVerb("post")`;
      const result = await diffProjects({}, {}, wide.replace('@httpVerb("post")', narrow), wide);
      expect([result.code, changes(result)]).toEqual([1, ['unknown', 'equivalent', 'equivalent']]);
      expect(result.stdout).toContain(`it may share requests with GET ${path}`);
    },
  );

  test.each([
    [{ mode: 'report' }, 'mode'],
    [{ loaders: ['User'] }, 'loaders'],
    [{ entities: [{ uid: { type: 'Shop::User', id: 'u' } }] }, 'entities'],
  ])('nothing is equivalent after %j', async (settings, name) => {
    const result = await diffProjects({}, settings);
    expect([result.code, changes(result)]).toEqual([1, ['unknown', 'unknown']]);
    expect(result.stdout).toContain(`no proof covers the change of ${name}`);
  });

  test.each([
    ['id: Long', 'id: String', 'unknown'],
    ['@httpFormat("uuid") id: String', 'id: String', 'unknown'],
    ['', 'id: String', 'equivalent'],
  ])('a resource named by { %s }, and then by { %s }, is %s', async (before, after, change) => {
    const [was, is] = [before, after].map((parameter) =>
      schema('/pets/{id}')
        .replace('Application;', 'Application, Pet;')
        .replace('action list', '@httpResourceId("id") action list')
        .replace('Application, context: {}', `Pet, context: { pathParameters: { ${parameter} } }`),
    );
    expect(changes(await diffProjects({}, {}, was, is))).toEqual([change, 'equivalent']);
  });

  test('`resources` changes what an action is about', async () => {
    const text = schema('/pets/{id}').replace('Application;', 'Application, Pet;');
    const resources = { list: { appliesToResourceTypes: ['Pet'], resourceId: 'id' } };
    expect(changes(await diffProjects({}, { resources }, text))).toEqual(['unknown', 'equivalent']);
  });
});

describe('diff of a git revision', () => {
  test('against the working tree, and against another', async () => {
    write({
      'policies/deep er/ü.cedar': Buffer.from(`\uFEFF${SHARE}`, 'utf16le'),
      'policies/notes.md': '#',
    });
    commit();
    expect(changes(await cli('diff', 'HEAD', '--json'))).toEqual(['equivalent', 'equivalent']);
    write({ 'policies/main.cedar': refunds('< 200') });
    expect(changes(await cli('diff', 'HEAD', '--json'))).toEqual(['equivalent', 'more-permissive']);
    commit();
    expect(changes(await cli('diff', 'HEAD', 'HEAD~1', '--json'))).toEqual([
      'equivalent',
      'less-permissive',
    ]);
  });

  test("takes the revision's schema and links, from a folder below the top", async () => {
    write({ 'api/v4.cedarschema.json': schema(), 'api/authz/share.cedar': SHARE });
    commit();
    write({
      'api/links.json': LINKS,
      'api/v4.cedarschema.json': schema().replace('/refunds', '/r'),
    });
    const result = await runCli(
      join(folder, 'api'),
      'diff',
      'HEAD',
      'authz',
      '--links',
      'links.json',
      '--json',
    );
    expect(changes(result)).toEqual(['more-permissive', 'unknown']);
  });

  test('warns where the schema is not committed', async () => {
    write({ '.gitignore': '*.json' });
    commit();
    expect(await cli('diff', 'HEAD')).toEqual({
      code: 0,
      stdout: '2 actions: 2 equivalent.\n',
      stderr: 'warning: HEAD has no v4.cedarschema.json, so the one on disk is used.\n',
    });
  });

  test('places a fault in the revision, and passes over no policy in silence', async () => {
    write({ 'policies/bad.cedar': 'permit (' });
    commit();
    expect((await cli('diff', 'HEAD')).stderr).toMatch(/^error: HEAD:policies\/bad.cedar:1:/);
    expect((await cli('diff', 'HEAD', '--policies', 'authz')).stderr).toContain(
      'HEAD has no policies at authz',
    );
    symlinkSync('../elsewhere', join(folder, 'policies/more'));
    commit();
    expect(await cli('diff', 'HEAD')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('HEAD:policies/more is not a plain file'),
    });
  });
});

describe('analyze', () => {
  test('exits 0 with nothing to report', async () => {
    expect(await cli('analyze')).toEqual({ code: 0, stdout: 'No findings.\n', stderr: '' });
  });

  test('places each finding', async () => {
    const open = 'permit (principal, action == Shop::Action::"list", resource);';
    write({ 'policies/more.cedar': `${open}\n${refunds('< 10').replace('refunds', 'small')}` });
    expect(await cli('analyze')).toEqual({
      code: 1,
      stderr: '',
      stdout: `policies/more.cedar:2:1: covered: all that small permits is also permitted by refunds
open: Shop::Action::"list" is allowed to every principal, on every resource, as long as the entities that its policies read exist and are provided
2 findings.
`,
    });
    expect(JSON.parse((await cli('analyze', '--json')).stdout).findings).toEqual([
      {
        kind: 'covered',
        policyId: 'small',
        by: ['refunds'],
        location: { file: 'policies/more.cedar', line: 2, column: 1 },
      },
      { kind: 'open', action: { type: 'Shop::Action', id: 'list' } },
    ]);
  });
});
