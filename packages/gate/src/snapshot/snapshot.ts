import {
  invalidOption,
  loadPolicySet,
  loadSchema,
  messageOf,
  type PolicyFile,
  type Problem,
  type Schema,
  type TemplateLink,
  type Work,
} from '@cedar-gate/engine';
import type { Providers } from '../entities/loading';
import { resolveType } from '../entities/supplied';
import { DEFAULT_TIMEOUT_MS, parsePublicRoute, type GateOptions } from '../options';
import { RouteTable } from '../routes/table';
import type { Loader } from '../types';
import { versionOf, type Inputs } from './inputs';
import { explainLoadError } from './load-errors';
import { Operations, type Operation } from './operations';
import { withResources } from './resources';
import { Rulebook } from './rulebook';
import { findUnprovided, misplacedPublicRoutes, strayRedactions } from './warnings';

/** One consistent set of schema, policies and entities. A request keeps the one that it began with. */
export interface Snapshot {
  readonly version: string;
  readonly schema: Schema;
  readonly operations: Operations;
  readonly routes: RouteTable<Operation>;
  readonly providers: Providers;
  readonly rulebook: Rulebook;
  readonly shadow: Rulebook | undefined;
  readonly warnings: readonly Problem[];
}

export type SnapshotOptions = Pick<
  GateOptions,
  'public' | 'resources' | 'loaders' | 'timeout' | 'evaluator' | 'redact'
>;

/** Checks the inputs against each other and compiles them. Throws a `CedarGateError` on any fault. */
export function* buildSnapshot(inputs: Inputs, options: SnapshotOptions): Work<Snapshot> {
  const written = yield* loadSchema(inputs.schema);
  const schema = options.resources
    ? yield* loadSchema({ text: '', json: withResources(written, options.resources) })
    : written;
  const operations = new Operations(schema);
  yield;
  const routes = buildRoutes(operations, options.public ?? []);

  function* compile(
    policies: readonly PolicyFile[],
    links: readonly TemplateLink[],
  ): Work<Rulebook> {
    try {
      const set = yield* loadPolicySet({ policies, schema, links, entities: inputs.entities });
      return yield* Rulebook.compile(set, schema, options.evaluator);
    } catch (error) {
      throw explainLoadError(error, inputs, schema);
    }
  }
  const rulebook = yield* compile(inputs.policies, inputs.links);
  const shadow = inputs.shadow && (yield* compile(inputs.shadow, []));
  for (const link of shadow ? inputs.links : []) {
    linkShadow(shadow, link);
    yield;
  }

  const providers = listProviders(schema, rulebook, options);
  const warnings = [
    ...rulebook.warnings,
    ...findUnprovided(rulebook, providers),
    ...misplacedPublicRoutes(operations, options.public ?? []),
    ...strayRedactions(operations, options.redact ?? []),
  ];
  return {
    version: versionOf(inputs),
    schema,
    operations,
    routes,
    providers,
    rulebook,
    shadow,
    warnings,
  };
}

/** A candidate set gets the links that fit it: it may well have dropped or reshaped a template. */
export function linkShadow(shadow: Rulebook | undefined, link: TemplateLink): void {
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

function listProviders(
  schema: Schema,
  { policies }: Rulebook,
  options: SnapshotOptions,
): Providers {
  const loaders = new Map<string, Loader>();
  for (const [name, loader] of Object.entries(options.loaders ?? {})) {
    try {
      if (loader) loaders.set(resolveType(name, schema).name, loader);
    } catch (error) {
      throw invalidOption(`\`loaders.${name}\`: ${messageOf(error)}`);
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
