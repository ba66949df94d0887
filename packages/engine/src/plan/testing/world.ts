// One schema with every kind of attribute, and seeded policies and data for it.

export const SCHEMA = `
namespace App {
  entity Team in [Team];
  entity User in [Team] { level: Long, boss?: User };
  entity Drive;
  entity Folder in [Folder, Drive] { owner: User, label?: String, parent?: Folder };
  entity Doc in [Folder, Team] {
    owner: User, editor?: User, team: Team, folder: Folder,
    title: String, note?: String, size: Long, rank?: Long, open: Bool, draft?: Bool,
    created: datetime, expires?: datetime, price: decimal,
    labels: Set<String>, codes?: Set<Long>, readers: Set<User>, teams: Set<Team>,
    place?: { city: String, floor?: Long },
  } tags String;
  action all;
  action read in [all] appliesTo {
    principal: User, resource: Doc,
    context: { flag: Bool, n: Long, text: String, now: datetime, labels: Set<String> },
  };
}`;

const MAX = 9223372036854775807n;
export const TEXTS = ['', 'a', 'A', 'ab', 'a%', 'a_', 'a*', 'a?', '[a]', 'a\\', "a'", '7', 'é'];
export const LONGS = [0, 1, -1, 2, 7, 3000000000, MAX, MAX - 1n, -MAX - 1n, -MAX];
export const TIMES = [
  '2024-01-01T00:00:00.000Z',
  '2024-01-01T00:00:00.001Z',
  '2024-01-02T12:30:00.000Z',
  '1969-12-31T23:59:59.999Z',
];
const PRICES = ['0.1', '1.5', '-2.25', '1000.0001'];

/** The last of each has no row. Users have integer ids in the databases, which "07" must not match. */
export const IDS = {
  User: ['1', '2', '7', '4', '9'],
  Team: ['t1', 't2', 't3', 'T1', 'gone'],
  Folder: ['f1', 'f2', 'f3', 'f4', 'f5', 'gone'],
  Drive: ['v1', 'v2'],
  Doc: ['d1', 'd2', 'd3', 'gone'],
};

export const uid = (type, id) => ({ type: `App::${type}`, id });
export const READ = uid('Action', 'read');

export function dice(seed) {
  let state = Math.imul(seed + 1, 2654435761);
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (items) => items[below(items.length)];
  const several = (make, most = 3) => Array.from({ length: below(most + 1) }, make);
  return { below, pick, several, one: (...makers) => pick(makers)() };
}

/**
 * Plain data, with `null` for what is absent. References may dangle. With `broken`, some required
 * values are `null` too.
 */
export function randomData({ below, pick, several }, docs, broken) {
  const maybe = (value) => (below(3) === 0 ? null : value);
  const must = (value) => (broken && below(12) === 0 ? null : value);
  const some = (items) => [...new Set(several(() => pick(items)))];
  const existing = (type) => IDS[type].slice(0, -1);
  // An entity's parents come after it in the list, so there is no cycle.
  const above = (type, id) => IDS[type].slice(IDS[type].indexOf(id) + 1);
  return {
    Team: existing('Team').map((id) => ({
      id,
      parents: some(above('Team', id)).slice(0, below(3)),
    })),
    User: existing('User').map((id) => ({
      id,
      level: must(pick(LONGS)),
      boss: maybe(pick(IDS.User)),
      teams: some(IDS.Team),
    })),
    Folder: existing('Folder').map((id) => ({
      id,
      owner: must(pick(IDS.User)),
      label: maybe(pick(TEXTS)),
      parent: maybe(pick(above('Folder', id))),
      drive: maybe(pick(IDS.Drive)),
    })),
    Doc: Array.from({ length: docs }, (_, index) => ({
      id: `d${index}`,
      owner: must(pick(IDS.User)),
      editor: maybe(pick(IDS.User)),
      team: must(pick(IDS.Team)),
      folder: must(pick(IDS.Folder)),
      title: must(pick(TEXTS)),
      note: maybe(pick(TEXTS)),
      size: must(pick(LONGS)),
      rank: maybe(pick(LONGS)),
      open: must(below(2) === 0),
      draft: maybe(below(2) === 0),
      created: must(pick(TIMES)),
      expires: maybe(pick(TIMES)),
      price: must(pick(PRICES)),
      labels: must(some(TEXTS.slice(0, 5)).map(must)),
      codes: maybe(some(LONGS.slice(0, 6))),
      readers: must(some(IDS.User)),
      teams: some(IDS.Team),
      place: maybe({ city: must(pick(TEXTS)), floor: maybe(pick(LONGS)) }),
      tags: Object.fromEntries(some(TEXTS.slice(0, 4)).map((name) => [name, pick(TEXTS)])),
    })),
  };
}

/** The data in Cedar's entity JSON. */
export function toEntities(data) {
  const present = (record) =>
    Object.fromEntries(Object.entries(record).filter(([, value]) => value !== null));
  const ref = (type, id) => (id === null ? null : uid(type, id));
  const refs = (type, ids) => ids.filter((id) => id !== null).map((id) => uid(type, id));
  const entity = (type, id, attrs, parents) => ({
    uid: uid(type, id),
    attrs: present(attrs),
    parents,
  });
  return [
    ...data.Team.map(({ id, parents }) => entity('Team', id, {}, refs('Team', parents))),
    ...data.User.map(({ id, level, boss, teams }) =>
      entity('User', id, { level, boss: ref('User', boss) }, refs('Team', teams)),
    ),
    ...data.Folder.map(({ id, owner, label, parent, drive }) =>
      entity('Folder', id, { owner: ref('User', owner), label, parent: ref('Folder', parent) }, [
        ...refs('Folder', [parent]),
        ...refs('Drive', [drive]),
      ]),
    ),
    ...data.Doc.map(({ id, tags, ...doc }) => {
      const attrs = {
        ...doc,
        owner: ref('User', doc.owner),
        editor: ref('User', doc.editor),
        team: ref('Team', doc.team),
        folder: ref('Folder', doc.folder),
        readers: doc.readers && refs('User', doc.readers),
        teams: refs('Team', doc.teams),
        place: doc.place && present(doc.place),
      };
      const parents = [...refs('Folder', [doc.folder]), ...refs('Team', doc.teams)];
      return { ...entity('Doc', id, attrs, parents), tags };
    }),
  ];
}

export function randomContext({ below, pick, several }) {
  const labels = several(() => pick(TEXTS.slice(0, 5)));
  return { flag: below(2) === 0, n: pick(LONGS), text: pick(TEXTS), now: pick(TIMES), labels };
}
