import { IDS, LONGS, TEXTS, TIMES, uid } from './world';

export const TEMPLATES = `
@id("share") permit (principal == ?principal, action, resource == ?resource);
@id("shareFolder") permit (principal in ?principal, action, resource in ?resource) when { resource.open };
@id("block") forbid (principal in ?principal, action, resource in ?resource) unless { resource.size < 2 };`;

export function randomLinks({ pick, several }) {
  const any = (type) => uid(type, pick(IDS[type]));
  return several(() => pick(['share', 'share', 'shareFolder', 'shareFolder', 'block']), 8).map(
    (templateId, index) => ({
      templateId,
      newId: `link${index}`,
      values: {
        '?principal': any(templateId === 'share' ? 'User' : pick(['User', 'Team'])),
        '?resource': any(templateId === 'share' ? 'Doc' : pick(['Folder', 'Drive', 'Doc'])),
      },
    }),
  );
}

/** Policies that pass strict validation against the world's schema. */
export function randomPolicies({ below, pick, several, one }, { products = true } = {}) {
  const from =
    (...texts) =>
    () =>
      pick(texts);
  const quoted = (text) => JSON.stringify(text);
  const literal = (type) => () =>
    `App::${type}::"${pick(type === 'User' ? [...IDS.User, '07', 'u'] : IDS[type])}"`;
  const listOf = (make) => () => `[${[make(), ...several(make, 2)].join(', ')}]`;
  const branch = (make, depth) => () =>
    depth > 0 ? `(if ${test(depth - 1)} then ${make(depth - 1)} else ${make(depth - 1)})` : make(0);
  const order = from('<', '<=', '>', '>=', '==', '!=');
  const same = from('==', '!=');

  const number = () => `(${pick(LONGS)})`;
  const long = (depth) =>
    depth > 0 && below(2) === 0
      ? one(
          () => `(${long(depth - 1)} ${pick(['+', '-'])} ${long(depth - 1)})`,
          () => `(${long(depth - 1)} * ${products ? long(0) : number()})`,
          () => `(-${long(0)})`,
          () =>
            `${span(depth - 1)}.${pick(['toMilliseconds', 'toSeconds', 'toHours', 'toDays'])}()`,
          branch(long, depth),
        )
      : one(
          number,
          from(
            'resource.size',
            'resource.size',
            'context.n',
            'principal.level',
            'resource.owner.level',
          ),
        );
  const span = (depth) =>
    one(
      from('duration("1ms")', 'duration("-36h")', 'duration("9223372036854775807ms")'),
      () => `${time(depth - 1)}.durationSince(${time(0)})`,
      () => `${time(0)}.toTime()`,
    );
  const time = (depth) =>
    depth > 0 && below(2) === 0
      ? one(
          () => `${time(depth - 1)}.offset(${span(0)})`,
          () => `${time(0)}.toDate()`,
        )
      : one(
          from('resource.created', 'resource.created', 'context.now'),
          () => `datetime("${pick(TIMES)}")`,
        );
  const text = (depth) =>
    one(
      () => quoted(pick(TEXTS)),
      from('resource.title', 'context.text'),
      from('resource.title'),
      ...(depth > 0 ? [branch(text, depth)] : []),
    );
  const user = (depth) =>
    one(
      literal('User'),
      from('principal', 'resource.owner'),
      from('principal', 'resource.owner', 'resource.folder.owner'),
      ...(depth > 0 ? [branch(user, depth)] : []),
    );
  const team = () => one(literal('Team'), from('resource.team'));
  const texts = () =>
    one(
      from('resource.labels', 'resource.labels', 'context.labels'),
      listOf(() => text(0)),
    );
  const users = () =>
    one(
      from('resource.readers'),
      listOf(() => user(0)),
    );
  const teams = () => one(from('resource.teams'), listOf(team));
  const folder = () =>
    one(literal('Folder'), literal('Drive'), listOf(literal('Folder')), from('resource.folder'));
  const pattern = () =>
    quoted(several(() => pick([...TEXTS, '*', '*'])).join('')).replace('a*', 'a\\*');
  const setTest = (make) => () =>
    one(
      () => `${make()}.${pick(['containsAll', 'containsAny'])}(${make()})`,
      () => `${make()} ${same()} ${make()}`,
      () => `${make()}.isEmpty()`,
    );
  const optional = (owner, name, use) => () =>
    one(
      () => `${owner} has ${name}`,
      () => `${owner} has ${name} && ${use(`${owner}.${name}`)}`,
      () => `if ${owner} has ${name} then ${use(`${owner}.${name}`)} else ${test(0)}`,
    );

  const comparison = (depth) =>
    one(
      from('true', 'false', 'context.flag', 'resource.open'),
      from(
        'resource.open',
        'resource has title',
        'resource has nothing',
        'resource.folder has owner',
        'resource.folder has nothing',
        'resource has labels',
        'resource has teams',
      ),
      from(
        'resource is App::Doc',
        'resource.owner is App::Team',
        'resource.owner is App::User in App::Team::"t3"',
        'resource.owner == resource.team',
        'resource == App::Folder::"d1"',
        'resource.owner in App::Folder::"f1"',
      ),
      () => `${long(depth)} ${order()} ${long(depth)}`,
      () => `${time(depth)} ${order()} ${time(0)}`,
      () => `${text(depth)} ${same()} ${text(0)}`,
      () => `${text(depth)} like ${pattern()}`,
      () => `${user(depth)} ${same()} ${user(0)}`,
      () =>
        `resource.price.${pick(['lessThan', 'greaterThanOrEqual'])}(decimal("${pick(['0.1', '1.5'])}"))`,
      () => `decimal("1.5") ${same()} resource.price`,
      () => `${user(depth)} in ${one(team, teams, users)}`,
      () => `${pick(['resource', 'resource.folder'])} in ${folder()}`,
      () => `${pick(['resource', 'resource.team'])} in ${one(team, teams)}`,
      () => `${texts()}.contains(${text(0)})`,
      () => `${users()}.contains(${user(0)})`,
      () => `${listOf(number)()}.contains(${long(0)})`,
      () => one(setTest(texts), setTest(users), setTest(teams)),
      optional('resource', 'note', (note) => `${note} ${same()} ${text(0)}`),
      optional('resource', 'rank', (rank) => `${long(0)} ${order()} ${rank}`),
      optional('resource', 'draft', (draft) => draft),
      optional('resource', 'editor', (editor) => `${editor} ${same()} ${user(0)}`),
      optional('resource', 'expires', (expires) => `${expires} ${order()} ${time(0)}`),
      optional('resource', 'codes', (codes) => `${codes}.contains(${long(0)})`),
      optional('resource', 'place', (place) => `${place}.city == ${text(0)}`),
      optional('resource', 'place.floor', (floor) => `${floor} > 0`),
      optional('resource.folder', 'label', (label) => `${label} like ${pattern()}`),
      optional('resource.folder', 'parent', (parent) => `${parent}.owner == principal`),
      optional('principal', 'boss', (boss) => `${boss} == resource.owner`),
      () => {
        const name = pick([quoted(pick(TEXTS.slice(0, 4))), 'resource.title', 'context.text']);
        return `resource.hasTag(${name}) && resource.getTag(${name}) ${same()} ${text(0)}`;
      },
    );
  const test = (depth) =>
    depth > 0 && below(4) > 0
      ? one(
          () => `(${test(depth - 1)} && ${test(depth - 1)})`,
          () => `(${test(depth - 1)} || ${test(depth - 1)})`,
          () => `(${test(depth - 1)} ${pick(['&&', '||', '==', '!='])} ${test(0)})`,
          () => `(!${test(depth - 1)})`,
          branch(test, depth),
        )
      : `(${comparison(Math.min(depth, 1))})`;

  const scope = (variable, ...forms) => (below(3) > 0 ? variable : `${variable} ${one(...forms)}`);
  const policy = (effect) => {
    const principal = scope(
      'principal',
      () => `== ${literal('User')()}`,
      () => `in ${literal('Team')()}`,
      from('is App::User'),
    );
    const resource = scope(
      'resource',
      () => `== ${literal('Doc')()}`,
      () => `in ${literal('Folder')()}`,
      () => `is App::Doc in ${literal('Drive')()}`,
    );
    const action = pick([
      'action',
      'action == App::Action::"read"',
      'action in App::Action::"all"',
    ]);
    const clause = () => `${pick(['when', 'when', 'unless'])} { ${test(below(4))} }`;
    return `${effect} (${principal}, ${action}, ${resource}) ${[clause(), ...several(clause, 1)].join(' ')};`;
  };
  const permits =
    below(4) === 0
      ? ['permit (principal, action, resource);']
      : [policy('permit'), ...several(() => policy('permit'), 2)];
  return [...permits, ...several(() => policy('forbid'), 1 + below(2))].join('\n');
}
