// The ways in which each database can hold a value, so that a driver reads it back as it was.

const every = (pattern) => (texts) => texts.every((text) => pattern.test(text));
const areIntegers = every(/^(0|[1-9]\d{0,8})$/);
const areUuids = every(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
const areDates = every(/T00:00:00.000Z$/);
const withoutZone = (time) => time.replace('T', ' ').replace('Z', '');

/** `type` is its SQL, `holds` says which values it can take, `declared` is its name in `types`. */
const plain = (...types) => types.map((type) => ({ type }));

export const COLUMN_TYPES = {
  postgres: {
    text: [
      { type: 'text', declared: 'text' },
      ...plain('varchar(80)', 'citext', 'text COLLATE loose'),
      { type: 'bpchar' },
      { type: 'numeric', holds: areIntegers },
      { type: 'char(36)', holds: every(/^.{36}$/) },
      { type: 'integer', holds: areIntegers, declared: 'integer' },
      { type: 'bigint', holds: areIntegers, declared: 'bigint' },
      { type: 'smallint', holds: every(/^(0|[1-9]\d{0,3})$/) },
      { type: 'uuid', holds: areUuids, declared: 'uuid' },
      { type: 'uuid', holds: areUuids },
    ],
    long: [{ type: 'bigint', declared: 'bigint' }, ...plain('numeric')],
    bool: plain('boolean'),
    decimal: plain('numeric', 'numeric(19, 4)', 'float8'),
    datetime: [
      ...plain('timestamptz', 'timestamptz(3)', 'timestamp(3)'),
      { type: 'timestamp', write: (time) => time.replace('Z', '700Z') },
      { type: 'date', holds: areDates },
    ],
    json: plain('json', 'jsonb'),
  },
  sqlite: {
    text: [
      ...plain('text', 'text COLLATE NOCASE', 'text COLLATE RTRIM', ''),
      { type: 'integer', holds: areIntegers },
      { type: '', holds: areIntegers, write: Number },
    ],
    long: plain('integer'),
    bool: plain('boolean'),
    decimal: plain('real', 'numeric'),
    datetime: [
      { type: 'text' },
      { type: 'datetime', write: withoutZone },
      { type: 'text', write: (time) => time.replace('Z', '700+00:00') },
      { type: 'text', write: (time) => time.replace('Z', '+0000') },
      { type: 'text', write: (time) => `${withoutZone(time)}700+00` },
    ],
    json: plain('text'),
  },
  mysql: {
    text: [
      ...['general_ci', 'unicode_ci', 'bin'].map((name) => ({
        type: `varchar(80) COLLATE utf8mb4_${name}`,
      })),
      { type: 'varchar(80) CHARACTER SET latin1', holds: every(/^[\0-ÿ]*$/) },
      { type: 'char(80)', holds: every(/(?<! )$/) },
      { type: 'integer', holds: areIntegers },
      { type: 'bigint unsigned', holds: areIntegers },
      { type: 'uuid', holds: areUuids },
    ],
    long: plain('bigint'),
    bool: plain('boolean'),
    decimal: plain('decimal(19, 4)'),
    datetime: [
      { type: 'datetime(3)', write: withoutZone, declared: 'datetime' },
      { type: 'datetime(6)', write: (time) => `${withoutZone(time)}700` },
      { type: 'timestamp(3) NULL', holds: every(/^20/), write: withoutZone, declared: 'timestamp' },
      { type: 'date', holds: areDates, write: (time) => time.slice(0, 10) },
    ],
    json: plain('json'),
  },
};

/** The first of each is what tables are filled under. */
export const CONNECTION_SETTINGS = {
  postgres: [
    'RESET ALL',
    "SET TimeZone = 'Europe/Berlin'; SET DateStyle = 'SQL, DMY'",
    "SET TimeZone = 'America/Los_Angeles'; SET standard_conforming_strings = off",
  ],
  sqlite: ['PRAGMA case_sensitive_like = off', 'PRAGMA case_sensitive_like = on'],
  mysql: [
    "SET time_zone = '+00:00', sql_mode = DEFAULT, collation_connection = utf8mb4_general_ci",
    "SET time_zone = '+02:00', sql_mode = 'ANSI,HIGH_NOT_PRECEDENCE,NO_BACKSLASH_ESCAPES'",
    "SET time_zone = '-08:00', sql_mode = 'EMPTY_STRING_IS_NULL', collation_connection = latin1_swedish_ci",
    "SET time_zone = '+13:00', sql_mode = 'ORACLE'",
  ],
};
