// What the gate costs over HTTP: 50 routes, 100 policies, RS256 tokens.
import { generateKeyPairSync } from 'node:crypto';
import type { ServerName } from '../http/server';
import { drive, startServer, type Sample, type Server } from '../http/traffic';
import { median } from '../measure';
import { figure, printTable, printTargets } from '../report';
import { visitBy, type Visit } from '../workloads/api';

const [USERS, WARM_UP_ROUNDS, ROUNDS] = [1000, 12, 41];

interface Lane {
  readonly label: string;
  readonly server: ServerName;
  /** How many requests make a round. Without it, a round is 1,000 users that were never seen. */
  readonly requests?: number;
  readonly samples: Sample[];
}

function lane(label: string, server: ServerName, requests?: number): Lane {
  return { label, server, requests, samples: [] };
}

const express = {
  bare: lane('Express', 'express', 2000),
  gate: lane('Express, cedar-gate', 'express+gate', 2000),
  fresh: lane('Express, cedar-gate, never-seen tokens', 'express+gate'),
  official: lane("Express, Cedar's own middleware", 'express+official', 60),
};
const koa = {
  bare: lane('Koa', 'koa', 4000),
  gate: lane('Koa, cedar-gate', 'koa+gate', 4000),
  fresh: lane('Koa, cedar-gate, never-seen tokens', 'koa+gate'),
};
const lanes = [...Object.values(express), ...Object.values(koa)];

const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });

function visits(firstUser: number): Visit[] {
  return Array.from({ length: USERS }, (_, user) => visitBy(firstUser + user, privateKey));
}

/** A server that let everything through would win, so each guard must first refuse a request. */
async function checkAnswers(name: ServerName, { url }: Server): Promise<void> {
  const { path, headers } = visitBy(0, privateKey);
  const allowed = await (await fetch(url + path, { headers })).text();
  const isRefused = !(await fetch(`${url}/area1/0`, { headers })).ok;
  if (allowed !== '{"id":"0"}' || isRefused !== name.includes('+')) {
    throw new Error(`The server ${name} gave a wrong answer.`);
  }
}

/** One lane's throughput as a share of another's: by default its median over the rounds. */
function ratio(one: Lane, other: Lane, quantile = 0.5): number {
  const shares = one.samples
    .map(({ perSecond }, round) => perSecond / (other.samples[round]?.perSecond ?? NaN))
    .sort((a, b) => a - b);
  return shares[Math.floor(quantile * shares.length)] ?? NaN;
}

async function measure(): Promise<void> {
  const pem = publicKey.export({ type: 'spki', format: 'pem' }).toString();
  // A server for each lane, or the garbage of never-seen tokens would be charged to returning ones.
  const running = new Map<Lane, Server>();
  for (const one of lanes) {
    const server = await startServer(one.server, pem);
    running.set(one, server);
    await checkAnswers(one.server, server);
  }
  const returning = visits(0);
  for (let round = 1; round <= WARM_UP_ROUNDS + ROUNDS; round++) {
    const fresh = visits(round * USERS);
    for (const [{ requests, samples }, server] of running) {
      const sample = await drive(server, requests ? returning : fresh, requests ?? USERS);
      if (round > WARM_UP_ROUNDS) samples.push(sample);
    }
  }
  for (const { child } of running.values()) child.disconnect();
}

function report(): void {
  const percent = (share: number): string => `${(100 * share).toFixed(0)}%`;
  printTable(
    [
      'Server',
      'Requests a second',
      'Share of bare',
      'Middle half of rounds',
      'Processor µs a request',
    ],
    [express, koa].flatMap((framework) =>
      Object.values(framework).map((one) => [
        one.label,
        figure(median(one.samples.map(({ perSecond }) => perSecond))),
        percent(ratio(one, framework.bare)),
        one === framework.bare
          ? ''
          : [0.25, 0.75].map((quantile) => percent(ratio(one, framework.bare, quantile))).join('–'),
        figure(median(one.samples.map(({ cost }) => cost))),
      ]),
    ),
  );
  const overOfficial = ratio(express.gate, express.official);
  printTargets([
    ...[express, koa].map(({ gate, bare }) => ({
      name: `${bare.label} keeps 85% of its bare throughput`,
      measured: percent(ratio(gate, bare)),
      isMet: ratio(gate, bare) >= 0.85,
    })),
    {
      name: "Express serves 10 times what Cedar's own middleware does",
      measured: `${figure(overOfficial)}×`,
      isMet: overOfficial >= 10,
    },
  ]);
}

void measure().then(report);
