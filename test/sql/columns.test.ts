import { createGate } from 'cedar-gate';
import { checkMapping, toSql } from 'cedar-gate/sql';
import { recordingLogger } from '../support/gate';
import { DIALECTS, useDatabases } from './testing/databases';

const schema = `
  entity UserGroup;
  entity User in [UserGroup] { level?: Long } tags String;
  entity Color enum ["red", "green"];
  entity Folder in [Folder] { owner: User };
  entity Doc in [Folder] {
    owner: User, approver: User, folder: Folder, title: String, size: Long, open: Bool,
    price: decimal, color: Color, at: datetime, editors: Set<User>, rank?: Long,
  };
  action read appliesTo { principal: User, resource: Doc };`;

const UUID = '0b7e3c1a-52d4-4f6e-9a10-3c5d7e9f1b2a';
const NOON = 'datetime("2024-01-01T12:00:00Z")';
const permit = (test = 'true') => `permit (principal, action, resource) when { ${test} };`;
const forbid = (test) => `${permit()} forbid (principal, action, resource) when { ${test} };`;
const none = () => [];

const databases = useDatabases();
const gates = [];
afterAll(() => Promise.all(gates.map((gate) => gate.close())));

function gateFor(text, settings = {}) {
  const loaders = { Doc: none, Folder: none, User: none };
  const logger = recordingLogger();
  gates.push(
    createGate({ schema: { text: schema }, policies: { text }, loaders, logger, ...settings }),
  );
  return gates.at(-1);
}

const MAPPING = {
  table: 'docs',
  columns: {
    ...Object.fromEntries(
      ['owner', 'folder', 'title', 'size', 'open', 'price', 'color', 'at'].map((name) => [
        name,
        'a',
      ]),
    ),
    approver: 'b',
    editors: { table: 'others', key: 'id', value: 'b' },
  },
  parents: { Folder: 'a' },
  entities: {
    Folder: { table: 'others', columns: { owner: 'b' }, parents: { Folder: 'parent' } },
    User: {
      table: 'others',
      columns: { level: 'parent' },
      parents: { UserGroup: 'b' },
    },
  },
};

/** Makes `docs (id, a, b)`, with ids from 1. */
async function fill(dialect, [a, b = 'text'], rows) {
  const database = databases[dialect];
  await database.run(`DROP TABLE IF EXISTS docs; CREATE TABLE docs (id integer, a ${a}, b ${b})`);
  await database.insert(
    'docs',
    rows.map((row, at) => [at + 1, ...[row, null].flat().slice(0, 2)]),
  );
}

async function queryFor(dialect, gate, caller, mapping = MAPPING) {
  const subject = typeof caller === 'string' ? { type: 'User', id: caller } : caller;
  const { text, values } = toSql(await gate.plan(subject, 'read', 'Doc'), { dialect, ...mapping });
  return [`SELECT id FROM docs WHERE ${text}`, values];
}

async function rows(dialect, policies, caller = 'ann', settings = {}) {
  const query = await queryFor(dialect, gateFor(policies, settings), caller);
  return (await databases[dialect].ids(...query)).join('');
}

const available = (cases) => cases.filter(([dialect]) => DIALECTS.includes(dialect));

test.each(
  available([
    ['sqlite', ['text COLLATE NOCASE'], 'ann', 'Ann'],
    ['sqlite', ['text COLLATE RTRIM'], 'ann', 'ann '],
    ['postgres', ['citext', 'citext'], 'ann', 'Ann'],
    ['postgres', ['text COLLATE loose'], 'ann', 'ánn'],
    ['postgres', ['bpchar'], 'ann', 'ann '],
    ['mysql', ['varchar(9)', 'varchar(9) COLLATE utf8mb4_unicode_ci'], 'ann', 'Ann '],
    ['mysql', ['varchar(9) CHARACTER SET latin1'], 'é', 'e'],
  ]),
)('%s, %j: %j is not %j', async (dialect, types, id, other) => {
  await fill(dialect, types, [
    [id, id],
    [other, id],
  ]);
  for (const test of [
    'resource.owner == principal',
    'resource.owner == resource.approver',
    `resource.title like "*${id}"`,
  ]) {
    expect([await rows(dialect, permit(test), id), await rows(dialect, forbid(test), id)]).toEqual([
      '1',
      '2',
    ]);
  }
});

test.each([
  ['real', '0.1', '0.2', 'resource.price == decimal("0.1")'],
  ['inet', '10.0.0.1', '10.0.0.1/8', 'resource.title == "10.0.0.1"'],
  ['inet', '::1', '::2', '["::1", "7"].contains(resource.title)'],
])('a column of %s on PostgreSQL holds %s as a driver reads it', async (type, one, other, test) => {
  await fill('postgres', [type], [one, other]);
  expect(await rows('postgres', permit(test))).toBe('1');
  expect(await rows('postgres', forbid(test))).toBe('2');
});

test.each([
  ['postgres', 'text[]', ['{ann}', '{{ann},{bob}}']],
  ['postgres', 'token[]', [`{${UUID}}`], 'CREATE DOMAIN token AS uuid'],
  ['sqlite', 'text', ['["ann"]', '["ann"']],
])('%s, %s: only a flat list is a set', async (dialect, type, values, create = 'SELECT 1') => {
  await databases[dialect].run(create);
  await fill(dialect, [type], values);
  const gate = gateFor(forbid('resource.editors.contains(principal)'));
  const query = await queryFor(dialect, gate, '7', { columns: { editors: 'a' } });
  expect(await databases[dialect].ids(...query)).toEqual(['1']);
});

test('`like` fails on SQLite for a text with a NUL, where GLOB would stop', async () => {
  await fill('sqlite', ['text'], ['a@corp', 'b']);
  await databases.sqlite.run("INSERT INTO docs VALUES (3, 'a@corp' || char(0) || '@evil', NULL)");
  expect(await rows('sqlite', permit('resource.title like "*@corp"'))).toBe('1');
  expect(await rows('sqlite', forbid('resource.title like "*@evil"'))).toBe('12');
});

test('a plan is not `always` while an optional value of another type can fail it', async () => {
  await fill('sqlite', ['integer'], [1, 2.5, null]);
  const gate = gateFor(permit('(resource has rank && resource.rank > 1) || true'));
  const ann = { type: 'User', id: 'ann' };
  const checks = [1, 2.5, null].map((rank) => ({
    action: 'read',
    resource: { uid: { type: 'Doc', id: 1 }, attrs: { rank } },
  }));
  expect(await gate.canEach(ann, checks)).toEqual([true, false, true]);
  expect((await gate.plan(ann, 'read', 'Doc')).kind).toBe('conditional');
  const query = await queryFor('sqlite', gate, ann, { columns: { rank: 'a' } });
  expect(await databases.sqlite.ids(...query)).toEqual(['1', '3']);
});

test('an enum of PostgreSQL is compared with any id', async () => {
  const { postgres } = databases;
  await postgres.run(`CREATE TYPE label AS ENUM ('ann', '7')`);
  await fill(
    'postgres',
    ['label', 'label[]'],
    [
      ['ann', ['ann']],
      ['7', ['7']],
    ],
  );
  const mapping = { columns: { owner: 'a', editors: 'b' } };
  for (const test of [
    'resource.owner == principal',
    `[principal, User::"8", User::"${UUID}"].contains(resource.owner)`,
    'resource.editors.contains(principal)',
  ]) {
    const [permitting, forbidding] = [gateFor(permit(test)), gateFor(forbid(test))];
    const listed = async (gate, id) =>
      (await postgres.ids(...(await queryFor('postgres', gate, id, mapping)))).join('');
    for (const [id, ...expected] of [
      ['7', '2', '1'],
      ['42', '', '12'],
      [UUID, '', '12'],
    ])
      expect([await listed(permitting, id), await listed(forbidding, id)]).toEqual(expected);
  }

  await postgres.run(`DROP TABLE IF EXISTS others; CREATE TABLE others (id text, b text, parent label);
    INSERT INTO others VALUES ('7', 'ann', 'ann'), ('42', 'ann', '7'), ('ann', 'bob', NULL)`);
  expect(await rows('postgres', permit('resource.folder.owner == principal'))).toBe('2');
  expect(await rows('postgres', permit('resource in Folder::"7"'))).toBe('2');
  expect(await rows('postgres', forbid('resource in Folder::"42"'))).toBe('12');
  await fill('postgres', ['text'], ['7', '42']);
  await postgres.run(
    "DELETE FROM others WHERE id = '42'; ALTER TABLE others ALTER id TYPE label USING id::label",
  );
  expect(await rows('postgres', forbid('resource.folder.owner != principal'))).toBe('1');
});

test.each([
  ['smallint', 'SELECT'],
  ['integer', 'SELECT'],
  ['size', "CREATE TYPE size AS ENUM ('7', '9999')"],
  ['grade', "CREATE TYPE mark AS ENUM ('7', '9999'); CREATE DOMAIN grade AS mark"],
  ['positive', 'CREATE DOMAIN positive AS smallint NOT NULL CHECK (VALUE > 0)'],
])('a column of %s on PostgreSQL is compared with many integer ids', async (type, create) => {
  const { postgres } = databases;
  await postgres.run(create);
  await fill('postgres', [type], ['7', '9999']);
  const range = (length, first) => Array.from({ length }, (_, n) => first + n);
  for (const [read, name, ids] of [
    ['resource.owner', 'User', range(250, 0)],
    ['resource.owner', 'User', [7, ...range(2500, 40_000)]],
    ['resource', 'Doc', [...range(250, 0), 40_000]],
  ]) {
    const test = `[${ids.map((id) => `${name}::"${id}"`)}].contains(${read})`;
    const listed = async (policies) =>
      postgres.ids(
        ...(await queryFor('postgres', gateFor(policies), 'ann', { ...MAPPING, id: 'a' })),
      );
    expect([await listed(permit(test)), await listed(forbid(test))]).toEqual([['1'], ['2']]);
  }
});

test.each([
  ['integer', '40007', '7'],
  ['text COLLATE loose', '40007', '40007 '],
  ['bpchar', '40007', '40007 '],
  ['numeric', '40007', '40007.5'],
])('a key of %s on PostgreSQL is compared with many large integer ids', async (type, ...ids) => {
  await fill('postgres', [type], ids);
  const many = Array.from({ length: 200 }, (_, n) => `Doc::"${40_000 + n}"`);
  const gate = gateFor(permit(`[${many}].contains(resource)`));
  const query = await queryFor('postgres', gate, 'ann', { id: 'a' });
  expect(await databases.postgres.ids(...query)).toEqual(['1']);
});

describe.each(DIALECTS)('on %s', (dialect) => {
  const [uuid, text] = [dialect === 'sqlite' ? 'text' : 'uuid', 'varchar(40)'];
  const others = async (types, rows) => {
    await databases[dialect].run(`DROP TABLE IF EXISTS others; CREATE TABLE others (${types})`);
    await databases[dialect].insert('others', rows);
  };

  test.each([
    [uuid, UUID, ['42', UUID.toUpperCase(), UUID.replaceAll('-', ''), 'ann']],
    ['smallint', '7', ['007', '7.0', '7 ', UUID, '40000', '99999999999', '9'.repeat(19)]],
  ])('a column of %s is compared with any id', async (type, id, strangers) => {
    await fill(
      dialect,
      [type, text],
      [id, ...strangers].map((each) => [id, each]),
    );
    const gate = gateFor(permit('resource.owner == principal'));
    for (const stranger of strangers)
      expect(await databases[dialect].ids(...(await queryFor(dialect, gate, stranger)))).toEqual(
        [],
      );
    const listed = [id, ...strangers].map((each) => `User::"${each}"`);
    expect(await rows(dialect, forbid(`[${listed}].contains(resource.owner)`))).toBe('');
    expect(await rows(dialect, permit('resource.owner == resource.approver'))).toBe('1');
    const many = `[${Array.from({ length: 200 }, (_, n) => `User::"${n}"`)}]`;
    const count = async (test) => (await rows(dialect, permit(test))).length;
    expect(await count(`${many}.contains(resource.owner)`)).toBe(id === UUID ? 0 : 8);
    expect(await count(`${many}.contains(resource.approver)`)).toBe(1);

    await fill(dialect, [text], [id, ...strangers]);
    await others(`id ${type}, b ${text}, parent ${text}`, [[id, 'ann', 'top']]);
    expect(await rows(dialect, permit('resource.folder.owner == principal'))).toBe('1');
    expect(await rows(dialect, forbid('resource.folder.owner != principal'))).toBe('1');
    expect(await rows(dialect, permit('resource in Folder::"top"'))).toBe('1');
  });

  test('two ids that a collation takes for one do not share an answer', async () => {
    await fill(dialect, [text], ['f', 'F', 'f']);
    await others(`id ${text}, b ${text}`, [
      ['f', 'bob'],
      ['F', 'ann'],
    ]);
    expect(await rows(dialect, forbid('resource.folder.owner == principal'))).toBe('13');
  });

  test('a cycle of parents fails a forbid, as the loading of it does', async () => {
    await fill(dialect, [text], ['a', 'below', 'top']);
    await others(`id ${text}, parent ${text}`, [
      ['a', 'b'],
      ['b', 'c'],
      ['c', 'a'],
      ['below', 'b'],
      ['top', null],
    ]);
    expect(await rows(dialect, forbid('resource in Folder::"x"'))).toBe('3');
  });

  test("a type that comes from another type's loader is read from its table", async () => {
    await fill(dialect, [text], ['below', 'other', 'gone']);
    const folders = [
      ['top', 'bob', null],
      ['below', 'ann', 'top'],
      ['other', 'bob', null],
    ];
    await others(`id ${text}, b ${text}, parent ${text}`, folders);
    const Doc = () => [
      ...['below', 'other', 'gone'].map((folder, at) => ({
        id: at + 1,
        attrs: { folder },
        parents: [folder],
      })),
      ...folders.map(([id, owner, parent]) => ({
        uid: { type: 'Folder', id },
        attrs: { owner },
        parents: [parent],
      })),
    ];
    const checks = [1, 2, 3].map((id) => ({ action: 'read', resource: { type: 'Doc', id } }));
    const ann = { type: 'User', id: 'ann' };
    for (const [policies, listed] of [
      [permit('resource in Folder::"top"'), '1'],
      [permit('resource.folder.owner == principal'), '1'],
      [forbid('resource in Folder::"top"'), '2'],
      [permit('resource in Folder::"top" || true'), '12'],
      [forbid('resource in Folder::"top" && false'), '12'],
    ]) {
      const gate = gateFor(policies, { loaders: { Doc } });
      const answers = await gate.canEach(ann, checks);
      expect([1, 2, 3].filter((_, at) => answers[at]).join('')).toBe(listed);
      expect(await rows(dialect, policies, ann, { loaders: { Doc } })).toBe(listed);
      expect((await gate.plan(ann, 'read', 'Doc')).kind).toBe('conditional');
    }
  });

  describe('a row that leads to what the gate holds', () => {
    const user = (id, level, ...groups) => ({
      uid: { type: 'User', id },
      attrs: { level },
      parents: groups.map((id) => ({ type: 'UserGroup', id })),
    });
    const IN_GROUP = forbid('resource.owner in UserGroup::"contractors"');
    const SENIOR = permit('resource.owner has level && resource.owner.level > 1');
    beforeAll(async () => {
      await fill(dialect, [text], ['ann', 'bob', 'cy']);
      await others(`id ${text}, b ${text}, parent integer`, [
        ['ann', null, null],
        ['bob', 'contractors', 5],
        ['cy', null, 0],
      ]);
    });

    test("has the token's groups and claims", async () => {
      const caller = { claims: { sub: 'ann', groups: ['contractors'], level: 3 } };
      expect(await rows(dialect, IN_GROUP, caller)).toBe('3');
      expect(await rows(dialect, SENIOR, caller)).toBe('12');
    });

    test('has a fixed entity in place of the stored one', async () => {
      const entities = [user('bob', 0), user('cy', 2, 'contractors')];
      expect(await rows(dialect, IN_GROUP, 'ann', { entities })).toBe('12');
      expect(await rows(dialect, SENIOR, 'ann', { entities })).toBe('3');
    });

    test('has nothing else where the type has fixed entities and no loader', async () => {
      const settings = { entities: [user('cy', 2)], loaders: { Doc: none } };
      expect(await rows(dialect, IN_GROUP, 'ann', settings)).toBe('3');
      expect(await rows(dialect, SENIOR, 'ann', settings)).toBe('3');
    });

    test("may name one of the caller's tags", async () => {
      const tags = { ann: 'admin', bob: 'viewer', Cy: 'admin' };
      const has = 'principal.hasTag(resource.title)';
      const stored = (tags) => ({ loaders: { User: () => [{ id: 'ann', attrs: {}, tags }] } });
      expect(await rows(dialect, permit(has), 'ann', stored(tags))).toBe('12');
      const isAdmin = `${has} && principal.getTag(resource.title) == "admin"`;
      expect(await rows(dialect, permit(isAdmin), 'ann', stored(tags))).toBe('1');
      expect(await rows(dialect, forbid(isAdmin), 'ann', stored({ bob: {} }))).toBe('13');
      expect(await rows(dialect, forbid(has), 'ann')).toBe('');
    });
  });

  test('the condition of `checkMapping` finds a column that the database lacks', async () => {
    await fill(dialect, [text], ['a']);
    await others(`id ${text}, b ${text}, parent ${text}`, []);
    const probe = (mapping) => {
      const { text, values } = checkMapping(gateFor(permit()), 'read', 'Doc', {
        dialect,
        ...mapping,
      });
      return databases[dialect].ids(`SELECT 1 FROM docs WHERE ${text}`, values);
    };
    expect(await probe(MAPPING)).toEqual([]);
    const editors = { ...MAPPING.columns.editors, where: { misspelt: null } };
    for (const change of [
      { columns: { title: 'misspelt' } },
      { columns: { editors } },
      { entities: { Folder: { table: 'others', parents: { Folder: 'misspelt' } } } },
    ])
      await expect(probe({ ...MAPPING, ...change })).rejects.toThrow('misspelt');
  });

  test.each(dialect === 'sqlite' ? ['integer', 'text COLLATE NOCASE'] : ['integer', uuid, text])(
    'indexes on %s serve',
    async (type) => {
      const database = databases[dialect];
      const idOf = (n) =>
        type === 'uuid' ? UUID.slice(0, -4) + (1000 + n) : type === 'integer' ? `${n}` : `n${n}`;
      const all = Array.from({ length: 3000 }, (_, n) => [idOf(n), idOf(n), idOf(n + 1)]);
      await database.run(
        `DROP TABLE IF EXISTS docs; CREATE TABLE docs (id ${type}, a ${type}, b ${type})`,
      );
      await database.insert('docs', all);
      await others(`id ${type}, b ${type}, parent ${type}`, all);
      for (const [table, column] of [
        'docs id',
        'docs a',
        'docs b',
        'others id',
        'others b',
        'others parent',
      ].map((pair) => pair.split(' ')))
        await database.run(`CREATE INDEX ${table}_${column} ON ${table} (${column})`);
      await database.run(dialect === 'mysql' ? 'ANALYZE TABLE docs, others' : 'ANALYZE');

      for (const test of [
        'resource.owner == principal',
        `[Doc::"${idOf(1)}", Doc::"${idOf(2)}"].contains(resource)`,
        'resource.owner == principal || resource.approver == principal',
        'resource.folder.owner == principal',
        'resource.editors.contains(principal)',
        `resource in Folder::"${idOf(3)}"`,
      ]) {
        const [query, values] = await queryFor(dialect, gateFor(permit(test)), idOf(7));
        const explain = dialect === 'sqlite' ? 'EXPLAIN QUERY PLAN' : 'EXPLAIN';
        const steps = (await database.query(`${explain} ${query}`, values)).map(String);
        const scan = {
          postgres: /Seq Scan on (docs|others)/,
          sqlite: /SCAN docs/,
          mysql: /,docs,(ALL|index),/,
        }[dialect];
        expect([test, steps.filter((step) => scan.test(step))]).toEqual([test, []]);
      }
    },
  );
});

test.each(
  available([
    ['postgres', 'timestamp(3)', "SET TimeZone = 'Europe/Berlin'", 'RESET TimeZone'],
    ['postgres', 'timestamptz', "SET TimeZone = 'America/Lima'", 'RESET TimeZone'],
    ['mysql', 'datetime', "SET time_zone = '+01:00'", "SET time_zone = '+00:00'"],
    ['mysql', 'timestamp', "SET time_zone = '-05:00'", "SET time_zone = '+00:00'"],
  ]),
)("%s, %s: the connection's zone has no say", async (dialect, type, set, reset) => {
  const zone = dialect === 'postgres' ? 'Z' : '';
  await databases[dialect].run(reset);
  await fill(
    dialect,
    [type],
    ['11:30', '12:00', '12:30'].map((time) => `2024-01-01 ${time}:00${zone}`),
  );
  await databases[dialect].run(set);
  expect(await rows(dialect, permit(`resource.at <= ${NOON}`))).toBe('12');
  expect(await rows(dialect, permit(`resource.at == ${NOON}`))).toBe('2');
  expect(await rows(dialect, forbid(`resource.at < ${NOON}`))).toBe('23');
  await databases[dialect].run(reset);
});

test.each(
  available([
    ['postgres', 'timestamptz', `resource.at > ${NOON}`, ['2025-01-01Z', 'infinity']],
    ['postgres', 'date', `resource.at < ${NOON}`, ['2024-01-01', '-infinity']],
    ['postgres', 'numeric', 'resource.size > 1', ['2', '2.5', 'NaN', '1e19']],
    ['postgres', 'numeric', 'resource.price != decimal("1.0")', ['2.5', '2.00001', 'NaN', '1e15']],
    ['postgres', 'text', 'resource.color != Color::"red"', ['green', 'Red']],
    ['postgres', 'float8', 'resource.price != decimal("1.0")', ['0.3', '0.30000000000000004']],
    ['sqlite', 'text', 'resource.size > 1', ['7', '007', '7.0', ' 7', '+7']],
    ['sqlite', 'text', 'resource.price != decimal("5.0")', ['-0.1', '.1', '1.', '01', '1e1']],
    ['sqlite', 'integer', 'resource.size > 1', [2, 2.5, 'many']],
    ['sqlite', 'boolean', '!resource.open', [0, 'no']],
    ['sqlite', 'text', 'resource.title != "a"', ['b', Buffer.from('b')]],
    [
      'sqlite',
      'text',
      `resource.at > ${NOON}`,
      ['2024-02-29T00:00:00Z', '2024-02-30T00:00:00Z', 'now', 2470000],
    ],
    [
      'sqlite',
      'text',
      `resource.at > ${NOON}`,
      ['12:00:00-0030', '13:00Z', '24:00:00Z', '13:00:00 Z'].map((time) => `2024-01-01T${time}`),
    ],
    ['mysql', "enum('1', '0')", 'resource.size > 0', ['1', '0']],
    ['mysql', 'varchar(5)', 'resource.price != decimal("5.0")', ['0.1', 'x', '1e1']],
    ['mysql', 'boolean', 'resource.open', [1, 2]],
    ['mysql', 'bigint unsigned', 'resource.size > 1', [2, '9223372036854775808']],
    ['mysql', 'datetime', `resource.at < ${NOON}`, ['2020-01-01', '0000-00-00']],
  ]),
)('%s, %s: %s fails on a value of another type', async (dialect, type, test, values) => {
  await fill(dialect, [type], values);
  expect(await rows(dialect, permit(test))).toBe('1');
  expect(await rows(dialect, forbid(`!(${test})`))).toBe('1');
});

describe.each(
  available([
    ['postgres', 'bytea', 'uuid'],
    ['mysql', 'binary(16)', 'char(36)'],
    ['sqlite', 'blob', 'text'],
  ]),
)('%s: a forbid does not miss an id that is stored as %s', (dialect, bytes, text) => {
  const OTHER = UUID.replace('0b', '1c');
  const BY_JOIN_TABLE = { Folder: { table: 'others', key: 'b', value: 'id' } };

  test.each([
    [`resource == Doc::"${UUID}"`, 'docs.id'],
    [`[Doc::"${UUID}", Doc::"7"].contains(resource)`, 'docs.id'],
    [`resource in Doc::"${UUID}"`, 'docs.id'],
    [`resource.owner == User::"${UUID}"`, 'docs.a'],
    [`resource in Folder::"${UUID}"`, 'docs.a others.id'],
    [`resource.owner in UserGroup::"${UUID}"`, 'others.b'],
    ...['others.b', 'others.id', 'docs.id', 'docs.id others.id'].flatMap((columns) => [
      [`resource.editors.contains(User::"${UUID}")`, columns],
      [`resource.editors == [User::"${UUID}"]`, columns],
      [`resource in Folder::"${UUID}"`, columns, BY_JOIN_TABLE],
    ]),
  ])('%s, in %s', async (test, columns, parents = MAPPING.parents) => {
    const database = databases[dialect];
    const listed = [];
    for (const binary of [[], columns.split(' ')]) {
      for (const [table, names] of Object.entries({ docs: ['id', 'a'], others: ['id', 'b'] })) {
        const areBytes = names.map((name) => binary.includes(`${table}.${name}`));
        const declared = names.map((name, at) => `${name} ${areBytes[at] ? bytes : text}`);
        await database.run(
          `DROP TABLE IF EXISTS ${table}; CREATE TABLE ${table} (${declared}, parent ${text})`,
        );
        const stored = (id, is) => (is ? Buffer.from(id.replaceAll('-', ''), 'hex') : id);
        await database.insert(
          table,
          [UUID, OTHER].map((id) => [...areBytes.map((is) => stored(id, is)), null]),
        );
      }
      const query = await queryFor(dialect, gateFor(forbid(test)), 'ann', { ...MAPPING, parents });
      listed.push(await database.ids(...query));
    }
    expect(listed).toEqual([[OTHER], []]);
  });
});

test.each(
  available([
    ['postgres', 'bytea'],
    ['mysql', 'varbinary(9)'],
    ['sqlite', 'blob'],
  ]),
)('%s: nor a join table row whose kind or tag name is stored as %s', async (dialect, bytes) => {
  const database = databases[dialect];
  const kinds = { table: 'kinds', key: 'id', value: 'id' };
  const chosen = { ...kinds, where: { kind: 'x' } };
  const mapping = {
    table: 'docs',
    columns: { owner: 'a', editors: chosen },
    parents: { Folder: chosen },
    entities: { ...MAPPING.entities, User: { table: 'others', tags: { ...kinds, name: 'kind' } } },
  };
  await fill(dialect, ['integer'], [1, 2]);
  await database.run(
    `DROP TABLE IF EXISTS others; CREATE TABLE others (id integer, parent integer);
     INSERT INTO others VALUES (1, NULL), (2, NULL)`,
  );
  for (const [type, kind, expected] of [
    ['text', 'x', ['2']],
    [bytes, Buffer.from('x'), []],
  ]) {
    await database.run(`DROP TABLE IF EXISTS kinds; CREATE TABLE kinds (id integer, kind ${type})`);
    await database.insert('kinds', [[1, kind]]);
    for (const test of [
      'resource.editors.contains(User::"1")',
      'resource in Folder::"1"',
      'resource.owner.hasTag("x")',
    ]) {
      const query = await queryFor(dialect, gateFor(forbid(test)), 'ann', mapping);
      expect([test, await database.ids(...query)]).toEqual([test, expected]);
    }
  }
});
