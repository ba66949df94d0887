import { RecordValue, own, type JsonObject, type RecordType, type Value } from '@cedar-gate/engine';
import { fit, type Origin } from './fit';

/** An entity's attributes or tags, each converted to its declared type when a policy first asks. */
export class FittedRecord extends RecordValue {
  /** Policies mostly read one attribute of a row, and a map costs more than converting it. */
  private first: readonly [string, Value] | undefined = undefined;
  private converted: Map<string, Value> | undefined = undefined;

  constructor(
    private readonly raw: JsonObject,
    private readonly type: RecordType,
    private readonly origin: Origin,
    private readonly owner: string,
  ) {
    super();
  }

  get(name: string): Value | undefined {
    const known = this.first?.[0] === name ? this.first[1] : this.converted?.get(name);
    if (known !== undefined) return known;
    const type = this.type.attributes.get(name)?.type ?? this.type.others;
    const value = type && fit(own(this.raw, name), type, this.origin, `${this.owner}.${name}`);
    if (value === undefined) return undefined;
    if (this.first) (this.converted ??= new Map([this.first])).set(name, value);
    else this.first = [name, value];
    return value;
  }

  isNull(name: string): boolean {
    return own(this.raw, name) === null;
  }

  /** Leaves out what does not fit: a policy that reads it has failed already. */
  entries(): ReadonlyMap<string, Value> {
    for (const name of Object.keys(this.raw)) {
      try {
        this.get(name);
      } catch {
        continue;
      }
    }
    return this.converted ?? new Map(this.first && [this.first]);
  }
}

/** Whether the source of a record, if it has one, says outright that there is no value. */
export function isCleared(
  record: (RecordValue & Partial<Pick<FittedRecord, 'isNull'>>) | undefined,
  name: string,
): boolean {
  return record?.isNull?.(name) ?? false;
}
