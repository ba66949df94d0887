import { own } from '@cedar-gate/engine';
import type { Warn } from '../warnings';
import type { ApiDocument } from './document';
import { listIn, objectIn, textsIn } from './fields';
import type { Operation } from './operations';

/**
 * The sets of OAuth scopes that the document says are enough for an operation: any one set, with
 * every scope in it. A requirement that a scope cannot meet by itself gives no set.
 */
export function scopeSets(document: ApiDocument, operation: Operation, warn: Warn): string[][] {
  const { components, securityDefinitions, security } = document.root;
  const schemes = objectIn(objectIn(components).securitySchemes ?? securityDefinitions);
  const isOAuth = (name: string): boolean => {
    const type = document.resolve(own(schemes, name) ?? {}, warn)?.type;
    return type === 'oauth2' || type === 'openIdConnect';
  };
  return listIn(operation.fields.security ?? security).flatMap((value) => {
    const requirement = objectIn(value);
    const names = Object.keys(requirement);
    const scopes = names
      .filter(isOAuth)
      .flatMap((name) => textsIn(requirement[name]))
      // As a token's `scope` is split.
      .flatMap((scope) => scope.match(/[^ ]+/g) ?? []);
    if (scopes.length === 0) return [];
    const others = names.filter((name) => !isOAuth(name));
    if (others.length === 0) return [[...new Set(scopes)].sort()];
    warn('unchecked_security', `${scopes.join(' ')} with ${others.join(' and ')}`);
    return [];
  });
}
