import { EntityRef } from '@cedar-gate/engine';
import { isLike } from '../encode/strings';
import type { SymbolicEntity } from '../encode/symbolic';
import type { World } from '../encode/world';
import type { Model } from '../smt/model';
import type { Term } from '../smt/terms';

/** Gives the handles of a solution their text: a literal's own, or a new one for each value. */
export class Names {
  /** By entity type, or "" for strings, and the handle's value. */
  private readonly texts = new Map<string, string>();
  private readonly taken = new Set<string>();
  /** The characters that Z3's codes stand for. */
  private readonly characters = new Map<number, string>();

  constructor(
    private readonly world: World,
    private readonly model: Model,
  ) {
    for (const [term, text] of world.strings.literals) this.assign('', term, text);
    for (const [term, { type, id }] of world.entities.literals) this.assign(type, term, id);
    for (const [character, code] of world.strings.codes) this.characters.set(code, character);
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

  /** A readable text that matches the right patterns, or failing that the solver's own. */
  private invent(term: Term): string {
    const { world, model } = this;
    const aliases = [...world.strings.tests].filter(
      ([string]) => this.keyOf('', string) === this.keyOf('', term),
    );
    const tests = aliases.flatMap(([, tests]) => [...tests]);
    const matched = tests.flatMap(([test, parts]) => (model.holds(test) ? [parts] : []));
    const readable = [...matched, ['', '']]
      .map((parts) => this.unused('', (n) => parts.join(`text${n}`)))
      .find((text) => tests.every(([test, parts]) => isLike(text, parts) === model.holds(test)));
    if (readable !== undefined) return readable;
    const [alias] = aliases[0] ?? [];
    if (alias && matched.length > 0) {
      return this.decode(model.valueOf(world.strings.characters(alias)) ?? '""');
    }
    return this.unused('', (n) => this.characterOf(0).repeat(n));
  }

  private decode(literal: string): string {
    return literal
      .slice(1, -1)
      .replace(/\\u\{([\da-f]+)\}|""|[^]/gi, (text, hex?: string) =>
        this.characterOf(hex ? parseInt(hex, 16) : text.charCodeAt(0)),
      );
  }

  /** A code that no pattern uses becomes a character that no pattern uses. */
  private characterOf(code: number): string {
    let character = this.characters.get(code);
    if (character !== undefined) return character;
    const used = new Set(this.characters.values());
    character = [...'xyzq0123456789'].find((plain) => !used.has(plain));
    for (let point = 0x10000; !character || used.has(character); point++) {
      character = String.fromCodePoint(point);
    }
    this.characters.set(code, character);
    return character;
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
