import { generate } from '../testing/generate';

const servers = (...urls) => urls.map((url) => ({ url }));

function basePath(fields, options) {
  const { routes, warnings } = generate({ paths: { '/a': { get: {} } }, ...fields }, options);
  return [routes['GET /a'].slice('get '.length, -'/a'.length), ...warnings];
}

test.each([
  ['https://api.example.com', ''],
  ['https://api.example.com:8443/v1/?x=1', '/v1'],
  ['//api.example.com/v1', '/v1'],
  ['api.example.com/v1', '/v1'],
  ['localhost:3000/v1', '/v1'],
  ['10.0.0.1/v1', '/v1'],
  ['{endpoint}/vision/v3.0', '/vision/v3.0'],
  ['{scheme}://{host}:{port}/v1', '/v1'],
  ['/', ''],
  ['./v1', '/v1'],
  ['v1.0/x', '/v1.0/x'],
])('the server %s has the base path "%s"', (url, expected) => {
  expect(basePath({ servers: servers(url) })).toEqual([expected]);
});

test('Swagger 2.0 states it', () => {
  expect(basePath({ swagger: 2, basePath: '/v2/' })).toEqual(['/v2']);
});

test('a variable takes its default, or else becomes a path parameter', () => {
  const variables = { v: { default: 'v2', enum: ['v1', 'v2'] } };
  expect(basePath({ servers: [{ url: 'https://example.com/{v}', variables }] })).toEqual([
    '/v2',
    'base_path took /v2, not /v1',
  ]);
  expect(basePath({ servers: servers('https://example.com/{tenant}') })[0]).toBe('/{tenant}');
});

test('servers that agree give no warning, and of those that do not the first is taken', () => {
  expect(basePath({ servers: servers('https://a.example/v1', '/v1/') })).toEqual(['/v1']);
  expect(basePath({ servers: servers('https://a.example', '/v1') })).toEqual([
    '',
    'base_path took /, not /v1',
  ]);
});

describe('servers of a path or an operation', () => {
  const document = {
    servers: servers('/v1', '/v2'),
    paths: {
      '/a': { get: {} },
      '/b': { servers: servers('/files'), get: {}, put: { servers: servers('/up', '/v2') } },
    },
  };

  test.each([
    [undefined, ['get /v1/a', 'get /files/b', 'put /up/b']],
    ['v2/', ['get /v2/a', 'get /files/b', 'put /v2/b']],
    ['/api', ['get /api/a', 'get /api/b', 'put /api/b']],
    ['/', ['get /a', 'get /b', 'put /b']],
  ])('with the base path %s', (chosen, expected) => {
    const { routes, warnings } = generate(document, { basePath: chosen });
    expect(Object.values(routes)).toEqual(expected);
    expect(warnings).toHaveLength(chosen === undefined ? 2 : 0);
  });
});
