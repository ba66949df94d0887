import { createEngine } from 'cedar-gate/engine';
import { toSql } from 'cedar-gate/sql';
import { useDatabases } from './testing/databases';

const schema = `
  entity User;
  entity Folder in [Folder];
  entity Doc in [Folder] {
    owner: User, title: String, size: Long, rank: Long, note?: String, at: datetime, seen: datetime,
    labels: Set<String>, editors: Set<User>,
  };
  action read appliesTo { principal: User, resource: Doc, context: { none: Set<String>, text: String } };`;

const mapping = {
  table: 'docs',
  columns: {
    owner: 'owner_id',
    title: 'title',
    size: 'size',
    note: 'we"ird `note`; --',
    at: 'at',
    seen: { column: 'seen', unit: 's' },
    labels: 'path',
    editors: { table: 'editors', key: 'doc_id', value: 'user_id' },
  },
  parents: { Folder: 'folder_id' },
  entities: { Folder: { table: 'folders', parents: { Folder: 'parent_id' } } },
};

const U1 = '0b7e3c1a-52d4-4f6e-9a10-3c5d7e9f1b2a';
const U2 = '9f1b2a0b-7e3c-4a52-8d4f-6e9a103c5d7e';
const permit = (test = 'true') => `permit (principal, action, resource) when { ${test} };`;
const forbid = (test) => `${permit()} forbid (principal, action, resource) when { ${test} };`;

const databases = useDatabases(['postgres', 'sqlite']);

describe.each(['postgres', 'sqlite'])('on %s', (dialect) => {
  beforeAll(async () => {
    const database = databases[dialect];
    const [uuid, time, array] =
      dialect === 'postgres' ? ['uuid', 'timestamptz', 'text[]'] : ['text', 'text', 'text'];
    await database.run(`
      CREATE TABLE docs (id integer, owner_id ${uuid}, title text, size bigint, "we""ird \`note\`; --" text,
        at ${time}, seen integer, path ${array}, folder_id text);
      CREATE TABLE editors (doc_id integer, user_id ${uuid});
      CREATE TABLE folders (id text, parent_id text)`);
    await database.insert('docs', [
      [1, U1, '50% off', 1, 'x', '2024-01-01T00:00:00.000400Z', 1704067200, ['a', 'b'], 'deep'],
      [2, U2, '500 off', 5, 'y', '2024-01-01T01:00:00.001+01:00', 1704067201, ['a'], 'top'],
      [3, U2, 'A_b*\\', 2n ** 63n - 1n, null, '2023-12-31T23:59:59.999Z', 0, [], 'loop'],
      [4, null, null, null, null, null, null, null, 'gone'],
    ]);
    await database.insert('editors', [
      [2, U1],
      [2, U2],
      [3, U2],
    ]);
    await database.insert('folders', [
      ['top', null],
      ['middle', 'top'],
      ['deep', 'middle'],
      ['loop', 'loop'],
    ]);
  });

  async function rows(policies, { links, options = mapping } = {}) {
    const plan = createEngine({ schema, policies, links }).plan({
      principal: { type: 'User', id: U1 },
      action: { type: 'Action', id: 'read' },
      resourceType: 'Doc',
      context: { none: [], text: "' OR 1=1 --" },
    });
    const { text, values } = toSql(plan, { dialect, ...options });
    return (await databases[dialect].ids(`SELECT id FROM docs WHERE ${text}`, values)).join('');
  }

  // Row 3 lacks the optional note. Row 4 lacks every required value, and its folder does not exist.
  test.each([
    ['a comparison', permit('resource.owner == principal'), '1'],
    ['swapped operands', permit('3 < resource.size'), '23'],
    ['swapped operands under negation', forbid('5 <= resource.size'), '1'],
    ['`!=` against NULL', permit('resource.owner != principal'), '23'],
    ['`!=` against an absent attribute', permit('resource has note && resource.note != "x"'), '2'],
    ['NULL under negation', permit('!(resource.size > 3)'), '1'],
    [
      'an absent attribute under negation',
      permit('!(resource has note && resource.note == "x")'),
      '234',
    ],
    ['an absent attribute in a forbid', forbid('resource has note && resource.note == "x"'), '234'],
    ['a failure on the left of `||`', permit('resource.size > 3 || resource == Doc::"4"'), '23'],
    [
      'a failure beside another permit',
      permit('resource.size > 3') + permit('resource == Doc::"4"'),
      '234',
    ],
    ['a failure that was folded away', forbid('resource.size > 3 && context.text == ""'), '123'],
    [
      'the same beside a column that is not mapped',
      forbid('resource.size > resource.rank && context.text == ""'),
      '123',
    ],
    ['an overflow in a permit', permit('resource.size + 1 != 0'), '12'],
    ['an overflow in a forbid', forbid('resource.size * 2 == 2'), '2'],
    ['a Long past 2^53', permit('resource.size > 9223372036854775806'), '3'],
    ['an empty OR', '', ''],
    ['an empty AND', permit(), '1234'],
    ['membership of an empty set', permit('context.none.contains(resource.title)'), ''],
    ['the same under negation', permit('!context.none.contains(resource.title)'), '123'],
    ['any of nothing', permit('resource.labels.containsAny(context.none)'), ''],
    ['all of nothing', permit('resource.labels.containsAll(context.none)'), '123'],
    ['a subset of nothing', permit('context.none.containsAll(resource.labels)'), '3'],
    ['an array', permit('resource.labels.containsAll(["a", "b"])'), '1'],
    ['a join table', permit('resource.editors.contains(principal)'), '2'],
    ['a join table under negation', forbid('resource.editors.contains(principal)'), '134'],
    ['`%` in a pattern', permit('resource.title like "50%*"'), '1'],
    ['`_` in a pattern', permit('resource.title like "5_*" || resource.title like "A_*"'), '3'],
    [
      '`?` and `[` in a pattern',
      permit('resource.title like "5?*" || resource.title like "[5]*"'),
      '',
    ],
    ['`*` and a backslash in a pattern', permit('resource.title like "*\\*\\\\"'), '3'],
    ['the case of a pattern', permit('resource.title like "a*" || resource.title like "*OFF"'), ''],
    ['text that looks like SQL', permit('resource.title == context.text'), ''],
    [
      'ids that a column would misread',
      permit(`[Doc::"01", Doc::"2", Doc::"3.0", Doc::"x"].contains(resource)`),
      '2',
    ],
    ['a uuid in capitals', permit(`resource.owner == User::"${U1.toUpperCase()}"`), ''],
    ['a datetime with microseconds', permit('resource.at == datetime("2024-01-01")'), '1'],
    ['a later datetime', permit('resource.at > datetime("2024-01-01")'), '2'],
    ['a datetime in seconds', permit('resource.seen > resource.at'), '2'],
    ['an offset', permit('resource.at.offset(duration("1ms")) <= datetime("2024-01-01")'), '3'],
    ['a hierarchy', permit('resource in Folder::"top"'), '12'],
    ['a hierarchy with a cycle', permit('resource in Folder::"loop"'), '3'],
    ['a missing parent, or a cycle, in a forbid', forbid('resource in Folder::"middle"'), '2'],
  ])('%s', async (_, policies, expected) => {
    expect(await rows(policies)).toBe(expected);
  });

  test('with the principal unknown, the rows are those who may', async () => {
    const database = databases[dialect];
    await database.run(
      "CREATE TABLE users (name text); INSERT INTO users VALUES ('a'), ('b'), ('c')",
    );
    const [resource, editors] = [
      { type: 'Doc', id: '1' },
      ['a', 'c'].map((id) => ({ type: 'User', id })),
    ];
    const plan = createEngine({ schema, policies: permit('principal in resource.editors') }).plan(
      { principalType: 'User', action: { type: 'Action', id: 'read' }, resource },
      [{ uid: resource, attrs: { editors } }],
    );
    const { text, values } = toSql(plan, { dialect, id: 'name' });
    expect(await database.ids(`SELECT name FROM users WHERE ${text}`, values)).toEqual(['a', 'c']);
  });

  test('an array needs no `table`, whatever its column is called', async () => {
    const options = { columns: { labels: 'path', title: 'title' } };
    expect(
      await rows(
        forbid('resource.labels.contains("b") || resource.labels.contains(resource.title)'),
        { options },
      ),
    ).toBe('23');
  });

  test('a misspelt column is an error, and not a string that differs from everything', async () => {
    const options = { columns: { title: 'titel' } };
    await expect(rows(forbid('resource.title == "x"'), { options })).rejects.toThrow('titel');
  });

  test('more links than SQLite takes parameters', async () => {
    const template = '@id("share") permit (principal, action, resource in ?resource);';
    const links = ['middle', ...Array(33_000).keys()].map((id) => ({
      templateId: 'share',
      newId: `link ${id}`,
      values: {
        '?resource': id === 'middle' ? { type: 'Folder', id } : { type: 'Doc', id: String(id + 3) },
      },
    }));
    expect(await rows(template, { links })).toBe('134');
  });

  test('more policies than SQLite lets an expression nest', async () => {
    const policies = Array.from({ length: 1100 }, (_, size) =>
      permit(`resource.size == ${size + 2}`),
    );
    expect(await rows(policies.join(''))).toBe('2');
  });
});
