// How long a change takes to be in force in three processes that share a PostgreSQL.
import { createGate, type Gate, type TemplateLink } from 'cedar-gate';
import { postgresStore } from 'cedar-gate/postgres';
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Pool } from 'pg';
import { startPostgres } from '../../../test/support/postgres';
import { median } from '../measure';
import { figure, printTable, printTargets } from '../report';

const INSTANCES = 3;
const ROUNDS = 10;
const POLICIES = 100;
const GIVE_UP_MS = 120_000;

const schema = {
  text: 'entity User; entity Application; action read appliesTo { principal: User, resource: Application };',
};
const permit = (id: string): string => `permit (principal == User::"${id}", action, resource);`;
const BASE = [
  '@id("grant") permit (principal == ?principal, action, resource);',
  ...Array.from({ length: POLICIES }, (_, index) => permit(`u${index}`)),
].join('\n');

/** What an instance is to wait for. */
type Goal = { readonly user: string; readonly allowed: boolean } | { readonly revocations: number };

async function isReached(gate: Gate, goal: Goal): Promise<boolean> {
  if ('revocations' in goal) return gate.status().counts.revocations === goal.revocations;
  const resource = { type: 'Application', id: '' };
  return (await gate.can({ type: 'User', id: goal.user }, 'read', resource)) === goal.allowed;
}

/** An instance: for each goal, it asks its gate every millisecond and reports once it is reached. */
async function serve(connectionString: string, listen: boolean): Promise<void> {
  const policies = postgresStore(new Pool({ connectionString }), { listen });
  const gate = createGate({ schema, policies });
  async function pursue(goal: Goal): Promise<void> {
    process.send?.((await isReached(gate, goal)) ? 'too early' : 'waiting');
    while (!(await isReached(gate, goal))) await sleep(1);
    process.send?.('reached');
  }
  await gate.ready();
  process.on('message', (goal: Goal) => void pursue(goal));
  process.send?.('ready');
}

async function allSay(instances: readonly ChildProcess[], word: string): Promise<void> {
  const signal = AbortSignal.timeout(GIVE_UP_MS);
  const messages = await Promise.all(instances.map((child) => once(child, 'message', { signal })));
  if (messages.some(([message]) => message !== word)) throw new Error('Wrong answer.');
}

/** By kind of change: milliseconds from the call, validation included, until the last instance has it. */
async function measure(url: string, pool: Pool, listen: boolean): Promise<Map<string, number[]>> {
  await pool.query('DROP SCHEMA IF EXISTS cedar_gate CASCADE');
  const store = postgresStore(pool);
  await store.publish({ schema, policies: { text: BASE } });
  const writer = createGate({ schema, policies: store });
  const instances = Array.from({ length: INSTANCES }, () =>
    fork(__filename, [url, String(listen)]),
  );
  const times = new Map<string, number[]>();

  async function time(name: string, goal: Goal, change: () => Promise<unknown>): Promise<void> {
    for (const child of instances) child.send(goal);
    await allSay(instances, 'waiting');
    const start = performance.now();
    await Promise.all([allSay(instances, 'reached'), change()]);
    times.set(name, [...(times.get(name) ?? []), performance.now() - start]);
  }

  try {
    await Promise.all([allSay(instances, 'ready'), writer.ready()]);
    for (let round = 1; round <= (listen ? ROUNDS : ROUNDS / 2); round++) {
      const user = `new${round}`;
      const [allowed, denied] = [
        { user, allowed: true },
        { user, allowed: false },
      ];
      const values = { '?principal': { type: 'User', id: user } };
      const link: TemplateLink = { templateId: 'grant', newId: user, values };
      await time('publish', allowed, () =>
        store.publish({ schema, policies: { text: BASE + permit(user) } }),
      );
      await time('rollback', denied, () => store.rollback());
      await writer.reload();
      await time('addLink', allowed, () => writer.addLink(link));
      await time('removeLink', denied, () => writer.removeLink(user));
      await time('revoke', { revocations: round }, () => writer.revoke({ jti: user }));
    }
    return times;
  } finally {
    await writer.close();
    await Promise.all(
      instances.filter((child) => child.kill()).map((child) => once(child, 'exit')),
    );
  }
}

async function main(): Promise<void> {
  const postgres = await startPostgres({ fsync: 'on' });
  const pool = new Pool({ connectionString: postgres.url }).on('error', () => undefined);
  try {
    const notified = await measure(postgres.url, pool, true);
    const polling = await measure(postgres.url, pool, false);
    printTable(
      [
        `Until ${INSTANCES} processes have it (${POLICIES} policies)`,
        'Median, ms',
        'Slowest, ms',
        'Polling alone, median, ms',
        'Ratio',
      ],
      [...notified].map(([name, times]) => {
        const polled = median(polling.get(name) ?? []);
        const figures = [median(times), Math.max(...times), polled].map(figure);
        return [name, ...figures, `${figure(polled / median(times))}×`];
      }),
    );
    const slowest = Math.max(...[...notified.values()].flat());
    printTargets([
      {
        name: 'All instances converge within a second',
        measured: `${figure(slowest)} ms`,
        isMet: slowest < 1000,
      },
    ]);
  } finally {
    await pool.end();
    await postgres.close();
  }
}

const [, , url, listen] = process.argv;
void (url !== undefined && process.send ? serve(url, listen === 'true') : main());
