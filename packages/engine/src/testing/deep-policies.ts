import { MAX_NESTING } from '../policies/depth';
import { scanPolicies } from '../policies/scan';
import { permitWhen } from './scenario';

export const DEEP_SCHEMA = `entity User { boss: User, n: Long, ok: Bool }; entity Document;
  action read appliesTo { principal: User, resource: Document };`;

const OK = 'principal.ok';
const around = (open: string, core: string, close: string, times: number): string =>
  open.repeat(times) + core + close.repeat(times);
const elseIfs = (times: number): string => around(`if ${OK} then ${OK} else `, OK, '', times);
const ors = (times: number): string => around('', OK, ` || ${OK}`, times);

const CONDITIONS: Record<string, (size: number) => string> = {
  parentheses: (size) => around('(', OK, ')', size),
  sets: (size) => `${around('[', '1', ']', size)}.isEmpty()`,
  records: (size) => `${around('{when: ', '1', '}', size)} has when`,
  arguments: (size) => around('[true].contains(', OK, ')', size),
  negations: (size) => around('!!!!(', OK, ')', size),
  minuses: (size) => `${around('----(', 'principal.n', ')', size)} > 0`,
  inequalities: (size) => around('[true] != [', OK, ']', size),
  'else-ifs': elseIfs,
  'ifs in tests': (size) => around('if ', OK, ` then ${OK} else ${OK}`, size),
  'ifs in parentheses': (size) => around('(', elseIfs(size), ')', MAX_NESTING - 1),
  ors,
  'ors in inequalities': (size) => around(`${OK} != (`, ors(size), ')', MAX_NESTING - 1),
  'ors after ors': (size) => `(${ors(size)}) || ${ors(size)}`,
  sums: (size) => `${around('principal.n + ', '1', '', size)} > 0`,
  attributes: (size) => `${around('', 'principal', '.boss', size)}.ok`,
  indexes: (size) => `${around('', 'principal', '["boss"]', size)}.ok`,
  'has paths': (size) => around('', 'principal has boss', '.boss', size),
  methods: (size) =>
    `${around('', 'datetime("2024-01-01")', '.offset(duration("1s"))', size)}.toTime().toDays() > 0`,
};

/** Each way in which a policy can grow deep. */
export const DEEP_SHAPES = new Map<string, (size: number) => string>([
  ...Object.entries(CONDITIONS).map(
    ([name, condition]) => [name, (size: number) => permitWhen(condition(size))] as const,
  ),
  [
    'conditions',
    (size) => around('', 'permit (principal, action, resource)', ` unless { ${OK} }`, size) + ';',
  ],
]);

/** The largest size of a shape that passes the limits. */
export function largestSize(shape: (size: number) => string): number {
  let size = 0;
  while (size < 1000 && ![...scanPolicies({ text: shape(size + 1) })][0]?.isTooDeep) size++;
  return size;
}
