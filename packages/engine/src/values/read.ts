import { EvaluationError } from '../errors';
import { callExtension, parseExtension } from '../extensions/functions';
import { isList, isObject, own, type JsonObject } from '../json';
import { describeType, type RecordType, type ValueType } from '../schema/schema';
import { readUid, type EntityRef } from './entity-ref';
import { fitsLong, toLong, type Long } from './long';
import { describeBadTypeName, isTypeName } from './type-name';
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

/** Cedar reads no deeper either. A schema's types are finite, so only untyped data needs a limit. */
const MAX_VALUE_DEPTH = 128;

/** A record read from JSON an attribute at a time: what no policy reads costs and breaks nothing. */
export class JsonRecord extends RecordValue {
  /** The attributes that took work to read, for the next policy that asks. */
  private known: Map<string, Value> | undefined = undefined;

  constructor(
    private readonly json: JsonObject,
    private readonly type: RecordType | undefined,
    private readonly owner: Owner,
    private readonly depth = 0,
  ) {
    super();
  }

  get(name: string): Value | undefined {
    const known = this.known?.get(name);
    if (known !== undefined) return known;
    const value = this.read(name);
    if (typeof value === 'object') (this.known ??= new Map()).set(name, value);
    return value;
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

  private read(name: string): Value | undefined {
    const json = own(this.json, name);
    const attribute = this.type?.attributes.get(name);
    if (json === undefined) {
      if (attribute?.required) throw fieldError(this.owner, name, 'is required, but missing');
      return undefined;
    }
    const type = attribute?.type ?? this.type?.others;
    if (this.type && !type) throw fieldError(this.owner, name, 'is not in the schema');
    const value = type ? readTyped(json, type, name) : readUntyped(json, name, this.depth);
    if (value !== undefined) return value;
    throw fieldError(
      this.owner,
      name,
      `is not a valid ${type ? describeType(type) : 'Cedar value'}`,
    );
  }
}

/** An object with `toJSON`, such as an ORM's model, hides its data: it would read as all absent. */
export function isRecordJson(json: unknown): json is JsonObject {
  return isObject(json) && typeof json.toJSON !== 'function';
}

/** Reads all of a record now: any fault shows, and later changes to its JSON do not. */
export function readWhole(record: RecordValue): RecordValue {
  const whole = (value: Value): Value =>
    value instanceof RecordValue ? readWhole(value) : isSet(value) ? value.map(whole) : value;
  return new MapRecord(new Map([...record.entries()].map(([name, value]) => [name, whole(value)])));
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
      return isList(json) ? readSet(json, type.element, name, 0) : undefined;
    case 'Record':
      return isRecordJson(json) ? new JsonRecord(json, type, name) : undefined;
    default:
      return readExtension(json, type.kind);
  }
}

function readUntyped(json: unknown, name: string, depth: number): Value | undefined {
  if (typeof json === 'string' || typeof json === 'boolean') return json;
  if (depth >= MAX_VALUE_DEPTH) {
    throw new EvaluationError(`\`${name}\` is nested more than ${MAX_VALUE_DEPTH} deep`);
  }
  if (isList(json)) return readSet(json, undefined, name, depth + 1);
  if (!isRecordJson(json)) return readLong(json);
  return readEscape(json, depth + 1) ?? new JsonRecord(json, undefined, name, depth + 1);
}

/** Without a schema, an object whose only key is `__entity` or `__extn` is that kind of value. */
function readEscape(json: JsonObject, depth: number): Value | undefined {
  const isEscape = Object.hasOwn(json, '__entity') || Object.hasOwn(json, '__extn');
  if (!isEscape || Object.keys(json).length > 1) return undefined;
  const uid = readUid(json);
  if (uid && !isTypeName(uid.type)) throw new EvaluationError(describeBadTypeName(uid.type));
  return uid ?? readCall(json.__extn, depth);
}

function readLong(json: unknown): Long | undefined {
  if (typeof json === 'number') return Number.isSafeInteger(json) ? json + 0 : undefined;
  return typeof json === 'bigint' && fitsLong(json) ? toLong(json) : undefined;
}

function readSet(
  json: readonly unknown[],
  type: ValueType | undefined,
  name: string,
  depth: number,
): Value | undefined {
  const members: Value[] = [];
  for (const item of json) {
    const member = type ? readTyped(item, type, name) : readUntyped(item, name, depth);
    if (member === undefined) return undefined;
    members.push(member);
  }
  return members;
}

function readExtension(json: unknown, kind: ExtensionName): Value | undefined {
  if (typeof json === 'string') return parseExtension(kind, json);
  const value = isObject(json) ? readCall(json.__extn ?? json, 0) : undefined;
  return value instanceof ExtensionValue && value.kind === kind ? value : undefined;
}

function readCall(json: unknown, depth: number): Value | undefined {
  if (!isObject(json) || typeof json.fn !== 'string') return undefined;
  const args = readUntyped(json.arg === undefined ? json.args : [json.arg], json.fn, depth);
  return args !== undefined && isSet(args) ? callExtension(json.fn, args) : undefined;
}
