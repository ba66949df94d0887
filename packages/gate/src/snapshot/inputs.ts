import {
  CedarGateError,
  isJsonSchemaText,
  isList,
  stringifyExact,
  type EntityJson,
  type PolicyFile,
  type SchemaSource,
  type TemplateLink,
} from '@cedar-gate/engine';
import { parseData, readSource } from '@cedar-gate/files';
import { createHash } from 'node:crypto';
import { isPath, type GateOptions, type Path } from '../options';
import { readPolicyFiles } from './policy-files';

/** Everything that a snapshot is made from, read but not yet checked. */
export interface Inputs {
  readonly schema: SchemaSource;
  readonly policies: readonly PolicyFile[];
  readonly shadow: readonly PolicyFile[] | undefined;
  readonly links: readonly TemplateLink[];
  readonly entities: readonly EntityJson[];
}

export type InputOptions = Pick<
  GateOptions,
  'schema' | 'policies' | 'shadow' | 'links' | 'entities'
>;

export function readInputs(options: InputOptions): Inputs {
  const schema = readSchema(options.schema);
  return {
    schema,
    policies: readPolicyFiles(options.policies, schema.file),
    shadow: options.shadow === undefined ? undefined : readPolicyFiles(options.shadow, schema.file),
    links: readList(options.links, 'template links'),
    entities: readList(options.entities, "entities in Cedar's JSON form"),
  };
}

export function readSchema(option: GateOptions['schema']): SchemaSource {
  const source = isPath(option) ? readSource(option) : option;
  return isJsonSchemaText(source.text) ? { ...source, json: parseData(source) } : source;
}

export function readList<Item>(
  option: Path | readonly Item[] | undefined,
  what: string,
): readonly Item[] {
  if (!isPath(option)) return option ?? [];
  const source = readSource(option);
  const list = parseData(source, { exactIntegers: true });
  if (isList(list)) return list as readonly Item[];
  throw new CedarGateError('invalid_file', `${source.file} must hold a list of ${what}.`);
}

/** A hash of the content, the same wherever the files lie. The shadow set has no part in it. */
export function versionOf({ schema, policies, links, entities }: Inputs): string {
  const hash = createHash('sha256').update(JSON.stringify(schema.text));
  for (const { name, text } of policies) hash.update(JSON.stringify([name, text]));
  return hash
    .update(stringifyExact([links, entities]))
    .digest('hex')
    .slice(0, 16);
}
