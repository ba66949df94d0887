import { createMongoAbility, subject } from '@casl/ability';
import { newEnforcer, newModelFromString } from 'casbin';
import { createEngine } from 'cedar-gate/engine';
import { randomUUID } from 'node:crypto';
import { cycle, type Contender } from './measure';
import { preparsePolicySet, statefulIsAuthorized } from './plain-cedar';
import type { ScopedWorkload } from './workloads/scoped';
import type { Question, Workload } from './workloads/workload';

/** Asks the workload's questions in turn, and checks every answer. */
function answering<Asked extends Question>(
  { questions }: Workload<Asked>,
  allows: (question: Asked) => boolean,
): Contender {
  return (index) => {
    const question = cycle(questions, index);
    if (allows(question) !== question.allowed) {
      throw new Error(`Wrong answer to ${JSON.stringify(question)}`);
    }
  };
}

export function cedarGate(workload: Workload, schema?: string): Contender {
  const engine = createEngine({ policies: workload.policies, schema });
  return answering(workload, ({ request, entities }) => engine.decide(request, entities).allowed);
}

/** At its fastest: preparsed, and with no schema to check against. */
export function cedarWasm(workload: Workload): Contender {
  const preparsedPolicySetId = randomUUID();
  preparsePolicySet(preparsedPolicySetId, { staticPolicies: workload.policies });
  return answering(workload, ({ request, entities }) => {
    const answer = statefulIsAuthorized({ ...request, entities, preparsedPolicySetId });
    if (answer.type === 'failure') throw new Error(answer.errors[0]?.message);
    return answer.response.decision === 'allow';
  });
}

/** Builds this user's ability from the rules of their groups, and checks once. */
export function casl(workload: ScopedWorkload): Contender {
  const actions = new Map(workload.rules.map(({ group, action }) => [group, action]));
  return answering(workload, ({ user, request, document }) => {
    const rules = user.groups.map((group) => ({
      action: actions.get(group) ?? [],
      subject: 'Document',
      conditions: { dept: user.dept },
    }));
    return createMongoAbility(rules).can(request.action.id, subject('Document', document));
  });
}

const CASBIN_MODEL = `
  [request_definition]
  r = sub, obj, act, user
  [policy_definition]
  p = group, act
  [role_definition]
  g = _, _
  [policy_effect]
  e = some(where (p.eft == allow))
  [matchers]
  m = r.act == p.act && g(r.sub, p.group) && r.user.dept == r.obj.dept`;

export async function casbin(workload: ScopedWorkload): Promise<Contender> {
  const enforcer = await newEnforcer(newModelFromString(CASBIN_MODEL));
  await enforcer.addPolicies(workload.rules.map(({ group, action }) => [group, action]));
  await enforcer.addGroupingPolicies(
    workload.questions.flatMap(({ request, user }) =>
      user.groups.map((group) => [request.principal.id, group]),
    ),
  );
  return answering(workload, ({ request, user, document }) =>
    enforcer.enforceSync(request.principal.id, document, request.action.id, user),
  );
}
