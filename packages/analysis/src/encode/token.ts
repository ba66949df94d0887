import { groupTypeOf, isStored, tokenPrincipalType } from '@cedar-gate/authorizer';
import type { Schema } from '@cedar-gate/engine';
import { FALSE, type Term, type Terms } from '../smt/terms';
import { Undecided } from '../undecided';
import type { RequestKind } from './kinds';
import type { SymbolicEntity } from './symbolic';

/** What the token says of the principal, beside what is stored. */
export class Token {
  /** None where no token stands for the principal's type, and the app names the principal. */
  readonly subject: SymbolicEntity | undefined;
  readonly groupType: string | undefined;
  /** Each says that something comes from the token. */
  readonly statements = new Set<Term>();
  private readonly groupTypes = new Set<string | undefined>();

  constructor(
    private readonly terms: Terms,
    private readonly schemas: readonly Schema[],
    { action, principalType }: RequestKind,
  ) {
    const types = schemas.flatMap((schema) => {
      const declared = schema.actions.get(action);
      if (!declared?.principalTypes.includes(principalType)) return [];
      return [tokenPrincipalType(declared, schema)];
    });
    const own = types.flatMap((type) => (type?.name === principalType ? type : []));
    if (own.length === 0) return;
    if (own.length < types.length)
      throw new Undecided(`the two schemas disagree on whether a token is a ${principalType}`);
    const term = terms.unknown('Handle', 'principal');
    this.subject = { kind: 'Entity', type: principalType, term };
    for (const type of own) this.groupTypes.add(groupTypeOf(type));
    this.groupType = [...this.groupTypes].find(Boolean);
  }

  isSubject({ type, term, draftOf = term }: SymbolicEntity): Term {
    return type === this.subject?.type ? this.terms.equal(draftOf, this.subject.term) : FALSE;
  }

  /** Whether the token names `group` among its groups. */
  lists(group: SymbolicEntity): Term {
    if (group.type !== this.groupType) return FALSE;
    if (this.groupTypes.size > 1)
      throw new Undecided("the two schemas disagree on the type of a token's groups");
    return this.statement('the token lists', [group.term]);
  }

  /** Whether the attribute is left to a claim, since what is stored says nothing of it. */
  gives(owner: SymbolicEntity, name: string): Term {
    const isSubject = this.isSubject(owner);
    const mayCount = this.schemas.some(({ entityTypes }) => {
      const attribute = entityTypes.get(owner.type)?.shape.attributes.get(name);
      return attribute && !isStored(attribute);
    });
    if (isSubject === FALSE || !mayCount) return FALSE;
    const key = `the token gives ${owner.draftOf ? 'the draft' : 'its subject'} ${JSON.stringify(name)}`;
    return this.terms.and(isSubject, this.statement(key));
  }

  private statement(key: string, args: readonly Term[] = []): Term {
    const term = this.terms.unknown('Bool', key, args);
    this.statements.add(term);
    return term;
  }
}
