import { createGate, type Gate } from 'cedar-gate';
import { sign } from 'jsonwebtoken';
import type { KeyObject } from 'node:crypto';

export const ISSUER = 'https://id.example.com';
export const AUDIENCE = 'shop';

const [ROUTES, POLICIES] = [50, 100];

/** Each route is `GET /<area>/{id}`. */
export const AREAS = Array.from({ length: ROUTES }, (_, index) => `area${index}`);

const actions = AREAS.map((area) => {
  const annotations = { httpVerb: 'get', httpPathTemplate: `/${area}/{id}` };
  const appliesTo = { principalTypes: ['User'], resourceTypes: ['Application'] };
  return [area, { annotations, appliesTo }] as const;
});

export const SCHEMA = JSON.stringify({
  Shop: {
    annotations: { mappingType: 'SimpleRest' },
    entityTypes: {
      User: {
        memberOfTypes: ['UserGroup'],
        shape: { type: 'Record', attributes: { dept: { type: 'String' } } },
      },
      UserGroup: {},
      Application: {},
    },
    actions: Object.fromEntries(actions),
  },
});

export const POLICY_TEXT = Array.from(
  { length: POLICIES },
  (_, index) =>
    `permit(principal in Shop::UserGroup::"g${index}", action == Shop::Action::"area${index % ROUTES}", resource)
     when { principal.dept == "dept${index % 7}" };`,
).join('\n');

export interface Visit {
  readonly path: string;
  readonly headers: Record<string, string>;
}

/** An allowed request by the user with this number. `key` is an RSA private key, or a secret. */
export function visitBy(user: number, key: KeyObject): Visit {
  const group = user % POLICIES;
  const claims = {
    sub: `u${user}`,
    groups: [`g${group}`, `g${(group + 31) % POLICIES}`],
    dept: `dept${group % 7}`,
  };
  const algorithm = key.type === 'secret' ? 'HS256' : 'RS256';
  const token = sign(claims, key, {
    algorithm,
    issuer: ISSUER,
    audience: AUDIENCE,
    expiresIn: '1h',
  });
  return { path: `/area${group % ROUTES}/${user}`, headers: { authorization: `Bearer ${token}` } };
}

export function createShopGate(key: KeyObject): Gate {
  return createGate({
    schema: { text: SCHEMA },
    policies: { text: POLICY_TEXT },
    jwt: { issuer: ISSUER, audience: AUDIENCE, key },
  });
}
