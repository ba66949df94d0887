import { cycle, seededRandom } from '../measure';
import { QUESTIONS, received, type Question, type Workload } from './workload';

const ACTIONS = Array.from({ length: 10 }, (_, index) => `a${index}`);
const DEPARTMENTS = ['sales', 'legal', 'research'];

/** The members of `group` may do `action` to the documents of their own department. */
export interface Rule {
  readonly group: string;
  readonly action: string;
}

export interface ScopedQuestion extends Question {
  readonly user: { readonly groups: string[]; readonly dept: string };
  readonly document: { readonly dept: string };
}

export interface ScopedWorkload extends Workload<ScopedQuestion> {
  readonly rules: readonly Rule[];
}

/** `size` policies that differ in their scope, and users who are each in two of their groups. */
export function scopedWorkload(size: number): ScopedWorkload {
  const random = seededRandom(size);
  const rules = Array.from({ length: size }, (_, index) => ({
    group: `g${index}`,
    action: cycle(ACTIONS, index),
  }));
  return {
    rules,
    schema: `
      entity G;
      entity User in [G] { dept: String };
      entity Document { dept: String };
      action ${ACTIONS.join(', ')} appliesTo { principal: User, resource: Document };`,
    policies: rules
      .map(
        ({ group, action }) =>
          `permit(principal in G::"${group}", action == Action::"${action}", resource) when { principal.dept == resource.dept };`,
      )
      .join('\n'),
    questions: Array.from({ length: QUESTIONS }, (_, index) => ask(index, rules, random)),
  };
}

/** The same answers from policies that each have a condition of their own, so none can be shared. */
export function withDistinctConditions(workload: ScopedWorkload): ScopedWorkload {
  let count = 0;
  const further = (): string => ` && resource.dept != "closed${count++}" };`;
  return { ...workload, policies: workload.policies.replaceAll(' };', further) };
}

function ask(index: number, rules: Rule[], random: (limit: number) => number): ScopedQuestion {
  const first = random(rules.length);
  const held = [cycle(rules, first), cycle(rules, first + 1 + random(rules.length - 1))];
  // Three times in four the user asks for an action of theirs, and likewise in their department.
  const action = random(4) > 0 ? cycle(held, random(2)).action : cycle(ACTIONS, random(10));
  const user = { groups: held.map(({ group }) => group), dept: cycle(DEPARTMENTS, index) };
  const document = { dept: cycle(DEPARTMENTS, random(4) > 0 ? index : index + 1) };
  const principal = { type: 'User', id: `u${index}` };
  const resource = { type: 'Document', id: `d${index}` };
  const parents = user.groups.map((id) => ({ type: 'G', id }));
  return received({
    user,
    document,
    request: { principal, action: { type: 'Action', id: action }, resource, context: {} },
    entities: [
      { uid: principal, attrs: { dept: user.dept }, parents },
      { uid: resource, attrs: document, parents: [] },
    ],
    allowed: user.dept === document.dept && held.some((rule) => rule.action === action),
  });
}
