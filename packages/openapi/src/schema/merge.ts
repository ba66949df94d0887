import { quote } from '@cedar-gate/engine';
import type { CedarType } from '../types/cedar-type';
import type { Warn } from '../warnings';
import {
  commonTypeOf,
  mapValues,
  type ActionDeclaration,
  type EntityDeclaration,
  type Namespace,
  type Namespaces,
} from './namespace';

/** A common type of this name adds its attributes to the context of every generated action. */
const SHARED_CONTEXT = 'SharedContext';

/** Adds the user's declarations to the generated ones. Where both give a type, the user's wins. */
export function mergeAdditions(
  generated: Namespace,
  name: string,
  additions: Namespaces,
  warn: Warn,
): Namespace {
  const added = Object.hasOwn(additions, name) ? additions[name] : undefined;
  if (!added) return generated;
  warnOfStrays(generated, added, warn);

  const expand = (type: CedarType): CedarType => {
    const common = commonTypeOf(type, name, additions);
    return common?.namespace === name ? expand(common.type) : type;
  };
  const mergeTypes = (base: CedarType, extra: CedarType): CedarType => {
    const { attributes } = expand(extra);
    if (base.attributes && attributes) {
      return { ...base, attributes: mergeEach(base.attributes, attributes, mergeTypes) };
    }
    // How a parameter is sent does not change with its type.
    return base.annotations
      ? { ...extra, annotations: { ...base.annotations, ...extra.annotations } }
      : extra;
  };
  const mergeEntities = (base: EntityDeclaration, extra: EntityDeclaration): EntityDeclaration => ({
    ...base,
    ...extra,
    ...(base.memberOfTypes && {
      memberOfTypes: [...new Set([...base.memberOfTypes, ...(extra.memberOfTypes ?? [])])],
    }),
    ...(base.shape && extra.shape && { shape: mergeTypes(base.shape, extra.shape) }),
  });
  const withContext = (action: ActionDeclaration, extra?: CedarType): ActionDeclaration => {
    const { appliesTo } = action;
    if (!appliesTo?.context || !extra) return action;
    return {
      ...action,
      appliesTo: { ...appliesTo, context: mergeTypes(appliesTo.context, extra) },
    };
  };
  const mergeActions = (base: ActionDeclaration, extra: ActionDeclaration): ActionDeclaration => {
    const { appliesTo } = withContext(base, extra.appliesTo?.context);
    const stated = extra.appliesTo?.principalTypes.length ? extra.appliesTo : undefined;
    return {
      annotations: { ...base.annotations, ...extra.annotations },
      memberOf: [...(base.memberOf ?? []), ...(extra.memberOf ?? [])],
      ...(appliesTo && { appliesTo: { ...appliesTo, ...stated, context: appliesTo.context } }),
    };
  };

  const shared = added.commonTypes?.[SHARED_CONTEXT];
  const actions = mapValues(generated.actions, (action) => withContext(action, shared));
  return {
    annotations: { ...added.annotations, ...generated.annotations },
    commonTypes: mergeEach(generated.commonTypes ?? {}, added.commonTypes ?? {}, mergeTypes),
    entityTypes: mergeEach(generated.entityTypes, added.entityTypes, mergeEntities),
    actions: mergeEach(actions, added.actions, mergeActions),
  };
}

/** `action getPet in [sensitive];` outlives a renamed operation, which then leaves the group. */
function warnOfStrays(generated: Namespace, added: Namespace, warn: Warn): void {
  const parents = Object.values(added.actions).flatMap(({ memberOf = [] }) => memberOf);
  const groups = new Set(parents.map(({ id }) => id));
  for (const [id, { appliesTo }] of Object.entries(added.actions)) {
    const isUsed = Object.hasOwn(generated.actions, id) || groups.has(id);
    if (!isUsed && !appliesTo?.principalTypes.length) warn('stray_action', quote(id));
  }
}

function mergeEach<Value>(
  base: Readonly<Record<string, Value>>,
  extra: Readonly<Record<string, Value>>,
  merge: (base: Value, extra: Value) => Value,
): Record<string, Value> {
  const merged = new Map(Object.entries(base));
  for (const [name, value] of Object.entries(extra)) {
    const before = merged.get(name);
    merged.set(name, before === undefined ? value : merge(before, value));
  }
  return Object.fromEntries(merged);
}
