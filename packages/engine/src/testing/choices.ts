import fc from 'fast-check';

/**
 * Numbers from fast-check that a generator turns into a schema, a policy or a request. A failure
 * shrinks to the policies that cause it; shrinking each number as well would take minutes.
 */
export function tape(length: number): fc.Arbitrary<number[]> {
  return fc.noShrink(fc.noBias(fc.array(fc.nat(0xffff), { minLength: length, maxLength: length })));
}

/** Reads a tape. Past its end every choice is the first, which is the simplest. */
export class Choices {
  private position = 0;

  constructor(private readonly numbers: readonly number[]) {}

  below(limit: number): number {
    return (this.numbers[this.position++] ?? 0) % limit;
  }

  percent(chance: number): boolean {
    return this.below(100) >= 100 - chance;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  /** Runs one of the alternatives. */
  oneOf<Item>(...alternatives: (() => Item)[]): Item {
    return this.pick(alternatives)();
  }

  some<Item>(items: readonly Item[], chance: number): Item[] {
    return items.filter(() => this.percent(chance));
  }

  list<Item>(least: number, most: number, make: () => Item): Item[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}
