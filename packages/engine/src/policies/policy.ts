import type { Excerpt } from '../cedar/diagnostics';
import type { EntityView } from '../entities/entity';
import { compile, type Environment, type Evaluator } from '../expressions/compile';
import { readExpression, type Expression } from '../expressions/expression';
import type { PolicyJson } from '../json';
import { locate, type SourceLocation } from '../problems';
import { readAnnotations, type Annotations } from '../schema/schema';
import { readUid, sameUid, type EntityRef } from '../values/entity-ref';
import { asBoolean } from '../values/expect';

/** One part of a policy's scope. In a template, an `operator` with no `uid` is a slot. */
export interface Scope {
  readonly operator: '==' | 'in' | undefined;
  readonly uid: EntityRef | undefined;
  /** From `is`. */
  readonly type: string | undefined;
}

export const ANY_SCOPE: Scope = { operator: undefined, uid: undefined, type: undefined };

/** One of the tests that must all hold, in order: `when { a && b } unless { c }` has a, b, !c. */
export interface Condition {
  readonly expression: Expression;
  readonly evaluate: Evaluator;
}

export interface Policy {
  readonly id: string;
  readonly effect: 'permit' | 'forbid';
  readonly annotations: Annotations;
  readonly principal: Scope;
  /** Any one of them must hold. */
  readonly actions: readonly Scope[];
  readonly resource: Scope;
  readonly conditions: readonly Condition[];
  /** Its place among the set's policies, by which reasons and errors are listed. */
  readonly order: number;
  /** Its text; for a link, the template's. */
  readonly excerpt: Excerpt;
  /** Set on a link. */
  readonly templateId: string | undefined;
}

export function compilePolicy(
  id: string,
  json: Omit<PolicyJson, 'conditions'>,
  excerpt: Excerpt,
  order: number,
  conditions: readonly Condition[],
): Policy {
  const { action } = json;
  return {
    id,
    effect: json.effect,
    annotations: readAnnotations(json.annotations),
    principal: readScope(json.principal),
    actions:
      'entities' in action
        ? action.entities.map((entity) => readScope({ op: 'in', entity }))
        : [readScope(action)],
    resource: readScope(json.resource),
    conditions,
    order,
    excerpt,
    templateId: undefined,
  };
}

export function compileConditions(json: PolicyJson['conditions']): Condition[] {
  return json
    .flatMap(({ kind, body }) =>
      conjuncts(readExpression(kind === 'when' ? body : { '!': { arg: body } })),
    )
    .map((expression) => ({ expression, evaluate: compile(expression) }));
}

function readScope(json: PolicyJson['principal']): Scope {
  if (json.op === 'All') return ANY_SCOPE;
  const target = json.op === 'is' ? json.in : json;
  return {
    operator: target && (json.op === '==' ? '==' : 'in'),
    uid: target && 'entity' in target ? readUid(target.entity) : undefined,
    type: json.op === 'is' ? json.entity_type : undefined,
  };
}

function conjuncts(expression: Expression): Expression[] {
  return expression.kind === 'and'
    ? [...conjuncts(expression.left), ...conjuncts(expression.right)]
    : [expression];
}

export function hasSlot({ operator, uid }: Scope): boolean {
  return operator !== undefined && uid === undefined;
}

export function isTemplate({ principal, resource }: Policy): boolean {
  return hasSlot(principal) || hasSlot(resource);
}

export function inScope(scope: Scope, member: EntityRef, entities: EntityView): boolean {
  const { operator, uid, type } = scope;
  if (type !== undefined && type !== member.type) return false;
  if (!uid) return operator === undefined;
  return operator === '==' ? sameUid(member, uid) : entities.isIn(member, uid);
}

/** Whether the policy's scope takes the action whose lineage this is. */
export function coversAction({ actions }: Policy, lineage: readonly EntityRef[]): boolean {
  return actions.some(
    ({ operator, uid }) =>
      !uid ||
      lineage.some((member, rank) => (rank === 0 || operator === 'in') && sameUid(member, uid)),
  );
}

/** Whether every condition holds. Throws an `EvaluationError` where one fails. */
export function conditionsHold({ conditions }: Policy, environment: Environment): boolean {
  for (const { evaluate } of conditions) if (!asBoolean(evaluate(environment))) return false;
  return true;
}

export function locatePolicy({ excerpt }: Policy): SourceLocation {
  return locate(excerpt.source, excerpt.start);
}
