import { Authorizer, resolveType, type Loader, type Providers } from '@cedar-gate/authorizer';
import {
  invalidOption,
  loadPolicySet,
  loadSchema,
  messageOf,
  resolveSchema,
  typesNamed,
  type CheckedPolicies,
  type PolicyFile,
  type PolicySet,
  type Problem,
  type Schema,
  type SchemaJson,
  type TemplateLink,
  type Work,
} from '@cedar-gate/engine';
import { RouteTable, parsePublicRoute } from '@cedar-gate/routes';
import { versionOf, type Inputs } from '../inputs/inputs';
import { DEFAULT_TIMEOUT_MS, type StoreOptions } from '../options';
import { refuseBadAnnotations } from '../policies/annotations';
import { reviewPolicies, unprovidedWarnings, type Review } from '../policies/warnings';
import { refusePublicAnonymous, withAnonymous } from './anonymous';
import { explainLoadError } from './load-errors';
import { Operations, type Operation } from './operations';
import { misplacedPublicRoutes, publicOperations, switchedOffPolicies } from './public-routes';
import { withResources } from './resources';
import { strayRedactions, unknownEntityKeys } from './warnings';

/** One consistent set of schema, policies and entities. A request keeps the one that it began with. */
export interface Snapshot extends Review {
  readonly version: string;
  readonly schema: Schema;
  /** The same object for as long as the schema is unchanged. */
  readonly schemaSource: Inputs['schema'];
  readonly operations: Operations;
  readonly routes: RouteTable<Operation>;
  readonly authorizer: Authorizer;
  /** For the candidate policies. */
  readonly shadow: Authorizer | undefined;
  /** Where `warnings` are about the policies themselves, these are about how they fit the options. */
  readonly optionWarnings: readonly Problem[];
  /** About the policies that read what no loader, fixed entity or hook gives. */
  readonly unprovided: readonly Problem[];
}

export type SnapshotOptions = Pick<
  StoreOptions,
  | 'public'
  | 'anonymous'
  | 'resources'
  | 'loaders'
  | 'suppliedByHooks'
  | 'timeout'
  | 'evaluator'
  | 'redact'
>;

/** Checks the inputs against each other and compiles them. Throws a `CedarGateError` on any fault. */
export function* buildSnapshot(inputs: Inputs, options: SnapshotOptions): Work<Snapshot> {
  const schema = yield* schemaOf(inputs, options);
  const operations = new Operations(schema);
  yield;
  const routes = buildRoutes(operations, options.public ?? []);

  function* load(
    policies: readonly PolicyFile[],
    links: readonly TemplateLink[],
    checked?: CheckedPolicies,
  ): Work<PolicySet> {
    try {
      const set = yield* loadPolicySet({
        policies,
        schema,
        links,
        entities: inputs.entities,
        checked,
      });
      if (!checked) yield* refuseBadAnnotations(set);
      return set;
    } catch (error) {
      throw explainLoadError(error, inputs, schema);
    }
  }
  const policies = yield* load(inputs.policies, inputs.links, inputs.checked?.policies);
  const candidates = inputs.shadow && (yield* load(inputs.shadow, [], inputs.checked?.shadow));
  const providers = listProviders(schema, policies, options);
  const build = (set: PolicySet): Work<Authorizer> =>
    Authorizer.build(set, operations.actions, providers, options.evaluator);
  const authorizer = yield* build(policies);
  const shadow = candidates && (yield* build(candidates));
  for (const link of shadow ? inputs.links : []) {
    linkShadow(shadow, link);
    yield;
  }

  const review = inputs.checked?.review ?? (yield* reviewPolicies(authorizer));
  const unprovided = yield* unprovidedWarnings(authorizer, review, typesFromHooks(schema, options));
  const optionWarnings = [
    ...switchedOffPolicies(authorizer, publicOperations(operations.all, options.public)),
    ...misplacedPublicRoutes(operations, options.public ?? []),
    ...strayRedactions(operations, options.redact ?? []),
    ...unknownEntityKeys(inputs.entities),
  ];
  return {
    version: versionOf(inputs),
    schema,
    schemaSource: inputs.schema,
    operations,
    routes,
    authorizer,
    shadow,
    ...review,
    optionWarnings,
    unprovided,
  };
}

function* schemaOf({ schema, checked }: Inputs, options: SnapshotOptions): Work<Schema> {
  const { resources, anonymous = [] } = options;
  refusePublicAnonymous(anonymous, options.public ?? []);
  if (checked) return resolveSchema(checked.schema ?? (JSON.parse(schema.text) as SchemaJson));
  let loaded = yield* loadSchema(schema);
  if (resources) loaded = yield* loadSchema({ text: '', json: withResources(loaded, resources) });
  if (anonymous.length === 0) return loaded;
  return yield* loadSchema({ text: '', json: withAnonymous(loaded, anonymous) });
}

/** A candidate set gets the links that fit it: it may well have dropped or reshaped a template. */
export function linkShadow(shadow: Authorizer | undefined, link: TemplateLink): void {
  try {
    shadow?.policies.addLink(link);
  } catch {
    // What this changes is recorded, request by request, as a difference.
  }
}

export function buildRoutes(
  { all }: Operations,
  publicRoutes: readonly string[],
): RouteTable<Operation> {
  const routes = new RouteTable<Operation>();
  for (const operation of all) {
    if (operation.route) routes.add(operation.route.method, operation.route.template, operation);
  }
  for (const { method, template } of publicRoutes.map(parsePublicRoute))
    routes.makePublic(method, template);
  return routes;
}

function typesFromHooks(schema: Schema, { suppliedByHooks = [] }: SnapshotOptions): string[] {
  return suppliedByHooks.map((name, index) => {
    try {
      return resolveType(name, schema).name;
    } catch (error) {
      throw invalidOption(`\`suppliedByHooks[${index}]\`: ${messageOf(error)}`);
    }
  });
}

function listProviders(schema: Schema, policies: PolicySet, options: SnapshotOptions): Providers {
  const loaders = new Map<string, Loader>();
  for (const [name, loader] of Object.entries(options.loaders ?? {})) {
    try {
      if (loader) loaders.set(resolveType(name, schema).name, loader);
    } catch (error) {
      const isUndeclared = typesNamed(name, schema).length === 0;
      const help = isUndeclared ? ' If the type is new, declare it and run generate-schema.' : '';
      throw invalidOption(`\`loaders.${name}\`: ${messageOf(error)}${help}`);
    }
  }
  const providedTypes = new Set(loaders.keys());
  for (const { uid } of policies.entities.values()) providedTypes.add(uid.type);
  return {
    schema,
    fixed: policies.entities,
    loaders,
    providedTypes,
    timeout: options.timeout ?? DEFAULT_TIMEOUT_MS,
  };
}
