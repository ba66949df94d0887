import { Datetime, Duration } from '../extensions/time';
import type { Schema } from '../schema/schema';
import { toLong } from '../values/long';
import { pending } from './facts';
import {
  FALSE,
  Risk,
  TRUE,
  choose,
  connect,
  connectAll,
  known,
  not,
  operandOf,
  type Residual,
} from './residual';

const MAX = 2n ** 63n - 1n;
const MIN = -(2n ** 63n);
const DAY = 86_400_000n;
const EPOCH = known(new Datetime(0));

/**
 * A test that is false where `test` would fail, and otherwise the same. Cedar cannot catch an
 * error, so this is the only way to put a permit that may fail in front of another.
 */
export function guarded(test: Residual, schema: Schema | undefined): Residual {
  if (test.risk < Risk.cedar) return test;
  if (test.kind !== 'and') return connect('and', succeeds(test, schema), () => test);
  return connect('and', guarded(operandOf(test, 0), schema), () =>
    guarded(operandOf(test, 1), schema),
  );
}

/** Cedar has no division, and so no way to tell beforehand whether such a product overflows. */
export function multipliesUnknowns(residual: Residual): boolean {
  const { operands } = residual;
  const isProduct = residual.kind === 'apply' && residual.name === '*';
  return (
    (isProduct && operands.every(({ kind }) => kind !== 'value')) ||
    operands.some(multipliesUnknowns)
  );
}

function succeeds(residual: Residual, schema: Schema | undefined): Residual {
  if (residual.risk < Risk.cedar) return TRUE;
  if (residual.kind === 'failure') return FALSE;
  const first = operandOf(residual, 0);
  const ok = (position: number) => (): Residual => succeeds(operandOf(residual, position), schema);
  switch (residual.kind) {
    case 'and':
    case 'or': {
      const rest = ok(1)();
      const stops = residual.kind === 'or' ? first : not(first);
      return connect('and', ok(0)(), () =>
        rest.canBeFalse ? connect('or', stops, () => rest) : TRUE,
      );
    }
    case 'if':
      return connect('and', ok(0)(), () => choose(first, ok(1), ok(2)));
    default: {
      const operands = residual.operands.map((operand) => succeeds(operand, schema));
      return connectAll('and', [...operands, precondition(residual, schema)]);
    }
  }
}

/** What must hold for an operation to succeed, once its operands have. */
function precondition(residual: Residual, schema: Schema | undefined): Residual {
  const { operands } = residual;
  if (residual.kind === 'attribute') {
    return pending({ kind: 'has', name: residual.name }, operands, schema);
  }
  if (residual.kind !== 'apply') return TRUE;
  const apply: Apply = (name, ...given) => pending({ kind: 'apply', name }, given, schema);
  const first = operandOf(residual, 0);
  const second = operands[1] ?? first;
  switch (residual.name) {
    case 'getTag':
      return apply('hasTag', first, second);
    case 'neg':
      return apply('!=', first, long(MIN));
    case '+':
    case '-':
    case '*':
      return fits(residual.name, first, second, apply);
    case 'offset':
      return fits('+', sinceEpoch(first, apply), milliseconds(second, apply), apply);
    case 'durationSince':
      return fits('-', sinceEpoch(first, apply), sinceEpoch(second, apply), apply);
    case 'toDate':
      return apply('>=', sinceEpoch(first, apply), long((MIN / DAY) * DAY));
    default:
      return TRUE;
  }
}

type Apply = (name: string, ...operands: Residual[]) => Residual;

function long(value: bigint): Residual {
  return known(toLong(value));
}

function constantOf(residual: Residual): bigint | undefined {
  if (residual.kind !== 'value') return undefined;
  const { value } = residual;
  if (typeof value === 'number' || typeof value === 'bigint') return BigInt(value);
  const isTime = value instanceof Datetime || value instanceof Duration;
  return isTime ? BigInt(value.milliseconds) : undefined;
}

function milliseconds(span: Residual, apply: Apply): Residual {
  const constant = constantOf(span);
  return constant === undefined ? apply('toMilliseconds', span) : long(constant);
}

function sinceEpoch(time: Residual, apply: Apply): Residual {
  return milliseconds(time.kind === 'value' ? time : apply('durationSince', time, EPOCH), apply);
}

/** Whether the result fits in a Long. The test itself never overflows. */
function fits(operator: '+' | '-' | '*', left: Residual, right: Residual, apply: Apply): Residual {
  const between = (operand: Residual, low: bigint, high: bigint): Residual =>
    connect('and', low > MIN ? apply('>=', operand, long(low)) : TRUE, () =>
      high < MAX ? apply('<=', operand, long(high)) : TRUE,
    );
  const [before, after] = [constantOf(left), constantOf(right)];
  const constant = after ?? before;
  const variable = after === undefined ? right : left;
  if (operator === '*') {
    if (!constant) return TRUE;
    const [low, high] = constant > 0 ? [MIN, MAX] : [MAX, MIN];
    return between(variable, low / constant, high / constant);
  }
  if (constant === undefined) {
    const [raises, inverse] = operator === '+' ? ['>', '-'] : ['<', '+'];
    return choose(
      apply(raises, right, known(0)),
      () => apply('<=', left, apply(inverse, long(MAX), right)),
      () => apply('>=', left, apply(inverse, long(MIN), right)),
    );
  }
  if (operator === '+') return between(variable, MIN - constant, MAX - constant);
  return after === undefined
    ? between(variable, constant - MAX, constant - MIN)
    : between(variable, MIN + constant, MAX + constant);
}
