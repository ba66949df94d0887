import {
  anonymousPrincipal,
  declaresField,
  forecastFor,
  judgesAnonymous,
  unknownAttributes,
} from '@cedar-gate/authorizer';
import {
  CedarGateError,
  isTemplate,
  quote,
  type EntityType,
  type Forecast,
  type Policy,
  type PolicySet,
  type Scope,
} from '@cedar-gate/engine';
import { describeRoute } from '@cedar-gate/routes';
import { publicOperations, type Operation, type Snapshot } from '@cedar-gate/store';
import { judgeCell, type Cell, type Rule } from './cell';

const MAX_CELLS = 1_000_000;

const UNGUARDED: Cell = { access: 'always', reasons: [] };

export interface AccessTable {
  /** The version of the schema, policies, links and entities, as `gate.status()` gives it. */
  readonly version: string;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

export interface Column {
  readonly label: string;
  /** Any signed-in user whose token names just these groups, or else anyone with no credentials. */
  readonly caller: { readonly groups: readonly string[]; readonly isAnonymous?: true };
}

export interface Row {
  readonly operation: Operation;
  readonly isPublic: boolean;
  /** One for each column. */
  readonly cells: readonly Cell[];
}

/** `publicRoutes` are as in the gate's `public` option. */
export function buildTable(
  snapshot: Snapshot,
  named: readonly string[],
  publicRoutes: readonly string[] = [],
): AccessTable {
  const { schema, operations, authorizer, version } = snapshot;
  if ((named.length + 1) * operations.all.length > MAX_CELLS) {
    throw new CedarGateError(
      'limit_exceeded',
      `${named.length} groups and ${operations.all.length} routes make more than ${MAX_CELLS} cells. Choose some groups with --group.`,
    );
  }
  const open = publicOperations(operations.all, publicRoutes);
  const columns: Column[] = [
    { label: '(no group)', caller: { groups: [] } },
    ...named.map((group) => ({ label: groupLabel(group), caller: { groups: [group] } })),
  ];
  if (operations.all.some(({ action }) => judgesAnonymous(action)))
    columns.push({ label: '(anonymous)', caller: { groups: [], isAnonymous: true } });
  const links = distinctLinks(authorizer.policies);
  const byType = new Map<EntityType, Forecast[]>();
  function forecastsFor(type: EntityType): Forecast[] {
    const all =
      byType.get(type) ??
      columns.map(({ caller }) => forecastFor(type, caller.groups, authorizer.providers));
    byType.set(type, all);
    return all;
  }

  function buildRow(operation: Operation): Row {
    const { action, route, principalType } = operation;
    if (open.has(operation))
      return { operation, isPublic: true, cells: columns.map(() => UNGUARDED) };
    const rules = authorizer.policiesFor(action).map((policy): Rule => ({
      policy,
      instances: isTemplate(policy) ? (links.get(policy.id) ?? []) : [policy],
    }));
    // Where a token stands for none of the types, a `principal` hook may give any of them.
    const types = principalType
      ? [principalType]
      : action.principalTypes.flatMap((name) => schema.entityTypes.get(name) ?? []);
    const anonymous = judgesAnonymous(action)
      ? [schema.entityTypes.get(anonymousPrincipal(action).uid.type) ?? []].flat()
      : [];
    const missingContext = unknownAttributes(action.context, {
      hasRequest: route !== undefined,
      hasIdentity: true,
    });
    const kinds = action.resourceTypes.map((resourceType) => ({
      action,
      resourceType,
      missingContext,
      absentContext: declaresField(action) ? ['field'] : [],
    }));
    const cells = columns.map(({ caller }, column) => {
      const asking = caller.isAnonymous
        ? anonymous
        : types.filter((type) => !anonymous.includes(type));
      const forecasts = asking.flatMap((type) => forecastsFor(type)[column] ?? []);
      return judgeCell(
        rules,
        forecasts.flatMap((forecast) => kinds.map((kind) => forecast.on(kind))),
      );
    });
    return { operation, isPublic: false, cells };
  }

  return { version, columns, rows: operations.all.toSorted(byPathAndMethod).map(buildRow) };
}

/** By template. Links that differ only in which user or resource they name come out alike. */
function distinctLinks({ linked, schema }: PolicySet): Map<string, Policy[]> {
  const types = [...(schema?.entityTypes.values() ?? [])];
  const parentTypes = new Set(types.flatMap((type) => type.parentTypes));
  const byTemplate = new Map<string, Policy[]>();
  const seen = new Set<string>();
  const idOf = ({ uid }: Scope): string | null =>
    uid && parentTypes.has(uid.type) ? uid.id : null;
  for (const link of linked.values()) {
    const { templateId = '', principal, resource } = link;
    const key = JSON.stringify([
      templateId,
      principal.uid?.type,
      idOf(principal),
      resource.uid?.type,
    ]);
    if (seen.has(key)) continue;
    seen.add(key);
    if (!byTemplate.get(templateId)?.push(link)) byTemplate.set(templateId, [link]);
  }
  return byTemplate;
}

const METHOD_ORDER = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** Actions without a route come last. */
function byPathAndMethod(left: Operation, right: Operation): number {
  const [a, b] = [sortKey(left), sortKey(right)];
  return Number(a > b) - Number(a < b);
}

function sortKey({ route, action }: Operation): string {
  if (!route) return `1${action.uid.id}\0${action.uid.type}`;
  const rank = METHOD_ORDER.indexOf(route.method);
  // So that /pets/{id} follows /pets, and not /pets-archive.
  const path = route.template.text.replaceAll('/', '\x01');
  return `0${path}\0${rank < 0 ? route.method : rank}\0${action.uid.id}`;
}

export function rowLabel({ operation: { route, action }, isPublic }: Row): string {
  return route ? `${describeRoute(route)}${isPublic ? ' (public)' : ''}` : action.uid.id;
}

/** A name that could be taken for something else, or that hides a character, is quoted. */
export function groupLabel(group: string): string {
  return /^[\p{L}\p{N}_/](?: ?[\p{L}\p{M}\p{N}_.:/@-])*$/u.test(group) ? group : quote(group);
}

/** The policies behind any cell, in source order. */
export function policiesIn({ rows }: AccessTable): Policy[] {
  const policies = new Set<Policy>();
  for (const { cells } of rows)
    for (const { reasons } of cells) for (const { policy } of reasons) policies.add(policy);
  return [...policies].sort((a, b) => a.order - b.order);
}
