import type { Annotations } from '@cedar-gate/engine';
import type { CedarType } from '../types/cedar-type';

/** One namespace in Cedar's JSON form. */
export interface Namespace {
  readonly annotations?: Annotations;
  readonly commonTypes?: Readonly<Record<string, CedarType>>;
  readonly entityTypes: Readonly<Record<string, EntityDeclaration>>;
  readonly actions: Readonly<Record<string, ActionDeclaration>>;
}

export type Namespaces = Readonly<Record<string, Namespace>>;

export interface EntityDeclaration {
  readonly annotations?: Annotations;
  readonly memberOfTypes?: readonly string[];
  readonly shape?: CedarType;
  readonly tags?: CedarType;
  readonly enum?: readonly string[];
}

export interface ActionDeclaration {
  readonly annotations?: Annotations;
  readonly memberOf?: readonly { readonly id: string; readonly type?: string }[];
  readonly appliesTo?: {
    readonly principalTypes: readonly string[];
    readonly resourceTypes: readonly string[];
    readonly context?: CedarType;
  };
}

const RESERVED = /^(true|false|if|then|else|in|is|like|has|__cedar)$/;

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name) && !RESERVED.test(name);
}

export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, it]) => [name, change(it, name)]));
}

/** The common type that `type` names, as seen from `namespace`, and where that is declared. */
export function commonTypeOf(
  type: CedarType,
  namespace: string,
  schema: Namespaces,
): { readonly type: CedarType; readonly namespace: string } | undefined {
  const full = type.type === 'EntityOrCommon' ? (type.name ?? '') : type.type;
  const cut = full.lastIndexOf('::');
  const name = cut < 0 ? full : full.slice(cut + 2);
  for (const home of cut < 0 ? [namespace, ''] : [full.slice(0, cut)]) {
    const declared = schema[home]?.commonTypes ?? {};
    const found = Object.hasOwn(declared, name) ? declared[name] : undefined;
    if (found) return { type: found, namespace: home };
  }
  return undefined;
}
