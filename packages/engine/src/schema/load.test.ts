import { errorOf } from '../testing/scenario';
import { parseSchema, schemaToText } from './load';

const nested = (depth) => `entity User ${'{ a: '.repeat(depth)}Long${' }'.repeat(depth)};`;

test('reads text, JSON text and JSON alike, with or without a byte-order mark', () => {
  const { json, entityTypes } = parseSchema(
    '\uFEFFentity Group; entity User in [Group] { a?: Long };',
  );
  for (const form of [json, `\uFEFF ${JSON.stringify(json)}`, schemaToText(json)]) {
    expect(parseSchema(form).entityTypes).toEqual(entityTypes);
  }
});

test.each([
  ['// é😀\nentity User { "é😀" Long };', { line: 2, column: 20 }],
  ['entity User;\nentity Team in [Grup];', { line: 2, column: 17 }],
  ['{"": {"actions": {},\n"entityTypes": {"User": {"memberOfTypes": ["Grup"]}}}}', { line: 2 }],
  ['namespace Shop {\n entity Pet { owner: Usr };\n}', { line: 2, column: 22 }],
  [nested(49), { line: 1 }],
])('places the fault in %j', (text, location) => {
  expect(errorOf(() => parseSchema(text))).toMatchObject({
    code: 'invalid_schema',
    problems: [{ location }],
  });
});

test.each(['{ not json', [], 7, null, 'type A = B; type B = A;', 'action a in [a];'])(
  'refuses %j',
  (schema) => {
    expect(errorOf(() => parseSchema(schema)).code).toBe('invalid_schema');
  },
);

test('types may nest to the limit, in either form', () => {
  expect(parseSchema(parseSchema(nested(48)).json).entityTypes.has('User')).toBe(true);
});
