import {
  EntityMap,
  EntityRef,
  childrenOf,
  sameUid,
  walkLineage,
  type Expression,
  type Policy,
  type PolicySet,
  type Work,
} from '@cedar-gate/engine';

/** One `in` of a policy. */
export interface MembershipTest {
  readonly policy: Policy;
  /** `undefined` where they are not written out. */
  readonly groups: readonly EntityRef[] | undefined;
  /** Whether being a member may give access, and whether it may take it away. */
  readonly opens: boolean;
  readonly closes: boolean;
  /** Whether the member is the request's own principal, action or resource. */
  readonly isDirect: boolean;
}

/** Which policies depend on who is in a group. */
export class Memberships {
  private readonly tests: MembershipTest[] = [];
  private readonly byGroup = new EntityMap<MembershipTest[]>();

  /** @param sets Those by whose entities a group may have ancestors. */
  constructor(private readonly sets: readonly PolicySet[]) {}

  add(policy: Policy): void {
    const isPermit = policy.effect === 'permit';
    const plain = { opens: isPermit, closes: !isPermit };
    for (const { operator, uid } of [policy.principal, policy.resource]) {
      if (operator === 'in')
        this.tests.push({ policy, groups: uid && [uid], isDirect: true, ...plain });
    }
    const visit = (expression: Expression, ways: typeof plain): void => {
      const [member, groups] = operandsOfIn(expression) ?? [];
      if (member && groups) {
        const isDirect = member.kind === 'variable';
        this.tests.push({ policy, groups: literals(groups), isDirect, ...ways });
      }
      // Deeper down, a test also decides whether a part that fails is reached.
      for (const child of childrenOf(expression)) visit(child, { opens: true, closes: true });
    };
    for (const { expression } of policy.conditions) visit(expression, plain);
  }

  /** The tests whose answer may change for an entity that joins or leaves `group`. */
  *of(group: EntityRef): Work<MembershipTest[]> {
    const known = this.byGroup.get(group);
    if (known) return known;
    const lineage: EntityRef[] = [];
    const unknownTypes = new Set<string>();
    for (const { entities, schema } of this.sets) {
      for (const uid of walkLineage(group, { find: (uid) => entities.get(uid) })) {
        lineage.push(uid);
        if (entities.get(uid)) continue;
        for (const type of schema?.entityTypes.get(uid.type)?.ancestorTypes ?? [])
          unknownTypes.add(type);
      }
    }
    const isReached = (uid: EntityRef): boolean =>
      unknownTypes.has(uid.type) || lineage.some((member) => sameUid(member, uid));
    const found: MembershipTest[] = [];
    for (const test of this.tests) {
      if (test.groups?.some(isReached) ?? true) found.push(test);
      yield;
    }
    this.byGroup.set(group, found);
    return found;
  }
}

function operandsOfIn(expression: Expression): [Expression, Expression | undefined] | undefined {
  if (expression.kind === 'is') return [expression.operand, expression.within];
  const isIn = expression.kind === 'binary' && expression.operator === 'in';
  return isIn ? [expression.left, expression.right] : undefined;
}

function literals(expression: Expression): EntityRef[] | undefined {
  const members = expression.kind === 'set' ? expression.members : [expression];
  const uids = members.flatMap((member) =>
    member.kind === 'value' && member.value instanceof EntityRef ? member.value : [],
  );
  return uids.length === members.length ? uids : undefined;
}
