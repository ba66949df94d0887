import {
  Datetime,
  Decimal,
  Duration,
  IpAddress,
  parseExtension,
  type ExtensionName,
} from '@cedar-gate/engine';
import { integer, type Term, type Terms } from '../smt/terms';
import { Undecided } from '../undecided';
import { ipTerm, isInRange, isIpv6 } from './ip';
import { divide } from './numbers';
import { FAILURE, answer, checked, success, type Outcome } from './outcome';
import type { Symbolic } from './symbolic';
import type { World } from './world';

const DAY = 86_400_000;
const LOOPBACK = [new IpAddress(32, 127n << 24n, 8), new IpAddress(128, 1n, 128)];
const MULTICAST = [new IpAddress(32, 224n << 24n, 4), new IpAddress(128, 0xffn << 120n, 8)];

const CONSTRUCTORS = new Map<string, ExtensionName>([
  ['ip', 'ipaddr'],
  ['decimal', 'decimal'],
  ['datetime', 'datetime'],
  ['duration', 'duration'],
]);

interface Method {
  readonly takes: readonly ExtensionName[];
  readonly encode: (terms: Terms, ...args: Term[]) => Outcome;
}

const method = (takes: Method['takes'], encode: Method['encode']): Method => ({ takes, encode });

const within = (ranges: readonly IpAddress[]): Method =>
  method(['ipaddr'], (terms, ip) =>
    answer(terms.any(ranges.map((range) => isInRange(terms, ip, ipTerm(range))))),
  );

const comparing = (operator: string): Method =>
  method(['decimal', 'decimal'], (terms, ...args) => answer(terms.call('Bool', operator, ...args)));

const counting = (unit: number): Method =>
  method(['duration'], (terms, span) => success({ kind: 'Long', term: divide(terms, span, unit) }));

const timeOfDay = (terms: Terms, time: Term): Term => terms.call('Int', 'mod', time, integer(DAY));

const METHODS = new Map<string, Method>(
  Object.entries({
    isIpv4: method(['ipaddr'], (terms, ip) => answer(terms.not(isIpv6(terms, ip)))),
    isIpv6: method(['ipaddr'], (terms, ip) => answer(isIpv6(terms, ip))),
    isLoopback: within(LOOPBACK),
    isMulticast: within(MULTICAST),
    isInRange: method(['ipaddr', 'ipaddr'], (terms, ip, of) => answer(isInRange(terms, ip, of))),

    lessThan: comparing('<'),
    lessThanOrEqual: comparing('<='),
    greaterThan: comparing('>'),
    greaterThanOrEqual: comparing('>='),

    offset: method(['datetime', 'duration'], (terms, time, by) =>
      checked(terms, 'datetime', terms.call('Int', '+', time, by)),
    ),
    durationSince: method(['datetime', 'datetime'], (terms, time, start) =>
      checked(terms, 'duration', terms.call('Int', '-', time, start)),
    ),
    toDate: method(['datetime'], (terms, time) =>
      checked(terms, 'datetime', terms.call('Int', '-', time, timeOfDay(terms, time))),
    ),
    toTime: method(['datetime'], (terms, time) =>
      success({ kind: 'duration', term: timeOfDay(terms, time) }),
    ),

    toMilliseconds: counting(1),
    toSeconds: counting(1000),
    toMinutes: counting(60_000),
    toHours: counting(3_600_000),
    toDays: counting(DAY),
  }),
);

export function encodeCall(world: World, name: string, args: readonly Symbolic[]): Outcome {
  const kind = CONSTRUCTORS.get(name);
  if (kind) return construct(world, kind, args);
  const known = METHODS.get(name);
  if (!known) throw new Undecided(`the function \`${name}\` cannot be encoded`);
  if (args.map(({ kind }) => kind).join() !== known.takes.join()) return FAILURE;
  return known.encode(world.terms, ...args.flatMap((arg) => ('term' in arg ? [arg.term] : [])));
}

function construct(world: World, kind: ExtensionName, [arg, extra]: readonly Symbolic[]): Outcome {
  if (arg?.kind !== 'String' || extra) return FAILURE;
  const text = world.strings.literals.get(arg.term);
  if (text === undefined) throw new Undecided(`a ${kind} is made from a string that is no literal`);
  const value = parseExtension(kind, text);
  if (value instanceof IpAddress) return success({ kind, term: ipTerm(value) });
  if (value instanceof Decimal) return success({ kind, term: integer(value.units) });
  const isTime = value instanceof Datetime || value instanceof Duration;
  return isTime ? success({ kind, term: integer(value.milliseconds) }) : FAILURE;
}
