import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { withZ3 } from './z3';

test('a command that Z3 rejects gives no answer, and the next question starts clean', async () => {
  await expect(
    withZ3(50_000, (send) => send('(assert false)(assert nonsense)(check-sat)')),
  ).rejects.toThrow(/the solver failed: .*nonsense/);
  const answers = await Promise.all(
    ['(assert false)', ''].map((facts) => withZ3(50_000, (send) => send(`${facts}(check-sat)`))),
  );
  expect(answers).toEqual(['unsat\n', 'sat\n']);
});

test('the package loads without z3-solver and says what to install; with it, a process ends by itself', () => {
  const folder = mkdtempSync(join(tmpdir(), 'analysis-'));
  const install = (name, main) => {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(dirname(dirname(main)), join(folder, 'node_modules', name), 'junction');
  };
  const script = `
    const schema = 'entity User; action read appliesTo { principal: User, resource: User };';
    require('./analysis')
      .equivalent('', 'permit (principal == User::"u1", action, resource);', { schema })
      .then(({ result }) => console.log(result), ({ code, message }) => console.log(code, message));`;
  const env = { ...process.env, NODE_PATH: '' };
  const run = () =>
    execFileSync(process.execPath, ['-e', script], {
      cwd: folder,
      env,
      encoding: 'utf8',
      timeout: 50_000,
    });
  try {
    buildSync({
      entryPoints: [join(__dirname, '../index.ts')],
      outfile: join(folder, 'analysis.js'),
      bundle: true,
      platform: 'node',
      external: ['z3-solver', '@cedar-policy/*'],
    });
    install('@cedar-policy/cedar-wasm', require.resolve('@cedar-policy/cedar-wasm/nodejs'));
    expect(run()).toMatch(/^missing_dependency .*npm install --save-dev z3-solver/);
    install('z3-solver', require.resolve('z3-solver'));
    expect(run()).toBe('refuted\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
});
