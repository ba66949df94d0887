import { runNow } from './cedar/work';
import { decide } from './decide';
import { identifyEntity, checkEntityList } from './entities/entity';
import { EntityMap } from './entities/entity-map';
import { messageOf } from './errors';
import type { AuthorizationRequest, Decision, EntityJson, SchemaJson, TemplateLink } from './json';
import { checkOptionNames, invalidOption } from './options';
import { planFor, readPlanRequest, type Plan, type PlanRequest } from './plan';
import { checkNewLink } from './policies/link';
import { loadPolicySet, type PolicySet } from './policies/policy-set';
import { ReferenceEvaluator } from './reference';
import { readRequest } from './request';
import { parseSchema } from './schema/load';
import { refuseDataInUids, refuseUnknownKeys } from './unknown-keys';

/** `'reference'` has cedar-wasm, Cedar's own code, evaluate. It is far slower. */
export type EvaluatorName = 'compiled' | 'reference';

export interface EngineOptions {
  /** Cedar policies and templates. */
  readonly policies: string;
  /** Text in either syntax, or JSON. With a schema, policies are validated strictly. */
  readonly schema?: string | SchemaJson;
  readonly links?: readonly TemplateLink[];
  /** Entities that every decision sees, unless it brings its own of the same uid. */
  readonly entities?: readonly EntityJson[];
  readonly evaluator?: EvaluatorName;
}

export interface Engine {
  /** Throws where Cedar would refuse the request or its entities as a whole. */
  decide(request: AuthorizationRequest, entities?: readonly EntityJson[]): Decision;
  /**
   * Decides for every resource of a type at once, or for every principal. Here a `forbid` that
   * fails denies, as in the gate.
   *
   * @example
   * engine.plan({ principal, action, resourceType: 'Document', context: {} });
   * // { kind: 'conditional', condition: { '==': { left: ..., right: ... } } }
   */
  plan(request: PlanRequest, entities?: readonly EntityJson[]): Plan;
  addLink(link: TemplateLink): void;
  /** Says whether there was a link with that id. */
  removeLink(id: string): boolean;
}

const NO_ENTITIES: readonly EntityJson[] = [];

/**
 * Loads policies once, for any number of synchronous decisions.
 *
 * @example
 * const engine = createEngine({ policies: 'permit (principal, action == Action::"read", resource);' });
 * engine.decide({
 *   principal: { type: 'User', id: 'u1' },
 *   action: { type: 'Action', id: 'read' },
 *   resource: { type: 'Document', id: 'd1' },
 *   context: {},
 * }); // { allowed: true, reasons: ['policy0'], errors: [] }
 */
export function createEngine(options: EngineOptions): Engine {
  checkOptionNames(
    options,
    ['policies', 'schema', 'links', 'entities', 'evaluator'],
    'createEngine',
  );
  const { policies: text, links, entities = NO_ENTITIES, evaluator } = options;
  if (typeof text !== 'string') throw invalidOption('`policies` must be Cedar text.');
  checkEvaluatorName(evaluator);
  const schema = options.schema === undefined ? undefined : parseSchema(options.schema);
  const set = runNow(loadPolicySet({ policies: [{ text }], schema, links, entities }));
  refuseUnknownKeys(entities);
  warnOfStrayKeys(links);
  const byReference =
    evaluator === 'reference' && decideByReference(set, structuredClone(entities));
  return {
    decide(request, given = NO_ENTITIES) {
      refuseDataInUids(request);
      refuseUnknownKeys(given);
      return byReference
        ? byReference(request, given)
        : decide(set, readRequest(set, request, given));
    },
    plan(request, given = NO_ENTITIES) {
      refuseDataInUids(request);
      refuseUnknownKeys(given);
      return planFor(set, readPlanRequest(set, request, given));
    },
    addLink(link) {
      checkNewLink(link);
      set.addLink(link);
    },
    removeLink: (id) => set.removeLink(id),
  };
}

/** Links that were stored with such keys still load. */
function warnOfStrayKeys(links: EngineOptions['links'] = []): void {
  try {
    for (const link of links) checkNewLink(link);
  } catch (error) {
    process.emitWarning(messageOf(error), 'CedarGateWarning');
  }
}

export function checkEvaluatorName(name: unknown): void {
  if (name !== undefined && name !== 'compiled' && name !== 'reference') {
    throw invalidOption("`evaluator` must be 'compiled' or 'reference'.");
  }
}

function decideByReference(set: PolicySet, fixed: readonly EntityJson[]): Engine['decide'] {
  const reference = new ReferenceEvaluator(set, set.schema);
  return (request, given = NO_ENTITIES) => {
    checkEntityList(given);
    const replaced = new EntityMap<true>();
    for (const json of given) replaced.set(identifyEntity(json), true);
    const kept = fixed.filter((json) => !replaced.get(identifyEntity(json)));
    return reference.decide(request, [...kept, ...given]);
  };
}
