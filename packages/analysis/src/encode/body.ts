import type { Action, Attribute, RecordType, ValueType } from '@cedar-gate/engine';
import type { SymbolicRecord } from './symbolic';
import type { World } from './world';

const ALWAYS_READABLE = /[/+]json$|^application\/x-www-form-urlencoded$/i;

/**
 * The action's context, in which a read of the body fails where the client's media type may hide
 * the value: in an uploaded file, in XML, or where another media type holds it.
 */
export function withUnreadableBody(
  world: World,
  context: SymbolicRecord,
  action: Action,
): SymbolicRecord {
  const mediaTypes = action.annotations.httpMediaTypes?.match(/[^\s,]+/g) ?? [];
  const isOpaque = mediaTypes.some((name) => !ALWAYS_READABLE.test(name));

  function wrap(record: SymbolicRecord, type: RecordType, above: string[]): SymbolicRecord {
    const get: SymbolicRecord['get'] = (name) => {
      const [found, declared, path] = [
        record.get(name),
        type.attributes.get(name),
        [...above, name],
      ];
      if (!found || !declared || !/^body(Fields)?$/.test(path[0] ?? '')) return found;
      const { value } = found;
      const isHideable = (isOpaque && path.length <= 2) || dependsOnMediaType(declared);
      return {
        ...found,
        fails: isHideable ? world.entities.isUnreadable(path) : undefined,
        value:
          value.kind === 'Record' && declared.type.kind === 'Record'
            ? wrap(value, declared.type, path)
            : value,
      };
    };
    return { ...record, get };
  }
  return wrap(context, action.context, []);
}

/** A value that is used whole is as unreadable as any of its parts. */
function dependsOnMediaType({ annotations, type }: Attribute): boolean {
  return 'httpOnlyIn' in annotations || partsOf(type).some(dependsOnMediaType);
}

function partsOf(type: ValueType): Attribute[] {
  if (type.kind === 'Set') return partsOf(type.element);
  return type.kind === 'Record' ? [...type.attributes.values()] : [];
}
