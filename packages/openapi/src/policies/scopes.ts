import { quote, type Action, type EntityRef } from '@cedar-gate/engine';
import { actionsIn, counted, type Draft } from './draft';

/** Cedar refuses a long chain of `||`, so a longer one is bracketed in parts. */
const MAX_CHAIN = 32;

/** An action group whose members are open to a token that has all of `scopes`. */
interface ScopeGroup {
  readonly group: Action;
  readonly scopes: readonly string[];
  readonly members: Action[];
}

/** A policy for each scope. Where the document asks for several at once, so does the policy. */
export function scopeDrafts(actions: readonly Action[]): Draft[] {
  const groups = new Map<EntityRef, ScopeGroup>();
  const byScope = new Map<string, ScopeGroup[]>();
  for (const group of actions) {
    const scopes = group.annotations.oauthScopes?.match(/[^ ]+/g) ?? [];
    const entry = { group, scopes, members: [] };
    if (scopes.length > 0) groups.set(group.uid, entry);
    for (const scope of scopes) byScope.set(scope, [...(byScope.get(scope) ?? []), entry]);
  }
  for (const action of actions) {
    for (const parent of action.parents) groups.get(parent)?.members.push(action);
  }
  return [...byScope.keys()].sort().map((scope) => draftFor(scope, byScope.get(scope) ?? []));
}

function draftFor(scope: string, groups: readonly ScopeGroup[]): Draft {
  const grants = groups.map(({ scopes, members }) => {
    const needed = `${scopes.length > 1 ? 'all the scopes' : 'the scope'} ${scopes.map(quote).join(', ')}`;
    return `Any user whose token has ${needed} may use ${counted(members)}.`;
  });
  const conditions = groups.map(({ group, scopes }) =>
    groups.length > 1 ? `(${actionsIn([group])} && ${hasScopes(scopes)})` : hasScopes(scopes),
  );
  const hasTwin = groups.some(({ scopes }) => scopes.length > 1);
  const twins =
    ' What needs several scopes is in the policy of each: to narrow it, change them all.';
  return {
    id: `scope:${scope}`,
    grants: grants.join(' '),
    advice: `This follows the document's security, and checks neither group nor ownership.${hasTwin ? twins : ''}`,
    scope: ['principal', actionsIn(groups.map(({ group }) => group))],
    condition: either(conditions),
  };
}

function hasScopes(scopes: readonly string[]): string {
  const list = scopes.map(quote).join(', ');
  return `context.token.scope.${scopes.length > 1 ? `containsAll([${list}])` : `contains(${list})`}`;
}

function either(conditions: readonly string[]): string {
  if (conditions.length <= MAX_CHAIN) return conditions.join(' || ');
  const half = conditions.length >> 1;
  return `(${either(conditions.slice(0, half))}) || (${either(conditions.slice(half))})`;
}
