import { ANY_SCOPE, type Scope } from '@cedar-gate/engine';
import { ownForbid } from '../policies/own-forbid';
import type { Snapshot } from '../snapshot/snapshot';
import type { StoredLink } from '../source/source';

/** With `in`, since the real template may have it, and it covers `==`. */
const SLOT: Scope = { ...ANY_SCOPE, operator: 'in' };

/**
 * Declares a template that forbids all that any template with this link's slots could, and gives
 * its id. It has no effect until it is linked.
 */
export function declareStandIn({ authorizer }: Snapshot, { values }: StoredLink): string {
  const [principal, resource] = [values['?principal'], values['?resource']];
  const text = `forbid (principal${principal ? ' in ?principal' : ''}, action, resource${resource ? ' in ?resource' : ''});`;
  const template = ownForbid(`until the gate catches up: ${text}`, text, {
    principal: principal ? SLOT : ANY_SCOPE,
    resource: resource ? SLOT : ANY_SCOPE,
  });
  if (!authorizer.policies.declared.has(template.id)) authorizer.policies.declare(template);
  return template.id;
}
