import { decide } from '../decide';
import { loadPolicySet } from '../policies/policy-set';
import { readRequest } from '../request';
import { REQUEST, permitWhen } from '../testing/scenario';
import { runInBackground } from './background';
import { ask, runNow } from './work';

const TRAP = permitWhen(`${'('.repeat(2000)}true${')'.repeat(2000)}`);

describe.each([
  ['runNow', async (work) => runNow(work)],
  ['runInBackground', runInBackground],
])('%s', (_, run) => {
  test('loads policies with their Longs intact', async () => {
    const text = permitWhen('9007199254740993 - 9007199254740992 == 1');
    const set = await run(loadPolicySet({ policies: [{ text }] }));
    expect(decide(set, readRequest(set, REQUEST, [])).allowed).toBe(true);
  });

  test('hands a real trap to the work, and answers its next call', async () => {
    function* trapAndGoOn() {
      let failure;
      try {
        yield* ask('policyToJson', TRAP);
      } catch (error) {
        failure = error;
      }
      return [failure?.code, (yield* ask('policyToJson', permitWhen('true'))).type];
    }
    expect(await run(trapAndGoOn())).toEqual(['cedar_failure', 'success']);
  });

  test('fails with the error of the work', async () => {
    const work = loadPolicySet({ policies: [{ text: 'permit' }] });
    await expect(run(work)).rejects.toMatchObject({ code: 'invalid_policy' });
  });
});

test('runInBackground lets the event loop turn during work that never calls Cedar', async () => {
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  function* untilTurned() {
    for (let step = 0; step < 5_000_000 && !hasTurned; step++) yield;
    return hasTurned;
  }
  expect(await runInBackground(untilTurned())).toBe(true);
});
