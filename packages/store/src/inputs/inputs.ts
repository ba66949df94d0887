import {
  CedarGateError,
  isJsonSchemaText,
  isList,
  runNow,
  stringifyExact,
  type CheckedPolicies,
  type EntityJson,
  type PolicyFile,
  type SchemaJson,
  type SchemaSource,
  type SourceText,
  type TemplateLink,
  type Work,
} from '@cedar-gate/engine';
import { parseData, readSource } from '@cedar-gate/files';
import { createHash } from 'node:crypto';
import { isPath, type StoreOptions, type Path, type PolicyFiles } from '../options';
import type { Review } from '../policies/warnings';
import { gatherPolicyFiles, refuseLiveShadow } from './policy-files';

/** Everything that a snapshot is made from, read but not yet checked. */
export interface Inputs {
  readonly schema: SchemaSource;
  readonly policies: readonly PolicyFile[];
  readonly shadow: readonly PolicyFile[] | undefined;
  readonly links: readonly TemplateLink[];
  readonly entities: readonly EntityJson[];
  /** Only from a compiled file. */
  readonly checked?: Checked;
}

/** What checking a set of inputs gave, so that it need not be done again. */
export interface Checked {
  /** With `resources` and `anonymous` applied. Left out where it is just the schema's text, parsed. */
  readonly schema?: SchemaJson;
  readonly policies: CheckedPolicies;
  readonly shadow?: CheckedPolicies;
  readonly review: Review;
}

export interface InputOptions extends Pick<
  StoreOptions,
  'schema' | 'shadow' | 'links' | 'entities'
> {
  readonly policies: PolicyFiles;
}

const LINKS = 'template links';
const ENTITIES = "entities in Cedar's JSON form";

/** The file that a list of links or entities was read from. */
export const sourceOfList = new WeakMap<readonly unknown[], SourceText>();
const versions = new WeakMap<Inputs, string>();

export function readInputs(options: InputOptions): Inputs {
  return runNow(gatherInputs(options));
}

/** `readInputs`, with pauses. Parsing a file has none, so what is as in `before` is not parsed again. */
export function* gatherInputs(options: InputOptions, before?: Inputs): Work<Inputs> {
  const schema = readSchema(options.schema, before?.schema);
  const policies = yield* gatherPolicyFiles(options.policies, schema.file);
  const shadow =
    options.shadow === undefined
      ? undefined
      : yield* gatherPolicyFiles(options.shadow, schema.file);
  if (shadow) refuseLiveShadow(options.shadow, shadow, policies);
  const links = readList(options.links, LINKS, before?.links);
  yield;
  const entities = readList(options.entities, ENTITIES, before?.entities);
  return { schema, policies, shadow, links, entities };
}

/** A compiled file's inputs. Links and entities need no Cedar, so options may replace them. */
export function withLists(
  compiled: Inputs,
  options: Pick<InputOptions, 'links' | 'entities'>,
): Inputs {
  const { links = compiled.links, entities = compiled.entities } = options;
  return { ...compiled, links: readList(links, LINKS), entities: readList(entities, ENTITIES) };
}

export function readSchema(option: StoreOptions['schema'], before?: SchemaSource): SchemaSource {
  const source = isPath(option) ? readSource(option) : { ...option };
  if (source.text === before?.text) return before;
  return isJsonSchemaText(source.text) ? { ...source, json: parseData(source) } : source;
}

export function readList<Item>(
  option: Path | readonly Item[] | undefined,
  what: string,
  before?: readonly Item[],
): readonly Item[] {
  if (!isPath(option)) return [...(option ?? [])];
  const source = readSource(option);
  if (before && sourceOfList.get(before)?.text === source.text) return before;
  const list = parseData(source, { exactIntegers: true });
  if (!isList(list))
    throw new CedarGateError('invalid_file', `${source.file} must hold a list of ${what}.`);
  sourceOfList.set(list, source);
  return list as readonly Item[];
}

/** A hash of the content, the same wherever the files lie. The shadow set has no part in it. */
export function versionOf(inputs: Inputs): string {
  return runNow(hashInputs(inputs));
}

/** `versionOf`, with pauses. Once it has run, `versionOf` the same inputs costs nothing. */
export function* hashInputs(inputs: Inputs): Work<string> {
  const known = versions.get(inputs);
  if (known !== undefined) return known;
  const hash = createHash('sha256').update(JSON.stringify(inputs.schema.text));
  const policies = inputs.policies.map(({ name, text }) => [name, text]);
  for (const list of [policies, inputs.links, inputs.entities]) {
    hash.update('\n');
    for (const item of list) {
      hash.update(stringifyExact([item]));
      yield;
    }
  }
  const version = hash.digest('hex').slice(0, 16);
  versions.set(inputs, version);
  return version;
}
