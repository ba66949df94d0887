import { fitsLong, subtract, toLong, type Long } from '../values/long';
import { ExtensionValue } from '../values/value';

export const MILLISECONDS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 } as const;

export class Duration extends ExtensionValue {
  readonly kind = 'duration';

  constructor(readonly milliseconds: Long) {
    super();
  }

  get key(): Long {
    return this.milliseconds;
  }

  /** Whole units, rounded toward zero. */
  count(unit: keyof typeof MILLISECONDS): Long {
    return toLong(BigInt(this.milliseconds) / BigInt(MILLISECONDS[unit]));
  }

  toString(): string {
    return `${this.milliseconds}ms`;
  }
}

export class Datetime extends ExtensionValue {
  readonly kind = 'datetime';

  /** @param milliseconds Since the Unix epoch. */
  constructor(readonly milliseconds: Long) {
    super();
  }

  get key(): Long {
    return this.milliseconds;
  }

  toTime(): Duration {
    const remainder = Number(BigInt(this.milliseconds) % BigInt(MILLISECONDS.d));
    return new Duration(remainder < 0 ? remainder + MILLISECONDS.d : remainder);
  }

  toDate(): Datetime {
    return new Datetime(subtract(this.milliseconds, this.toTime().milliseconds));
  }

  /** The text that `datetime()` reads. Outside the years 0 to 9999 there is none. */
  toLiteral(): string | undefined {
    const text = new Date(Number(this.milliseconds)).toJSON() as string | null;
    return text !== null && /^\d/.test(text) ? text : undefined;
  }

  toString(): string {
    return this.toLiteral() ?? `${this.milliseconds}ms from the epoch`;
  }
}

const DATETIME =
  /^(\d{4}-\d\d-(\d\d))(?:(T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?)(?:Z|([+-])([01]\d|2[0-3])([0-5]\d)))?$/;

export function parseDatetime(text: string): Datetime | undefined {
  const [, date, day, time = 'T00:00:00', sign, hours = 0, minutes = 0] = DATETIME.exec(text) ?? [];
  if (date === undefined) return undefined;
  const local = new Date(`${date}${time}Z`);
  // JavaScript reads February 30 as a day in March.
  if (local.getUTCDate() !== Number(day)) return undefined;
  const offset = Number(hours) * MILLISECONDS.h + Number(minutes) * MILLISECONDS.m;
  return new Datetime(local.getTime() + (sign === '-' ? offset : -offset));
}

// No count of more than 19 digits fits, and a huge one would be slow to read.
const DURATION_PARTS = Object.keys(MILLISECONDS).map((unit) => `(?:0*([1-9]\\d{0,18}|0)${unit})?`);
const DURATION = new RegExp(`^-?(?=\\d)${DURATION_PARTS.join('')}$`);

export function parseDuration(text: string): Duration | undefined {
  const counts = DURATION.exec(text)?.slice(1);
  if (!counts) return undefined;
  const length = Object.values(MILLISECONDS).reduce(
    (sum, unit, position) => sum + BigInt(counts[position] ?? 0) * BigInt(unit),
    0n,
  );
  const signed = text.startsWith('-') ? -length : length;
  return fitsLong(signed) ? new Duration(toLong(signed)) : undefined;
}
