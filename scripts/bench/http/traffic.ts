import autocannon from 'autocannon';
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Visit } from '../workloads/api';
import type { ServerName } from './server';

const CONNECTIONS = 20;

export interface Server {
  readonly url: string;
  readonly child: ChildProcess;
}

export interface Sample {
  readonly perSecond: number;
  /** The server's processor time for a request, in microseconds. */
  readonly cost: number;
}

/** The server ends when this process does, or disconnects from it. */
export async function startServer(name: ServerName, publicKey: string): Promise<Server> {
  const child = fork(join(__dirname, 'server.ts'), [name, publicKey], {
    env: { ...process.env, NODE_ENV: 'production' },
  });
  child.on('exit', (code) => {
    if (code !== 0) throw new Error(`The server ${name} failed.`);
  });
  return { child, url: `http://127.0.0.1:${await nextMessage(child)}` };
}

async function nextMessage(child: ChildProcess): Promise<number> {
  return ((await once(child, 'message')) as [number])[0];
}

function processorTimeOf({ child }: Server): Promise<number> {
  child.send('time');
  return nextMessage(child);
}

/** Sends `amount` requests, going round the visits, and throws unless every answer is a 200. */
export async function drive(
  server: Server,
  visits: readonly Visit[],
  amount: number,
): Promise<Sample> {
  const before = await processorTimeOf(server);
  let [connection, first, last] = [0, 0, 0];
  const result = await autocannon({
    url: server.url,
    connections: CONNECTIONS,
    amount,
    timeout: 60,
    // A run ends only at a sample.
    sampleInt: 20,
    setupClient(client) {
      const mine = connection++;
      const share = visits.filter((_, index) => index % CONNECTIONS === mine);
      client.setRequests(share.map((visit) => ({ ...visit, method: 'GET' })));
      client.on('response', () => {
        last = performance.now();
        first ||= last;
      });
    },
  });
  if (result['2xx'] !== amount) throw new Error(`Only ${result['2xx']} of ${amount} passed.`);
  const cost = ((await processorTimeOf(server)) - before) / amount;
  return { perSecond: (1000 * (amount - 1)) / (last - first), cost };
}
