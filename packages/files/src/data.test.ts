import fc from 'fast-check';
import { stringify } from 'yaml';
import { locateKey, parseData } from '.';

const parse = (text, file = 'a.json', options = {}) => parseData({ text, file }, options);

describe('JSON', () => {
  test.each([
    ['{"a": 1,}', '1:9', 'remove the comma'],
    ['{"a": 1\n "b": 2}', '2:2', 'expected "," or "}"'],
    ['{"a": [1, 2', '1:12', 'cut short'],
    ['{"東京🐈": tru}', '1:9', 'expected a value'],
    ['{"a": “b”}', '1:7', 'U+201C'],
    ['{"a": "C:\\dir"}', '1:10', 'write a backslash as \\\\'],
    ['// note\n{}', '1:1', 'JSON has no comments'],
    ['{a: 1}', '1:2', 'double quotes'],
    ['{} {}', '1:4', 'expected the end of the file'],
    ['{"a": 1, "\\u0061": 2}', '1:10', 'the key "a" appears twice'],
    ['['.repeat(100_000), '1:201', 'nested more than 200 deep'],
  ])('places the fault in case %#', (text, place, message) => {
    expect(() => parse(text)).toThrow(`a.json:${place}: `);
    expect(() => parse(text)).toThrow(message);
  });

  test('agrees with JSON.parse on what is JSON', () => {
    const damaged = fc
      .tuple(fc.json({ stringUnit: 'binary' }), fc.nat(), fc.constantFrom('', ...'",\\]-0e.\n '))
      .map(
        ([json, at, put]) =>
          `[${json.slice(0, at % json.length)}${put}${json.slice((at % json.length) + 1)}]`,
      );
    const outcome = (read, text) => {
      try {
        return JSON.stringify(read(text));
      } catch (error) {
        return read === parse && error.code !== 'invalid_file' ? 'unplaced' : 'refused';
      }
    };
    fc.assert(
      fc.property(damaged, (text) => expect(outcome(parse, text)).toBe(outcome(JSON.parse, text))),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('YAML', () => {
  test('is read whatever the file is called', () => {
    expect(parse('a: [1, no, 2024-01-02] # last')).toEqual({ a: [1, 'no', '2024-01-02'] });
  });

  test('may be all in braces where the file is called .yaml', () => {
    expect(parse('{a: 1}', 'A.YML')).toEqual({ a: 1 });
  });

  test('an empty file is null, and a last --- starts nothing', () => {
    expect(parse('')).toBeNull();
    expect(parse('---\na: 1\n---\n')).toEqual({ a: 1 });
  });

  test('merge keys give way to written keys, and to earlier merges', () => {
    const { c } = parse('a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc:\n  x: 3\n  <<: [*a, *b]');
    expect(c).toEqual({ x: 3, y: 1, z: 2 });
  });

  test('keys stay as they are written', () => {
    expect(Object.keys(parse('1.0: a\n007: b\n__proto__: c'))).toEqual(['1.0', '007', '__proto__']);
  });

  const bomb = [...'abcdefghij'].map((name, index, names) => {
    return `${name}: &${name} [${Array(10).fill(index ? `*${names[index - 1]}` : 0)}]`;
  });
  const tower = Array.from({ length: 300 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}]`);

  test.each([
    ['a: 1\n\tb: 2', /a.json:2:1: not valid YAML/],
    ['é: 1\né: 2', /a.json:2:1: the key "é" appears twice/],
    ['a: 1\n---\nb: 2', /a.json:2:1: a second YAML document/],
    ['a: *b', /a.json:1:4: the alias \*b refers to no anchor/],
    ['a: &a [*a]', /refers to no anchor that ends before it/],
    ['a:\n\u00a0\u00a0b: 1', /a.json:2:1: .*a space that YAML does not count/],
    ['a:\u00a01\nb: 2', /replace the no-break space/],
    ['```yaml\na: 1\n```', /remove the ``` lines/],
    ['<<: 1', /<< takes a map/],
    [bomb.join('\n'), /aliases stand for more than 1000000 values/],
    [`a: ${'['.repeat(100_000)}`, /nested more than 200 deep/],
    [['a0: &a0 1', ...tower].join('\n'), /nested more than 200 deep/],
  ])('refuses case %#', (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  describe('a long file, which is read in pieces', () => {
    const shared = { type: 'string' };
    const entry = (n) => ({ list: [n, { text: `line\n${n}\n` }], schema: n % 300 ? {} : shared });
    const paths = Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`/p${n}`, entry(n)]));
    const text = stringify({ paths, last: true });

    test('gives the same data', () => {
      expect(text).toContain('*a1');
      expect(parse(text)).toEqual({ paths, last: true });
    });

    test('places a fault within a piece', () => {
      const broken = text.replace('  /p5:\n', '  /p5:\n    schema: 1\n');
      const line = broken.slice(0, broken.indexOf('  /p6:')).split('\n').length - 1;
      expect(() => parse(broken)).toThrow(`a.json:${line}:5: the key "schema" appears twice`);
    });
  });
});

test.each(['[9007199254740993, 1, 1.5]', '- 9007199254740993\n- 1\n- 1.5'])(
  'exactIntegers keeps a Long whole in %j',
  (text) => {
    expect(parse(text, 'a', { exactIntegers: true })).toEqual([9007199254740993n, 1, 1.5]);
    expect(parse(text)).toEqual([2 ** 53, 1, 1.5]);
  },
);

test('locateKey finds a key in either syntax, or the last one on the way', () => {
  expect(locateKey({ text: '{"é": {"b": 1}}' }, ['é', 'b'])).toMatchObject({ line: 1, column: 8 });
  expect(locateKey({ text: 'a:\n  b: 1' }, ['a', 'b', 'c'])).toMatchObject({ line: 2, column: 3 });
  expect(locateKey({ text: 'a: 1' }, ['b'])).toBeUndefined();
});
