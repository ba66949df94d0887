import { checkOptionNames, invalidOption } from '@cedar-gate/engine';

export interface PostgresOptions {
  /** The PostgreSQL schema that holds the tables. Give each app its own. Default `cedar_gate`. */
  readonly databaseSchema?: string;
  /** Milliseconds that a gate goes on deciding without knowing that it is up to date. Default: no limit. */
  readonly maxStaleness?: number;
  /** Milliseconds between checks for changes that no notification told of. Default 1000. */
  readonly pollInterval?: number;
  /** `false` behind a pooler in transaction mode, which cannot pass notifications on. */
  readonly listen?: boolean;
  /** Milliseconds that one read or write may take. Default 10,000. */
  readonly timeout?: number;
}

export type Settings = Required<PostgresOptions>;

const MAX_IDENTIFIER_BYTES = 63;
const MAX_MILLISECONDS = 3_600_000;

export function readSettings(options: PostgresOptions): Settings {
  const names = ['databaseSchema', 'maxStaleness', 'pollInterval', 'listen', 'timeout'];
  checkOptionNames(options, names, 'postgresStore');
  const {
    databaseSchema = 'cedar_gate',
    maxStaleness = Infinity,
    pollInterval = 1000,
    listen = true,
    timeout = 10_000,
  } = options;
  // PostgreSQL cuts a longer name short, and two apps might then share their tables.
  if (!isStorable(databaseSchema, MAX_IDENTIFIER_BYTES) || databaseSchema === '')
    throw invalidOption(`\`databaseSchema\` must be a name of 1 to ${MAX_IDENTIFIER_BYTES} bytes.`);
  for (const [name, value] of Object.entries({ pollInterval, timeout })) {
    if (!Number.isInteger(value) || value < 1 || value > MAX_MILLISECONDS)
      throw invalidOption(`\`${name}\` must be whole milliseconds, from 1 to ${MAX_MILLISECONDS}.`);
  }
  if (typeof maxStaleness !== 'number' || !(maxStaleness >= 2 * pollInterval)) {
    throw invalidOption(
      `\`maxStaleness\` must be milliseconds, and at least twice \`pollInterval\` (${pollInterval}), or requests would be refused between two checks.`,
    );
  }
  if (typeof listen !== 'boolean') throw invalidOption('`listen` must be true or false.');
  return { databaseSchema, maxStaleness, pollInterval, listen, timeout };
}

/** Whether a `text` column would give this back unchanged. */
export function isStorable(text: unknown, maxBytes: number): text is string {
  return (
    typeof text === 'string' &&
    Buffer.byteLength(text) <= maxBytes &&
    !/[\0\p{Surrogate}]/u.test(text)
  );
}
