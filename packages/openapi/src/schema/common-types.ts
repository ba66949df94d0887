import type { CedarType } from '../types/cedar-type';
import { mapValues, type Namespace } from './namespace';

/**
 * Declares once, as a common type, each record that would be written out several times and that
 * the document has a name for: `Pet` becomes `PetInput`, which leaves `Pet` free for an entity type.
 */
export function shareTypes(namespace: Namespace, names: ReadonlyMap<object, string>): Namespace {
  const uses = new Map<object, number>();
  const count = ({ element, attributes }: CedarType): void => {
    if (element) count(element);
    if (!attributes) return;
    const before = uses.get(attributes) ?? 0;
    uses.set(attributes, before + 1);
    if (before === 0 || !names.has(attributes)) Object.values(attributes).forEach(count);
  };
  for (const { appliesTo } of Object.values(namespace.actions)) {
    if (appliesTo?.context) count(appliesTo.context);
  }

  const commonTypes = new Map(Object.entries(namespace.commonTypes ?? {}));
  const declared = new Map<object, string>();
  const nextNumber = new Map<string, number>();
  const freeName = (title: string): string => {
    const stem = `${pascalCase(title)}Input`;
    for (let number = nextNumber.get(stem) ?? 1; ; number++) {
      const name = number === 1 ? stem : stem + number;
      nextNumber.set(stem, number + 1);
      if (!commonTypes.has(name) && !Object.hasOwn(namespace.entityTypes, name)) return name;
    }
  };
  const share = (type: CedarType): CedarType => {
    if (type.element) return { ...type, element: share(type.element) };
    const { attributes, ...rest } = type;
    if (!attributes) return type;
    const title = (uses.get(attributes) ?? 0) > 1 ? names.get(attributes) : undefined;
    if (title === undefined) return { ...type, attributes: mapValues(attributes, share) };
    let name = declared.get(attributes);
    if (name === undefined) {
      declared.set(attributes, (name = freeName(title)));
      commonTypes.set(name, { type: 'Record', attributes: mapValues(attributes, share) });
    }
    return { ...rest, type: name };
  };
  const actions = mapValues(namespace.actions, (action) => {
    const { appliesTo } = action;
    if (!appliesTo?.context) return action;
    return { ...action, appliesTo: { ...appliesTo, context: share(appliesTo.context) } };
  });
  return { ...namespace, commonTypes: Object.fromEntries(commonTypes), actions };
}

function pascalCase(title: string): string {
  const words = title.match(/[A-Za-z\d]+/g) ?? [];
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return joined.replace(/^(?=\d)/, '_');
}
