import { sourceOfList, type Inputs } from '../inputs/inputs';
import type { Part, Removal } from './removals';

const PARTS: readonly Part[] = ['schema', 'policies', 'links', 'entities'];

/** The content of one part's files, by name. */
export type Texts = ReadonlyMap<string | undefined, string>;

/**
 * Says when a watched change may take things away. Each removal has its own clock, which runs for
 * as long as the files lack the thing, however often they are written meanwhile.
 */
export class Hold {
  /** When the change that was last weighed may be loaded. */
  dueAt = -Infinity;
  private since = new Map<string, number>();
  private previous: Inputs | undefined;
  private unreadableSince = Infinity;
  /** The parts that have a removal which may be a cut. */
  private readonly suspects = new Set<Part>();
  /** Since the last reading: each part's latest state that had something which that reading lacks. */
  private readonly glimpsed = new Map<Part, Texts>();
  /** The parts where such a state has passed unweighed. It may have had what seems removed. */
  private readonly missed = new Set<Part>();

  constructor(private readonly delay: number) {}

  /** @param seenAt When the files were first found as they are. */
  weigh(files: Inputs, removals: readonly Removal[], seenAt: number): void {
    if (seenAt - this.unreadableSince >= this.delay) this.clear();
    for (const part of this.glimpsed.keys()) this.noteSuccessor(part, textsOf(files, part));
    const inMidSave = [
      ...this.missed,
      ...(this.previous ? partsInMidSave(this.previous, files) : []),
    ];
    const since = new Map<string, number>();
    let [oldest, newestSuspect] = [Infinity, -Infinity];
    for (const { key, part, mayBeCut } of removals) {
      const start = mayBeCut && inMidSave.includes(part) ? seenAt : (this.since.get(key) ?? seenAt);
      since.set(key, start);
      oldest = Math.min(oldest, start);
      if (mayBeCut) newestSuspect = Math.max(newestSuspect, start);
    }
    // Were each removal to wait its full time, a stream of them would hold the first for ever.
    this.dueAt = removals.length > 0 ? Math.max(oldest, newestSuspect) + this.delay : -Infinity;
    this.clear();
    [this.since, this.previous, this.unreadableSince] = [since, files, Infinity];
    for (const { part, mayBeCut } of removals) if (mayBeCut) this.suspects.add(part);
  }

  /** The parts of which a glimpse could restart a clock. */
  suspectParts(now: number): Part[] {
    const isTiming = Number.isFinite(this.delay) && now - this.unreadableSince < this.delay;
    return isTiming ? [...this.suspects] : [];
  }

  /** Takes a state of the files between two readings. One on the way to either reading is no news. */
  glimpse(part: Part, texts: Texts): void {
    if (!this.previous || beginWith(textsOf(this.previous, part), texts)) return;
    this.noteSuccessor(part, texts);
    this.glimpsed.set(part, texts);
  }

  /** The clocks run on through a short spell, for most programs empty a file to save it. */
  noteUnreadable(seenAt: number): void {
    this.unreadableSince = Math.min(this.unreadableSince, seenAt);
  }

  clear(): void {
    for (const state of [this.since, this.suspects, this.glimpsed, this.missed]) state.clear();
    this.previous = undefined;
  }

  private noteSuccessor(part: Part, texts: Texts): void {
    const earlier = this.glimpsed.get(part);
    if (earlier && !beginWith(texts, earlier)) this.missed.add(part);
  }
}

function beginWith(texts: Texts, starts: Texts): boolean {
  return [...starts].every(([name, start]) => (texts.get(name) ?? '').startsWith(start));
}

/** The parts where one of two readings is the other cut short: a file ends earlier, or is missing. */
export function partsInMidSave(a: Inputs, b: Inputs): Part[] {
  return PARTS.filter((part) => {
    const [one, other] = [textsOf(a, part), textsOf(b, part)];
    if (one.size !== other.size) return true;
    return [...one].some(([name, text]) => {
      const twin = other.get(name) ?? '';
      return text !== twin && (text.startsWith(twin) || twin.startsWith(text));
    });
  });
}

function textsOf(inputs: Inputs, part: Part): Texts {
  if (part === 'policies') return new Map(inputs.policies.map(({ name, text }) => [name, text]));
  const source = part === 'schema' ? inputs.schema : sourceOfList.get(inputs[part]);
  return new Map([[part, source?.text ?? '']]);
}
