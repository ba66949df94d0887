import type { ApiDocument } from '../document/document';
import { listIn, objectIn, textIn, textsIn } from '../document/fields';
import type { Operation } from '../document/operations';
import { scopeSets } from '../document/security';
import type { Warn } from '../warnings';
import type { ActionDeclaration } from './namespace';

export const READ_GROUP = 'method:read';
export const WRITE_GROUP = 'method:write';
export const READ_VERBS = ['get', 'head', 'options', 'query'];

/** Collects the action groups: by method, by tag, and by the OAuth scopes that are enough. */
export class ActionGroups {
  readonly declared = new Map<string, ActionDeclaration>([
    [READ_GROUP, {}],
    [WRITE_GROUP, {}],
  ]);
  private readonly parentTags = new Map<string, string | undefined>();

  constructor(private readonly document: ApiDocument) {
    for (const { name, parent } of listIn(document.root.tags).map(objectIn)) {
      this.parentTags.set(textIn(name) ?? '', textIn(parent));
    }
  }

  /** Declares the groups that the operation is in, and gives their names. */
  join(operation: Operation, warn: Warn): string[] {
    // OpenAPI 3.2 nests tags. Joining each ancestor outright needs no care for cycles.
    const tags = new Set(textsIn(operation.fields.tags));
    for (const tag of tags) tags.add(this.parentTags.get(tag) ?? tag);
    const groups = new Map<string, ActionDeclaration>([...tags].map((tag) => [`tag:${tag}`, {}]));
    for (const scopes of scopeSets(this.document, operation, warn)) {
      const oauthScopes = scopes.join(' ');
      groups.set(`scope:${oauthScopes}`, { annotations: { oauthScopes } });
    }
    for (const [name, group] of groups) this.declared.set(name, group);
    return [READ_VERBS.includes(operation.verb) ? READ_GROUP : WRITE_GROUP, ...groups.keys()];
  }
}
