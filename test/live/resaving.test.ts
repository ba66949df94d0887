import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../support/gate';
import {
  BAN,
  EVERYONE,
  GRANT,
  admitted,
  allows,
  cleanUp,
  forbid,
  keepAsking,
  link,
  permit,
  project,
} from './testing/project';

afterEach(cleanUp);

const removalDelay = 2000;
const yaml = (...links) => links.map((item) => `- ${JSON.stringify(item)}\n`).join('');
const RULES = permit('banned') + GRANT + BAN;
const FIRST = link('grant', 'kept');

// The writer shares the gate's event loop, so a slow machine cannot hide a state from the gate.
describe('a job that saves again and again, and pauses each time at the same place', () => {
  test.each([
    ['a forbid', 'policies/a.cedar', RULES, forbid('banned')],
    [
      'a forbid link',
      'links.yaml',
      yaml(FIRST),
      yaml(link('grant', 'gone'), link('ban', 'banned')),
    ],
  ])('never lifts %s, nor undoes a removal', async (_, name, head, tail) => {
    const { gate, write } = project(
      { 'policies/a.cedar': RULES, 'links.yaml': yaml(FIRST), [name]: head + tail },
      { watch: { settle: 100, removalDelay } },
    );
    await gate.removeLink('grant:gone');
    const stop = keepAsking(() => admitted(gate, 'banned', 'gone', 'kept'));
    write(name, head);
    await until(() => gate.status().held);
    for (const end = performance.now() + 2 * removalDelay; performance.now() < end;) {
      write(name, head + tail);
      await sleep(25);
      write(name, head);
      await sleep(300);
    }
    write(name, head + tail);
    await until(() => !gate.status().held);
    expect(await stop()).toEqual(['kept']);
  });
});

test('a job that writes the same content in steps does not prolong a removal', async () => {
  const { gate, write } = project(
    { 'policies/a.cedar': EVERYONE + forbid('u1') },
    { watch: { settle: 100, removalDelay } },
  );
  let isDone = false;
  const job = (async () => {
    while (!isDone) {
      for (const text of ['', EVERYONE.slice(0, 10), EVERYONE]) {
        write('policies/a.cedar', text);
        await sleep(text === EVERYONE ? 500 : 25);
      }
    }
  })();
  await until(() => allows(gate, 'u1')).finally(() => (isDone = true));
  await job;
});
