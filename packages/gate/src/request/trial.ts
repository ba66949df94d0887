import { requireApplicable, type EntityRef } from '@cedar-gate/engine';
import { after } from '../awaitable';
import { buildContext, type RequestParts } from '../context/context';
import { rule, type Ruling } from '../deciding/ruling';
import type { Inquiry } from '../deciding/survey';
import type { SuppliedEntity } from '../entities/supplied';
import { toRefusal, type Refusal } from '../refusal';
import type { Operation } from '../snapshot/operations';
import type { Rulebook } from '../snapshot/rulebook';
import type { Caller } from './caller';

/** One action put to the policies. A request has several only where its path is ambiguous. */
export interface Trial {
  readonly operation: Operation;
  readonly parts: RequestParts;
  readonly inquiry: Inquiry;
  readonly ruling: Ruling;
  /** The candidate policies' ruling, which nothing waits for. Never rejects. */
  readonly shadow: Promise<Ruling | Refusal> | undefined;
}

export function holdTrial(
  caller: Caller,
  operation: Operation,
  resource: EntityRef,
  parts: RequestParts,
): Trial | Promise<Trial> {
  const { rulebook, shadow } = caller.snapshot;
  const question = { operation, resource, parts };
  const inquiry = inquire(caller, rulebook, question);
  // The candidate starts once the live ruling is in, and so finds most entities loaded.
  return after(rule(rulebook, inquiry), (ruling) => ({
    operation,
    parts,
    inquiry,
    ruling,
    shadow: shadow && ruleInShadow(caller.fork(), shadow, question),
  }));
}

export interface Question {
  readonly operation: Operation;
  readonly resource: EntityRef;
  /** The resource's data, for this question alone. */
  readonly entity?: SuppliedEntity;
  readonly parts: RequestParts | undefined;
  /** In place of the caller's. */
  readonly context?: Caller['context'];
}

export function inquire(caller: Caller, rulebook: Rulebook, question: Question): Inquiry {
  const { operation, resource, entity } = question;
  const { action } = operation;
  const { schema } = caller.snapshot;
  const principal = caller.principalFor(operation);
  requireApplicable(principal.uid, 'principal', action, schema);
  requireApplicable(resource, 'resource', action, schema);
  return {
    principal: principal.uid,
    action: action.uid,
    resource,
    context: contextFor(caller, rulebook, question),
    entities: caller.viewFor(principal, entity),
  };
}

export function contextFor(
  caller: Caller,
  rulebook: Rulebook,
  question: Omit<Question, 'resource'>,
): Inquiry['context'] {
  const { action } = question.operation;
  const { now, identity } = caller;
  const given = question.context ?? caller.context;
  return buildContext(action.context, rulebook.readsFor(action), {
    now,
    identity,
    given,
    request: question.parts,
  });
}

async function ruleInShadow(
  caller: Caller,
  shadow: Rulebook,
  question: Question,
): Promise<Ruling | Refusal> {
  try {
    return await rule(shadow, inquire(caller, shadow, question));
  } catch (error) {
    return toRefusal(error);
  }
}
