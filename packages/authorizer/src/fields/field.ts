import { CedarGateError, type Action } from '@cedar-gate/engine';

/** Whether the action's context has `field` as a generated schema declares it. */
export function declaresField({ context }: Action): boolean {
  const attribute = context.attributes.get('field');
  return attribute?.type.kind === 'String' && !attribute.required;
}

export function requireField(action: Action): void {
  if (declaresField(action)) return;
  throw new CedarGateError(
    'invalid_request',
    `The context of ${String(action.uid)} does not declare \`field?: String\`, so no rule on a field could apply. Generate the schema again, or add it.`,
  );
}

/** How deep fields may nest. It also ends the walk of an object that contains itself. */
export const MAX_DEPTH = 64;

/** `a`, `a.b` and `a.b.c`, for `a.b.c`. A field is permitted only if each of them is. */
export function withParents(name: string): string[] {
  const steps = name.split('.', MAX_DEPTH + 1);
  if (steps.length > MAX_DEPTH) throw tooDeep(name);
  // An update may name an item's member by its path, as in `comments.0.ip` for `comments.ip`.
  const named = steps.filter((step, index) => index === 0 || !POSITION.test(step));
  return named.length === steps.length ? paths(steps) : [...new Set([named, steps].flatMap(paths))];
}

/** An index, or one of MongoDB's positional operators. */
const POSITION = /^(\d+|\$(\[\w*\])?)$/;

function paths(steps: readonly string[]): string[] {
  return steps.map((_, index) => steps.slice(0, index + 1).join('.'));
}

export function tooDeep(name: string): CedarGateError {
  return new CedarGateError(
    'invalid_request',
    `Fields nest more than ${MAX_DEPTH} deep at ${JSON.stringify(name.slice(0, 80))}. Does the object contain itself?`,
  );
}
