import { fork } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';

const CLIENT = {
  client_id: 'storefront',
  token_endpoint_auth_method: 'none',
  redirect_uris: ['http://127.0.0.1/callback'],
};

export interface SignIn {
  sub?: string;
  groups?: string[];
  /** Scopes to ask for, among those that the provider was started with. */
  scope?: string;
  /** How the user signs in. `acr` defaults to the first of the requested `acr_values`. */
  acr?: string;
  amr?: string[];
  /** When the user signed in, in seconds since 1970. Default: now. */
  authTime?: number;
  /** Further claims for the access token. */
  claims?: Record<string, unknown>;
  /** Further parameters of the authorization request, such as a challenge's `acr_values`. */
  parameters?: Record<string, string>;
}

export type OidcProvider = Awaited<ReturnType<typeof startProvider>>;

/**
 * Starts a real OpenID provider on loopback, which issues RS256 access tokens as in RFC 9068.
 *
 * @example
 * const provider = await startProvider({ audience: 'shop' });
 * const gate = createGate({ schema, policies, jwt: provider.jwt });
 * const token = await provider.signIn({ sub: 'u1', parameters: { acr_values: 'mfa' } });
 * await provider.stop();
 */
export async function startProvider({
  audience = 'shop',
  scopes = ['read', 'write'],
  acrValues = ['pwd', 'mfa'],
  lifetime = 2 * 60 * 60,
} = {}) {
  const settings = JSON.stringify({ audience, scopes, acrValues, lifetime, client: CLIENT });
  const child = fork(join(__dirname, 'oidc-provider-process.mjs'), [settings], {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const closed = once(child, 'close');

  const waiting = new Map();
  child.on('message', ({ id, result }) => waiting.get(id)(result));
  const answerTo = (id) =>
    Promise.race([
      new Promise((resolve) => waiting.set(id, resolve)),
      closed.then(() => Promise.reject(new Error(`The provider has stopped.\n${stderr}`))),
    ]);
  const ask = (command, argument?) => {
    const id = waiting.size;
    child.send({ id, command, argument });
    return answerTo(id);
  };

  const issuer = (await answerTo(0)) as string;
  return {
    issuer,
    jwksUri: `${issuer}/jwks`,
    /** The gate's `jwt` option for this provider. */
    jwt: { issuer, audience },
    /** An access token, got through the authorization-code flow in a new browser session. */
    signIn: async (user: SignIn = {}): Promise<string> =>
      (await runCodeFlow(issuer, user)).access_token,
    /** The whole token response of that flow, with its `id_token`. */
    tokenResponse: (user: SignIn = {}) => runCodeFlow(issuer, user),
    /** Signs with a new key from now on. */
    rotate: ({ keepOld = true } = {}) => ask('rotate', { keepOld }),
    /** How discovery and the key set answer. Signing in works in every state. */
    setState: (state: 'up' | 'failing' | 'unreachable' | 'silent') => ask('setState', state),
    /** How often each has been asked for. */
    requests: () => ask('requests') as Promise<{ discovery: number; jwks: number }>,
    async stop() {
      child.kill();
      await closed;
    },
  };
}

async function runCodeFlow(issuer: string, user: SignIn) {
  const { sub = 'u1', groups, scope = 'read', acr, amr, authTime, claims, parameters } = user;
  const verifier = randomBytes(32).toString('base64url');
  const client = { client_id: CLIENT.client_id, redirect_uri: CLIENT.redirect_uris[0] };
  const query = new URLSearchParams({
    ...client,
    response_type: 'code',
    scope: `openid ${scope}`.trim(),
    code_challenge: createHash('sha256').update(verifier).digest('base64url'),
    code_challenge_method: 'S256',
    ...parameters,
  });

  const visit = browser(issuer);
  const loginPage = await visit(`/auth?${query}`);
  const form = JSON.stringify({ sub, acr, amr, authTime, claims: { groups, ...claims } });
  const callback = await visit(await visit(loginPage, { method: 'POST', body: form }));
  const code = new URL(callback, issuer).searchParams.get('code');
  if (!code) throw new Error(`The provider gave no code, but sent the browser to ${callback}`);

  const response = await fetch(`${issuer}/token`, {
    method: 'POST',
    headers: { connection: 'close' },
    body: new URLSearchParams({
      ...client,
      grant_type: 'authorization_code',
      code,
      code_verifier: verifier,
    }),
  });
  if (!response.ok) throw new Error(`The provider gave no token: ${await response.text()}`);
  return (await response.json()) as { access_token: string; id_token: string };
}

/** Keeps cookies, and gives the address that each page redirects to. */
function browser(origin: string) {
  const cookies = new Map();
  return async (address: string, init = {}) => {
    const url = new URL(address, origin);
    if (url.origin !== origin) throw new Error(`Signing in ended early, at ${address}`);
    const response = await fetch(url, {
      ...init,
      redirect: 'manual',
      headers: { connection: 'close', cookie: [...cookies.values()].join('; ') },
    });
    for (const line of response.headers.getSetCookie()) {
      cookies.set(line.split('=')[0], line.split(';')[0]);
    }
    const page = await response.text();
    const location = response.headers.get('location');
    if (!location) throw new Error(`${url.pathname} answered ${response.status}: ${page}`);
    return location;
  };
}
