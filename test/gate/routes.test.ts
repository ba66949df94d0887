import cors from 'cors';
import supertest from 'supertest';
import { frameworks } from '../support/frameworks';
import { PERMIT_ALL, gateFor, schemaFor, tokenFor } from '../support/gate';
import { closeServers } from '../support/http';

afterEach(closeServers);

const token = tokenFor();
const permit = (...routes) =>
  routes
    .map((route) => `permit (principal, action == Shop::Action::"${route}", resource);`)
    .join('\n');

describe.each(frameworks)('$name', ({ start, family }) => {
  const serve = (routes, policies, gateOptions, appOptions) =>
    start({ gate: gateFor(schemaFor(routes), policies, gateOptions).gate, routes, ...appOptions });

  test('answers each situation with its status, challenge and problem', async () => {
    const app = await serve(['GET /pets', 'POST /pets'], permit('GET /pets'));
    const client = supertest(app.url);

    const anonymous = await client.get('/pets').expect(401).expect('WWW-Authenticate', 'Bearer');
    expect(anonymous.headers['content-type']).toBe('application/problem+json');
    expect(anonymous.body).toMatchObject({
      status: 401,
      code: 'missing_token',
      title: 'Unauthorized',
    });
    await client
      .get('/pets')
      .auth(tokenFor({ exp: 1 }), { type: 'bearer' })
      .expect(401)
      .expect('WWW-Authenticate', /^Bearer error="invalid_token"/);
    expect((await client.post('/pets').auth(token, { type: 'bearer' }).expect(403)).body).toEqual({
      type: 'about:blank',
      title: 'Forbidden',
      status: 403,
      code: 'forbidden',
      detail: 'You are not allowed to do this.',
    });
    expect((await client.get('/nothing').expect(404)).body.code).toBe('route_not_found');
    await client.delete('/pets').expect(405).expect('Allow', 'GET, HEAD, POST');
    await client.options('/pets').expect(405);
    expect(app.ran).toEqual([]);

    const { body } = await client.get('/pets').auth(token, { type: 'bearer' }).expect(200);
    expect(body.authz).toEqual({
      principal: { type: 'Shop::User', id: 'u1' },
      action: { type: 'Shop::Action', id: 'GET /pets' },
      resource: { type: 'Shop::Application', id: 'Shop' },
      claims: expect.objectContaining({ sub: 'u1' }),
      decision: { allowed: true, reasons: ['policy0'], errors: [], annotations: { policy0: {} } },
    });
  });

  test.each([
    ['/users/me', 'GET /users/me'],
    ['/users/7', 'GET /users/{user-id}'],
    ['/users/7/', 'GET /users/{user-id}'],
    ['/USERS/7?a=/users/me', 'GET /users/{user-id}'],
    ['/users/a%2Fb', 'GET /users/{user-id}'],
    ['/v1.0/a-b', 'GET /v1.0/a-b'],
    ['/files/a.json', 'GET /files/{name}.json'],
    ['/files/a.b.pdf', 'GET /files/{name}.{ext}'],
    ['/files/a', 'GET /files/{name}'],
    ['/jobs/7:cancel', 'GET /jobs/{id}:cancel'],
    ['/jobs/7', 'GET /jobs/{id}'],
    ['/proxy/a/b/c', 'ANY /proxy/{path+}'],
  ])('%s needs only %s', async (path, route) => {
    const routes = [
      'GET /users/me',
      'GET /users/{user-id}',
      'GET /v1.0/a-b',
      'GET /files/{name}.json',
      'GET /files/{name}.{ext}',
      'GET /files/{name}',
      'GET /jobs/{id}:cancel',
      'GET /jobs/{id}',
      'ANY /proxy/{path+}',
    ];
    const app = await serve(routes, permit(route));
    const { body } = await app.send(`GET ${path}`, { token });
    expect([body.route, body.authz.action.id]).toEqual([route, route]);
  });

  test.each(['/users/ME', '/users/%6De', '/users/me/'])(
    '%s needs both routes that it could reach',
    async (path) => {
      const routes = ['GET /users/me', 'GET /users/{id}'];
      const statusWith = async (policies) =>
        (await (await serve(routes, policies)).send(`GET ${path}`, { token })).status;
      expect(await statusWith(permit(routes[0]))).toBe(403);
      expect(await statusWith(permit(routes[1]))).toBe(403);
      expect(await statusWith(permit(...routes))).toBe(200);
    },
  );

  test('routes of which neither is narrower both have to allow', async () => {
    const routes = ['GET /a/{x}/c', 'GET /a/b/{y}'];
    const app = await serve(routes, permit(routes[1]));
    expect((await app.send('GET /a/b/c', { token })).status).toBe(403);
    expect((await app.send('GET /a/b/d', { token })).status).toBe(200);
  });

  test('a literal route does not shield a template from other methods', async () => {
    const app = await serve(['GET /users/me', 'DELETE /users/{id}'], permit('GET /users/me'));
    expect((await app.send('DELETE /users/me', { token })).status).toBe(403);
  });

  test.each([
    '/u/%E0',
    '/u/%',
    '/u/..',
    '/u/%2e%2E',
    '/u/..%2Fadmin',
    '/u/a%5C..%5Cb',
    '/u//7',
    '//u/7',
    '/u/7//',
    '/u\\7',
    '/u/7#x',
    '/u/7?a#b',
    'http://127.0.0.1/u/7',
    `/u/${'7'.repeat(9000)}`,
  ])('refuses the malformed path %.30s', async (path) => {
    const app = await serve(['GET /u/{id}'], PERMIT_ALL);
    expect((await app.send(`GET ${path}`, { token })).body).toMatchObject({
      status: 400,
      code: 'malformed_path',
    });
    expect(app.ran).toEqual([]);
  });

  test('HEAD is judged as GET unless it is declared', async () => {
    const app = await serve(['GET /a', 'GET /b', 'HEAD /c', 'GET /c'], permit('GET /a', 'GET /c'));
    const status = async (path) => (await app.send(`HEAD ${path}`, { token })).status;
    expect([await status('/a'), await status('/b'), await status('/c')]).toEqual([200, 403, 403]);
  });

  test('a public route needs no token, and opens no other', async () => {
    const { gate } = gateFor(
      schemaFor(['GET /docs/admin', 'GET /docs/{slug}', 'POST /health']),
      PERMIT_ALL,
      { public: ['GET /health', 'GET /docs/{page}'] },
    );
    const app = await start({
      gate,
      routes: ['GET /health', 'GET /docs/admin', 'GET /docs/{page}'],
    });
    const expected = {
      'GET /health': 200,
      'HEAD /health': 200,
      'POST /health': 401,
      'GET /docs/intro': 200,
      'GET /docs/admin': 401,
      'GET /docs/ADMIN': 401,
      'GET /docs/admin/': 401,
      'GET /docs/%61dmin': 401,
      'GET /docs/a/b': 404,
    };
    for (const [line, status] of Object.entries(expected))
      expect([line, (await app.send(line)).status]).toEqual([line, status]);
  });

  test('a mount path counts as part of the route', async () => {
    const { gate } = gateFor(
      schemaFor(['GET /api', 'GET /api/pets', 'GET /api/{x}', 'GET /pets']),
      permit('GET /api', 'GET /api/{x}', 'GET /pets'),
    );
    const app = await start({ gate, place: '/api', routes: ['GET /', 'GET /pets', 'GET /{x}'] });
    expect((await app.send('GET /api/pets', { token })).status).toBe(403);
    expect((await app.send('GET /api//pets', { token })).status).toBe(400);
    expect((await app.send('GET /api/other?a=1', { token })).body.authz.action.id).toBe(
      'GET /api/{x}',
    );
    expect((await app.send('GET /api', { token })).body.authz.action.id).toBe('GET /api');
  });

  test('guards a single route', async () => {
    const app = await serve(
      ['GET /a/{id}', 'GET /b'],
      permit('GET /a/{id}'),
      {},
      { place: 'route' },
    );
    expect((await app.send('GET /a/1', { token })).status).toBe(200);
    expect((await app.send('GET /b', { token })).status).toBe(403);
  });

  test('judges the method and path that earlier middleware has put in place', async () => {
    const rewrite = (request) => Object.assign(request, { url: '/secret', method: 'DELETE' });
    const before = [
      family === 'koa'
        ? (ctx, next) => rewrite(ctx) && next()
        : (req, _res, next) => rewrite(req) && next(),
    ];
    const app = await serve(['GET /open', 'DELETE /secret'], permit('GET /open'), {}, { before });
    expect((await app.send('GET /open', { token })).status).toBe(403);
  });

  if (family === 'express') {
    test('cors() before the gate answers preflights', async () => {
      const app = await serve(['POST /pets'], PERMIT_ALL, {}, { before: [cors()] });
      expect((await app.send('OPTIONS /pets')).status).toBe(204);
      expect((await app.send('POST /pets')).headers['access-control-allow-origin']).toBe('*');
    });
  }

  test('the debug log explains a 403 and a 404, on one line and without the token', async () => {
    const policies =
      '@id("staff") permit (principal in Shop::UserGroup::"staff", action, resource);';
    const { gate, log } = gateFor(schemaFor(['GET /api/pets']), policies);
    const app = await start({ gate, routes: [] });
    const guest = tokenFor({ groups: ['guests\nforged'] });
    await app.send('GET /api/pets', { token: guest });
    await app.send(`GET /pets?access_token=${guest}`);
    await app.send(`GET /${guest}`);
    expect(log.debug[0]).toBe(
      'cedar-gate: GET /api/pets: 403 forbidden; action Shop::Action::"GET /api/pets"; principal Shop::User::"u1"; ' +
        'groups [Shop::UserGroup::"guests\\u{a}forged"]; resource Shop::Application::"Shop"; policies considered: [staff (permit, does not apply)]',
    );
    expect(log.debug[1]).toMatch(/GET \/pets: 404 route_not_found;.*as in GET \/api\/pets/);
    expect(log.debug.join()).not.toContain(guest.split('.')[2]);
  });
});
