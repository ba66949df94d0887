import {
  checkEvaluatorName,
  checkOptionNames,
  invalidOption,
  isList,
  isObject,
  type EntityJson,
  type EvaluatorName,
  type TemplateLink,
} from '@cedar-gate/engine';
import { METHODS } from 'node:http';
import type { AuditRecord } from './audit/record';
import { isPolicySource, type PolicySource } from './live/source';
import type { Logger } from './log';
import { parseTemplate, type Template } from './routes/template';
import type { ResourceMapping } from './snapshot/resources';
import type { JwtOptions } from './tokens';
import type { Loaders } from './types';

/** A file path, or a `file:` URL. */
export type Path = string | URL;

export type PolicyFiles = Path | readonly Path[] | { readonly text: string };

export interface WatchOptions {
  /** Milliseconds that the files must lie still before a change is read. Default 250. */
  readonly settle?: number;
  /**
   * The same for a change that takes away a forbid, an entity or an action, as a half-written file
   * would. Default 5000. With `Infinity`, only `gate.reload()` makes such a change.
   */
  readonly removalDelay?: number;
}

export interface GateOptions {
  /** In JSON or Cedar syntax. */
  readonly schema: Path | { readonly text: string };
  /** Files, or folders of `*.cedar` files, or a source such as `postgresStore(pool)`. */
  readonly policies: PolicyFiles | PolicySource;
  /** Whose tokens to accept. Needed unless a `claims` or `principal` hook says who is asking. */
  readonly jwt?: JwtOptions | readonly JwtOptions[];
  /** Routes that need no token, such as `'GET /docs/{page}'`. */
  readonly public?: readonly string[];
  /** Entities that never change between reloads. */
  readonly entities?: Path | readonly EntityJson[];
  /** By entity type: fetches the entities that policies need. */
  readonly loaders?: Loaders;
  /** By action or route: its `x-cedar`, for a document that you cannot edit. */
  readonly resources?: Readonly<Record<string, ResourceMapping>>;
  /** The status when a needed resource does not exist. 403 hides which ones do. Default 404. */
  readonly missingResource?: 403 | 404;
  readonly links?: Path | readonly TemplateLink[];
  /** Milliseconds that a loader or hook may take. Default 5000. */
  readonly timeout?: number;
  /** Reload files when they change. */
  readonly watch?: boolean | WatchOptions;
  /** `'report'` records what policies deny, and lets it through. */
  readonly mode?: 'enforce' | 'report';
  /** Candidate policies, evaluated beside the live ones to record where they differ. */
  readonly shadow?: PolicyFiles;
  readonly evaluator?: EvaluatorName;
  /** Gets a record of each verdict, after the verdict has been given. */
  readonly onDecision?: (record: AuditRecord) => unknown;
  /** Context paths to blank out in records, such as `'body.card.number'`. `*` is any one name. */
  readonly redact?: readonly string[];
  /** Default: warnings and errors go to the console. */
  readonly logger?: Logger;
}

export const DEFAULT_TIMEOUT_MS = 5000;
const MAX_TIMEOUT_MS = 600_000;

export function isPath(value: unknown): value is Path {
  // Not `instanceof`: a test runner's URL class may not be Node's.
  return typeof value === 'string' || Object.prototype.toString.call(value) === '[object URL]';
}

type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const isString = (value: unknown): boolean => typeof value === 'string';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isText = (value: unknown): boolean => isObject(value) && isString(value.text);
const isPolicyFiles = (value: unknown): boolean =>
  isPath(value) || isText(value) || (isList(value) && value.length > 0 && value.every(isPath));
const STRINGS: Rule = ['a list of strings', (value) => isList(value) && value.every(isString)];
const PATH_OR_LIST: Rule = ['a path or a list', (value) => isPath(value) || isList(value)];
const CHECKED_BY_ITS_USER: Rule = ['', () => true];

const RULES: Record<keyof GateOptions, Rule> = {
  schema: ['a path, a file: URL or { text }', (value) => isPath(value) || isText(value)],
  policies: [
    'a path, a file: URL, a list of those, { text }, or a policy source',
    (value) => isPolicyFiles(value) || isPolicySource(value),
  ],
  jwt: CHECKED_BY_ITS_USER,
  public: STRINGS,
  entities: PATH_OR_LIST,
  loaders: [
    'an object of functions, by entity type',
    (value) => isObject(value) && Object.values(value).every(isFunction),
  ],
  resources: ['an object, by action or route', isObject],
  missingResource: ['403 or 404', (value) => value === 403 || value === 404],
  links: PATH_OR_LIST,
  timeout: [
    `milliseconds, from 1 to ${MAX_TIMEOUT_MS}`,
    (value) => typeof value === 'number' && value >= 1 && value <= MAX_TIMEOUT_MS,
  ],
  watch: [
    'true, false or { settle, removalDelay }',
    (value) => typeof value === 'boolean' || isObject(value),
  ],
  mode: ["'enforce' or 'report'", (value) => value === 'enforce' || value === 'report'],
  shadow: ['a path, a file: URL, a list of those, or { text }', isPolicyFiles],
  evaluator: CHECKED_BY_ITS_USER,
  onDecision: ['a function', isFunction],
  redact: STRINGS,
  logger: CHECKED_BY_ITS_USER,
};

export function checkOptions(options: GateOptions): void {
  checkOptionNames(options, Object.keys(RULES), 'createGate');
  for (const [name, [expected, test]] of Object.entries(RULES)) {
    const value = options[name as keyof GateOptions];
    const isRequired = name === 'schema' || name === 'policies';
    if ((isRequired || value !== undefined) && !test(value))
      throw invalidOption(`\`${name}\` must be ${expected}.`);
  }
  checkEvaluatorName(options.evaluator);
  options.public?.forEach(parsePublicRoute);
  if (typeof options.watch === 'object') checkWatchOptions(options.watch);
  if (isPolicySource(options.policies) && options.links !== undefined) {
    throw invalidOption(
      '`links` cannot go with a policy source, which keeps the links. Add them with gate.addLink().',
    );
  }
}

/** Checks the options that say what to load, for those who load it without a gate. */
export function checkFileOptions(
  options: Pick<GateOptions, 'schema' | 'resources'> & { readonly policies: PolicyFiles },
): void {
  if (!isPolicyFiles(options.policies))
    throw invalidOption('`policies` must be a path, a file: URL, a list of those, or { text }.');
  checkOptions(options);
}

function checkWatchOptions(watch: WatchOptions): void {
  const limits = { settle: MAX_TIMEOUT_MS, removalDelay: Infinity };
  checkOptionNames(watch, Object.keys(limits), '`watch`');
  for (const [name, limit] of Object.entries(limits)) {
    const value: unknown = watch[name as keyof WatchOptions];
    if (value !== undefined && !(typeof value === 'number' && value >= 1 && value <= limit))
      throw invalidOption(`\`watch.${name}\` must be milliseconds, from 1 to ${limit}.`);
  }
}

export function parsePublicRoute(text: string): { method: string; template: Template } {
  const [, verb = '', path = ''] = /^(\S+) +(\/[^?#]*)$/.exec(text) ?? [];
  const method = verb.toUpperCase();
  if (!METHODS.includes(method) || /\/[:*]/.test(path)) {
    throw invalidOption(
      `\`public\` cannot take ${JSON.stringify(text)}. Write a method and a path, as in "GET /health", "GET /docs/{page}" or "GET /assets/{path+}".`,
    );
  }
  return { method, template: parseTemplate(path) };
}
