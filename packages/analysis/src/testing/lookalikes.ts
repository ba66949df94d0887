import { drawEntities, vocabularyOf } from '@cedar-gate/testing';

/** So small that a draft often has the uid of the caller, or of something that the caller leads to. */
export const SMALL_SCHEMA = `namespace App {
  entity UserGroup in [UserGroup];
  entity Team in [Team, UserGroup] { on: Bool, up: Team, lead: User };
  entity User in [UserGroup, Team] { on: Bool, team: Team, seat: { team: Team }, roles?: Set<String> } tags Team;
  action user appliesTo { principal: User, resource: User };
  action team appliesTo { principal: User, resource: Team };
}`;

export const SMALL = vocabularyOf(SMALL_SCHEMA, {
  ids: { User: ['a', 'b'], Team: ['a', 'b'], UserGroup: ['a', 'b'] },
});

/** Two conditions that are the same in plain Cedar, and that a draft or a flaw may tell apart. */
export function drawLookalikes(choices) {
  const type = choices.pick(['User', 'Team']);
  const paths = {
    User: ['principal', 'App::User::"a"', 'principal.team.lead'],
    Team: ['principal.team', 'principal.seat.team', 'App::Team::"a"', 'App::Team::"b"'],
  };
  paths.Team.push(type === 'User' ? 'resource.team' : 'resource.up');
  paths[type].push('resource', `(if principal.on then resource else ${paths[type][0]})`);
  const entity = (of) =>
    of === type && choices.percent(30) ? 'resource' : choices.pick(paths[of]);
  const group = () => `App::UserGroup::"${choices.pick(['a', 'b'])}"`;
  const ofAny = ['$.on', `$ in ${group()}`, `$ in ${entity('Team')}`];
  const tests = {
    User: [...ofAny, '$ has roles', '$.hasTag("a")', '($.hasTag("a") && $.getTag("a").on)'],
    Team: [...ofAny, '$.up.on', `$.lead in ${group()}`],
  };
  const test = (of) => choices.pick(['', '!']) + `(${choices.pick(tests[of])})`;
  const anyType = () => choices.pick(['User', 'Team']);
  const anyTest = (of = anyType()) => test(of).replaceAll('$', entity(of));

  const of = choices.percent(70) ? type : anyType();
  const [x, y, shared, team] = [entity(of), entity(of), test(of), entity('Team')];
  const [first, second, top] = [anyTest(), anyTest(), group()];
  const chain = `${x} in ${team} && ${team} in ${top}`;
  const circle = `${team} in ${paths.Team.at(-2)} && ${paths.Team.at(-2)} in ${team}`;
  const equals = [x, y].map((it) => `${x} == ${y} && ${shared.replaceAll('$', it)}`);
  return choices
    .pick([
      equals,
      equals,
      [`${first} || ${second}`, `${second} || ${first}`],
      [chain, `${chain} && ${x} in ${top}`],
      [circle, `${circle} && ${team} == ${paths.Team.at(-2)}`],
    ])
    .map(
      (condition) =>
        `permit (principal, action == App::Action::"${type.toLowerCase()}", resource) when { ${condition} };`,
    );
}

/** Perhaps a draft of `resource`. Its parents may be its own descendants. */
export function drawDraft(choices, vocabulary, resource, chance) {
  if (!choices.percent(chance)) return undefined;
  const isResource = ({ uid }) => uid.type === resource.type && uid.id === resource.id;
  return drawEntities(choices, vocabulary).find(isResource);
}

/** Some of the values null or of the wrong type. */
export function spoilValues(choices, values) {
  const spoilt = choices.some(Object.keys(values), 8).map((it) => [it, choices.pick([null, [[]]])]);
  return { ...values, ...Object.fromEntries(spoilt) };
}

/** The entity as a careless loader gives it. */
export function spoilEntity(choices, { uid, attrs, tags = {}, parents }) {
  return {
    uid,
    attrs: spoilValues(choices, attrs),
    tags: spoilValues(choices, tags),
    parents: choices.percent(12) ? undefined : parents,
  };
}
