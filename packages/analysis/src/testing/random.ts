/** Seeded choices. With `flip`, the choice of that number comes out differently: a mutation. */
export function chooser(seed, flip = -1) {
  let count = 0;
  const hash = (number) => {
    number = Math.imul(number ^ (number >>> 16), 0x45d9f3b);
    number = Math.imul(number ^ (number >>> 16), 0x45d9f3b);
    return (number ^ (number >>> 16)) >>> 0;
  };
  // Each choice has a stream of its own, so that a mutation leaves the rest of the policy alone.
  const at = (state) => {
    let step = 0;
    const pick = (options) => {
      const own = hash(state + ++step * 0x9e3779b9);
      const shift = count++ === flip ? 1 + (hash(own) % Math.max(1, options.length - 1)) : 0;
      const option = options[(own + shift) % options.length];
      return typeof option === 'function' ? option(at(hash(own + 1))) : option;
    };
    return pick;
  };
  return { pick: at(hash(seed)), choices: () => count };
}

const MAX = 9223372036854775807n;
const LONGS = [0, 1, 2, -1, MAX, -MAX - 1n];
const STRINGS = ['', 'a', 'b', 'ab', 'ba', 'aba', '😀"'];
const IPS = [
  '10.0.0.1',
  '10.0.0.0/8',
  '10.1.0.0/16',
  '127.0.0.1',
  '224.0.0.0/3',
  '::1',
  'ff00::/8',
];
const TIMES = ['1970-01-01', '1969-12-31T23:59:59.999Z', '2024-02-29T12:00:00Z'];
const SPANS = ['0ms', '-1ms', '1h', '-25h', '1d', `${MAX}ms`];
const PRICES = ['0.0', '1.5', '-0.0001'];
const [USERS, TEAMS] = [
  ['u1', 'u2'],
  ['t1', 't2', 't3'],
];
const ORDER = ['<', '<=', '>', '>=', '==', '!='];

const literals = (type, ids) => ids.map((id) => `${type}::"${id}"`);
const calls = (name, texts) => (p) => `${name}("${p(texts)}")`;

/** A well-typed expression of each type, with operands at most `depth` deep. */
function grammar(depth) {
  const inner = depth > 0 ? GRAMMARS[depth - 1] : undefined;
  const of =
    (name, leaves, branches = () => []) =>
    (p) =>
      p([
        ...leaves,
        ...(inner ? branches(inner) : []),
        ...(inner
          ? [(p) => `(if ${p([inner.bool])} then ${p([inner[name]])} else ${p([inner[name]])})`]
          : []),
      ]);
  // In a template string, each function stands for an expression and each list for a choice.
  const e =
    (texts, ...parts) =>
    (p) =>
      `(${String.raw({ raw: texts }, ...parts.map((part) => p(Array.isArray(part) ? part : [part])))})`;
  const sets = (set, member) => [
    e`${set}.contains(${member})`,
    e`${set}.${['containsAll', 'containsAny']}(${set})`,
    (p) => p([e`${set} == ${set}`, e`${set}.isEmpty()`]),
  ];
  return {
    long: of('long', ['context.n', 'context.m', 'principal.age', (p) => `(${p(LONGS)})`], (g) => [
      e`${g.long} ${['+', '-']} ${g.long}`,
      e`${g.long} * ${[2, -1, 0]}`,
      e`-${g.long}`,
      e`${g.span}.${['toMilliseconds', 'toSeconds', 'toMinutes', 'toHours', 'toDays']}()`,
    ]),
    string: of('string', ['context.s', 'context.t', (p) => JSON.stringify(p(STRINGS))], (g) => [
      e`${g.user}.name`,
      e`${g.address}.city`,
    ]),
    user: of('user', ['principal', 'resource.owner', (p) => p(literals('User', USERS))]),
    team: of('team', ['principal.team', (p) => p(literals('Team', TEAMS))], (g) => [
      e`${g.user}.team`,
    ]),
    address: of('address', ['context.address', 'principal.home'], (g) => [e`${g.user}.home`]),
    ip: of('ip', ['context.ip', 'context.net', calls('ip', IPS)]),
    time: of('time', ['context.now', calls('datetime', TIMES)], (g) => [
      e`${g.time}.offset(${g.span})`,
      e`${g.time}.toDate()`,
    ]),
    span: of('span', ['context.ttl', calls('duration', SPANS)], (g) => [
      e`${g.time}.durationSince(${g.time})`,
      e`${g.time}.toTime()`,
    ]),
    price: of('price', ['context.price', calls('decimal', PRICES)]),
    strings: of('strings', ['principal.roles', 'resource.labels', '["a", "b"]'], (g) => [
      e`[${g.string}, ${g.string}]`,
    ]),
    longs: of('longs', ['context.numbers', '[1]'], (g) => [e`[${g.long}, ${g.long}]`]),
    teams: of('teams', ['resource.teams'], (g) => [e`[${g.team}, ${g.team}]`]),
    bool: of('bool', ['context.flag', 'principal.admin'], (g) => [
      ...Array(4).fill(e`${g.bool} ${['&&', '||']} ${g.bool}`),
      e`!${g.bool}`,
      e`${g.long} ${ORDER} ${g.long}`,
      e`${g.long} ${ORDER} ${g.long}`,
      e`${g.time} ${ORDER} ${g.time}`,
      e`${g.span} ${ORDER} ${g.span}`,
      e`${g.string} ${['==', '!=']} ${g.string}`,
      ...Array(3).fill(
        e`${g.string} like "${['a*', '*a', '*b*', 'a*a', 'ab*', '*', 'a', '*a*b*', '😀*']}"`,
      ),
      e`${g.user} == ${g.user}`,
      e`${g.address} == ${g.address}`,
      e`${[g.user, g.team, 'resource']} in ${[g.team, g.teams]}`,
      e`${g.team} in ${g.team}`,
      e`${[g.user, 'resource']} is ${['User', 'Doc']} in ${g.team}`,
      e`action ${['in', '==']} Action::"${['read', 'write', 'access']}"`,
      e`${g.team}.open`,
      e`${g.user} has ${['nick', 'boss', 'age', 'home.zip', 'boss.nick']}`,
      e`principal has boss && principal.boss ${[' == resource.owner', '.admin', ' in principal.team']}`,
      e`resource has size && resource.size ${ORDER} ${g.long}`,
      e`context has body.note && context.body.note == ${g.string}`,
      e`resource.color == Color::"${['red', 'green']}"`,
      e`${g.user}.hasTag(${g.string})`,
      e`principal.hasTag(context.s) && principal.getTag(context.s) == ${g.string}`,
      e`resource.hasTag("a") && resource.getTag("a").containsAll(${g.longs})`,
      e`${g.ip}.${['isIpv4', 'isIpv6', 'isLoopback', 'isMulticast']}()`,
      (p) => p([e`${g.ip}.isInRange(${g.ip})`, e`${g.ip} == ${g.ip}`]),
      e`${g.price}.${['lessThan', 'lessThanOrEqual', 'greaterThan', 'greaterThanOrEqual']}(${g.price})`,
      ...sets(g.strings, g.string),
      (p) => p(sets(g.longs, g.long)),
      (p) => p(sets(g.teams, g.team)),
      (p) => p(sets('resource.readers', g.user)),
      (p) => p(sets(['context.grid', e`[${g.longs}]`], g.longs)),
      (p) => p(sets(['context.addresses', e`[${g.address}]`], g.address)),
      e`context.points.contains({ x: ${g.long}, y: ${g.long} })`,
    ]),
  };
}

const GRAMMARS = [];
for (let depth = 0; depth < 4; depth++) GRAMMARS.push(grammar(depth));

export function randomCondition(pick, depth = 2) {
  return pick([GRAMMARS[depth].bool]);
}

export function randomPolicies(pick) {
  const policy = (effects) => (p) => {
    const team = p(literals('Team', TEAMS));
    const scope = [
      `principal ${p(['', '', '', `in ${team}`, '== User::"u1"', `is User in ${team}`])}`,
      `action ${p(['== Action::"read"', '== Action::"read"', 'in Action::"access"'])}`,
      `resource ${p(['', '', '', `in ${team}`])}`,
    ];
    const clause = (p) => `${p(['when', 'unless'])} { ${randomCondition(p, p([1, 2, 2, 3]))} }`;
    return `${p(effects)} (${scope.join(', ')}) ${p([clause])} ${p(['', '', clause])};`;
  };
  return [['permit'], ['permit', 'forbid']].map((effects) => pick([policy(effects)])).join('\n');
}

/** A request and entities that conform to the schema, from values that the policies also use. */
export function randomRequest(pick) {
  const some = (options) => options.filter(() => pick([true, false]));
  const maybe = (fields) => pick([fields, {}]);
  const uids = (type, ids) => ids.map((id) => ({ type, id }));
  const [users, teams] = [uids('User', [...USERS, 'u3']), uids('Team', TEAMS)];
  const address = () => ({ city: pick(['a', 'b']), ...maybe({ zip: pick([0, 1]) }) });
  const longs = () => some([0, 1, pick(LONGS)]);
  const strings = () => some(['a', 'b', pick(STRINGS)]);
  const resource = { type: 'Doc', id: 'd1' };
  const ranked = pick([teams, teams.toReversed()]);
  const entities = [
    ...ranked.map((uid, rank) => ({
      uid,
      attrs: { open: pick([true, false]) },
      parents: some(ranked.slice(rank + 1)),
    })),
    ...users.map((uid) => ({
      uid,
      attrs: {
        age: pick(LONGS),
        name: pick(STRINGS),
        admin: pick([true, false]),
        team: pick(teams),
        roles: strings(),
        home: address(),
        ...maybe({ nick: pick(STRINGS) }),
        ...maybe({ boss: pick(users) }),
      },
      parents: some(teams),
      tags: Object.fromEntries(strings().map((name) => [name, pick(STRINGS)])),
    })),
    {
      uid: resource,
      attrs: {
        owner: pick(users),
        readers: some(users),
        teams: some(teams),
        labels: strings(),
        color: { type: 'Color', id: pick(['red', 'green']) },
        ...maybe({ size: pick(LONGS) }),
      },
      parents: some(teams),
      tags: maybe({ a: longs() }),
    },
  ].filter(() => pick([true, true, true, true, true, true, true, false]));
  const context = {
    n: pick(LONGS),
    m: pick(LONGS),
    s: pick(STRINGS),
    t: pick(STRINGS),
    flag: pick([true, false]),
    numbers: longs(),
    grid: some([longs(), [1]]),
    ip: pick(IPS),
    net: pick(IPS),
    now: pick(TIMES),
    ttl: pick(SPANS),
    price: pick(PRICES),
    address: address(),
    addresses: some([address(), address()]),
    points: some([
      { x: pick(LONGS), y: pick(LONGS) },
      { x: 0, y: 0 },
    ]),
    ...maybe({ body: maybe({ note: pick(STRINGS) }) }),
  };
  const action = { type: 'Action', id: pick(['read', 'read', 'read', 'write']) };
  return { request: { principal: pick(users), action, resource, context }, entities };
}
