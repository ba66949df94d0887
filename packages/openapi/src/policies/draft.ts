import { formatUid, quote, type Action } from '@cedar-gate/engine';

/** A starter policy before it is laid out. Names in `grants` and `advice` go through `quote`. */
export interface Draft {
  readonly id: string;
  readonly grants: string;
  readonly advice: string;
  readonly scope: readonly [principal: string, action: string];
  readonly condition?: string;
}

const NAMED_ACTIONS = 3;

export function actionsIn(actions: readonly Action[]): string {
  const [only, ...others] = actions.map(({ uid }) => formatUid(uid));
  const isGroup = others.length === 0 && actions[0]?.principalTypes.length === 0;
  return isGroup ? `action in ${only}` : `action in [${[only, ...others].join(', ')}]`;
}

/** `"a", "b", "c" and 4 more`. */
export function counted(actions: readonly Action[]): string {
  const names = actions.slice(0, NAMED_ACTIONS).map(({ uid }) => quote(uid.id));
  const more = actions.length - names.length;
  return names.join(', ') + (more > 0 ? ` and ${more} more` : '');
}
