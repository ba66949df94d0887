const LINES_A_KEY = 10;
const KEYS = 1000;
const PERIOD_MS = 60_000;

/** Keeps a fault that recurs on every request, or on every row of a batch, from flooding the log. */
export class Quota {
  private readonly used = new Map<string, number>();
  private periodStart = -Infinity;

  admits(key: string): boolean {
    const now = performance.now();
    if (now - this.periodStart >= PERIOD_MS) {
      this.periodStart = now;
      this.used.clear();
    }
    const count = this.used.get(key) ?? 0;
    if (count >= LINES_A_KEY || (count === 0 && this.used.size >= KEYS)) return false;
    this.used.set(key, count + 1);
    return true;
  }
}
