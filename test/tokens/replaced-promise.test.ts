import jsonwebtoken from 'jsonwebtoken';
import { generateKeyPairSync } from 'node:crypto';
import { frameworks } from '../support/frameworks';
import { PERMIT_ALL, gateFor, schemaFor } from '../support/gate';
import { closeServers, listen } from '../support/http';

const native = Promise;
afterEach(async () => {
  globalThis.Promise = native;
  await closeServers();
});

test('a signature is checked even where the app has replaced the global Promise', async () => {
  const [provider, stranger] = [1, 2].map(() => generateKeyPairSync('ec', { namedCurve: 'P-256' }));
  const keys = [{ ...provider.publicKey.export({ format: 'jwk' }), kid: 'k1' }];
  const keyServer = await listen((_req, res) => res.end(JSON.stringify({ keys })));
  const claims = { issuer: 'https://id.test', audience: 'shop' };
  const { gate } = gateFor(schemaFor(['GET /a']), PERMIT_ALL, {
    jwt: { ...claims, jwksUri: keyServer.url },
  });
  const app = await frameworks[1].start({ gate, routes: ['GET /a'] });
  const statusFor = async ({ privateKey }) => {
    const token = jsonwebtoken.sign({ sub: 'u1' }, privateKey, {
      ...claims,
      algorithm: 'ES256',
      keyid: 'k1',
      expiresIn: 600,
    });
    return (await app.send('GET /a', { token })).status;
  };

  globalThis.Promise = class extends native {};
  expect([await statusFor(stranger), await statusFor(provider)]).toEqual([401, 200]);
});
