import type { EntityView } from '../entities/entity';
import { EvaluationError } from '../errors';
import { Datetime, Duration } from '../extensions/time';
import { EntityRef } from '../values/entity-ref';
import { asBoolean, asEntity, asLong, asSet, asString, typeError } from '../values/expect';
import { add, multiply, subtract, type Long } from '../values/long';
import {
  RecordValue,
  contains,
  containsAll,
  containsAny,
  equal,
  isSet,
  type Value,
} from '../values/value';

export const UNARY_OPERATORS = {
  '!': (operand: Value): Value => !asBoolean(operand),
  neg: (operand: Value): Value => subtract(0, asLong(operand)),
  isEmpty: (operand: Value): Value => asSet(operand).length === 0,
};

export type UnaryOperator = keyof typeof UNARY_OPERATORS;

export type BinaryOperator =
  | '=='
  | '!='
  | '<'
  | '<='
  | '>'
  | '>='
  | '+'
  | '-'
  | '*'
  | 'in'
  | 'contains'
  | 'containsAll'
  | 'containsAny'
  | 'hasTag'
  | 'getTag';

type Binary = (left: Value, right: Value, entities: EntityView) => Value;

export const BINARY_OPERATORS: Record<BinaryOperator, Binary> = {
  '==': equal,
  '!=': (left, right) => !equal(left, right),
  '<': (left, right) => magnitude(left, right) < magnitude(right, left),
  '<=': (left, right) => magnitude(left, right) <= magnitude(right, left),
  '>': (left, right) => magnitude(left, right) > magnitude(right, left),
  '>=': (left, right) => magnitude(left, right) >= magnitude(right, left),
  '+': (left, right) => add(asLong(left), asLong(right)),
  '-': (left, right) => subtract(asLong(left), asLong(right)),
  '*': (left, right) => multiply(asLong(left), asLong(right)),
  in: isIn,
  contains: (left, right) => contains(asSet(left), right),
  containsAll: (left, right) => containsAll(asSet(left), asSet(right)),
  containsAny: (left, right) => containsAny(asSet(left), asSet(right)),
  hasTag: (left, right, entities) => entities.tag(asEntity(left), asString(right)) !== undefined,
  getTag: (left, right, entities) => {
    const uid = asEntity(left);
    const tag = entities.tag(uid, asString(right));
    if (tag === undefined) throw new EvaluationError(`${String(uid)} has no such tag`);
    return tag;
  },
};

/** What `value` is ordered by. Longs, datetimes and durations compare only with their own kind. */
function magnitude(value: Value, other: Value): Long {
  if (typeof value === 'number') return value;
  if (value instanceof Datetime && other instanceof Datetime) return value.milliseconds;
  if (value instanceof Duration && other instanceof Duration) return value.milliseconds;
  return asLong(value);
}

export function isIn(member: Value, group: Value, entities: EntityView): boolean {
  const uid = asEntity(member);
  if (!isSet(group)) return entities.isIn(uid, asEntity(group));
  // Cedar checks that every member is an entity before it looks at any.
  return entities.isInAny(uid, group.map(asEntity));
}

function findAttribute(owner: Value, name: string, entities: EntityView): Value | undefined {
  if (owner instanceof EntityRef) return entities.attribute(owner, name);
  if (owner instanceof RecordValue) return owner.get(name);
  throw typeError('an entity or a record', owner);
}

export function getAttribute(owner: Value, name: string, entities: EntityView): Value {
  const value = findAttribute(owner, name, entities);
  if (value !== undefined) return value;
  throw new EvaluationError(
    owner instanceof EntityRef
      ? `${String(owner)} does not exist, or has no attribute \`${name}\``
      : `the record has no attribute \`${name}\``,
  );
}

export function hasPath(owner: Value, path: readonly string[], entities: EntityView): boolean {
  let value: Value | undefined = owner;
  for (const name of path) {
    value = findAttribute(value, name, entities);
    if (value === undefined) return false;
  }
  return true;
}

/** Takes each literal part at its first occurrence, which is always right and never backtracks. */
export function isLike(text: string, parts: readonly string[]): boolean {
  const first = parts[0] ?? '';
  if (parts.length === 1) return text === first;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (let index = 1; index < parts.length - 1; index++) {
    const part = parts[index] ?? '';
    const found = text.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  const last = parts[parts.length - 1] ?? '';
  return text.length - last.length >= position && text.endsWith(last);
}
