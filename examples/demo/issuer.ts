import type { JwtOptions } from 'cedar-gate';
import jsonwebtoken from 'jsonwebtoken';
import { generateKeyPairSync } from 'node:crypto';

/** Stands in for an identity provider. A real app gives `jwt` its provider's issuer, and no key. */
export interface DemoIssuer {
  readonly jwt: JwtOptions;
  sign(claims: { readonly sub: string } & Record<string, unknown>): string;
}

/** Its key lives only as long as the process, and so do its tokens. */
export function createDemoIssuer(audience: string): DemoIssuer {
  const issuer = 'https://id.example.com';
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  return {
    jwt: { issuer, audience, key: publicKey },
    sign: (claims) =>
      jsonwebtoken.sign(claims, privateKey, {
        algorithm: 'ES256',
        issuer,
        audience,
        expiresIn: '8h',
      }),
  };
}
