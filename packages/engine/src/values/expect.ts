import { EvaluationError } from '../errors';
import { EntityRef } from './entity-ref';
import type { Long } from './long';
import { ExtensionValue, isSet, type SetValue, type Value } from './value';

export function typeError(expected: string, found: Value): EvaluationError {
  return new EvaluationError(`type error: expected ${expected}, got ${typeName(found)}`);
}

function typeName(value: Value): string {
  if (typeof value === 'boolean') return 'Bool';
  if (typeof value === 'string') return 'String';
  if (typeof value !== 'object') return 'Long';
  if (value instanceof EntityRef) return `an entity of type ${value.type}`;
  if (value instanceof ExtensionValue) return value.kind;
  return isSet(value) ? 'Set' : 'Record';
}

export function asBoolean(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  throw typeError('Bool', value);
}

export function asLong(value: Value): Long {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  throw typeError('Long', value);
}

export function asString(value: Value): string {
  if (typeof value === 'string') return value;
  throw typeError('String', value);
}

export function asSet(value: Value): SetValue {
  if (isSet(value)) return value;
  throw typeError('Set', value);
}

export function asEntity(value: Value): EntityRef {
  if (value instanceof EntityRef) return value;
  throw typeError('an entity', value);
}
