import type { EntityUid } from '../json';

interface Entry<Item> {
  readonly type: string;
  item: Item;
  next: Entry<Item> | undefined;
}

/** A map keyed by uid. It hashes the id alone, so a look-up builds no key. */
export class EntityMap<Item> {
  private readonly byId = new Map<string, Entry<Item>>();

  get isEmpty(): boolean {
    return this.byId.size === 0;
  }

  get(uid: EntityUid): Item | undefined {
    return this.entry(uid)?.item;
  }

  set(uid: EntityUid, item: Item): void {
    const entry = this.entry(uid);
    if (entry) entry.item = item;
    else this.byId.set(uid.id, { type: uid.type, item, next: this.byId.get(uid.id) });
  }

  delete({ type, id }: EntityUid): void {
    const without = (entry: Entry<Item> | undefined): Entry<Item> | undefined =>
      !entry || entry.type === type ? entry?.next : { ...entry, next: without(entry.next) };
    const rest = without(this.byId.get(id));
    if (rest) this.byId.set(id, rest);
    else this.byId.delete(id);
  }

  *values(): Generator<Item> {
    for (const first of this.byId.values()) {
      for (let entry: Entry<Item> | undefined = first; entry; entry = entry.next) yield entry.item;
    }
  }

  private entry(uid: EntityUid): Entry<Item> | undefined {
    let entry = this.byId.get(uid.id);
    while (entry && entry.type !== uid.type) entry = entry.next;
    return entry;
  }
}
