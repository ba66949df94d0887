// What the number of routes does to the time from a request to its verdict.
import { createGate } from 'cedar-gate';
import { authorize } from 'cedar-gate/koa';
import { sign } from 'jsonwebtoken';
import Koa from 'koa';
import { createSecretKey, randomBytes } from 'node:crypto';
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { cycle, race, seededRandom, type Contender } from '../measure';
import { figure, printTable, printTargets } from '../report';

const SIZES = [10, 100, 1000, 10_000];
const REQUESTS = 200;

const key = createSecretKey(randomBytes(32));
const jwt = { issuer: 'https://id.example.com', audience: 'shop' };
const headers = {
  authorization: `Bearer ${sign({ sub: 'u1' }, key, { ...jwt, expiresIn: '1h' })}`,
};

function schemaWith(size: number): string {
  const actions = Array.from(
    { length: size },
    (_, n) => `@httpVerb("get") @httpPathTemplate("/api/area${n}/{id}")
      action a${n} appliesTo { principal: User, resource: Application };`,
  );
  return `entity User, Application; ${actions.join('\n')}`;
}

function contenderWith(size: number): Contender {
  const policies = { text: 'permit (principal, action, resource);' };
  const guard = authorize(
    createGate({ schema: { text: schemaWith(size) }, policies, jwt: { ...jwt, key } }),
  );
  const [app, socket, random] = [new Koa(), new Socket(), seededRandom(1)];
  const requests = Array.from({ length: REQUESTS }, (_, id) => {
    const route = random(size);
    const url = `/api/area${route}/${id}`;
    const req = Object.assign(new IncomingMessage(socket), { method: 'GET', url, headers });
    return { action: `a${route}`, ctx: app.createContext(req, new ServerResponse(req)) };
  });
  const done = Promise.resolve();
  return (index) => {
    const { action, ctx } = cycle(requests, index);
    void guard(ctx, () => done);
    if (ctx.state.authz.action.id !== action) throw new Error('Wrong action.');
  };
}

const times = [...race(new Map(SIZES.map((size) => [size, contenderWith(size)]))).values()];
const ratio = (times.at(-1) ?? NaN) / (times[0] ?? NaN);
printTable(
  ['Routes', ...SIZES.map((size) => size.toLocaleString('en-US'))],
  [['Microseconds from request to verdict', ...times.map(figure)]],
);
printTargets([
  {
    name: 'A thousand times the routes, at most twice the time',
    measured: `${figure(ratio)}×`,
    isMet: ratio <= 2,
  },
]);
