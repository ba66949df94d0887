import { CedarGateError } from 'cedar-gate';
import { expressjwt } from 'express-jwt';
import { auth } from 'express-oauth2-jwt-bearer';
import jsonwebtoken from 'jsonwebtoken';
import koaJwt from 'koa-jwt';
import { frameworks } from '../support/frameworks';
import { gateFor, jwt, schemaFor, tokenFor } from '../support/gate';
import { closeServers } from '../support/http';
import { startProvider } from '../support/oidc-provider';

const routes = ['GET /orders', 'GET /health'];
const STAFF = 'permit (principal in Shop::UserGroup::"staff", action, resource);';
const staff = (claims = {}) => tokenFor({ groups: ['staff'], ...claims });

let provider;
beforeAll(async () => {
  provider = await startProvider();
});
afterEach(closeServers);
afterAll(() => provider.stop());

describe.each(frameworks)('$name', ({ start, family }) => {
  async function serve(options = {}, app = {}) {
    const { gate, log } = gateFor(schemaFor(routes), STAFF, {
      public: ['GET /health'],
      ...options,
    });
    const handle = ({ authz }) => authz?.principal.id ?? 'anyone';
    const { send, ran } = await start({ gate, routes, handle, ...app });
    /** The principal's id, or else the status and code. */
    async function ask(request, line = 'GET /orders') {
      const { status, body } = await send(line, request);
      return status === 200 ? body : `${status} ${body?.code}`;
    }
    return { gate, log, send, ran, ask };
  }

  it('asks for a token where there is none', async () => {
    const { send, ran } = await serve();
    const responses = [
      await send('GET /orders'),
      await send('GET /orders', { headers: { authorization: 'Basic dTE6cHc=' } }),
      await send('GET /orders', { headers: { cookie: `token=${staff()}` } }),
      await send(`GET /orders?access_token=${staff()}`),
    ];
    for (const response of responses) {
      expect(response).toMatchObject({
        status: 401,
        headers: { 'www-authenticate': 'Bearer', 'content-type': 'application/problem+json' },
        body: { code: 'missing_token' },
      });
    }
    expect(ran).toEqual([]);
  });

  it('answers all bad tokens alike, and tells only the debug log why', async () => {
    const { gate, send, ran, log } = await serve();
    await gate.revoke({ jti: 't1' });
    const tokens = [staff({ exp: 1e9 }), staff({ aud: 'x' }), staff({ jti: 't1' }), `${staff()}A`];
    const bodies = new Set();
    for (const token of tokens) {
      const { status, headers, text } = await send('GET /orders', { token });
      expect([status, headers['www-authenticate']]).toEqual([401, 'Bearer error="invalid_token"']);
      bodies.add(text);
    }
    expect([bodies.size, ran]).toEqual([1, []]);
    expect(log.debug.join('\n')).toMatch(/expired.*`aud` is "x".*revoked.*signature is wrong/s);
    const said = JSON.stringify([log, ...bodies]);
    for (const part of tokens.flatMap((token) => token.split('.')))
      expect(said).not.toContain(part);
  });

  it("serves a real provider's users, through an outage and a rotation", async () => {
    const { ask, send } = await serve({ jwt: provider.jwt });
    const token = await provider.signIn({ groups: ['staff'] });
    await provider.setState('failing');
    expect(await send('GET /orders', { token })).toMatchObject({
      status: 503,
      headers: { 'retry-after': '5' },
      body: { code: 'keys_unavailable' },
    });
    await provider.setState('up');
    expect(await ask({ token })).toBe('u1');
    await provider.rotate({ keepOld: false });
    expect(await ask({ token: await provider.signIn({ sub: 'u2' }) })).toBe('403 forbidden');
    expect(await ask({ token })).toBe('401 invalid_token');
  });

  it('takes a token from the cookie, unless there is a bearer token', async () => {
    const { ask } = await serve({ jwt: { ...jwt, cookie: '__Host-session' } });
    const headers = { cookie: `theme=dark; __Host-session=${staff({ sub: 7 })}` };
    expect(await ask({ headers })).toBe('7');
    expect(await ask({ headers, token: staff() })).toBe('u1');
    expect(await ask({ headers, token: 'bad' })).toBe('401 invalid_token');
  });

  it('keeps the same `sub` and group of two issuers apart', async () => {
    const { ask, gate } = await serve({ jwt: [{ ...jwt, idPrefix: '' }, provider.jwt] });
    const token = await provider.signIn({ sub: 'u1', groups: ['staff'] });
    expect([await ask({ token: staff() }), await ask({ token })]).toEqual(['u1', '403 forbidden']);
    await gate.revoke({ subject: 'u1', issuer: provider.issuer });
    expect(await ask({ token: staff() })).toBe('u1');
    expect(await ask({ token })).toBe('401 invalid_token');
  });

  it('revokes tokens that it has already seen', async () => {
    const { ask, gate } = await serve();
    const now = Math.floor(Date.now() / 1000);
    const tokens = [staff({ jti: 't1' }), staff({ iat: now - 60 }), staff({ iat: now })];
    const answers = () => Promise.all(tokens.map((token) => ask({ token })));
    expect(await answers()).toEqual(['u1', 'u1', 'u1']);
    await gate.revoke({ jti: 't1', expiresAt: now + 600 });
    expect(await answers()).toEqual(['401 invalid_token', 'u1', 'u1']);
    await gate.revoke({ subject: 'u1', issuedBefore: new Date((now - 30) * 1000) });
    expect(await answers()).toEqual(['401 invalid_token', '401 invalid_token', 'u1']);
    await expect(gate.revoke({ jti: undefined })).rejects.toThrow(CedarGateError);
  });

  it("keeps one request's handler from changing the next request's claims", async () => {
    const handle = ({ authz }) => {
      Reflect.set(authz.claims, 'sub', 'u2');
      Reflect.set(authz.claims.groups, 0, 'admin');
      Reflect.set(authz.principal, 'id', 'u2');
      return 'done';
    };
    const { gate } = await serve();
    const meddler = await start({ gate, routes, handle });
    const witness = await start({ gate, routes });
    const token = staff();
    expect((await meddler.send('GET /orders', { token })).body).toBe('done');
    const { authz } = (await witness.send('GET /orders', { token })).body;
    expect(authz).toMatchObject({
      principal: { id: 'u1' },
      claims: { sub: 'u1', groups: ['staff'] },
    });
  });

  const checks = { secret: jwt.key, algorithms: ['HS256'], issuer: jwt.issuer, audience: 'shop' };
  const upstream = [
    {
      name: 'express-jwt',
      family: 'express',
      middleware: () => expressjwt({ ...checks, credentialsRequired: false }),
      claims: (req) => req.auth,
      issue: tokenFor,
    },
    {
      name: 'express-oauth2-jwt-bearer',
      family: 'express',
      middleware: () =>
        auth({ issuerBaseURL: provider.issuer, audience: 'shop', authRequired: false }),
      claims: (req) => req.auth?.payload,
      issue: (claims) => provider.signIn({ claims }),
    },
    {
      name: 'koa-jwt',
      family: 'koa',
      middleware: () => koaJwt({ ...checks, passthrough: true }),
      claims: (ctx) => ctx.state.user,
      issue: tokenFor,
    },
  ].filter((one) => one.family === family);

  describe.each(upstream)('behind $name', ({ middleware, claims, issue }) => {
    const behind = (jwt) => serve({ jwt }, { before: [middleware()], hooks: { claims } });

    it('decides on its claims, and on nothing that it has refused', async () => {
      const { ask, gate } = await behind(undefined);
      const token = await issue({ groups: ['staff'] });
      expect(await ask({ token })).toBe('u1');
      expect(await ask({ token: await issue({}) })).toBe('403 forbidden');
      expect(await ask({ token: `${token.slice(0, -8)}AAAAAAAA` })).toMatch(/^401/);
      expect([await ask({}), await ask({}, 'GET /health')]).toEqual([
        '401 missing_token',
        'anyone',
      ]);
      await gate.revoke({ subject: 'u1' });
      expect(await ask({ token })).toBe('401 invalid_token');
    });

    it('reads them by the claim names in `jwt`', async () => {
      const token = await issue({ oid: 'o1', realm_access: { roles: ['staff'] } });
      const { ask } = await behind({
        issuer: jsonwebtoken.decode(token).iss,
        audience: 'shop',
        key: 'a key that is not used, as the hook replaces it',
        subjectClaim: 'oid',
        groupsClaim: 'realm_access.roles',
      });
      expect(await ask({ token })).toBe('o1');
    });
  });
});
