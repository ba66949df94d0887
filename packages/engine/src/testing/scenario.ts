import { createEngine, type EngineOptions } from '../engine';
import type { CedarGateError } from '../errors';
import type { AuthorizationRequest, EntityJson, EntityUid, JsonObject } from '../json';

export function uid(type: string, id: string): EntityUid {
  return { type, id };
}

export const REQUEST = {
  principal: uid('User', 'u1'),
  action: uid('Action', 'read'),
  resource: uid('Document', 'd1'),
} satisfies AuthorizationRequest;

export function permitWhen(condition: string): string {
  return `permit (principal, action, resource) when { ${condition} };`;
}

/** A schema for `REQUEST`, with these attributes in its context. */
export function schemaWithContext(attributes: string, declarations = ''): string {
  return `entity User, Document; ${declarations}
    action read appliesTo { principal: User, resource: Document, context: { ${attributes} } };`;
}

interface Given extends Pick<EngineOptions, 'schema' | 'evaluator'> {
  readonly context?: JsonObject;
  readonly entities?: readonly EntityJson[];
}

/** Whether `condition` holds for `REQUEST`, or else the message of its error. */
export function evaluate(condition: string, given: Given = {}): boolean | string {
  const { context, entities, ...options } = given;
  const engine = createEngine({ policies: permitWhen(condition), ...options });
  const { allowed, errors } = engine.decide({ ...REQUEST, context }, entities);
  return errors[0]?.message ?? allowed;
}

/** What each evaluator makes of `condition`, with any error as `'error'`. */
export function evaluateByBoth(condition: string, given: Given = {}): (boolean | 'error')[] {
  return (['compiled', 'reference'] as const).map((evaluator) => {
    const result = evaluate(condition, { ...given, evaluator });
    return typeof result === 'string' ? 'error' : result;
  });
}

export function errorOf(task: () => unknown): CedarGateError {
  try {
    task();
  } catch (error) {
    return error as CedarGateError;
  }
  throw new Error('Nothing was thrown.');
}
