import { Datetime, Duration } from '../extensions/time';
import { EntityRef, formatUid, quote } from './entity-ref';
import { ExtensionValue, isSet, type Value } from './value';

const EPOCH = new Datetime(0);

/** The call that makes an extension value, such as `ip("10.0.0.1")`. */
export function constructorCall(value: ExtensionValue): { name: string; args: Value[] } {
  if (!(value instanceof Datetime)) {
    return { name: value.kind === 'ipaddr' ? 'ip' : value.kind, args: [value.toString()] };
  }
  const literal = value.toLiteral();
  return literal === undefined
    ? { name: 'offset', args: [EPOCH, new Duration(value.milliseconds)] }
    : { name: 'datetime', args: [literal] };
}

/** A value in Cedar's JSON form, with explicit `__entity` and `__extn` escapes. */
export function valueToJson(value: Value): unknown {
  if (typeof value !== 'object') return value;
  if (value instanceof EntityRef) return { __entity: { type: value.type, id: value.id } };
  if (isSet(value)) return value.map(valueToJson);
  if (value instanceof ExtensionValue) {
    const { name: fn, args } = constructorCall(value);
    const json = args.map(valueToJson);
    return { __extn: json.length === 1 ? { fn, arg: json[0] } : { fn, args: json } };
  }
  return Object.fromEntries([...value.entries()].map(([name, item]) => [name, valueToJson(item)]));
}

/** A value as a policy would write it. */
export function formatValue(value: Value): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object') return String(value);
  if (value instanceof EntityRef) return formatUid(value);
  if (isSet(value)) return `[${value.map(formatValue).join(', ')}]`;
  if (value instanceof ExtensionValue) {
    const { name, args } = constructorCall(value);
    const [first, second] = args.map(formatValue);
    return second === undefined ? `${name}(${first})` : `${first}.${name}(${second})`;
  }
  const fields = [...value.entries()].map(([name, item]) => `${quote(name)}: ${formatValue(item)}`);
  return `{${fields.join(', ')}}`;
}
