import { implies } from '../proofs';

const ROUTE = '@httpVerb("get") @httpPathTemplate("/{org}/{id}")';
const BY_ID = `${ROUTE} @httpResourceId("id")`;
const BY_BOTH = `${ROUTE} @httpResourceId("{org}/{id}")`;

/** A request for which `test` holds. */
async function exampleOf(annotations, parameters, test, type = 'Doc') {
  const schema = `namespace App {
    entity User, Application;
    entity Color enum ["red"];
    entity Doc { original: Doc, open: Bool };
    ${annotations} action read appliesTo {
      principal: User, resource: ${type}, context: { pathParameters: { ${parameters} } } };
  }`;
  const policy = `permit (principal, action, resource) when { ${test} };`;
  return (await implies(policy, '', { schema })).counterexample;
}

test.each([
  [BY_ID, 'id: String', 'true', 'doc1', { id: 'doc1' }],
  [BY_ID, 'id: String', 'resource == App::Doc::"a"', 'a', { id: 'a' }],
  [BY_ID, 'id: String', 'context.pathParameters.id == "a"', 'a', { id: 'a' }],
  [BY_ID, 'id: Long', 'resource == App::Doc::"7"', '7', { id: 7 }],
  [BY_ID, 'id: Long', 'context.pathParameters.id == 7', '7', { id: 7 }],
  [BY_ID, '', 'true', 'doc1', {}],
  [BY_BOTH, 'org: String', 'context.pathParameters.org == "a/b"', 'a%2Fb/id', { org: 'a/b' }],
  [BY_BOTH, 'org: String, id: Long', 'resource == App::Doc::"a/7"', 'a/7', { org: 'a', id: 7 }],
])('under %s and { %s }, the path names the resource where %s', async (...row) => {
  const [annotations, parameters, test, id, pathParameters] = row;
  const { request, needsResourceHook } = await exampleOf(annotations, parameters, test);
  expect([request.resource.id, request.context, needsResourceHook]).toEqual([
    id,
    { pathParameters },
    undefined,
  ]);
});

test('the resource is renamed wherever it is mentioned', async () => {
  const test = 'context.pathParameters.id == 7 && resource.original == resource';
  const uid = { type: 'App::Doc', id: '7' };
  expect((await exampleOf(BY_ID, 'id: Long', test)).entities).toMatchObject([
    { uid, attrs: { original: { __entity: uid } } },
  ]);
});

test("the application is the gate's own", async () => {
  const { request } = await exampleOf(ROUTE, '', 'true', 'Application');
  expect(request.resource).toEqual({ type: 'App::Application', id: 'App' });
});

test.each([
  [BY_ID, 'id: String', 'context.pathParameters.id == "a" && resource != App::Doc::"a"', 'Doc'],
  [BY_ID, 'id: Long', 'resource == App::Doc::"007"', 'Doc'],
  [BY_ID, 'id: String', 'context.pathParameters.id == "blue"', 'Color'],
  [ROUTE, '', 'true', 'Doc'],
  [ROUTE, '', 'resource == App::Application::"other"', 'Application'],
])('under %s and { %s }, only a hook gives a resource where %s', async (...row) => {
  expect((await exampleOf(...row)).needsResourceHook).toBe(true);
});

test.each(['', '@httpVerb("get")'])('%j is no route, and needs no hook', async (annotations) => {
  expect(await exampleOf(annotations, '', 'true')).not.toHaveProperty('needsResourceHook');
});
