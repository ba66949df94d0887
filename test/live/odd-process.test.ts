import { spawnSync } from 'node:child_process';
import { schemaFor, until } from '../support/gate';
import { ACTION, allows, cleanUp, folderWith, permit, project } from './testing/project';

afterEach(cleanUp);

test('a reload runs on the main thread when the thread fails as it starts', async () => {
  const threads = jest.requireActual('node:worker_threads');
  const { Worker } = threads;
  const { gate, write } = project({ 'policies/a.cedar': permit('u1') });
  const spy = jest
    .spyOn(threads, 'Worker')
    .mockImplementation(() => new Worker('throw new Error("EMFILE")', { eval: true }));
  try {
    write('policies/a.cedar', permit('u2'));
    await gate.reload();
    expect([await allows(gate, 'u2'), spy.mock.calls.length]).toEqual([true, 1]);
    write('policies/a.cedar', 'permit');
    await expect(gate.reload()).rejects.toMatchObject({ code: 'invalid_policy' });
  } finally {
    spy.mockRestore();
  }
});

test("a reload runs under Node's permission model, which forbids threads", () => {
  const { path } = folderWith({ 'policies/a.cedar': permit('u1') });
  const root = `${__dirname}/../..`;
  const outfile = path('gate.cjs');
  jest.requireActual('esbuild').buildSync({
    entryPoints: [`${root}/src/index.ts`],
    bundle: true,
    platform: 'node',
    external: ['@cedar-policy/*'],
    logLevel: 'error',
    outfile,
  });
  const script = `
    const [bundle, schema, policies, text] = process.argv.slice(1);
    const gate = require(bundle).createGate({ schema, policies });
    require('node:fs').writeFileSync(policies, text);
    gate.reload().then(() => gate.can({ claims: { sub: 'u2' } }, '${ACTION}')).then(console.log);`;
  const flag = ['--permission', '--experimental-permission'].find((name) =>
    process.allowedNodeEnvironmentFlags.has(name),
  );
  const flags = [flag, '--allow-fs-read=*', '--allow-fs-write=*', '-e', script];
  const args = [outfile, path('schema'), path('policies/a.cedar'), permit('u2')];
  const env = { NODE_PATH: `${root}/node_modules` };
  const run = spawnSync(process.execPath, [...flags, ...args], { env, encoding: 'utf8' });
  expect(run).toMatchObject({ status: 0, stdout: expect.stringMatching(/true\n$/) });
});

test("the reference evaluator keeps a Long whole under an app's BigInt.prototype.toJSON", async () => {
  BigInt.prototype.toJSON = function () {
    return String(this);
  };
  try {
    const { gate } = project(
      {
        schema: schemaFor([ACTION], 'entity UserGroup; entity User in [UserGroup] { n: Long };'),
        'policies/a.cedar':
          'permit (principal, action, resource) when { principal.n == 9007199254740993 };',
      },
      { evaluator: 'reference' },
    );
    const user = { uid: { type: 'User', id: 'u1' }, attrs: { n: 2n ** 53n + 1n } };
    expect(await gate.can(user, ACTION)).toBe(true);
  } finally {
    delete BigInt.prototype.toJSON;
  }
});

test("loading entities never calls an app's BigInt.prototype.toJSON", async () => {
  const entities = (n) =>
    `[{ "uid": { "type": "Shop::User", "id": "u1" }, "attrs": { "n": ${n} } }]`;
  const { open, write } = folderWith({
    schema: schemaFor([ACTION], 'entity UserGroup; entity User in [UserGroup] { n: Long };'),
    'policies/a.cedar':
      'permit (principal, action, resource) when { principal.n == 9007199254740993 };',
    'entities.json': entities('9007199254740992'),
  });
  const { version } = open().gate.status();
  BigInt.prototype.toJSON = jest.fn();
  try {
    const { gate } = open({ watch: { settle: 10, removalDelay: 10 } });
    expect([gate.status().version, await allows(gate, 'u1')]).toEqual([version, false]);
    write('entities.json', entities('9007199254740993'));
    await until(() => allows(gate, 'u1'));
    expect(BigInt.prototype.toJSON).not.toHaveBeenCalled();
  } finally {
    delete BigInt.prototype.toJSON;
  }
});
