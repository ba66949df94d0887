import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadDocument } from '..';
import { generate, jsonBody, object, ref, scratchFolders } from '../testing/generate';

const folderOf = scratchFolders();
const integer = { type: 'integer' };
const posting = (schema, rest) => ({
  openapi: '3.0.3',
  paths: { '/a': { post: { requestBody: jsonBody(schema) } } },
  ...rest,
});

async function load(files, options) {
  return generate(await loadDocument(join(folderOf(files), 'api.json'), options));
}

test('path items, parameters, bodies and schemas may be in other files, which refer onward', async () => {
  const { context, warnings } = await load({
    'api.json': {
      openapi: '3.0.3',
      paths: { '/pets/{id}': { $ref: 'paths/pet item.yaml' } },
      components: { schemas: { Id: integer } },
    },
    'paths/pet item.yaml':
      "put:\n  parameters: [$ref: '../shared.json#/id']\n  requestBody: {$ref: '../shared.json#/body'}",
    'shared.json': {
      id: { name: 'id', in: 'path', schema: { $ref: 'api.json#/components/schemas/Id' } },
      body: jsonBody({ $ref: '#/Pet' }),
      Pet: object({ default: { $ref: 'Flag.yaml' } }),
    },
    'Flag.yaml': Buffer.from('\uFEFFtype: boolean\r\n', 'utf16le'),
  });
  expect(context()).toEqual({ pathParameters: '{id: Long}', body: '{default?: Bool}' });
  expect(warnings).toEqual([]);
});

test('whole sections may be files, with pointers that lead through them', async () => {
  const { context, warnings } = await load({
    'api.json': {
      openapi: '3.0.3',
      paths: { $ref: 'paths.json' },
      components: { schemas: { $ref: 'schemas/index.json' } },
    },
    'paths.json': posting({ $ref: 'api.json#/components/schemas/Pet' }).paths,
    'schemas/index.json': { Pet: { $ref: 'Pet.json' } },
    'schemas/Pet.json': object({ id: integer }),
  });
  expect(context()).toEqual({ body: '{id?: Long}' });
  expect(warnings).toEqual([]);
});

test('files may refer to each other in a circle', async () => {
  const { context, warnings } = await load({
    'api.json': posting(object({ id: integer, a: { $ref: 'a.json' }, b: ref('B') }), {
      components: { schemas: { B: ref('B/more') } },
    }),
    'a.json': { $ref: 'b.json' },
    'b.json': { $ref: 'a.json' },
  });
  expect(context()).toEqual({ body: '{id?: Long}' });
  expect(warnings).toEqual([expect.stringContaining('body.a'), expect.stringContaining('body.b')]);
});

test("a pointer that fails in another file is not looked up in the document's own", async () => {
  const { context, warnings } = await load({
    'api.json': posting({ $ref: 'a.json' }, { components: { schemas: { Id: integer } } }),
    'a.json': object({ id: ref('Id'), gone: { $ref: 'gone.json' } }),
  });
  expect(context()).toEqual({});
  expect(warnings).toEqual([
    expect.stringMatching(/body.id .*a.json#\/components\/schemas\/Id, which points at nothing/),
    expect.stringContaining('gone.json, which is in a file that does not exist'),
  ]);
});

test('a broken file is an error only if a request depends on it', async () => {
  const [broken, to] = [{ 'a.json': '{"type": }' }, { $ref: 'a.json' }];
  await expect(load({ ...broken, 'api.json': posting(to) })).rejects.toThrow(/a\.json:1:10: /);
  const paths = { '/a': { get: { responses: { 200: to }, 'x-samples': to } } };
  expect((await load({ ...broken, 'api.json': { openapi: '3.0.3', paths } })).warnings).toEqual([]);
});

test('generateSchema itself reads no file', () => {
  expect(generate(posting({ $ref: 'package.json' })).warnings).toEqual([
    expect.stringContaining('loadDocument()'),
  ]);
});

describe('remote references', () => {
  const served = {};
  const requested = [];
  const server = createServer(({ url }, response) => {
    requested.push(url);
    response
      .writeHead(served[url] ? 200 : 404, { Connection: 'close' })
      .end(JSON.stringify(served[url]));
  });
  const remote = (path) => ({
    'api.json': posting({ $ref: `http://127.0.0.1:${server.address().port}${path}` }),
  });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => once(server.close(), 'close'));

  test('are fetched only when that is asked for', async () => {
    Object.assign(served, { '/pet': object({ id: { $ref: 'id' } }), '/id': integer });
    expect((await load(remote('/pet'))).warnings).toEqual([
      expect.stringContaining('--fetch-remote'),
    ]);
    expect(requested).toEqual([]);
    expect((await load(remote('/pet'), { fetchRemote: true })).context()).toEqual({
      body: '{id?: Long}',
    });
  });

  test('do not lead back to local files', async () => {
    served['/local'] = { $ref: pathToFileURL(join(folderOf({ 'a.json': integer }), 'a.json')) };
    const { context, warnings } = await load(remote('/local'), { fetchRemote: true });
    expect(context()).toEqual({});
    expect(warnings).toEqual([expect.stringContaining('is a local file')]);
  });

  test('that fail are an error', async () => {
    await expect(load(remote('/none'), { fetchRemote: true })).rejects.toThrow('answered 404');
  });
});
