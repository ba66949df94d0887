import { ANY_SCOPE, type Policy } from '@cedar-gate/engine';

export type Scopes = Partial<Pick<Policy, 'principal' | 'actions' | 'resource'>>;

export function excerptOf(text: string): Policy['excerpt'] {
  return { source: { text }, start: 0, text };
}

/** A forbid that the gate adds itself. It has no conditions, and a scope that is left out is open. */
export function ownForbid(id: string, text: string, scopes: Scopes): Policy {
  return {
    id,
    effect: 'forbid',
    annotations: {},
    principal: ANY_SCOPE,
    actions: [ANY_SCOPE],
    resource: ANY_SCOPE,
    conditions: [],
    order: 0,
    excerpt: excerptOf(text),
    templateId: undefined,
    ...scopes,
  };
}
