// The real oidc-provider, which is ESM only. oidc-provider.ts starts and steers this process.
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const { audience, scopes, acrValues, lifetime, client } = JSON.parse(process.argv[2]);
const KEY_DOCUMENTS = { '/.well-known/openid-configuration': 'discovery', '/jwks': 'jwks' };

const claimsByGrant = new Map();
const requests = { discovery: 0, jwks: 0 };
let keys = [newKey()];
let state = 'up';

const server = createServer((request, response) => {
  const document = KEY_DOCUMENTS[request.url];
  if (document) requests[document]++;
  if (document && state !== 'up') return misbehave(request, response);
  if (!request.url.startsWith('/interaction/')) return provider.callback()(request, response);
  return signIn(request, response).catch((error) => response.writeHead(500).end(error.stack));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const issuer = `http://127.0.0.1:${server.address().port}`;
let provider = createProvider();

function newKey() {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  return { ...privateKey.export({ format: 'jwk' }), kid: randomUUID(), use: 'sig' };
}

function misbehave(request, response) {
  if (state === 'failing') response.writeHead(500).end();
  if (state === 'unreachable') request.socket.destroy();
  // In the state 'silent', the request is never answered.
}

function createProvider() {
  const day = 24 * 60 * 60;
  return new Provider(issuer, {
    clients: [client],
    jwks: { keys },
    acrValues,
    cookies: { keys: [randomUUID()] },
    ttl: { AccessToken: lifetime, IdToken: lifetime, Grant: day, Interaction: day, Session: day },
    findAccount: (context, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    // RFC 9470, section 6.1: the access token says how and when the user signed in.
    extraTokenClaims(context, token) {
      const { acr, amr, authTime } = context.oidc.entities.AuthorizationCode;
      return { acr, amr, auth_time: authTime, ...claimsByGrant.get(token.grantId) };
    },
    features: {
      devInteractions: { enabled: false },
      resourceIndicators: {
        enabled: true,
        defaultResource: () => 'urn:example:api',
        useGrantedResource: () => true,
        getResourceServerInfo: () => ({
          audience,
          scope: scopes.join(' '),
          accessTokenFormat: 'jwt',
        }),
      },
    },
  });
}

/** Stands in for the login and consent pages: the user is whoever the posted form says. */
async function signIn(request, response) {
  const { sub, acr, amr, authTime, claims } = await json(request);
  const { params } = await provider.interactionDetails(request, response);
  const grant = new provider.Grant({ accountId: sub, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  grant.addResourceScope('urn:example:api', params.scope.replace(/^openid ?/, ''));
  const grantId = await grant.save();
  claimsByGrant.set(grantId, claims);
  await provider.interactionFinished(request, response, {
    login: { accountId: sub, acr: acr ?? params.acr_values?.split(' ')[0], amr, ts: authTime },
    consent: { grantId },
  });
}

const commands = {
  rotate({ keepOld }) {
    keys = [newKey(), ...(keepOld ? keys : [])];
    provider = createProvider();
  },
  setState: (next) => void (state = next),
  requests: () => requests,
};

process.on('message', ({ id, command, argument }) => {
  process.send({ id, result: commands[command](argument) });
});
process.on('disconnect', () => process.exit());
process.send({ id: 0, result: issuer });
