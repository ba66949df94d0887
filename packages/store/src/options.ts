import type { Loaders } from '@cedar-gate/authorizer';
import {
  CHECKED_BY_ITS_USER,
  checkEvaluatorName,
  checkOptionNames,
  checkOptionRules,
  invalidOption,
  isList,
  isObject,
  type EntityJson,
  type EvaluatorName,
  type OptionRule,
  type TemplateLink,
} from '@cedar-gate/engine';
import { parsePublicRoute, parseRoute } from '@cedar-gate/routes';
import { isPolicySource, type PolicySource } from './source/source';

/** A file path, or a `file:` URL. */
export type Path = string | URL;

export type PolicyFiles = Path | readonly Path[] | { readonly text: string };

export interface WatchOptions {
  /** Milliseconds that the files must lie still before a change is read. Default 250. */
  readonly settle?: number;
  /**
   * The same for a change that takes away a forbid, an entity or an action, as a half-written file
   * would. Default 5000. With `Infinity`, only `gate.reload()` makes such a change. The access that
   * it takes away goes all the same: after twice this time, or 5 seconds with `Infinity`.
   */
  readonly removalDelay?: number;
}

/** What `x-cedar` says in an OpenAPI document. */
export interface ResourceMapping {
  readonly appliesToResourceTypes: readonly string[];
  /** The path parameter that holds the resource's id, or several, as in `'{org}/{key}'`. */
  readonly resourceId?: string;
}

/** What says which policies are in force, and over which routes and entities. */
export interface StoreOptions {
  /** In JSON or Cedar syntax. */
  readonly schema: Path | { readonly text: string };
  /** Files, or folders of `*.cedar` files, or a source such as `postgresStore(pool)`. */
  readonly policies: PolicyFiles | PolicySource;
  /** Routes that need no token, such as `'GET /docs/{page}'`. */
  readonly public?: readonly string[];
  /** Routes of the schema on which policies also judge a caller with no credentials, as `Anonymous`. */
  readonly anonymous?: readonly string[];
  /** Entities that never change between reloads. */
  readonly entities?: Path | readonly EntityJson[];
  /** By entity type: fetches the entities that policies need. */
  readonly loaders?: Loaders;
  /** The entity types whose data hooks give, so that the gate does not warn that nothing does. */
  readonly suppliedByHooks?: readonly string[];
  /** By action or route: its `x-cedar`, for a document that you cannot edit. */
  readonly resources?: Readonly<Record<string, ResourceMapping>>;
  readonly links?: Path | readonly TemplateLink[];
  /** Milliseconds that a loader or hook may take. Default 5000. */
  readonly timeout?: number;
  /** Reload files when they change. */
  readonly watch?: boolean | WatchOptions;
  /** Candidate policies, evaluated beside the live ones to record where they differ. */
  readonly shadow?: PolicyFiles;
  readonly evaluator?: EvaluatorName;
  /** Context paths to blank out in records, such as `'body.card.number'`. `*` is any one name. */
  readonly redact?: readonly string[];
}

export const DEFAULT_TIMEOUT_MS = 5000;
const MAX_TIMEOUT_MS = 600_000;

export function isPath(value: unknown): value is Path {
  // Not `instanceof`: a test runner's URL class may not be Node's.
  return typeof value === 'string' || Object.prototype.toString.call(value) === '[object URL]';
}

const isString = (value: unknown): boolean => typeof value === 'string';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isText = (value: unknown): boolean => isObject(value) && isString(value.text);
const isPolicyFiles = (value: unknown): boolean =>
  isPath(value) || isText(value) || (isList(value) && value.length > 0 && value.every(isPath));
const STRINGS: OptionRule = [
  'a list of strings',
  (value) => isList(value) && value.every(isString),
];
const PATH_OR_LIST: OptionRule = ['a path or a list', (value) => isPath(value) || isList(value)];

const RULES: Record<keyof StoreOptions, OptionRule> = {
  schema: ['a path, a file: URL or { text }', (value) => isPath(value) || isText(value)],
  policies: [
    'a path, a file: URL, a list of those, { text }, or a policy source',
    (value) => isPolicyFiles(value) || isPolicySource(value),
  ],
  public: STRINGS,
  anonymous: STRINGS,
  entities: PATH_OR_LIST,
  loaders: [
    'an object of functions, by entity type',
    (value) => isObject(value) && Object.values(value).every(isFunction),
  ],
  suppliedByHooks: STRINGS,
  resources: ['an object, by action or route', isObject],
  links: PATH_OR_LIST,
  timeout: [
    `milliseconds, from 1 to ${MAX_TIMEOUT_MS}`,
    (value) => typeof value === 'number' && value >= 1 && value <= MAX_TIMEOUT_MS,
  ],
  watch: [
    'true, false or { settle, removalDelay }',
    (value) => typeof value === 'boolean' || isObject(value),
  ],
  shadow: ['a path, a file: URL, a list of those, or { text }', isPolicyFiles],
  evaluator: CHECKED_BY_ITS_USER,
  redact: STRINGS,
};

/** @param others The rules for the options that are the caller's own. */
export function checkStoreOptions(
  options: StoreOptions,
  others: Readonly<Record<string, OptionRule>> = {},
): void {
  checkOptionRules(options, { ...RULES, ...others }, 'createGate', ['schema', 'policies']);
  for (const name of ['schema', 'policies', 'shadow'] as const) checkText(options[name], name);
  checkEvaluatorName(options.evaluator);
  options.public?.forEach(parsePublicRoute);
  options.anonymous?.forEach((route) => parseRoute(route, 'anonymous'));
  if (typeof options.watch === 'object') checkWatchOptions(options.watch);
  if (isPolicySource(options.policies) && options.links !== undefined) {
    throw invalidOption(
      '`links` cannot go with a policy source, which keeps the links. Add them with gate.addLink().',
    );
  }
}

/** Checks the options that say what to load, for those who load it without a gate. */
export function checkFileOptions(
  options: Pick<StoreOptions, 'schema' | 'resources' | 'anonymous'> & {
    readonly policies: PolicyFiles;
  },
): void {
  if (!isPolicyFiles(options.policies))
    throw invalidOption('`policies` must be a path, a file: URL, a list of those, or { text }.');
  checkStoreOptions(options);
}

/** Files that are named beside a text would not be read. A schema's `file` names it in errors. */
function checkText(option: unknown, name: string): void {
  if (!isText(option)) return;
  checkOptionNames(option, name === 'schema' ? ['text', 'file'] : ['text'], `\`${name}\``);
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
