// A world is stored entities, a policy set, and one caller with one request of each kind.
import { sameUid } from '@cedar-gate/engine';
import {
  Choices,
  NO_TESTS,
  documentsSchema,
  drawClaims,
  drawEdit,
  drawEntities,
  drawUid,
  vocabularyOf,
} from '@cedar-gate/testing';
import { SINGLE_PARENTS } from '../../sql/testing/world-tables';

/** Tables and policies cost more to set up than a request does, so worlds share them. */
export const WORLDS_PER_STOCK = 100;
export const WORLDS_PER_EDIT = 50;
/** `explain` starts a gate of its own each time, so it is asked about one world in so many. */
export const WORLDS_PER_EXPLANATION = 25;

/** The resource of a `PUT` is a draft, which the `resource` hook gives whole. */
export const ROUTES = {
  get: { method: 'GET', path: '/docs', type: 'Doc' },
  remove: { method: 'DELETE', path: '/docs', type: 'Doc' },
  put: { method: 'PUT', path: '/docs', type: 'Doc' },
  putUser: { method: 'PUT', path: '/users', type: 'User' },
};

const actions = Object.entries(ROUTES).map(
  ([name, { method, path, type }]) => `
    @httpVerb("${method.toLowerCase()}") @httpPathTemplate("${path}/{id}") @httpResourceId("id")
    action ${name} appliesTo { principal: User, resource: ${type},
      context: { token: Token, pathParameters: { id: String } } };`,
);
export const SCHEMA = documentsSchema().replace(/action read;.*/s, `${actions.join('')}\n}`);

// No policy is about `putUser` alone, so none reads the attributes of a user who is the resource.
const all = vocabularyOf(SCHEMA, {
  actions: ['get', 'remove', 'put'],
  ids: { User: ['1', '2', '7', '9'], Doc: ['a', 'A', 'b', 'ab', 'c', 'd', 'e', 'x "y"'] },
  // What every database can hold exactly.
  literals: {
    String: ['a', 'A', 'b', 'ab', '', '%', "'", '7', '007', 'é'],
    decimal: ['0.1', '1.5', '-2.25'],
    datetime: ['2024-01-01T00:00:00.000Z', '2024-01-01T00:00:00.001Z', '1969-12-31T23:59:59.999Z'],
  },
});

// The generator favours the first paths. These are what a database, a check or a draft may mix up.
const FAVOURED = [
  'resource.title',
  'resource.note',
  'context.pathParameters.id',
  'principal.name',
  'principal.suspended',
];
const favoured = FAVOURED.map((text) => all.paths.find((path) => path.text === text));
const vocabulary = { ...all, paths: [...Array(4).fill(favoured).flat(), ...all.paths] };

export const TYPES = vocabulary.entityTypes.map(({ name }) => name);
export const GROUPS = vocabulary.ids.get('App::UserGroup');

const GRAMMAR = {
  weights: { ipaddr: 0, equality: 18, in: 10, has: 6, like: 4, flag: 6 },
  without: ['products', 'compoundValues', 'computedOwners'],
  literals: 20,
  challenges: 30,
};

/** Some policies keep to a few constructs, which then meet far more often than among all. */
const STYLES = [
  [vocabulary, GRAMMAR],
  [
    {
      ...all,
      paths: all.paths.filter(({ text }) => ['principal', 'resource', 'context'].includes(text)),
    },
    { ...GRAMMAR, weights: { ...NO_TESTS, in: 1 }, literals: 90, most: 1, settled: 15 },
  ],
  [
    { ...all, paths: favoured.filter(({ type }) => type.kind === 'String') },
    { ...GRAMMAR, weights: { ...NO_TESTS, equality: 1 }, most: 2 },
  ],
];

/** Compares the ids in two columns, which a database does by its own rules unless told otherwise. */
const TWO_REFERENCES = [
  { ...all, paths: all.paths.filter(({ text }) => /^resource\.folder(\.parent)?$/.test(text)) },
  { ...GRAMMAR, weights: { ...NO_TESTS, equality: 1 }, literals: 0, settled: 0, most: 2 },
];

/** What the tables and the loaders hold, and the fixed entities. Some references dangle. */
export function drawStock(seed) {
  const choices = new Choices(seed);
  const fitsSchema = !choices.percent(20);
  const options = { singleParents: SINGLE_PARENTS };
  const entities = drawEntities(choices, vocabulary, {
    ...options,
    dangling: true,
    nulls: !fitsSchema,
  });
  const storesGroups = choices.percent(50);
  const drafts = drawEntities(choices, vocabulary, options);
  // These differ from their rows, and the gate prefers them.
  const fixed = choices.percent(40)
    ? drawEntities(choices, vocabulary, options).filter(
        ({ uid }) => uid.type !== 'App::Doc' && choices.percent(30),
      )
    : [];
  // Two hierarchies that were drawn apart could close a cycle.
  for (const entity of fixed) {
    const inRow = entities.find(({ uid }) => sameUid(uid, entity.uid))?.parents ?? [];
    entity.parents = entity.parents.filter(
      (parent) => parent.type !== entity.uid.type || inRow.some((it) => sameUid(it, parent)),
    );
  }
  for (const entity of [...entities, ...fixed]) {
    const { title } = entity.attrs;
    if (title && choices.percent(40)) entity.attrs.note = title.toUpperCase();
    // A join table has no way to say NULL.
    if (entity.attrs.teams === null) entity.attrs.teams = [];
    if (entity.uid.type === 'App::User' && !storesGroups)
      entity.parents = entity.parents.filter(({ type }) => type !== 'App::UserGroup');
  }
  return { entities, fitsSchema, storesGroups, drafts, fixed };
}

/** The policies and links that are compared, and the same after a small edit. */
export function drawPolicies(seed) {
  return drawEdit(seed, ...(seed % 12 === 3 ? TWO_REFERENCES : STYLES[seed % STYLES.length]));
}

export function drawVisit(seed, { drafts }) {
  const choices = new Choices(seed);
  const { level, ...claims } = drawClaims(choices, vocabulary);
  const draftOf = (type, id) => ({
    ...choices.pick(drafts.filter(({ uid }) => uid.type === type)),
    uid: { type, id },
  });
  const [doc, other] = [0, 1].map(() => ({
    type: 'App::Doc',
    id: choices.pick(vocabulary.ids.get('App::Doc')),
  }));
  const userId = choices.percent(70) ? claims.sub : drawUid(choices, vocabulary, 'App::User').id;
  return {
    // JSON rounds a large number.
    claims: { ...claims, ...(level !== undefined && { level: String(level) }) },
    doc,
    other,
    docDraft: draftOf('App::Doc', doc.id),
    userDraft: draftOf('App::User', userId),
    /** The entity that its loader gives twice. */
    twin: choices.percent(60) ? doc : { type: 'App::User', id: claims.sub },
    isTwinAlike: choices.percent(50),
  };
}
