import { parseSchema, qualify, type SchemaJson } from '@cedar-gate/engine';
import { recordOf, scalar, type CedarType } from '../types/cedar-type';
import { commonTypeOf, mapValues, type Namespace, type Namespaces } from './namespace';

const NEWER_TYPES = ['datetime', 'duration'];
const NO_TYPES = { principalTypes: [], resourceTypes: [] };

/**
 * The schema for Cedar 2 and 3: without annotations, tags, enumerations, attributes of the newer
 * types, or common types within common types. It has no routes, so a gate cannot use it.
 */
export function toLegacySchema(json: SchemaJson): SchemaJson {
  const schema = json as Namespaces;
  const legacy = mapValues(schema, (namespace, name) => downgrade(namespace, name, schema));
  return parseSchema(legacy as SchemaJson).json;
}

function downgrade(namespace: Namespace, name: string, schema: Namespaces): Namespace {
  const entityName = (type: string, home: string): string | undefined => {
    if (type.includes('::')) return type.startsWith('__cedar::') ? undefined : type;
    const found = [home, ''].find((it) => Object.hasOwn(schema[it]?.entityTypes ?? {}, type));
    return found === undefined ? undefined : found === name ? type : qualify(found, type);
  };
  const convert = (type: CedarType, home: string, expands: boolean): CedarType | undefined => {
    const common = commonTypeOf(type, home, schema);
    if (common) {
      const isNamed = !expands && common.namespace === name && common.type.attributes;
      return isNamed
        ? { type: type.name ?? type.type }
        : convert(common.type, common.namespace, true);
    }
    if (type.element) {
      const element = convert(type.element, home, expands);
      return element && { type: 'Set', element };
    }
    if (type.attributes) {
      return recordOf(
        Object.entries(type.attributes).flatMap(([key, attribute]) => {
          const converted = convert(attribute, home, expands);
          const presence = attribute.required === false && { required: false };
          return converted ? [[key, { ...converted, ...presence }]] : [];
        }),
      );
    }
    const written = type.name ?? type.type;
    const entity = type.type.startsWith('Entity') ? entityName(written, home) : undefined;
    if (entity !== undefined) return { type: 'Entity', name: entity };
    const builtIn = written.replace('__cedar::', '').replace(/^Bool$/, 'Boolean');
    return NEWER_TYPES.includes(builtIn) ? undefined : scalar(builtIn);
  };
  const record = (type?: CedarType): CedarType =>
    (type && convert(type, name, false)) ?? recordOf([]);

  const commonTypes = Object.entries(namespace.commonTypes ?? {}).filter(([, it]) => it.attributes);
  return {
    commonTypes: mapValues(Object.fromEntries(commonTypes), (it) => convert(it, name, true) ?? it),
    entityTypes: mapValues(namespace.entityTypes, ({ memberOfTypes = [], shape }) => ({
      memberOfTypes,
      shape: record(shape),
    })),
    actions: mapValues(namespace.actions, ({ memberOf = [], appliesTo }) => ({
      memberOf,
      // There, an action without `appliesTo` is no mere group: it takes unspecified entities.
      appliesTo: appliesTo ? { ...appliesTo, context: record(appliesTo.context) } : NO_TYPES,
    })),
  };
}
