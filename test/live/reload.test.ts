import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { frameworks } from '../support/frameworks';
import { schemaFor, tokenFor } from '../support/gate';
import { closeServers } from '../support/http';
import {
  ACTION,
  BAN,
  EVERYONE,
  SCHEMA,
  admitted,
  allows,
  cleanUp,
  folderWith,
  forbid,
  keepAsking,
  link,
  permit,
  project,
} from './testing/project';

afterEach(async () => {
  await cleanUp();
  await closeServers();
});

const loads = (log) => log.info.filter((line) => line.includes('Loaded version'));

test('a request sees the old schema, policies, links and entities or the new, never a mix', async () => {
  // Each generation lets u1 in only if all four of its parts are in force together.
  const generation = (n) => ({
    schema: schemaFor(
      [ACTION],
      `entity UserGroup; entity User in [UserGroup]; entity Key { k${n}: Long };`,
    ),
    'policies/a.cedar': `@id("t${n}") permit (principal == ?principal, action, resource) when { Shop::Key::"k".k${n} == ${n} };`,
    'links.json': [link(`t${n}`, 'u1', 'the link')],
    'entities.json': [
      { uid: { type: 'Shop::Key', id: 'k' }, attrs: { [`k${n}`]: n }, parents: [] },
    ],
  });
  const { gate, write } = project(generation(0));
  const app = await frameworks[1].start({ gate, routes: [ACTION], handle: () => ({}) });
  const token = tokenFor();
  const stop = keepAsking(async () => (await app.send(ACTION, { token })).status);
  const versions = new Set([gate.status().version]);
  for (const n of [1, 2]) {
    for (const [name, content] of Object.entries(generation(n))) write(name, content);
    await gate.reload();
    versions.add(gate.status().version);
  }
  expect(await stop()).toEqual(['200']);
  expect(versions.size).toBe(3);
});

test('a bad set is logged with file and line, one line a problem, and the last good one stays', async () => {
  const { gate, log, write, path } = project({ 'policies/a.cedar': permit('u1') });
  const { version } = gate.status();
  write(
    'policies/a.cedar',
    `${permit('u2')}permit (principal, action);\n\npermit (principal, action, resource) when { principal.secret };`,
  );
  await expect(gate.reload()).rejects.toMatchObject({ code: 'invalid_policy' });
  await expect(gate.reload()).rejects.toMatchObject({ code: 'invalid_policy' });

  expect(log.error).toEqual([
    expect.stringContaining(`${path('policies/a.cedar')}:2:`),
    expect.stringContaining(`${path('policies/a.cedar')}:4:`),
  ]);
  expect(await admitted(gate, 'u1', 'u2')).toEqual(['u1']);
  expect(gate.status()).toMatchObject({
    ready: true,
    version,
    lastError: expect.stringMatching(/a\.cedar:2:.*and 1 more/),
  });
  expect(gate.status().lastError).not.toContain('permit (');

  write('policies/a.cedar', permit('u1'));
  await gate.reload();
  expect(gate.status()).toMatchObject({ version, lastError: null });
});

test('overlapping reloads end with the newest files, and share the work', async () => {
  const { gate, log, write } = project({ 'policies/a.cedar': permit('u0') });
  write('policies/a.cedar', Array.from({ length: 200 }, (_, n) => permit(`slow${n}`)).join(''));
  const reloads = [gate.reload()];
  await new Promise(setImmediate);
  for (let n = 1; n <= 20; n++) {
    write('policies/a.cedar', permit(`u${n}`));
    reloads.push(gate.reload());
  }
  await Promise.all(reloads);
  expect(await admitted(gate, 'u0', 'slow0', 'u19', 'u20')).toEqual(['u20']);
  expect(loads(log).length).toBeLessThanOrEqual(2);
});

test('unchanged content is not built again, but a changed shadow set is', async () => {
  const files = folderWith({ 'policies/a.cedar': EVERYONE, 'shadow.cedar': EVERYONE });
  const { gate, log } = files.open({ shadow: files.path('shadow.cedar') });
  const before = gate.status();
  files.write('policies/a.cedar', EVERYONE);
  await gate.reload();
  expect([gate.status(), loads(log)]).toEqual([before, []]);

  files.write('shadow.cedar', permit('u1'));
  await gate.reload();
  expect([gate.status().version, loads(log).length]).toEqual([before.version, 1]);
});

test('an emptied file is refused even by reload(), and a deleted one is obeyed', async () => {
  const { gate, write, path } = project({
    'policies/a.cedar': EVERYONE,
    'policies/forbids.cedar': forbid('u2'),
  });
  write('policies/forbids.cedar', '\n');
  await expect(gate.reload()).rejects.toThrow(/forbids\.cedar has become empty/);
  write('policies/forbids.cedar', forbid('u2'));
  write('schema', '');
  await expect(gate.reload()).rejects.toThrow(/schema has become empty/);
  expect(await allows(gate, 'u2')).toBe(false);

  write('schema', SCHEMA);
  rmSync(path('policies/forbids.cedar'));
  await gate.reload();
  expect(await allows(gate, 'u2')).toBe(true);
});

test('relative paths keep their meaning when the working folder changes', async () => {
  const [files, other] = [
    folderWith({ 'policies/a.cedar': permit('u1') }),
    folderWith({ 'policies/a.cedar': EVERYONE }),
  ];
  const before = process.cwd();
  try {
    process.chdir(files.folder);
    const { gate } = files.open({ schema: 'schema', policies: 'policies' });
    process.chdir(other.folder);
    await gate.reload();
    expect(await admitted(gate, 'u1', 'u2')).toEqual(['u1']);
  } finally {
    process.chdir(before);
  }
});

test('status is plain JSON, and its version depends on content alone', async () => {
  const files = {
    'policies/a.cedar': EVERYONE + forbid('u2') + BAN,
    'links.json': [link('ban', 'u3')],
    'entities.json': [{ uid: { type: 'Shop::UserGroup', id: 'g' }, attrs: {}, parents: [] }],
  };
  const { gate } = project(files);
  await gate.ready();
  await gate.addLink(link('ban', 'u4'));
  await gate.revoke({ subject: 'u5' });
  expect(JSON.parse(JSON.stringify(gate.status()))).toEqual({
    ready: true,
    version: project(files).gate.status().version,
    published: null,
    loadedAt: expect.stringMatching(/^\d{4}-.*Z$/),
    loadMs: expect.any(Number),
    counts: { policies: 2, templates: 1, entities: 1, actions: 2, links: 2, revocations: 1 },
    lastError: null,
    held: null,
    stale: false,
    stalenessMs: null,
  });
});

test('closing gives up a reload that is under way', async () => {
  const { gate, log, write } = project({ 'policies/a.cedar': permit('u1') });
  write('policies/a.cedar', permit('u2'));
  const reloading = gate.reload().catch((error) => error);
  await new Promise(setImmediate);
  await gate.close();
  expect(await reloading).toMatchObject({ code: 'unavailable' });
  expect([await admitted(gate, 'u1', 'u2'), log.error]).toEqual([['u1'], []]);
});

test('a watching gate lets the process end', () => {
  const { path } = folderWith({ 'policies/a.cedar': EVERYONE });
  const options = { schema: path('schema'), policies: path('policies'), watch: true };
  const script = `require('./src/index.ts').createGate(${JSON.stringify(options)}); setTimeout(() => {}, 50);`;
  const { status } = spawnSync(process.execPath, ['--require', 'tsx/cjs', '-e', script], {
    cwd: `${__dirname}/../..`,
    timeout: 50_000,
  });
  expect(status).toBe(0);
});

describe('warnings', () => {
  const schema = schemaFor(
    { [ACTION]: { resource: 'Pet' } },
    'entity UserGroup; entity User in [UserGroup]; entity Pet { age: Long };',
  );
  const reading = (id) =>
    `@id("${id}") permit (principal, action, resource) when { resource.age > 1 };\n`;
  const impossible = (id) => `@id("${id}") permit (principal, action, resource) when { false };\n`;

  test('are not repeated by a reload, even when their line moves', async () => {
    const { gate, log, write } = project({ schema, 'policies/a.cedar': reading('old') });
    write('policies/a.cedar', reading('new') + reading('old'));
    await gate.reload();
    expect(log.warn).toEqual([expect.stringContaining('`old`'), expect.stringContaining('`new`')]);
  });

  test('do not flood the log, yet name every policy that reads unprovided data', () => {
    const ids = Array.from({ length: 600 }, (_, n) => `p${n}`);
    const text = ids.map((id) => reading(id) + impossible(`never-${id}`)).join('');
    const { log } = project({ schema, 'policies/a.cedar': text });
    const all = log.warn.join('\n');
    expect(log.warn.length).toBeLessThan(25);
    expect(ids.filter((id) => !all.includes(`\`${id}\``))).toEqual([]);
    expect(all).toContain('580 more warnings');
  });

  test('name a file that is empty from the start', () => {
    const { log } = project({ 'policies/a.cedar': EVERYONE, 'policies/forbids.cedar': '' });
    expect(log.warn).toEqual([expect.stringContaining('forbids.cedar is empty')]);
  });
});

test.each([
  [{ watch: 'yes' }, '`watch` must be'],
  [{ watch: { setle: 1 } }, 'Did you mean `settle`?'],
  [{ watch: { settle: NaN } }, '`watch.settle` must be'],
  [{ watch: { removalDelay: 0 } }, '`watch.removalDelay` must be'],
  [{ policies: { connect() {} } }, '`policies` must be'],
])('the option %j is refused', (options, message) => {
  expect(() => project({ 'policies/a.cedar': EVERYONE }, options)).toThrow(message);
});
