import fc from 'fast-check';
import { normalizeRevocation } from './revocation';
import {
  ISSUER,
  authenticatorFor,
  jwtWith,
  now,
  passSeconds,
  refusalOf,
  setUp,
  sign,
  useStoppedClock,
} from './testing/tokens';

const REVOKED = 'invalid_token: it is revoked';
const HOUR = 3600;

useStoppedClock();

async function outcome(revocation, claims, options = {}) {
  const { accept, revoke } = setUp(options);
  const token = sign(claims);
  accept(token);
  revoke(revocation);
  return refusalOf(() => accept(token));
}

describe('a cached token', () => {
  it.each([
    [{ jti: 't1' }, { jti: 't1' }, REVOKED],
    [{ jti: 't1' }, { uti: 't1' }, REVOKED],
    [{ jti: '7' }, { jti: 7 }, REVOKED],
    [{ jti: 't1' }, { jti: 't2' }, 'accepted'],
    [{ jti: 'u1' }, {}, 'accepted'],
    [{ subject: 'u1' }, {}, REVOKED],
    [{ subject: 7 }, { sub: 7 }, REVOKED],
    [{ subject: 'u2' }, {}, 'accepted'],
    [{ subject: 'u1', issuedBefore: 1.5e9 }, { iat: 1.5e9 - 1 }, REVOKED],
    [{ subject: 'u1', issuedBefore: 1.5e9 }, { iat: 1.5e9 }, 'accepted'],
    [{ subject: 'u1', issuedBefore: 1.5e9 }, { iat: undefined }, REVOKED],
    [{ subject: 'u1', issuedBefore: 1.5e9 }, { iat: '1600000000' }, REVOKED],
    [{ subject: 'u1', issuer: ISSUER }, {}, REVOKED],
    [{ subject: 'u1', issuer: `${ISSUER}/` }, {}, REVOKED],
    [{ subject: 'u1', issuer: 'other' }, {}, 'accepted'],
    [{ jti: 't1', issuer: 'other' }, { jti: 't1' }, 'accepted'],
  ])('after %j, with %j: %s', async (revocation, claims, expected) => {
    expect(await outcome(revocation, claims)).toBe(expected);
  });

  it.each(['u1', 'o1', 'pool|o1'])(
    'is revoked when its subject is named as %s',
    async (subject) => {
      const options = { subjectClaim: 'oid', idPrefix: 'pool|' };
      expect(await outcome({ subject }, { oid: 'o1' }, options)).toBe(REVOKED);
    },
  );
});

it('lets a revoked subject sign in again a second later', () => {
  const { accept, revoke } = setUp();
  revoke({ subject: 'u1' });
  passSeconds(1);
  expect(accept(sign()).id).toBe('u1');
});

it('applies to claims from a hook, also where they name no issuer', async () => {
  const { authenticator, revoke } = authenticatorFor(undefined);
  revoke({ subject: 'u1', issuer: ISSUER });
  expect(await refusalOf(() => authenticator.identify({ sub: 'u1' }))).toBe(REVOKED);
});

describe('an entry', () => {
  /** The size of the list after one more request. */
  const sizeAfter = (seconds, { accept, revocations }) => {
    passSeconds(seconds);
    accept(sign({ sub: 'u2' }));
    return revocations.size;
  };

  it('outlasts the token at the widest clock tolerance, and then goes, with no timer', async () => {
    const gate = setUp({ clockTolerance: 300 });
    const token = sign({ jti: 't1' });
    gate.revoke({ jti: 't1', expiresAt: now() + HOUR });
    expect(jest.getTimerCount()).toBe(0);
    expect(sizeAfter(HOUR + 299, gate)).toBe(1);
    expect(await refusalOf(() => gate.accept(token))).toBe(REVOKED);
    expect(sizeAfter(301, gate)).toBe(0);
  });

  it('of unknown expiry goes after `maxLifetime`', () => {
    const gate = setUp({ maxLifetime: HOUR });
    gate.revoke({ jti: 't1' });
    gate.revoke({ subject: 'u1' });
    expect(sizeAfter(HOUR + 600, gate)).toBe(2);
    expect(sizeAfter(1, gate)).toBe(0);
  });

  it('of unknown expiry stays while any issuer has no `maxLifetime`', () => {
    const gate = authenticatorFor([jwtWith({ maxLifetime: HOUR }), jwtWith({ issuer: 'other' })]);
    gate.revoke({ subject: 'u1' });
    expect(sizeAfter(10 * 365 * 24 * HOUR, gate)).toBe(1);
  });

  it('is not taken up again when it is replayed after its time', () => {
    const { revocations } = setUp({ maxLifetime: HOUR });
    const stored = JSON.stringify(normalizeRevocation({ jti: 't1' }));
    passSeconds(2 * HOUR);
    revocations.add(JSON.parse(stored));
    expect(revocations.size).toBe(0);
  });
});

it('revokes what any one revocation would, whatever their order and repeats', () => {
  const start = now();
  const time = fc.nat(4).map((hours) => start + hours * HOUR);
  const issuer = fc.constantFrom(undefined, 'a', 'b');
  const revocation = fc.record({
    subject: fc.constantFrom('u1', 'u2'),
    issuedBefore: time,
    issuer,
    expiresAt: fc.option(time, { nil: undefined }),
  });
  const claims = fc.record({ iss: fc.constantFrom('a', 'b'), iat: time });
  const property = fc.property(fc.array(revocation), claims, time, (list, { iss, iat }, at) => {
    const { revocations } = setUp();
    for (const one of [...list, ...list]) revocations.add(one);
    const expected = list.some(
      (one) =>
        one.subject === 'u1' &&
        (one.issuer ?? iss) === iss &&
        iat < one.issuedBefore &&
        at <= (one.expiresAt ?? Infinity),
    );
    expect(revocations.revokes({ id: 'u1', claims: { iss, iat } }, at)).toBe(expected);
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});
