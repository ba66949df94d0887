// A Jest resolver for `npm run agreement -- --against DIR`: this test, on that checkout's product.
const { existsSync } = require('node:fs');
const { join, resolve } = require('node:path');

const own = resolve(__dirname, '../..');
const other = process.env.AGREEMENT_AGAINST;

module.exports = (name, options) => {
  if (name.endsWith('/testing/run-cli')) return join(other, 'packages/cli/src/testing/run-cli.ts');
  const [, entry] = /^cedar-gate(?:\/|$)(.*)/.exec(name) ?? [];
  if (entry !== undefined) return join(other, 'src', `${entry || 'index'}.ts`);
  const [, inner] = /^@cedar-gate\/(.+)/.exec(name) ?? [];
  const root = options.basedir.startsWith(join(other, '/')) ? other : own;
  const path = inner && join(root, 'packages', inner, 'src/index.ts');
  return path && existsSync(path) ? path : options.defaultResolver(name, options);
};
