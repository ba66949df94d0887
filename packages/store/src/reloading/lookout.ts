import { runInBackground, type Work } from '@cedar-gate/engine';
import { readSource } from '@cedar-gate/files';
import type { InputOptions } from '../inputs/inputs';
import { gatherPolicyFiles } from '../inputs/policy-files';
import { stampFiles } from '../inputs/stamp';
import { isPath } from '../options';
import type { Hold, Texts } from './hold';
import { ignore } from './queue';
import type { Part } from './removals';

/**
 * Shows a hold the states of the files that pass too soon to be offered: a file may be whole for
 * only a moment between two slow saves. It has its own timer, since the watcher waits for builds.
 */
export class Lookout {
  private stamp: string | undefined;
  private isLooking = false;
  private isClosed = false;

  constructor(
    private readonly files: InputOptions,
    private readonly hold: Hold,
    private readonly pause: () => number,
  ) {}

  /** Goes on for as long as the hold times a removal that may be a cut. */
  start(): void {
    if (this.isLooking) return;
    [this.isLooking, this.stamp] = [true, undefined];
    void this.look();
  }

  close(): void {
    this.isClosed = true;
  }

  private async look(): Promise<void> {
    const parts = this.hold.suspectParts(performance.now());
    this.isLooking = parts.length > 0 && !this.isClosed;
    if (!this.isLooking) return;
    const stamp = await runInBackground(stampFiles(this.files));
    for (const part of stamp === this.stamp ? [] : parts) {
      // A file that cannot be read is the watcher's to report.
      const texts = await runInBackground(readTexts(this.files, part)).catch(ignore);
      if (texts) this.hold.glimpse(part, texts);
    }
    this.stamp = stamp;
    setTimeout(() => void this.look(), this.pause()).unref();
  }
}

function* readTexts(files: InputOptions, part: Part): Work<Texts> {
  if (part === 'policies') {
    const schemaFile = isPath(files.schema) ? String(files.schema) : undefined;
    const policies = yield* gatherPolicyFiles(files.policies, schemaFile);
    return new Map(policies.map(({ name, text }) => [name, text]));
  }
  const option = files[part];
  return new Map(isPath(option) ? [[part, readSource(option).text]] : []);
}
