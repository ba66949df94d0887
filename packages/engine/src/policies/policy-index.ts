import { EntityMap } from '../entities/entity-map';
import type { Environment } from '../expressions/compile';
import type { EntityRef } from '../values/entity-ref';
import type { Policy, Scope } from './policy';

/**
 * The tree branches on action, then principal, then resource. A policy sits at the last part that
 * its scope constrains, because in a large set each further hop is a miss in the processor's cache.
 */
class Node {
  any: Node | undefined = undefined;
  '==': EntityMap<Node> | undefined = undefined;
  in: EntityMap<Node> | undefined = undefined;
  policies: Policy[] | undefined = undefined;
  /** Whether any of them has had an `is`, which the tree does not branch on. */
  testsTypes = false;
}

/** What is known of an action, principal or resource in a search. */
export interface Known {
  /** The entity, then its known ancestors. Empty where the entity itself is unknown. */
  readonly lineage: readonly EntityRef[];
  /** Whether it may have ancestors beyond those. */
  readonly isOpen: boolean;
}

/** Finds policies by their scope, in time that does not depend on how many others there are. */
export class PolicyIndex {
  private readonly root = new Node();

  get isEmpty(): boolean {
    return isBare(this.root);
  }

  add(policy: Policy): void {
    for (const action of policy.actions) {
      const node = pathOf(policy, action).reduce(growBranch, this.root);
      if (node.policies) node.policies.push(policy);
      else node.policies = [policy];
      node.testsTypes ||= (policy.principal.type ?? policy.resource.type) !== undefined;
    }
  }

  remove(policy: Policy): void {
    for (const action of policy.actions) prune(this.root, pathOf(policy, action), policy);
  }

  /** The policies whose scope holds for the request, in order. */
  matching(environment: Environment): Policy[] {
    const found: Policy[] = [];
    collect(this.root, 0, environment, found);
    return inOrder(found);
  }

  /**
   * The policies whose scope may hold, given what is known; `is` is left for the caller to check.
   * Gives `undefined` rather than visit more than `budget` nodes.
   */
  possible(
    action: Known,
    principal: Known,
    resource: Known,
    budget = Infinity,
  ): Policy[] | undefined {
    let nodes = [this.root];
    const found = [...(this.root.policies ?? [])];
    for (const known of [action, principal, resource]) {
      const next: Node[] = [];
      for (const node of nodes) {
        if (node.any) next.push(node.any);
        addBranches(
          node['=='],
          known.lineage.slice(0, 1),
          known.lineage.length === 0,
          next,
          budget,
        );
        addBranches(
          node.in,
          known.lineage,
          known.lineage.length === 0 || known.isOpen,
          next,
          budget,
        );
        if (next.length > budget) return undefined;
      }
      for (const { policies = [] } of next) for (const policy of policies) found.push(policy);
      nodes = next;
    }
    return inOrder(found);
  }
}

function pathOf({ principal, resource }: Policy, action: Scope): Scope[] {
  const path = [action, principal, resource];
  return path.slice(0, path.findLastIndex(({ operator }) => operator !== undefined) + 1);
}

function collect(node: Node, depth: number, environment: Environment, found: Policy[]): void {
  const { action, principal, resource, entities } = environment;
  if (node.policies) {
    for (const policy of node.policies) {
      if (!node.testsTypes || hasTypes(policy, environment)) found.push(policy);
    }
  }
  const uid = depth === 0 ? action : depth === 1 ? principal : resource;
  if (node.any) collect(node.any, depth + 1, environment, found);
  const exact = node['==']?.get(uid);
  if (exact) collect(exact, depth + 1, environment, found);
  if (!node.in) return;
  for (const member of entities.lineage(uid)) {
    const child = node.in.get(member);
    if (child) collect(child, depth + 1, environment, found);
  }
}

function hasTypes(policy: Policy, { principal, resource }: Environment): boolean {
  return isOfType(policy.principal, principal) && isOfType(policy.resource, resource);
}

function isOfType({ type }: Scope, uid: EntityRef): boolean {
  return type === undefined || type === uid.type;
}

/** Adds the branches for `uids`, or with `takesAll` every branch until the budget is spent. */
function addBranches(
  branches: EntityMap<Node> | undefined,
  uids: readonly EntityRef[],
  takesAll: boolean,
  nodes: Node[],
  budget: number,
): void {
  if (!branches) return;
  if (takesAll) {
    for (const node of branches.values()) if (nodes.push(node) > budget) return;
    return;
  }
  for (const uid of uids) {
    const node = branches.get(uid);
    if (node) nodes.push(node);
  }
}

/** A policy is found twice when it names two groups of one action, or a lineage has repeats. */
function inOrder(found: Policy[]): Policy[] {
  let last = -1;
  for (const { order } of found) {
    if (order <= last) return found.sort(byOrder).filter(differsFromLast);
    last = order;
  }
  return found;
}

function byOrder(a: Policy, b: Policy): number {
  return a.order - b.order;
}

function differsFromLast(policy: Policy, position: number, sorted: Policy[]): boolean {
  return position === 0 || policy !== sorted[position - 1];
}

function growBranch(node: Node, { operator, uid }: Scope): Node {
  if (!operator) return (node.any ??= new Node());
  if (!uid) throw new TypeError('A template must be linked before it is indexed.');
  const branches = (node[operator] ??= new EntityMap());
  const child = branches.get(uid) ?? new Node();
  branches.set(uid, child);
  return child;
}

/** Removes the policy and the branches that this leaves empty. Says whether `node` is now empty. */
function prune(node: Node, [scope, ...rest]: readonly Scope[], policy: Policy): boolean {
  if (!scope) {
    const position = node.policies?.indexOf(policy) ?? -1;
    if (position >= 0) node.policies?.splice(position, 1);
    if (node.policies?.length === 0) node.policies = undefined;
  } else if (scope.operator && scope.uid) {
    const branches = node[scope.operator];
    const child = branches?.get(scope.uid);
    if (child && prune(child, rest, policy)) branches?.delete(scope.uid);
    if (branches?.isEmpty) node[scope.operator] = undefined;
  } else if (node.any && prune(node.any, rest, policy)) node.any = undefined;
  return isBare(node);
}

function isBare(node: Node): boolean {
  return !node.policies && !node.any && !node['=='] && !node.in;
}
