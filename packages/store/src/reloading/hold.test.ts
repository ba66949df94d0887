import { Hold } from './hold';

const files = (text) => ({
  schema: { text: '' },
  policies: [{ name: 'a', text }],
  links: [],
  entities: [],
});
const FORBID = { key: 'forbid', part: 'policies', mayBeCut: true };
const entity = (key) => ({ key, part: 'entities', mayBeCut: false });

/** Each reading is a second after the one before; `null` cannot be read. The delay is 5 s. */
test.each([
  [
    'the same content again',
    [
      ['a', FORBID],
      ['a', FORBID],
    ],
    5,
  ],
  [
    'other edits',
    [
      ['1 a', FORBID],
      ['2 a', FORBID],
    ],
    5,
  ],
  [
    'a file that grows',
    [
      ['a', FORBID],
      ['ab', FORBID],
      ['abc', FORBID],
    ],
    7,
  ],
  [
    'growth in another kind of file',
    [
      ['a', entity('x')],
      ['ab', entity('x')],
    ],
    5,
  ],
  [
    'a stream of removals',
    [
      ['a', entity('x')],
      ['a', entity('x'), entity('y')],
    ],
    5,
  ],
  [
    'a cut on top of a removal',
    [
      ['ab', entity('x')],
      ['a', entity('x'), FORBID],
    ],
    6,
  ],
  [
    'a thing that comes back',
    [
      ['a', entity('x')],
      ['a', entity('y')],
      ['a', entity('x')],
    ],
    7,
  ],
  ['a short spell of errors', [['a', FORBID], null, ['a', FORBID]], 5],
  ['a long one', [['a', FORBID], ...Array(5).fill(null), ['a', FORBID]], 11],
])('when a change is due, after %s', (_, readings, dueAt) => {
  const hold = new Hold(5);
  readings.forEach((reading, second) => {
    if (reading) hold.weigh(files(reading[0]), reading.slice(1), second);
    else hold.noteUnreadable(second);
  });
  expect(hold.dueAt).toBe(dueAt);
});

test.each([
  ['a rewrite', ['', 'a', 'ab'], 'ab', 5],
  ['an edit on its way', ['', 'x', 'xb'], 'xb', 5],
  ['a longer file', ['abc', '', 'ab'], 'ab', 6],
  ['other content of the same size', ['ax'], 'ab', 6],
  ['other content that is shorter', ['x'], 'ab', 6],
  ['a longer file and then an edit', ['abc', 'xb'], 'xb', 6],
])('when a change is due, after a glimpse of %s', (_, glimpses, next, dueAt) => {
  const hold = new Hold(5);
  hold.weigh(files('ab'), [FORBID], 0);
  for (const text of glimpses) hold.glimpse('policies', new Map([['a', text]]));
  for (const second of [1, 2]) hold.weigh(files(next), [FORBID], second);
  expect(hold.dueAt).toBe(dueAt);
});

test('glimpses are wanted only while the clock of a possible cut runs', () => {
  const [hold, endless] = [new Hold(5), new Hold(Infinity)];
  for (const each of [hold, endless]) each.weigh(files('a'), [FORBID, entity('x')], 0);
  hold.noteUnreadable(1);
  expect([hold.suspectParts(2), hold.suspectParts(6), endless.suspectParts(2)]).toEqual([
    ['policies'],
    [],
    [],
  ]);
});
