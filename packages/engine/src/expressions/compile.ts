import type { EntityView } from '../entities/entity';
import { EvaluationError } from '../errors';
import { callExtension } from '../extensions/functions';
import type { EntityRef } from '../values/entity-ref';
import { asBoolean, asEntity, asString } from '../values/expect';
import { MapRecord, equal, type RecordValue, type Value } from '../values/value';
import { childrenOf, type Expression, type Variable } from './expression';
import {
  BINARY_OPERATORS,
  UNARY_OPERATORS,
  getAttribute,
  hasPath,
  isIn,
  isLike,
} from './operators';

/** What a policy is evaluated against. */
export interface Environment {
  readonly principal: EntityRef;
  readonly action: EntityRef;
  readonly resource: EntityRef;
  readonly context: RecordValue;
  readonly entities: EntityView;
}

/** Gives an expression's value, or throws an `EvaluationError`. */
export type Evaluator = (environment: Environment) => Value;

const VARIABLES: Record<Variable, Evaluator> = {
  principal: (env) => env.principal,
  action: (env) => env.action,
  resource: (env) => env.resource,
  context: (env) => env.context,
};

export function compile(expression: Expression): Evaluator {
  const evaluate = translate(expression);
  return expression.kind !== 'value' && isConstant(expression) ? precomputed(evaluate) : evaluate;
}

/** Literals, and the sets, records and extension values built from them. */
function isConstant(expression: Expression): boolean {
  const { kind } = expression;
  if (kind === 'value') return true;
  return (
    (kind === 'set' || kind === 'record' || kind === 'call') &&
    childrenOf(expression).every(isConstant)
  );
}

function precomputed(evaluate: Evaluator): Evaluator {
  try {
    const value = evaluate(undefined as never);
    return () => value;
  } catch (error) {
    // A bad literal fails only the requests that reach it.
    if (error instanceof EvaluationError) return evaluate;
    throw error;
  }
}

function translate(expression: Expression): Evaluator {
  switch (expression.kind) {
    case 'value': {
      const { value } = expression;
      return () => value;
    }
    case 'variable':
      return VARIABLES[expression.name];
    case 'and': {
      const [left, right] = [compile(expression.left), compile(expression.right)];
      return (env) => asBoolean(left(env)) && asBoolean(right(env));
    }
    case 'or': {
      const [left, right] = [compile(expression.left), compile(expression.right)];
      return (env) => asBoolean(left(env)) || asBoolean(right(env));
    }
    case 'if': {
      const [test, yes, no] = [
        compile(expression.test),
        compile(expression.yes),
        compile(expression.no),
      ];
      return (env) => (asBoolean(test(env)) ? yes(env) : no(env));
    }
    case 'unary': {
      const [apply, operand] = [UNARY_OPERATORS[expression.operator], compile(expression.operand)];
      return (env) => apply(operand(env));
    }
    case 'binary': {
      const [left, right] = [compile(expression.left), compile(expression.right)];
      // The commonest operator gets a closure of its own, into which V8 can inline it.
      if (expression.operator === '==') return (env) => equal(left(env), right(env));
      const apply = BINARY_OPERATORS[expression.operator];
      return (env) => apply(left(env), right(env), env.entities);
    }
    case 'attribute': {
      const [operand, name] = [compile(expression.operand), expression.name];
      return (env) => getAttribute(operand(env), name, env.entities);
    }
    case 'has': {
      const [operand, path] = [compile(expression.operand), expression.path];
      return (env) => hasPath(operand(env), path, env.entities);
    }
    case 'like': {
      const [operand, parts] = [compile(expression.operand), expression.parts];
      return (env) => isLike(asString(operand(env)), parts);
    }
    case 'is': {
      const [operand, type] = [compile(expression.operand), expression.type];
      const within = expression.within && compile(expression.within);
      return (env) => {
        const uid = asEntity(operand(env));
        return uid.type === type && (!within || isIn(uid, within(env), env.entities));
      };
    }
    case 'set': {
      const members = expression.members.map(compile);
      return (env) => members.map((member) => member(env));
    }
    case 'record': {
      const fields = [...expression.attributes].map(
        ([name, field]) => [name, compile(field)] as const,
      );
      return (env) => new MapRecord(new Map(fields.map(([name, field]) => [name, field(env)])));
    }
    case 'call': {
      const [name, args] = [expression.name, expression.args.map(compile)];
      return (env) =>
        callExtension(
          name,
          args.map((argument) => argument(env)),
        );
    }
  }
}
