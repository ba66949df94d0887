import { generate, jsonBody, object, show } from '../testing/generate';

const document = {
  paths: {
    '/pets/{id}': {
      get: {
        operationId: 'getPet',
        tags: ['pets'],
        'x-cedar': { appliesToResourceTypes: ['Pet'], resourceId: 'id' },
      },
      put: { operationId: 'putPet', requestBody: jsonBody(object({ name: { type: 'string' } })) },
      parameters: [{ name: 'id', in: 'path' }],
    },
  },
};

const merge = (text) => generate(document, { merge: { text, file: 'own.cedarschema' } });
const entity = ({ schema }, name) => schema.entityTypes.get(`Shop::${name}`);

const DECLARATIONS = `
  // entity Application; is only a comment
  entity Team, Store;
  @doc("staff") entity User in [Team] { tenant: String, email: String };
  entity Pet in [Store] { owner: User, admins: UserGroup, type: String };
  action sensitive;
  action getPet in [sensitive];
  action "export" in ["tag:pets"] appliesTo { principal: User, resource: Application, context: { token: TokenContext } };
  // the last line`;

test.each([
  ['in the namespace', `namespace Shop {${DECLARATIONS}\n}\nnamespace Other { entity User; }`],
  ['outside any', DECLARATIONS],
])('declarations %s are merged, and may use generated names', (_name, text) => {
  const merged = merge(text);
  expect(entity(merged, 'User').parentTypes).toEqual(['Shop::UserGroup', 'Shop::Team']);
  expect(show(entity(merged, 'User').shape)).toMatch(
    /sub\?: String.* email: String.*tenant: String/,
  );
  expect(show(entity(merged, 'Pet').shape)).toBe(
    '{admins: Shop::UserGroup, owner: Shop::User, type: String}',
  );
  expect(merged.groups('getPet')).toEqual(['method:read', 'tag:pets', 'sensitive']);
  expect(merged.action('getPet').resourceTypes).toEqual(['Shop::Pet']);
  expect(merged.routes.getPet).toBe('get /pets/{id}');
  expect(merged.groups('export')).toEqual(['tag:pets']);
  expect(show(merged.action('export').context)).toContain('scope: Set<String>');
  expect(merged.warnings).toEqual([]);
});

test('the JSON form will do, without its empty sections', () => {
  const shape = { type: 'Record', attributes: { owner: { type: 'Entity', name: 'User' } } };
  const merged = merge(JSON.stringify({ Shop: { entityTypes: { Pet: { shape } } } }));
  expect(show(entity(merged, 'Pet').shape)).toBe('{owner: Shop::User}');
});

test('SharedContext is added to every route, and an action may add to its own', () => {
  const { context } = merge(`
    type SharedContext = { risk?: Long };
    action putPet appliesTo { principal: User, resource: Pet, context: { body: { age: Long } } };`);
  expect(context('getPet')).toEqual({ pathParameters: '{id: String}', 'risk?': 'Long' });
  expect(context('putPet')).toMatchObject({ body: '{name?: String, age: Long}', 'risk?': 'Long' });
});

test('an action whose operation has been renamed is pointed out', () => {
  expect(merge('action sensitive; action fetchPet in [sensitive];').warnings).toEqual([
    'stray_action "fetchPet"',
  ]);
});

test.each([
  ['entity Pet {\n  é owner: User };', /own.cedarschema:2:3: /],
  [
    'namespace Shop {\n  entity Pet { owner: User } }',
    /own.cedarschema:2:30: .*\n {2}\| {3}entity Pet \{ owner: User \} \}\n/,
  ],
  ['entity Pet {\n  owner: Usr };', /own.cedarschema:2:10: .*Usr/],
  ['namespace shop { entity Pet { owner: User }; }', /declares the namespace shop, and not Shop/],
  ['{"shop": {}}', /declares the namespace shop, and not Shop/],
  ['{"Shop": {"entityTypes": {"Pet": 1}}}', /own.cedarschema/],
  ['{"Shop": null}', /own.cedarschema/],
  ['{"Shop": {"entityTypes": null}}', /own.cedarschema/],
  ['type A = B; type B = A; entity User { a: A };', /cycle/],
])('refuses %j', (text, message) => {
  expect(() => merge(text)).toThrow(message);
});
