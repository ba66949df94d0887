import { EntityRef, isLike } from '@cedar-gate/engine';
import { languageOf } from '../encode/patterns';
import type { SymbolicEntity } from '../encode/symbolic';
import type { World } from '../encode/world';
import type { Model } from '../smt/model';
import type { Term } from '../smt/terms';
import { Undecided } from '../undecided';

/** Gives the handles of a solution their text: a literal's own, or a new one for each value. */
export class Names {
  /** By entity type, or "" for strings, and the handle's value. */
  private readonly texts = new Map<string, string>();
  private readonly taken = new Set<string>();

  constructor(
    private readonly world: World,
    private readonly model: Model,
  ) {
    for (const [term, text] of world.strings.literals) this.assign('', term, text);
    for (const [term, { type, id }] of world.entities.literals) this.assign(type, term, id);
  }

  uid({ type, term }: SymbolicEntity): EntityRef {
    const stem = type.replace(/^.*::/, '').toLowerCase();
    const id =
      this.texts.get(this.keyOf(type, term)) ??
      this.assign(
        type,
        term,
        this.world.choicesOf(type)?.[0] ?? this.unused(type, (n) => stem + n),
      );
    return new EntityRef(type, id);
  }

  string(term: Term): string {
    return this.texts.get(this.keyOf('', term)) ?? this.assign('', term, this.invent(term));
  }

  /** A new text that matches the right patterns, and is readable if they let it be. */
  private invent(term: Term): string {
    const demands = this.world.strings.demandsOn(term, this.model);
    const language = languageOf(demands);
    if (!('parts' in language)) throw new Undecided('the solver made up an impossible string');
    const readable = this.unused('', (n) => language.parts.join(`text${n}`));
    if (demands.every(({ pattern, matches }) => isLike(readable, pattern) === matches))
      return readable;
    const spelled = demands.flatMap(({ pattern }) => pattern).join('');
    let filler = [...'xyz0123456789'].find((character) => !spelled.includes(character)) ?? '';
    for (let point = 0x10000; spelled.includes(filler); point++)
      filler = String.fromCodePoint(point);
    return this.unused('', (n) => language.parts.join(filler.repeat(n)));
  }

  private unused(type: string, spell: (number: number) => string): string {
    let number = 1;
    while (this.taken.has(`${type} ${spell(number)}`)) number++;
    return spell(number);
  }

  private assign(type: string, term: Term, text: string): string {
    this.texts.set(this.keyOf(type, term), text);
    this.taken.add(`${type} ${text}`);
    return text;
  }

  private keyOf(type: string, term: Term): string {
    return `${type} ${this.model.valueOf(term) ?? term}`;
  }
}
