import { EntityStore } from './entities/store';
import { BINARY_OPERATORS, UNARY_OPERATORS } from './expressions/operators';
import { IpAddress } from './extensions/ip';
import { Datetime, Duration, MILLISECONDS } from './extensions/time';
import { agrees, runDifferential } from './testing/differential';
import { Tally } from './testing/tally';
import { sameUid } from './values/entity-ref';
import { asLong, asSet } from './values/expect';
import { toLong } from './values/long';

const worlds = [];
const tally = new Tally();

// Throws at the first case on which the engine and cedar-wasm differ.
beforeAll(() => {
  runDifferential({ seed: 1, cases: 3000, casesInAWorld: 12 }, (world) => {
    worlds.push(world);
    tally.add(world);
  });
}, 300_000);

afterEach(() => jest.restoreAllMocks());

test('the engine agrees with cedar-wasm on a fair share of each outcome', () => {
  const { cases, allowed, forbidden, unpermitted, withErrors, withSchema } = tally.counts;
  expect(cases).toBe(3000);
  for (const count of [allowed, forbidden, unpermitted, withErrors, withSchema]) {
    expect(count / cases).toBeGreaterThan(0.15);
    expect(count / cases).toBeLessThan(0.6);
  }
  const { refused, readLazily, rejected } = tally.counts;
  expect(Math.min(refused, readLazily, rejected)).toBeGreaterThan(10);
});

test('every operator and function is in a policy that decides some case', () => {
  expect([...tally.decisive].filter(([, policies]) => policies === 0)).toEqual([]);
});

test('a replay of the cases agrees while nothing is broken', () => {
  expect(worlds.slice(0, 10).every(agrees)).toBe(true);
});

const { '<': lessThan, containsAny } = BINARY_OPERATORS;
const wrapped = (value) => toLong(BigInt.asIntN(64, value));

test.each([
  ['`<=` that is `<`', BINARY_OPERATORS, '<=', lessThan],
  ['`!=` by identity', BINARY_OPERATORS, '!=', (a, b) => a !== b],
  [
    '`+` that wraps',
    BINARY_OPERATORS,
    '+',
    (a, b) => wrapped(BigInt(asLong(a)) + BigInt(asLong(b))),
  ],
  [
    '`*` in doubles',
    BINARY_OPERATORS,
    '*',
    (a, b) => toLong(BigInt(Number(asLong(a)) * Number(asLong(b)))),
  ],
  ['`-x` that wraps', UNARY_OPERATORS, 'neg', (a) => wrapped(-BigInt(asLong(a)))],
  ['`!` that takes any type', UNARY_OPERATORS, '!', (a) => !a],
  ['`contains` by identity', BINARY_OPERATORS, 'contains', (set, a) => asSet(set).includes(a)],
  ['`containsAll` that is `containsAny`', BINARY_OPERATORS, 'containsAll', containsAny],
  [
    '`in` that is not transitive',
    EntityStore.prototype,
    'lineage',
    function (uid) {
      return [uid, ...(this.find(uid)?.parents ?? [])];
    },
  ],
  [
    '`in [...]` that ignores ancestors',
    EntityStore.prototype,
    'isInAny',
    (uid, groups) => groups.some((group) => sameUid(uid, group)),
  ],
  [
    '`toDays` and its kin rounding down',
    Duration.prototype,
    'count',
    function (unit) {
      return Math.floor(Number(this.milliseconds) / MILLISECONDS[unit]);
    },
  ],
  [
    '`toTime` that is negative before 1970',
    Datetime.prototype,
    'toTime',
    function () {
      return new Duration(Number(BigInt(this.milliseconds) % BigInt(MILLISECONDS.d)));
    },
  ],
  [
    '`isInRange` that ignores the prefix on its left',
    IpAddress.prototype,
    'isInRange',
    function ({ width, address, prefix }) {
      const hostBits = BigInt(width - prefix);
      return this.width === width && this.address >> hostBits === address >> hostBits;
    },
  ],
])('the cases catch %s', (_, owner, name, broken) => {
  jest.spyOn(owner, name).mockImplementation(broken);
  expect(worlds.every(agrees)).toBe(false);
});
