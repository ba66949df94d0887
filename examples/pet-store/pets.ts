export interface Pet {
  readonly id: number;
  readonly name: string;
  readonly price: number;
  readonly addedBy?: string;
}

export type NewPet = Pick<Pet, 'name' | 'price'>;

/** Stands in for a database. */
export class Pets {
  private readonly byId = new Map<string, Pet>([['1', { id: 1, name: 'Goldfish', price: 5 }]]);
  private lastId = 1;

  list(): Pet[] {
    return [...this.byId.values()];
  }

  get(id: string): Pet | undefined {
    return this.byId.get(id);
  }

  add({ name, price }: NewPet, addedBy: string): Pet {
    const pet = { id: ++this.lastId, name, price, addedBy };
    this.byId.set(String(pet.id), pet);
    return pet;
  }

  remove(id: string): boolean {
    return this.byId.delete(id);
  }
}
