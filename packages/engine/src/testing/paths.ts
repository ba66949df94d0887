import { quote } from '../values/entity-ref';
import type { Choices } from './choices';
import { TAG_NAMES } from './data';
import { FIELD_NAMES, fieldsOf, type Field, type Model, type Type } from './model';

/** A way to reach a value from the request, such as `principal.a["x y"]`. */
export interface Path {
  readonly text: string;
  readonly type: Type;
  /** The same for paths of the same type. */
  readonly key: string;
  /** The tests that make it safe to read. */
  readonly guards: readonly string[];
}

const LONGEST_PATH = 3;
const pathsByModel = new WeakMap<Model, Path[]>();

/** Shortest first. */
export function accessPaths(model: Model): Path[] {
  const known = pathsByModel.get(model);
  if (known) return known;
  let level = [
    path('principal', { kind: 'Entity', name: 'User' }, []),
    path('resource', { kind: 'Entity', name: 'Document' }, []),
    path('context', { kind: 'Record', fields: model.context }, []),
  ];
  const paths = [...level];
  for (const { text } of level.slice(0, 2)) {
    for (const tag of TAG_NAMES.map(quote)) {
      paths.push(path(`${text}.getTag(${tag})`, model.tag, [`${text}.hasTag(${tag})`]));
    }
  }
  for (let length = 0; length < LONGEST_PATH; length++) {
    level = level.flatMap((owner) => stepsFrom(owner, model));
    paths.push(...level);
  }
  pathsByModel.set(model, paths);
  return paths;
}

function stepsFrom({ text, type: owner, guards }: Path, model: Model): Path[] {
  return fieldsOf(model, owner).map(({ name, type, required }) =>
    path(
      isIdentifier(name) ? `${text}.${name}` : `${text}[${quote(name)}]`,
      type,
      required ? guards : [...guards, `${text} has ${quote(name)}`],
    ),
  );
}

function path(text: string, type: Type, guards: readonly string[]): Path {
  return { text, type, key: JSON.stringify(type), guards };
}

function isIdentifier(name: string): boolean {
  return /^\w+$/.test(name);
}

/** A test such as `context has a.b.c`. Adds to `guards` what its left side needs. */
export function drawHas(
  choices: Choices,
  model: Model,
  paths: readonly Path[],
  guards: Set<string>,
): string {
  const hasFields = (type: Type): boolean => type.kind === 'Record' || type.kind === 'Entity';
  const owners = paths.filter(({ type }) => hasFields(type));
  const owner = choices.pick(choices.percent(40) ? owners : owners.slice(0, 3));
  for (const guard of owner.guards) guards.add(guard);
  const names: string[] = [];
  let type: Type | undefined = owner.type;
  do {
    const fields: readonly Field[] = type ? fieldsOf(model, type) : [];
    const nested = fields.filter((field) => hasFields(field.type));
    const field = choices.percent(20) ? undefined : choices.pick([...fields, ...nested, ...nested]);
    names.push(field?.name ?? choices.pick(FIELD_NAMES));
    type = field?.type;
  } while (
    names.length < LONGEST_PATH &&
    choices.percent(type && hasFields(type) ? 80 : model.isTyped ? 0 : 20)
  );
  return `${owner.text} has ${names.every(isIdentifier) ? names.join('.') : quote(names[0] ?? '')}`;
}
