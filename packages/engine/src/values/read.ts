import { EvaluationError } from '../errors';
import { callExtension, parseExtension } from '../extensions/functions';
import { isList, isObject, own, type JsonObject } from '../json';
import { describeType, type RecordType, type ValueType } from '../schema/schema';
import { readUid, type EntityRef } from './entity-ref';
import { fitsLong, toLong, type Long } from './long';
import {
  ExtensionValue,
  MapRecord,
  RecordValue,
  isSet,
  type ExtensionName,
  type Value,
} from './value';

/** What a record belongs to, for error messages: an entity, `context`, or an attribute's name. */
type Owner = EntityRef | string;

/** A record read from JSON an attribute at a time: what no policy reads costs and breaks nothing. */
export class JsonRecord extends RecordValue {
  constructor(
    private readonly json: JsonObject,
    private readonly type: RecordType | undefined,
    private readonly owner: Owner,
  ) {
    super();
  }

  get(name: string): Value | undefined {
    const json = own(this.json, name);
    if (!this.type)
      return json === undefined ? undefined : readField(json, undefined, this.owner, name);
    const attribute = this.type.attributes.get(name);
    if (json === undefined) {
      if (attribute?.required) throw fieldError(this.owner, name, 'is required, but missing');
      return undefined;
    }
    const type = attribute?.type ?? this.type.others;
    if (!type) throw fieldError(this.owner, name, 'is not in the schema');
    return readField(json, type, this.owner, name);
  }

  /** The attributes that are given or declared. */
  names(): Set<string> {
    return new Set([...Object.keys(this.json), ...(this.type?.attributes.keys() ?? [])]);
  }

  entries(): ReadonlyMap<string, Value> {
    const entries = new Map<string, Value>();
    for (const name of this.names()) {
      const value = this.get(name);
      if (value !== undefined) entries.set(name, value);
    }
    return entries;
  }
}

/** Reads all of a record now: any fault shows, and later changes to its JSON do not. */
export function readWhole(record: RecordValue): RecordValue {
  const whole = (value: Value): Value =>
    value instanceof RecordValue ? readWhole(value) : isSet(value) ? value.map(whole) : value;
  return new MapRecord(new Map([...record.entries()].map(([name, value]) => [name, whole(value)])));
}

function readField(json: unknown, type: ValueType | undefined, owner: Owner, name: string): Value {
  const value = type ? readTyped(json, type, name) : readUntyped(json, name);
  if (value !== undefined) return value;
  throw fieldError(owner, name, `is not a valid ${type ? describeType(type) : 'Cedar value'}`);
}

function fieldError(owner: Owner, name: string, fault: string): EvaluationError {
  return new EvaluationError(`\`${name}\` of ${String(owner)} ${fault}`);
}

/** The type alone says what `json` is, so an `__entity` key in a record is only a key. */
function readTyped(json: unknown, type: ValueType, name: string): Value | undefined {
  switch (type.kind) {
    case 'String':
      return typeof json === 'string' ? json : undefined;
    case 'Bool':
      return typeof json === 'boolean' ? json : undefined;
    case 'Long':
      return readLong(json);
    case 'Entity': {
      const uid = readUid(json);
      return uid?.type === type.name && (type.choices?.has(uid.id) ?? true) ? uid : undefined;
    }
    case 'Set':
      return isList(json) ? readSet(json, type.element, name) : undefined;
    case 'Record':
      return isObject(json) ? new JsonRecord(json, type, name) : undefined;
    default:
      return readExtension(json, type.kind);
  }
}

function readUntyped(json: unknown, name: string): Value | undefined {
  if (typeof json === 'string' || typeof json === 'boolean') return json;
  if (isList(json)) return readSet(json, undefined, name);
  if (!isObject(json)) return readLong(json);
  return readEscape(json) ?? new JsonRecord(json, undefined, name);
}

/** Without a schema, an object whose only key is `__entity` or `__extn` is that kind of value. */
function readEscape(json: JsonObject): Value | undefined {
  const isEscape = Object.hasOwn(json, '__entity') || Object.hasOwn(json, '__extn');
  if (!isEscape || Object.keys(json).length > 1) return undefined;
  return readUid(json) ?? readCall(json.__extn);
}

function readLong(json: unknown): Long | undefined {
  if (typeof json === 'number') return Number.isSafeInteger(json) ? json + 0 : undefined;
  return typeof json === 'bigint' && fitsLong(json) ? toLong(json) : undefined;
}

function readSet(
  json: readonly unknown[],
  type: ValueType | undefined,
  name: string,
): Value | undefined {
  const members: Value[] = [];
  for (const item of json) {
    const member = type ? readTyped(item, type, name) : readUntyped(item, name);
    if (member === undefined) return undefined;
    members.push(member);
  }
  return members;
}

function readExtension(json: unknown, kind: ExtensionName): Value | undefined {
  if (typeof json === 'string') return parseExtension(kind, json);
  const value = isObject(json) ? readCall(json.__extn ?? json) : undefined;
  return value instanceof ExtensionValue && value.kind === kind ? value : undefined;
}

function readCall(json: unknown): Value | undefined {
  if (!isObject(json) || typeof json.fn !== 'string') return undefined;
  const args = readUntyped(json.arg === undefined ? json.args : [json.arg], json.fn);
  return args !== undefined && isSet(args) ? callExtension(json.fn, args) : undefined;
}
