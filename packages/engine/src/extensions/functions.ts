import { EvaluationError } from '../errors';
import { asString, typeError } from '../values/expect';
import { add, subtract } from '../values/long';
import type { ExtensionName, ExtensionValue, Value } from '../values/value';
import { Decimal, parseDecimal } from './decimal';
import { IpAddress, parseIp } from './ip';
import { Datetime, Duration, parseDatetime, parseDuration } from './time';

const PARSERS = {
  ipaddr: parseIp,
  decimal: parseDecimal,
  datetime: parseDatetime,
  duration: parseDuration,
};

export function isExtensionName(name: string): name is ExtensionName {
  return Object.hasOwn(PARSERS, name);
}

/** The value that `text` spells, or `undefined` where Cedar would refuse it. */
export function parseExtension(kind: ExtensionName, text: string): ExtensionValue | undefined {
  return PARSERS[kind](text);
}

function construct(kind: ExtensionName): (text: Value) => Value {
  return (text) => {
    const value = parseExtension(kind, asString(text));
    if (!value) throw new EvaluationError(`the string is not a valid ${kind}`);
    return value;
  };
}

function expecting<T>(kind: ExtensionName, type: new (...args: never[]) => T): (value: Value) => T {
  return (value) => {
    if (value instanceof type) return value;
    throw typeError(kind, value);
  };
}

const ip = expecting('ipaddr', IpAddress);
const decimal = expecting('decimal', Decimal);
const datetime = expecting('datetime', Datetime);
const duration = expecting('duration', Duration);

type ExtensionFunction = (...args: Value[]) => Value;

/** Methods take their receiver first. A function's `length` is its arity. */
const FUNCTIONS = new Map<string, ExtensionFunction>(
  Object.entries<ExtensionFunction>({
    ip: construct('ipaddr'),
    isIpv4: (value) => ip(value).width === 32,
    isIpv6: (value) => ip(value).width === 128,
    isLoopback: (value) => ip(value).isLoopback(),
    isMulticast: (value) => ip(value).isMulticast(),
    isInRange: (value, range) => ip(value).isInRange(ip(range)),

    decimal: construct('decimal'),
    lessThan: (left, right) => decimal(left).units < decimal(right).units,
    lessThanOrEqual: (left, right) => decimal(left).units <= decimal(right).units,
    greaterThan: (left, right) => decimal(left).units > decimal(right).units,
    greaterThanOrEqual: (left, right) => decimal(left).units >= decimal(right).units,

    datetime: construct('datetime'),
    offset: (time, by) => new Datetime(add(datetime(time).milliseconds, duration(by).milliseconds)),
    durationSince: (time, start) =>
      new Duration(subtract(datetime(time).milliseconds, datetime(start).milliseconds)),
    toDate: (time) => datetime(time).toDate(),
    toTime: (time) => datetime(time).toTime(),

    duration: construct('duration'),
    toMilliseconds: (span) => duration(span).milliseconds,
    toSeconds: (span) => duration(span).count('s'),
    toMinutes: (span) => duration(span).count('m'),
    toHours: (span) => duration(span).count('h'),
    toDays: (span) => duration(span).count('d'),
  }),
);

export function callExtension(name: string, args: readonly Value[]): Value {
  const call = FUNCTIONS.get(name);
  if (!call) throw new EvaluationError(`there is no extension function \`${name}\``);
  if (args.length !== call.length) {
    throw new EvaluationError(`\`${name}\` takes ${call.length} argument(s), not ${args.length}`);
  }
  return call(...args);
}
