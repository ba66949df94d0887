import type { EntityUid } from 'cedar-gate/engine';
import { seededRandom } from '../measure';
import { QUESTIONS, received, type Entity, type Question, type Workload } from './workload';

// In these workloads every scope is open, so each decision evaluates every policy.
const POLICIES = 100;

type Random = (limit: number) => number;

interface Facts {
  readonly user: Partial<Entity>;
  readonly document: Partial<Entity>;
  readonly others?: Entity[];
  readonly allowed: boolean;
}

function workload(
  entityTypes: string,
  condition: (index: number) => string,
  draw: (random: Random) => Facts,
): Workload {
  const random = seededRandom(1);
  const policy = (index: number): string =>
    `permit(principal, action, resource) when { ${condition(index)} };`;
  return {
    schema: `${entityTypes} action read appliesTo { principal: User, resource: Document };`,
    policies: Array.from({ length: POLICIES }, (_, index) => policy(index)).join('\n'),
    questions: Array.from({ length: QUESTIONS }, (_, index) => ask(index, draw(random))),
  };
}

function ask(index: number, { user, document, others = [], allowed }: Facts): Question {
  const principal = { type: 'User', id: `u${index}` };
  const resource = { type: 'Document', id: `d${index}` };
  return received({
    request: { principal, action: { type: 'Action', id: 'read' }, resource, context: {} },
    entities: [
      { uid: principal, attrs: {}, parents: [], ...user },
      { uid: resource, attrs: {}, parents: [], ...document },
      ...others,
    ],
    allowed,
  });
}

function names(prefix: string, count: number, limit: number, random: Random): string[] {
  return Array.from({ length: count }, () => `${prefix}${random(limit)}`);
}

function tagsAndRoles(): Workload {
  return workload(
    'entity Role; entity User in [Role] tags Set<String>; entity Document tags Set<String>;',
    (index) => {
      const tag = `"t${index % 5}"`;
      return `resource.hasTag(${tag}) && principal.hasTag(${tag}) &&
        principal.getTag(${tag}).containsAny(resource.getTag(${tag})) && principal in Role::"r${index}"`;
    },
    (random) => {
      const roles = Array.from({ length: 3 }, () => random(POLICIES));
      const tags = (): Record<string, string[]> =>
        Object.fromEntries(names('t', 4, 5, random).map((tag) => [tag, names('v', 3, 8, random)]));
      const [held, needed] = [tags(), tags()];
      const shares = (tag: string): boolean =>
        needed[tag]?.some((value) => held[tag]?.includes(value)) ?? false;
      return {
        user: { tags: held, parents: roles.map((role) => ({ type: 'Role', id: `r${role}` })) },
        document: { tags: needed },
        allowed: roles.some((role) => shares(`t${role % 5}`)),
      };
    },
  );
}

function sets(): Workload {
  return workload(
    `entity User { projects: Set<String>, clearances: Set<String> };
     entity Document { labels: Set<String> };`,
    (index) => `principal.projects.containsAny(["p${index}", "q${index}", "all"]) &&
      principal.clearances.containsAll(resource.labels)`,
    (random) => {
      const [clearances, labels] = [names('c', 8, 8, random), names('c', 2, 8, random)];
      return {
        user: { attrs: { projects: names('p', 6, POLICIES, random), clearances } },
        document: { attrs: { labels } },
        allowed: labels.every((label) => clearances.includes(label)),
      };
    },
  );
}

/** An entity in the unit numbered `leaf`, and the five units above it, each with a smaller number. */
function chain(type: string, leaf: number): { parents: EntityUid[]; units: Entity[] } {
  const uids = [0, 1, 2, 3, 4].map((level) => ({ type, id: `${level}.${leaf >> level}` }));
  const units = uids.map((uid, level) => ({
    uid,
    attrs: {},
    parents: uids.slice(level + 1, level + 2),
  }));
  return { parents: uids.slice(0, 1), units };
}

function hierarchy(): Workload {
  return workload(
    `entity Team in [Team]; entity Folder in [Folder];
     entity User in [Team]; entity Document in [Folder];`,
    (index) => `principal in Team::"4.${index % 10}" && resource in Folder::"4.${index}"`,
    (random) => {
      const folder = random(POLICIES * 16);
      const team = random(2) > 0 ? folder % 160 : random(160);
      const [teams, folders] = [chain('Team', team), chain('Folder', folder)];
      return {
        user: { parents: teams.parents },
        document: { parents: folders.parents },
        others: [...teams.units, ...folders.units],
        allowed: team >> 4 === (folder >> 4) % 10,
      };
    },
  );
}

export function conditionWorkloads(): Map<string, Workload> {
  return new Map([
    ['tags and roles', tagsAndRoles()],
    ['sets', sets()],
    ['five-deep hierarchy', hierarchy()],
  ]);
}
