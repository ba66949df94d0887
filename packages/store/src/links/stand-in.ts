import type { Policy, Scope } from '@cedar-gate/engine';
import type { Snapshot } from '../snapshot/snapshot';
import type { StoredLink } from '../source/source';

const ANY: Scope = { operator: undefined, uid: undefined, type: undefined };
/** With `in`, since the real template may have it, and it covers `==`. */
const SLOT: Scope = { ...ANY, operator: 'in' };

/**
 * Declares a template that forbids all that any template with this link's slots could, and gives
 * its id. It has no effect until it is linked.
 */
export function declareStandIn({ authorizer }: Snapshot, { values }: StoredLink): string {
  const [principal, resource] = [values['?principal'], values['?resource']];
  const text = `forbid (principal${principal ? ' in ?principal' : ''}, action, resource${resource ? ' in ?resource' : ''});`;
  const template: Policy = {
    id: `until the gate catches up: ${text}`,
    effect: 'forbid',
    annotations: {},
    principal: principal ? SLOT : ANY,
    actions: [ANY],
    resource: resource ? SLOT : ANY,
    conditions: [],
    order: 0,
    excerpt: { source: { text }, start: 0, text },
    templateId: undefined,
  };
  if (!authorizer.policies.declared.has(template.id)) authorizer.policies.declare(template);
  return template.id;
}
