import { EntityRef, ExtensionValue, isSet, type RecordValue, type Value } from '@cedar-gate/engine';
import { Context } from '../context/context';

const REDACTED = '[redacted]';

/** Wherever a token may travel. */
const ALWAYS = [
  'headers.authorization',
  'headers.proxy-authorization',
  'headers.cookie',
  ...['access_token', 'id_token', 'refresh_token'].flatMap((name) => [
    `queryStringParameters.${name}`,
    `body.${name}`,
  ]),
];

/** The start of a JWT's header, and all of the token that follows. */
const JWT = /eyJ[\w-]{8}[\w.-]*/g;

type Path = readonly string[];

export function withoutTokens(text: string): string {
  return text.replace(JWT, (run) => (run.includes('.') ? REDACTED : run));
}

/** Turns a context into plain JSON, less the paths that must not be recorded. */
export class Redactor {
  private readonly paths: readonly Path[];
  /** Whether a request's path would give away a redacted parameter. */
  readonly hidesPath: boolean;

  constructor(paths: readonly string[] = []) {
    this.paths = [...ALWAYS, ...paths].map((path) =>
      path
        .toLowerCase()
        .replace(/^context\./, '')
        .split('.'),
    );
    this.hidesPath = this.paths.some(([first]) => first === 'pathparameters' || first === '*');
  }

  apply(context: RecordValue): Record<string, unknown> {
    return recordToJson(
      context instanceof Context ? context.values : context.entries(),
      this.paths,
    );
  }
}

function recordToJson(
  attributes: ReadonlyMap<string, Value>,
  paths: readonly Path[],
): Record<string, unknown> {
  return Object.fromEntries(
    [...attributes].map(([name, value]) => {
      const inner = paths.flatMap((path) => below(path, name));
      return [name, inner.some((path) => path.length === 0) ? REDACTED : toJson(value, inner)];
    }),
  );
}

/** What is left of `path` inside the attribute `name`, which may itself have dots in it. */
function below(path: Path, name: string): Path[] {
  if (path[0] === '*') return [path.slice(1)];
  const parts = name.toLowerCase().split('.');
  return parts.every((part, index) => part === path[index]) ? [path.slice(parts.length)] : [];
}

function toJson(value: Value, paths: readonly Path[]): unknown {
  if (typeof value === 'string') return withoutTokens(value);
  // JSON.stringify throws on a bigint.
  if (typeof value === 'bigint' || value instanceof ExtensionValue) return value.toString();
  if (typeof value !== 'object') return value;
  if (value instanceof EntityRef) return { type: value.type, id: withoutTokens(value.id) };
  return isSet(value)
    ? value.map((member) => toJson(member, paths))
    : recordToJson(value.entries(), paths);
}
