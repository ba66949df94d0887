import { formatUid, quote } from '../values/entity-ref';
import type { Choices } from './choices';
import { TAG_NAMES } from './data';
import { drawExtensionText, drawLong, drawString } from './literals';
import { ENTITY_NAMES, drawType, drawUid, typeName, type Model, type Type } from './model';
import { accessPaths, drawHas, type Path } from './paths';

const [BOOL, LONG, STRING] = [{ kind: 'Bool' }, { kind: 'Long' }, { kind: 'String' }] as const;
const [IP, DECIMAL] = [{ kind: 'ipaddr' }, { kind: 'decimal' }] as const;
const [DATETIME, DURATION] = [{ kind: 'datetime' }, { kind: 'duration' }] as const;

const DECIMAL_METHODS = ['lessThan', 'lessThanOrEqual', 'greaterThan', 'greaterThanOrEqual'];
const DURATION_UNITS = {
  toSeconds: 1000,
  toMinutes: 60_000,
  toHours: 3_600_000,
  toDays: 86_400_000,
};
const DURATION_METHODS = ['toMilliseconds', ...Object.keys(DURATION_UNITS)];

/** Writes Cedar expressions of a wanted type. Without a schema, it slips in others now and then. */
export class ExpressionWriter {
  private readonly paths: readonly Path[];
  /** The `has` and `hasTag` tests that the validator needs before what has been written. */
  private readonly guards = new Set<string>();

  constructor(
    private readonly choices: Choices,
    private readonly model: Model,
  ) {
    this.paths = accessPaths(model);
  }

  condition(): string {
    const body = this.operation(BOOL, this.choices.below(3));
    const guards = [...this.guards].filter(() => !this.slips(30));
    this.guards.clear();
    return guards.length > 0 ? `${guards.join(' && ')} && (${body})` : body;
  }

  private slips(chance: number): boolean {
    return !this.model.isTyped && this.choices.percent(chance);
  }

  private write(wanted: Type, depth: number): string {
    const { choices } = this;
    const type = this.slips(3) ? drawType(choices, 1) : wanted;
    if (depth >= 0 && choices.percent(type.kind === 'Bool' ? 90 : 55)) {
      return `(${this.operation(type, depth)})`;
    }
    const key = JSON.stringify(type);
    const paths = this.paths.filter((path) => path.key === key);
    if (paths.length === 0 || !choices.percent(65)) return this.literal(type, depth);
    const path = choices.pick(choices.percent(50) ? paths : paths.slice(0, 2));
    for (const guard of path.guards) this.guards.add(guard);
    return path.text;
  }

  private literal(type: Type, depth: number): string {
    const { choices, model } = this;
    switch (type.kind) {
      case 'Bool':
        return String(choices.percent(50));
      case 'Long':
        return `(${drawLong(choices)})`;
      case 'String':
        return quote(drawString(choices));
      case 'Entity':
        return formatUid(drawUid(choices, model, type.name));
      case 'Set': {
        const member = (): string => this.write(type.element, depth - 1);
        return `[${choices.list(this.slips(30) ? 0 : 1, 3, member).join(', ')}]`;
      }
      case 'Record': {
        const fields = type.fields.filter(({ required }) => required || !this.slips(30));
        return `{${fields.map(({ name, type }) => `${quote(name)}: ${this.write(type, depth - 1)}`).join(', ')}}`;
      }
      default: {
        const text = quote(drawExtensionText(choices, type.kind, !model.isTyped));
        const argument = this.slips(2) ? choices.pick(['', `${text}, ${text}`, '1']) : text;
        return `${type.kind === 'ipaddr' ? 'ip' : type.kind}(${argument})`;
      }
    }
  }

  private operation(type: Type, depth: number): string {
    const { choices } = this;
    const of = (operand: Type): string => this.write(operand, depth - 1);
    if (choices.percent(8)) return `if ${of(BOOL)} then ${of(type)} else ${of(type)}`;
    if (choices.percent(3)) return `{a: ${of(type)}, b: ${of(LONG)}}.a`;
    switch (type.kind) {
      case 'Bool':
        return this.test(depth);
      case 'Long':
        return choices.oneOf(
          () => `${of(LONG)} ${choices.pick(['+', '-'])} ${of(LONG)}`,
          () => `${of(LONG)} ${choices.pick(['*', '+', '*', '-'])} ${of(LONG)}`,
          () => `${choices.pick(['-', '--', '-'])}${of(LONG)}`,
          () => `${of(DURATION)}.${choices.pick(DURATION_METHODS)}()`,
        );
      case 'datetime':
        return `${of(DATETIME)}.${choices.percent(50) ? `offset(${of(DURATION)})` : 'toDate()'}`;
      case 'duration':
        return `${of(DATETIME)}.${choices.percent(50) ? `durationSince(${of(DATETIME)})` : 'toTime()'}`;
      default:
        return this.write(type, -1);
    }
  }

  /** An equation that holds only if each step is exact. Two random values are too seldom equal. */
  private identity(depth: number): string {
    const of = (operand: Type): string => this.write(operand, depth - 1);
    const [x, y, time, span] = [of(LONG), of(LONG), of(DATETIME), of(DURATION)];
    const [method, unit] = this.choices.pick(Object.entries(DURATION_UNITS));
    return this.choices.pick([
      `${x} + ${y} - ${y} == ${x}`,
      `${x} * ${y} - ${x} * (${y} - 1) == ${x}`,
      `(-${x} < 0) == (${x} > 0)`,
      `${time}.offset(${span}).durationSince(${time}) == ${span}`,
      `${time}.toDate() <= ${time} && ${time}.toDate().offset(${time}.toTime()) == ${time}`,
      `${span}.${method}() * ${unit} <= ${span}.toMilliseconds()`,
      `${span}.${method}() * ${unit} >= ${span}.toMilliseconds()`,
    ]);
  }

  private test(depth: number): string {
    const { choices, model } = this;
    const of = (operand: Type): string => this.write(operand, depth - 1);
    const infix = (type: Type, operators: string[]): string =>
      `${this.write(type, depth)} ${choices.pick(operators)} ${of(type)}`;
    const any = choices.percent(60) ? choices.pick(this.paths).type : drawType(choices, 2);
    const set = any.kind === 'Set' ? any : ({ kind: 'Set', element: any } as const);
    const [member, group] = choices.pick([
      [entity('User'), entity('Group')],
      [entity('Document'), entity('Folder')],
      [entity('Group'), entity('Group')],
      [entity('User'), entity('User')],
    ] as const);
    const groups = (): string => of(choices.percent(40) ? { kind: 'Set', element: group } : group);
    const is = (): string =>
      typeName(model, choices.percent(30) ? choices.pick(ENTITY_NAMES) : member.name);
    const action = (): string =>
      `${typeName(model, 'Action')}::"${choices.pick(['all', 'edit', 'read'])}"`;
    const ordering = ['<', '<=', '>', '>=', '=='];
    return choices.oneOf(
      () => infix(any, ['==', '!=']),
      () => infix(choices.pick([any, set]), ['==', '!=']),
      () => infix(LONG, ordering),
      () => `(${this.operation(LONG, depth)}) ${choices.pick(ordering)} ${of(LONG)}`,
      () => this.identity(depth),
      () => this.identity(depth),
      () => infix(choices.pick([DATETIME, DURATION]), ordering),
      () => `${of(BOOL)} && ${of(BOOL)}`,
      () => `${of(BOOL)} || ${of(BOOL)}`,
      () => `${choices.pick(['!', '!', '!!'])}${of(BOOL)}`,
      () => `${of(member)} in ${groups()}`,
      () => `${of(member)} is ${is()}${choices.percent(60) ? ` in ${groups()}` : ''}`,
      () => (choices.percent(50) ? `action in ${action()}` : `action == ${action()}`),
      () => drawHas(choices, model, this.paths, this.guards),
      () =>
        `${of(member)}.hasTag(${choices.percent(50) ? of(STRING) : quote(choices.pick(TAG_NAMES))})`,
      () => `${of(STRING)} like "${choices.list(0, 5, () => patternElement(choices)).join('')}"`,
      () => `${of(set)}.${choices.percent(25) ? 'isEmpty()' : `contains(${of(set.element)})`}`,
      () => `${of(set)}.${choices.pick(['containsAll', 'containsAny'])}(${of(set)})`,
      () => `${of(IP)}.${choices.pick(['isIpv4', 'isIpv6', 'isLoopback', 'isMulticast'])}()`,
      () => `${of(IP)}.isInRange(${this.slips(2) ? '' : of(IP)})`,
      () => `${of(DECIMAL)}.${choices.pick(DECIMAL_METHODS)}(${of(DECIMAL)})`,
    );
  }
}

function entity<Name extends string>(name: Name): { kind: 'Entity'; name: Name } {
  return { kind: 'Entity', name };
}

function patternElement(choices: Choices): string {
  return choices.percent(10)
    ? choices.pick(['\\*', '\\\\', 'é', '\\u{1F600}', '\\n', 'A', '\\u{2a}', '.'])
    : choices.pick(['*', 'a', '*', 'b']);
}
