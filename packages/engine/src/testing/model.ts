import type { EntityUid, SchemaJson } from '../json';
import type { ExtensionName } from '../values/value';
import type { Choices } from './choices';

export const IDS = {
  User: ['u0', 'u1', 'u "2"'],
  Group: ['g0', 'g1', 'g2', 'u0'],
  Document: ['d0', 'd1', ''],
  Folder: ['f0', 'f1', 'f2'],
  Color: ['red', 'green'],
};

export type EntityName = keyof typeof IDS;
export const ENTITY_NAMES = Object.keys(IDS) as EntityName[];
export const PARENT_TYPES: Partial<Record<EntityName, EntityName>> = {
  User: 'Group',
  Group: 'Group',
  Document: 'Folder',
  Folder: 'Folder',
};

/** Each action, with the groups that it is in. */
export const ACTIONS = { read: ['all'], write: ['edit'], move: [], edit: ['all'], all: [] };

export type Type =
  | { readonly kind: 'Bool' | 'Long' | 'String' | ExtensionName }
  | { readonly kind: 'Entity'; readonly name: EntityName }
  | { readonly kind: 'Set'; readonly element: Type }
  | { readonly kind: 'Record'; readonly fields: readonly Field[] };

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly required: boolean;
}

/** What a generated schema says. Policies and data follow it, more or less, even without one. */
export interface Model {
  readonly namespace: string;
  /** Whether the schema is given to the engines, so that everything has to be well typed. */
  readonly isTyped: boolean;
  readonly user: readonly Field[];
  /** Of documents and folders alike. */
  readonly resource: readonly Field[];
  readonly context: readonly Field[];
  readonly tag: Type;
}

export const FIELD_NAMES = ['a', 'b', 'c', 'd', 'id', 'type', 'x y', '__proto__', 'constructor'];
const SCALARS = ['Long', 'String', 'Bool', 'ipaddr', 'decimal', 'datetime', 'duration'] as const;

export function drawModel(choices: Choices): Model {
  return {
    isTyped: choices.percent(50),
    namespace: choices.pick(['', 'App', 'Org::App']),
    tag: drawType(choices, 1),
    user: drawFields(choices, 55, 2),
    resource: drawFields(choices, 45, 2),
    context: drawFields(choices, 70, 2),
  };
}

export function drawType(choices: Choices, depth: number): Type {
  const roll = choices.below(depth > 0 ? 15 : 11);
  if (roll < 9) return { kind: SCALARS[roll % SCALARS.length] ?? 'Long' };
  if (roll < 11) return { kind: 'Entity', name: choices.pick(['User', ...ENTITY_NAMES]) };
  if (roll < 13) return { kind: 'Set', element: drawType(choices, depth - 1) };
  return { kind: 'Record', fields: drawFields(choices, 25, depth - 1) };
}

function drawFields(choices: Choices, chance: number, depth: number): Field[] {
  return choices
    .some(FIELD_NAMES, chance)
    .map((name) => ({ name, type: drawType(choices, depth), required: !choices.percent(30) }));
}

export function typeName({ namespace }: Model, name: string): string {
  return namespace ? `${namespace}::${name}` : name;
}

export function drawUid(choices: Choices, model: Model, name: EntityName): EntityUid {
  return { type: typeName(model, name), id: choices.pick(IDS[name]) };
}

export function fieldsOf(model: Model, type: Type): readonly Field[] {
  if (type.kind === 'Record') return type.fields;
  if (type.kind !== 'Entity') return [];
  if (type.name === 'User') return model.user;
  return type.name === 'Document' || type.name === 'Folder' ? model.resource : [];
}

export function schemaOf(model: Model): SchemaJson {
  const record = (fields: readonly Field[]): object => typeJson({ kind: 'Record', fields });
  const tags = typeJson(model.tag);
  const resource = { memberOfTypes: ['Folder'], shape: record(model.resource), tags };
  const actions = Object.entries(ACTIONS).map(([id, groups]) => {
    const resourceTypes = id === 'move' ? ['Document', 'Folder'] : ['Document'];
    const appliesTo = { principalTypes: ['User'], resourceTypes, context: { type: 'Context' } };
    const memberOf = groups.map((group) => ({ id: group }));
    return [id, id === 'all' ? {} : { memberOf, appliesTo }] as const;
  });
  const entityTypes = {
    User: { memberOfTypes: [typeName(model, 'Group')], shape: record(model.user), tags },
    Group: { memberOfTypes: ['Group'] },
    Document: resource,
    Folder: resource,
    Color: { enum: IDS.Color },
  };
  const commonTypes = { Context: record(model.context) };
  return {
    [model.namespace]: { commonTypes, entityTypes, actions: Object.fromEntries(actions) },
  } as SchemaJson;
}

function typeJson(type: Type): object {
  switch (type.kind) {
    case 'Bool':
      return { type: 'Boolean' };
    case 'Long':
    case 'String':
      return { type: type.kind };
    case 'Entity':
      return { type: 'Entity', name: type.name };
    case 'Set':
      return { type: 'Set', element: typeJson(type.element) };
    case 'Record': {
      const attributes = type.fields.map(
        ({ name, type, required }) => [name, { ...typeJson(type), required }] as const,
      );
      return { type: 'Record', attributes: Object.fromEntries(attributes) };
    }
    default:
      return { type: 'Extension', name: type.kind };
  }
}
