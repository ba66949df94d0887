// Holds checks, lists, `explain`, the access table and `diff` to the gate's HTTP verdict:
//   npm run agreement -- [--worlds 100000] [--first 0] [--sample] [--against CHECKOUT]
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { parseArgs } from 'node:util';

const { values } = parseArgs({
  options: {
    worlds: { type: 'string', default: '100000' },
    first: { type: 'string', default: '0' },
    /** The worlds of `npm test`. */
    sample: { type: 'boolean' },
    /** Another checkout, whose product is tested in place of this one's. */
    against: { type: 'string' },
  },
});
if (!/^[1-9]\d{0,5}$/.test(values.worlds) || !/^\d{1,8}$/.test(values.first)) {
  throw new Error('--worlds takes a number from 1 to 999999, and --first the number of a world.');
}

const { status } = spawnSync(
  process.execPath,
  [require.resolve('jest/bin/jest'), '--runInBand', '--config', 'test/agreement/jest.config.mjs'],
  {
    stdio: 'inherit',
    env: {
      ...process.env,
      AGREEMENT_WORLDS: values.sample ? undefined : values.worlds,
      AGREEMENT_FIRST: values.first,
      AGREEMENT_AGAINST: values.against && realpathSync(values.against),
    },
  },
);
process.exitCode = status ?? 1;
