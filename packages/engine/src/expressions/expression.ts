import type { ExpressionJson } from '../json';
import { readUid } from '../values/entity-ref';
import type { Value } from '../values/value';
import {
  BINARY_OPERATORS,
  UNARY_OPERATORS,
  type BinaryOperator,
  type UnaryOperator,
} from './operators';

export type Variable = 'principal' | 'action' | 'resource' | 'context';

/** Cedar's JSON expressions, as a union that a `switch` can take apart. */
export type Expression =
  | { readonly kind: 'value'; readonly value: Value }
  | { readonly kind: 'variable'; readonly name: Variable }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  | ({ readonly kind: 'binary'; readonly operator: BinaryOperator } & Operands)
  | ({ readonly kind: 'and' | 'or' } & Operands)
  | { readonly kind: 'attribute'; readonly operand: Expression; readonly name: string }
  | { readonly kind: 'has'; readonly operand: Expression; readonly path: readonly string[] }
  /** `parts` are the literal stretches around the wildcards: `"a*"` is `['a', '']`. */
  | { readonly kind: 'like'; readonly operand: Expression; readonly parts: readonly string[] }
  | {
      readonly kind: 'is';
      readonly operand: Expression;
      readonly type: string;
      readonly within?: Expression;
    }
  | {
      readonly kind: 'if';
      readonly test: Expression;
      readonly yes: Expression;
      readonly no: Expression;
    }
  | { readonly kind: 'set'; readonly members: readonly Expression[] }
  | { readonly kind: 'record'; readonly attributes: ReadonlyMap<string, Expression> }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[] };

interface Operands {
  readonly left: Expression;
  readonly right: Expression;
}

/** The members that an operator's body may have in JSON. */
interface BodyJson extends Record<
  'arg' | 'left' | 'right' | 'if' | 'then' | 'else',
  ExpressionJson
> {
  readonly attr: string | string[];
  readonly pattern: ('Wildcard' | { Literal: string })[];
  readonly entity_type: string;
  readonly in?: ExpressionJson;
}

/** Reads an expression as Cedar writes it, where a `Value` is a primitive or an entity. */
export function readExpression(json: ExpressionJson): Expression {
  const [key = ''] = Object.keys(json);
  const content = (json as Record<string, unknown>)[key];
  const body = content as BodyJson;
  switch (key) {
    case 'Value':
      return { kind: 'value', value: readLiteral(content) };
    case 'Var':
      return { kind: 'variable', name: content as Variable };
    case '&&':
    case '||':
      return { kind: key === '&&' ? 'and' : 'or', ...readOperands(body) };
    case '.':
      return { kind: 'attribute', operand: readExpression(body.left), name: String(body.attr) };
    case 'has':
      return { kind: 'has', operand: readExpression(body.left), path: [body.attr].flat() };
    case 'like':
      return { kind: 'like', operand: readExpression(body.left), parts: readPattern(body.pattern) };
    case 'is': {
      const within = body.in && readExpression(body.in);
      return { kind: 'is', operand: readExpression(body.left), type: body.entity_type, within };
    }
    case 'if-then-else': {
      const [yes, no] = [readExpression(body.then), readExpression(body.else)];
      return { kind: 'if', test: readExpression(body.if), yes, no };
    }
    case 'Set':
      return { kind: 'set', members: (content as ExpressionJson[]).map(readExpression) };
    case 'Record': {
      const fields = Object.entries(content as Record<string, ExpressionJson>);
      const attributes = new Map(fields.map(([name, field]) => [name, readExpression(field)]));
      return { kind: 'record', attributes };
    }
  }
  if (Object.hasOwn(UNARY_OPERATORS, key)) {
    return { kind: 'unary', operator: key as UnaryOperator, operand: readExpression(body.arg) };
  }
  if (Object.hasOwn(BINARY_OPERATORS, key)) {
    return { kind: 'binary', operator: key as BinaryOperator, ...readOperands(body) };
  }
  return { kind: 'call', name: key, args: (content as ExpressionJson[]).map(readExpression) };
}

function readLiteral(json: unknown): Value {
  const value = typeof json === 'object' ? readUid(json) : (json as Value | undefined);
  if (value === undefined) throw new TypeError('A `Value` must be a primitive or an entity.');
  return value;
}

function readOperands({ left, right }: BodyJson): Operands {
  return { left: readExpression(left), right: readExpression(right) };
}

function readPattern(pattern: BodyJson['pattern']): string[] {
  const parts = [''];
  for (const element of pattern) {
    parts.push(element === 'Wildcard' ? '' : (parts.pop() ?? '') + element.Literal);
  }
  return parts;
}

/** The expressions directly inside `expression`. */
export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'value':
    case 'variable':
      return [];
    case 'binary':
    case 'and':
    case 'or':
      return [expression.left, expression.right];
    case 'is':
      return expression.within ? [expression.operand, expression.within] : [expression.operand];
    case 'if':
      return [expression.test, expression.yes, expression.no];
    case 'set':
      return expression.members;
    case 'record':
      return [...expression.attributes.values()];
    case 'call':
      return expression.args;
    default:
      return [expression.operand];
  }
}
