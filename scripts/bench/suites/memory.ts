// Whether memory stays flat over a million requests, each by a user never seen before.
import { createEngine } from 'cedar-gate/engine';
import { authorize } from 'cedar-gate/koa';
import Koa from 'koa';
import { createSecretKey, randomBytes } from 'node:crypto';
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { collectGarbage, cycle } from '../measure';
import { printTable, printTargets, type Target } from '../report';
import { createShopGate, visitBy } from '../workloads/api';
import { scopedWorkload } from '../workloads/scoped';

const CHECKPOINTS = [0, 100_000, 500_000, 1_000_000];
/** A leak of one pointer a request would be several times this. */
const FLAT_MEGABYTES = 1;

/** Makes one request, and says whether it got the right answer. */
type Requester = (user: number) => boolean | Promise<boolean>;

function megabytesHeld(): { heap: number; resident: number } {
  // The second pass frees what the first one's finalizers let go.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  return { heap: (heapUsed + arrayBuffers) / 2 ** 20, resident: rss / 2 ** 20 };
}

function throughEngine(): Requester {
  const { policies, schema, questions } = scopedWorkload(100);
  const engine = createEngine({ policies, schema });
  return (user) => {
    const { request, entities, allowed } = cycle(questions, user);
    const principal = { type: 'User', id: `user${user}` };
    const renamed = entities.map((entity) =>
      entity.uid.type === 'User' ? { ...entity, uid: principal } : entity,
    );
    return engine.decide({ ...request, principal }, renamed).allowed === allowed;
  };
}

/** Koa's middleware without a connection. HS256, since a million RSA signatures take ten minutes. */
function throughGate(): Requester {
  const key = createSecretKey(randomBytes(32));
  const [app, guard, socket] = [new Koa(), authorize(createShopGate(key)), new Socket()];
  return async (user) => {
    // Names of one length, or the cached tokens would grow with the count.
    const { path, headers } = visitBy(1_000_000 + user, key);
    const req = Object.assign(new IncomingMessage(socket), { method: 'GET', url: path, headers });
    let passed = false;
    await guard(app.createContext(req, new ServerResponse(req)), () =>
      Promise.resolve((passed = true)),
    );
    return passed;
  };
}

const targets: Target[] = [];

async function measure(name: string, request: Requester): Promise<string[]> {
  const held: ReturnType<typeof megabytesHeld>[] = [];
  let user = 0;
  for (const checkpoint of CHECKPOINTS) {
    while (user < checkpoint) if (!(await request(user++))) throw new Error('Wrong answer.');
    held.push(megabytesHeld());
  }
  // One more request, so that nothing could be collected before the last measurement.
  await request(user);
  const growth = (held.at(-1)?.heap ?? NaN) - (held[1]?.heap ?? NaN);
  targets.push({
    name: `${name}: the heap is flat`,
    measured: `${growth.toFixed(1)} MB more`,
    isMet: growth < FLAT_MEGABYTES,
  });
  return [name, ...held.map(({ heap, resident }) => `${heap.toFixed(1)} (${resident.toFixed(0)})`)];
}

async function main(): Promise<void> {
  printTable(
    [
      'Heap (and resident) MB, by requests served',
      ...CHECKPOINTS.map((count) => count.toLocaleString('en-US')),
    ],
    [
      await measure('Engine', throughEngine()),
      await measure('Gate, with its token cache', throughGate()),
    ],
  );
  printTargets(targets);
}

void main();
