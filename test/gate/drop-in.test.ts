import { CedarInlineAuthorizationEngine, ExpressAuthorizationMiddleware } from 'cedar-gate';
import express5 from 'express';
import express4 from 'express4';
import { closeServers, listen } from '../support/http';

afterEach(closeServers);

const record = (attributes = {}) => ({ type: 'Record', attributes });
const route = (httpVerb, httpPathTemplate, path = {}, query = {}) => ({
  annotations: { httpVerb, httpPathTemplate },
  appliesTo: {
    principalTypes: ['User'],
    resourceTypes: ['Application', 'Doc'],
    context: record({ pathParameters: record(path), queryStringParameters: record(query) }),
  },
});

// In the form that the other package's generator writes.
const schema = {
  type: 'jsonString',
  schema: JSON.stringify({
    App: {
      annotations: { mappingType: 'SimpleRest' },
      entityTypes: {
        User: {
          memberOfTypes: ['UserGroup'],
          shape: record({ level: { type: 'Long', required: false } }),
        },
        UserGroup: {},
        Application: {},
        Doc: { shape: record({ owner: { type: 'Entity', name: 'User' } }) },
      },
      actions: {
        me: route('get', '/u/me'),
        user: route('get', '/u/{id}', { id: { type: 'Long' } }, { page: { type: 'Long' } }),
        dotted: route('get', '/v1.0/x'),
        dashed: route('get', '/p/{user-id}', { 'user-id': { type: 'String' } }),
        admin: route('get', '/d/admin'),
      },
    },
  }),
};

const ALL = 'permit (principal, action, resource);';
const only = (id, condition = 'true') =>
  `permit (principal, action == App::Action::"${id}", resource) when { ${condition} };`;
const u1 = { type: 'App::User', id: 'u1' };
const user = (attrs = {}) => ({
  uid: u1,
  attrs,
  parents: [{ type: 'App::UserGroup', id: 'staff' }],
});
const engineFor = (staticPolicies, more) =>
  new CedarInlineAuthorizationEngine({ staticPolicies, schema, ...more });

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_name, express) => {
  function serve(policies, { attrs, mount = '/', providers, validateRequest, ...config } = {}) {
    const authorization = new ExpressAuthorizationMiddleware({
      schema,
      authorizationEngine: engineFor(policies, { validateRequest }),
      principalConfiguration: { type: 'custom', getPrincipalEntity: async () => user(attrs) },
      ...config,
    });
    const app = express();
    const answer = (_req, res) => res.json(res.locals.authorizerInfo ?? 'open');
    if (providers) app.get('/u/:id', authorization.handlerSpecificMiddleware(providers), answer);
    else app.use(mount, authorization.middleware, answer);
    return listen(app);
  }
  const statusOf = async (line, ...args) => (await (await serve(...args)).send(line)).status;

  test('allows, denies and finds no route as the other package does', async () => {
    const app = await serve(`@id("named") ${only('me')}`);
    expect((await app.send('GET /u/me')).body).toEqual({
      principalUid: u1,
      determiningPolicies: ['policy0'],
    });
    expect(await app.send('GET /u/1')).toMatchObject({
      status: 401,
      text: 'Not authorized with explicit deny',
    });
    expect((await app.send('GET /none')).status).toBe(404);
    expect((await app.send('POST /u/me')).status).toBe(404);
    expect((await app.send('PROPFIND /u/me')).status).toBe(404);
    expect((await app.send('OPTIONS /u/1')).body).toBe('open');
  });

  describe('where it must differ', () => {
    test('HEAD is judged as the GET', async () => {
      expect(await statusOf('HEAD /u/1', only('me'))).toBe(401);
      expect(await statusOf('HEAD /u/me', only('me'))).toBe(200);
    });

    test("an automatic context has the schema's types", async () => {
      const forbid =
        'forbid (principal, action == App::Action::"user", resource) when { context.pathParameters.id == 1 };';
      const app = await serve(ALL + forbid, { contextConfiguration: { type: 'auto' } });
      expect((await app.send('GET /u/1')).status).toBe(401);
      expect((await app.send('GET /u/01')).status).toBe(400);
      expect((await app.send('GET /u/2?page=unread')).status).toBe(200);
      expect(await statusOf('GET /u/2', ALL + forbid)).toBe(401);
    });

    test.each([
      ['/u/me', 'me'],
      ['/v1.0/x', 'dotted'],
      ['/p/7', 'dashed'],
    ])('%s is the action %s', async (path, id) => {
      expect(await statusOf(`GET ${path}`, only(id))).toBe(200);
    });

    test.each([false, true])(
      'an odd claim that no policy reads has no effect (validateRequest: %s)',
      async (validateRequest) => {
        expect(
          await statusOf('GET /u/me', ALL, { attrs: { a: null, b: 0.5 }, validateRequest }),
        ).toBe(200);
      },
    );

    test('a malformed escape is a 400', async () => {
      const { status, text } = await (await serve(ALL)).send('GET /u/%E0');
      expect([status, text]).toEqual([400, 'The path has a percent-escape that is not UTF-8.']);
    });

    test('skipping a template leaves a narrower route guarded', async () => {
      const app = await serve(only('me'), {
        skippedEndpoints: [{ httpVerb: 'get', path: '/d/:id' }],
      });
      expect((await app.send('GET /d/7')).body).toBe('open');
      expect((await app.send('GET /d/admin')).status).toBe(401);
      expect((await app.send('GET /d/ADMIN')).status).toBe(401);
    });
  });

  test('skipped paths take optional parts and wildcards, and refuse what they cannot mean', async () => {
    const skipping = (path) => ({ skippedEndpoints: [{ httpVerb: 'get', path }] });
    const app = await serve('', skipping('/assets{/*file}'));
    for (const path of ['/assets', '/assets/a/b.css'])
      expect((await app.send(`GET ${path}`)).body).toBe('open');
    expect(() => serve('', skipping('/a/:id?'))).toThrow(/cannot take "\?"/);
  });

  test('a query parameter may be left out, although the schema does not say so', async () => {
    const query = 'context.queryStringParameters';
    const app = await serve(only('user', `!(${query} has page) || ${query}.page < 9`), {
      contextConfiguration: { type: 'auto' },
    });
    expect((await app.send('GET /u/1')).status).toBe(200);
  });

  test('under a mount path it matches the rest of the path, or all of it', async () => {
    expect(await statusOf('GET /api/u/me', only('me'), { mount: '/api' })).toBe(200);
    expect(await statusOf('GET /u/me', only('me'), { mount: '/u' })).toBe(200);
  });

  test('a claim that the schema does not declare is read, as data', async () => {
    const policy = only('me', 'principal has role && principal.role == "admin"');
    expect(await statusOf('GET /u/me', policy, { attrs: { role: 'admin' } })).toBe(200);
    const asEntity = only('me', 'principal has boss && principal.boss == principal');
    expect(await statusOf('GET /u/me', asEntity, { attrs: { boss: { __entity: u1 } } })).toBe(401);
  });

  test('a forbid is not dodged by a claim of the wrong type', async () => {
    const policies = `${ALL} forbid (principal, action, resource) when { principal has level && principal.level == 0 };`;
    expect(await statusOf('GET /u/me', policies, { attrs: { level: 1 } })).toBe(200);
    expect(await statusOf('GET /u/me', policies, { attrs: { level: [0] } })).toBe(401);
  });

  test('guards one route with its providers', async () => {
    const doc = {
      uid: { type: 'App::Doc', id: 'd' },
      attrs: { owner: { __entity: u1 } },
      parents: [],
    };
    const policy = only('admin', 'resource is App::Doc && resource.owner == principal');
    const providers = {
      actionProvider: () => ({ type: 'App::Action', id: 'admin' }),
      resourceProvider: async () => doc,
      entitiesProvider: async () => [],
    };
    expect((await (await serve(policy, { providers })).send('GET /u/1')).body.resource).toEqual(
      doc,
    );
    for (const name of ['resourceProvider', 'entitiesProvider']) {
      for (const provider of [() => Promise.reject(new Error('down')), async () => undefined]) {
        expect(
          await statusOf('GET /u/1', ALL, { providers: { ...providers, [name]: provider } }),
        ).toBe(400);
      }
    }
  });

  test('hands another engine the token and the context, and logs no token', async () => {
    const isAuthorized = jest.fn(async ({ principal }) => ({
      type: 'error',
      message: `bad ${principal.id}`,
    }));
    const lines = [];
    const app = await serve('', {
      authorizationEngine: { isAuthorized },
      principalConfiguration: { type: 'accessToken' },
      contextConfiguration: { type: 'auto' },
      logger: { log: (line) => lines.push(line), debug: (line) => lines.push(line) },
    });
    expect((await app.send('GET /u/7?page=2', { token: 'opaque' })).status).toBe(500);
    expect(isAuthorized).toHaveBeenCalledWith(
      {
        principal: { type: 'Principal', id: 'opaque' },
        action: { type: 'App::Action', id: 'user' },
        resource: { type: 'App::Application', id: 'App' },
        context: { pathParameters: { id: 7 }, queryStringParameters: { page: 2 } },
      },
      [],
    );
    expect(lines).toEqual(['cedar-gate: user: error', 'cedar-gate: bad [token]']);
    expect((await app.send('GET /u/7')).status).toBe(401);
  });

  test('a failing callback, or an answer that is no allow, is a 500', async () => {
    const fail = () => {
      throw new Error('down');
    };
    expect(
      await statusOf('GET /u/me', ALL, {
        principalConfiguration: { type: 'custom', getPrincipalEntity: fail },
      }),
    ).toBe(500);
    expect(
      await statusOf('GET /u/me', ALL, {
        contextConfiguration: { type: 'custom', getContext: fail },
      }),
    ).toBe(500);
    expect(
      await statusOf('GET /u/me', ALL, { authorizationEngine: { isAuthorized: async () => ({}) } }),
    ).toBe(500);
  });
});

test('the engine validates policies, and requests only when asked', async () => {
  expect(() => engineFor('permit (principal, action == App::Action::"nope", resource);')).toThrow(
    /nope/,
  );
  const request = {
    principal: { type: 'Robot', id: 'r' },
    action: { type: 'App::Action', id: 'me' },
    resource: u1,
    context: {},
  };
  expect((await engineFor(ALL).isAuthorized(request, [])).type).toBe('allow');
  expect(await engineFor(ALL, { validateRequest: true }).isAuthorized(request, [])).toEqual({
    type: 'error',
    message: expect.stringContaining('Robot'),
  });
});
