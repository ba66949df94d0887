// The tables for the world of packages/engine/src/plan/testing.

export const MAPPING = {
  table: 'docs',
  columns: {
    owner: 'owner_id',
    editor: 'editor_id',
    team: 'team_id',
    folder: 'folder_id',
    title: 'title',
    note: 'note',
    size: 'size',
    rank: 'rank',
    open: 'is_open',
    draft: 'draft',
    created: 'created',
    expires: { column: 'expires', unit: 'ms' },
    price: 'price',
    labels: 'labels',
    codes: 'codes',
    readers: 'readers',
    teams: { table: 'doc_teams', key: 'doc_id', value: 'team_id' },
    place: 'place',
    'place.city': 'city',
    'place.floor': 'floor',
  },
  parents: { Folder: 'folder_id', Team: { table: 'doc_teams', key: 'doc_id', value: 'team_id' } },
  tags: { table: 'doc_tags', key: 'doc_id', name: 'name', value: 'value' },
  entities: {
    Folder: {
      table: 'folders',
      columns: { owner: 'owner_id', label: 'label', parent: 'parent_id' },
      parents: { Folder: 'parent_id', Drive: 'drive_id' },
    },
    'App::User': {
      table: 'users',
      columns: { level: 'level', boss: 'boss_id' },
      parents: { Team: { table: 'user_teams', key: 'user_id', value: 'team_id' } },
    },
    Team: {
      table: 'teams',
      parents: { Team: { table: 'team_parents', key: 'team_id', value: 'parent_id' } },
    },
  },
};

export async function fillTables(database, data) {
  const [array, time, title] =
    database.dialect === 'postgres'
      ? [(type) => `${type}[]`, 'timestamptz', 'varchar(20)']
      : [() => 'text', 'text', 'text COLLATE NOCASE'];
  const pairs = (items, list) => items.flatMap((item) => item[list].map((each) => [item.id, each]));
  const tables = {
    teams: ['id text PRIMARY KEY', data.Team.map(({ id }) => [id])],
    team_parents: ['team_id text, parent_id text', pairs(data.Team, 'parents')],
    users: [
      'id integer PRIMARY KEY, level bigint, boss_id integer',
      data.User.map(({ id, level, boss }) => [id, level, boss]),
    ],
    user_teams: ['user_id integer, team_id text', pairs(data.User, 'teams')],
    folders: [
      'id text PRIMARY KEY, owner_id integer, label text, parent_id text, drive_id text',
      data.Folder.map(Object.values),
    ],
    doc_teams: ['doc_id text, team_id text', pairs(data.Doc, 'teams')],
    doc_tags: [
      'doc_id text, name text, value text',
      data.Doc.flatMap(({ id, tags }) => Object.entries(tags).map((tag) => [id, ...tag])),
    ],
    docs: [
      `id text PRIMARY KEY, owner_id integer, editor_id integer, team_id text, folder_id text,
       title ${title}, note text, size bigint, rank bigint, is_open boolean, draft boolean,
       created ${time}, expires bigint, price numeric, labels ${array('text')},
       codes ${array('bigint')}, readers ${array('integer')}, place text, city text, floor bigint`,
      data.Doc.map((doc) => [
        ...['id', 'owner', 'editor', 'team', 'folder', 'title', 'note'].map((name) => doc[name]),
        ...['size', 'rank', 'open', 'draft', 'created'].map((name) => doc[name]),
        doc.expires && Date.parse(doc.expires),
        doc.price,
        doc.labels,
        doc.codes,
        doc.readers?.map(Number) ?? null,
        doc.place && 'yes',
        doc.place?.city ?? null,
        doc.place?.floor ?? null,
      ]),
    ],
  };
  for (const [name, [columns, rows]] of Object.entries(tables)) {
    await database.run(`DROP TABLE IF EXISTS ${name}; CREATE TABLE ${name} (${columns})`);
    await database.insert(name, rows);
  }
}
