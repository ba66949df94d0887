import {
  RecordValue,
  sameUid,
  type EntityUid,
  type JsonObject,
  type Schema,
  type Value,
} from '@cedar-gate/engine';
import type { BadValue } from './example';

/** A value of no type. */
const MISFIT = [null];

/** An entity's bad values of one kind, by name, as a loader or a token would give them. */
export function badValuesOf(
  all: readonly BadValue[],
  uid: EntityUid,
  kind: BadValue['kind'],
  schema: Schema,
): JsonObject {
  const declared = schema.entityTypes.get(uid.type)?.shape.attributes;
  return Object.fromEntries(
    all
      .filter((it) => it.kind === kind && sameUid(it.uid, uid))
      .map(({ name }) => [name, kind !== 'tag' && declared?.get(name)?.required ? null : MISFIT]),
  );
}

/** `sound`, except that what `bad` names is read from `flawed`, by the gate's own conversion. */
export function spoil(sound: RecordValue, flawed: RecordValue, bad: JsonObject): RecordValue {
  return new (class extends RecordValue {
    get(name: string): Value | undefined {
      return (Object.hasOwn(bad, name) ? flawed : sound).get(name);
    }

    entries(): ReadonlyMap<string, Value> {
      return new Map([...sound.entries()].filter(([name]) => !Object.hasOwn(bad, name)));
    }
  })();
}
