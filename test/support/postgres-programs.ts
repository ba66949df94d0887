// Where PostgreSQL's server programs are: the system's, or conda-forge's in this checkout.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

const OWN_COPY = join(__dirname, '../../node_modules/.cache/postgres');
/** Debian and Ubuntu keep the server off PATH, in a folder for each version. */
const DEBIAN = '/usr/lib/postgresql';

export const NO_POSTGRES =
  'No PostgreSQL server was found. Install one, or set POSTGRES_BIN to the folder that holds ' +
  '`postgres`. With micromamba on PATH, `npm test` installs one into this checkout.';

export function findPostgres(): string | undefined {
  if (process.env.POSTGRES_BIN) return process.env.POSTGRES_BIN;
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  const server = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.sort((a, b) => Number(b) - Number(a)).map((name) => join(DEBIAN, name, 'bin')),
    join(OWN_COPY, 'bin'),
  ]
    .map((folder) => join(folder, 'postgres'))
    .find((path) => existsSync(path));
  return server && dirname(realpathSync(server));
}

/** Whether micromamba was there, and did it. */
export function installPostgres(): boolean {
  const flags = ['--yes', '--quiet', '--override-channels', '--channel', 'conda-forge'];
  const command = ['create', ...flags, '--prefix', OWN_COPY, 'postgresql=17'];
  return spawnSync('micromamba', command, { stdio: 'inherit' }).status === 0;
}
