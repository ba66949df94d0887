import { createEngine } from 'cedar-gate/engine';
import { postgresStore } from 'cedar-gate/postgres';
import { Pool } from 'pg';
import { GRANT, SCHEMA, admitted, cleanUp, folderWith, link, project } from './testing/project';

afterEach(cleanUp);

const FILES = { 'policies/a.cedar': GRANT };
const noted = (id) => ({ ...link('grant', id), note: 'for the audit', expiresAt: 1 });

test('listed links with other keys load whole, with one warning for each kind', async () => {
  const values = { '?principal': { type: 'Shop::User', id: 'u3', tenant: 'a' } };
  const links = [noted('u1'), noted('u2'), { ...link('grant', 'u3'), values }];
  const fromFile = project({ ...FILES, 'links.json': links });
  for (const [{ gate, log }, place] of [
    [fromFile, fromFile.path('links.json')],
    [project(FILES, { links }), '`links`'],
  ]) {
    expect(await admitted(gate, 'u1', 'u2', 'u3')).toHaveLength(3);
    expect(log.warn).toEqual([
      expect.stringContaining(
        `${place}: Link "grant:u1": \`note\` and \`expiresAt\` would have no`,
      ),
      expect.stringContaining('Link "grant:u3": `tenant` would have no effect'),
    ]);
  }
});

test('an engine loads such links too, with a process warning', () => {
  const emitWarning = jest.spyOn(process, 'emitWarning').mockImplementation();
  const engine = createEngine({ policies: GRANT, links: [noted('u1'), noted('u2')] });
  expect(emitWarning.mock.calls).toEqual([
    [expect.stringContaining('`expiresAt`'), 'CedarGateWarning'],
  ]);
  expect(engine.removeLink('grant:u2')).toBe(true);
  emitWarning.mockRestore();
});

test('a reload warns of a key that is new', async () => {
  const { gate, log, write } = project({ ...FILES, 'links.json': [link('grant', 'u1')] });
  expect(log.warn).toEqual([]);
  write('links.json', [noted('u1')]);
  await gate.reload();
  expect(log.warn).toEqual([expect.stringContaining('remove it from every link')]);
});

test.each([
  ['expiresAt', (gate) => gate.addLink(noted('u1'))],
  ['expiresAt', (gate) => gate.addLink(link('grant', 'u1'), { expiresAt: 1 })],
  ['issuedBefor', (gate) => gate.revoke({ subject: 'u1', issuedBefor: 2e9 })],
  ['newId', (gate) => gate.removeLink({ id: 'grant:u1' })],
  ['context', (gate) => gate.canEach({ claims: { sub: 'u1' } }, [], { context: { field: 'a' } })],
  ['ready', (gate) => gate.ready({ timeout: 1 })],
])('a call is refused, and says `%s`', async (word, call) => {
  const { gate } = project(FILES);
  await expect(call(gate)).rejects.toThrow(word);
  expect(gate.status().counts).toMatchObject({ links: 0, revocations: 0 });
});

test('what takes access away is done despite options after it, with a warning', async () => {
  const { gate, log } = project(FILES);
  await Promise.all([link('grant', 'u1'), link('grant', 'u2')].map(gate.addLink));
  await gate.reload('SIGHUP');
  expect(log.warn).toEqual([]);
  await gate.removeLink('grant:u1', { cascade: true });
  await gate.revoke({ jti: 'a' }, { issuer: 'b' });
  await gate.reload({ policies: 'other' });
  expect(gate.status().counts).toMatchObject({ links: 1, revocations: 1 });
  expect(log.warn).toEqual(
    ['cascade', 'issuer', 'policies'].map((key) =>
      expect.stringContaining(`\`${key}\` has no effect`),
    ),
  );
});

test.each([
  ['setle', { watch: { setle: 1 } }],
  ['path', { policies: { text: GRANT, path: 'forbids' } }],
  ['path', { shadow: { text: GRANT, path: 'next' } }],
  ['format', { schema: { text: SCHEMA, format: 'json' } }],
])('createGate refuses `%s` in %j', (key, options) => {
  expect(() => folderWith(FILES).open(options)).toThrow(`has no option \`${key}\``);
});

const SET = { schema: { text: SCHEMA }, policies: { text: GRANT } };

test.each([
  ['maxStalenes', async (_, pool) => postgresStore(pool, { maxStalenes: 5000 })],
  ['links', (store) => store.publish({ ...SET, links: [] })],
  ['path', (store) => store.publish({ ...SET, policies: { text: GRANT, path: 'forbids' } })],
  ['verison', (store) => store.rollback({ verison: 1 })],
  ['limt', (store) => store.history({ limt: 1 })],
])('the PostgreSQL store refuses `%s` before it connects', async (key, call) => {
  const pool = new Pool();
  pool.Client = class {
    constructor() {
      throw new Error('It connected');
    }
  };
  await expect(call(postgresStore(pool), pool)).rejects.toThrow(`has no option \`${key}\``);
});
