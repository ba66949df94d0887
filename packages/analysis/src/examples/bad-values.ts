import { Unreadable } from '@cedar-gate/authorizer';
import {
  RecordValue,
  sameUid,
  type EntityUid,
  type JsonObject,
  type Value,
} from '@cedar-gate/engine';
import type { BadValue, Example } from './example';

/** A value of no type. */
const MISFIT = [null];

/** An entity's bad values of one kind, by name, as a loader or a token would give them. */
export function badValuesOf(
  all: readonly BadValue[],
  uid: EntityUid,
  kind: BadValue['kind'],
): JsonObject {
  return Object.fromEntries(
    all
      .filter((it) => it.kind === kind && sameUid(it.uid, uid))
      .map(({ name, required }) => [name, required ? null : MISFIT]),
  );
}

/** `sound`, except that what `bad` names is read from `flawed`, by the gate's own conversion. */
export function spoil(sound: RecordValue, flawed: RecordValue, bad: JsonObject): RecordValue {
  return new ReadThrough(sound, (name) => (Object.hasOwn(bad, name) ? flawed : sound).get(name));
}

/** `record`, in which a read of each of `paths` fails as it does where a media type hides it. */
export function hide(record: RecordValue, paths: Example['unreadable']): RecordValue {
  return new ReadThrough(record, (name) => {
    const inner = paths.flatMap(([first, ...rest]) => (first === name ? [rest] : []));
    if (inner.some((path) => path.length === 0))
      throw new Unreadable(`${name} cannot be read from this body`);
    const value = record.get(name);
    return value instanceof RecordValue && inner.length > 0 ? hide(value, inner) : value;
  });
}

class ReadThrough extends RecordValue {
  constructor(
    private readonly base: RecordValue,
    private readonly read: (name: string) => Value | undefined,
  ) {
    super();
  }

  get(name: string): Value | undefined {
    return this.read(name);
  }

  entries(): ReadonlyMap<string, Value> {
    return this.base.entries();
  }
}
