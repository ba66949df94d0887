import {
  CedarGateError,
  describePlace,
  messageOf,
  type Log,
  type Problem,
  type Work,
} from '@cedar-gate/engine';
import { strayLinkKeys } from '../links/stray-keys';
import type { Prepared } from './prepare';
import { isBlank } from './removals';

const ERRORS_IN_FULL = 50;
const WARNINGS_IN_FULL = 20;
const IDS_ON_A_LINE = 500;
const UNPROVIDED = /reads the attributes or ancestors of .*, which nothing provides .*/;

/** What can fail, each apart from the others. */
export type Step = 'files' | 'published set' | 'source' | 'doubt' | 'write';

const CONSEQUENCES: Record<Step, string> = {
  files: 'The files were not reloaded',
  'published set': 'The published policies were not loaded',
  source: 'The policy source cannot be read',
  doubt: 'The policy source may lack changes',
  write: 'Changes are waiting to be saved',
};

const RECOVERIES: Partial<Record<Step, string>> = {
  source: 'The policy source can be read again.',
  doubt: 'The policy source is up to date again.',
  write: 'No more changes are waiting to be saved.',
};

/** Tells the log how loading goes, without saying anything twice. */
export class LoadLog {
  private readonly failures = new Map<Step, { summary: string; whole: string }>();
  private warned = new Set<string>();

  constructor(readonly log: Log) {}

  /** On one line, and without the policy's text: a health route may show it. */
  get lastError(): string | null {
    return [...this.failures.values()].at(-1)?.summary ?? null;
  }

  isFailing(...steps: Step[]): boolean {
    return steps.some((step) => this.failures.has(step));
  }

  failed(step: Step, error: unknown): void {
    const problems =
      error instanceof CedarGateError ? error.problems : [{ message: messageOf(error) }];
    const lines = problems
      .slice(0, ERRORS_IN_FULL)
      .map((problem) => `${CONSEQUENCES[step]}: ${toLine(problem)}`);
    const unlisted = problems.length - lines.length;
    if (unlisted > 0) lines.push(`${CONSEQUENCES[step]}: there are ${unlisted} more problems.`);
    const whole = lines.join('\n');
    if (this.failures.get(step)?.whole === whole) return;

    const more = problems.length > 1 ? ` (and ${problems.length - 1} more)` : '';
    this.failures.delete(step);
    this.failures.set(step, { summary: `${lines[0]}${more}`, whole });
    for (const line of lines) this.log.error(line);
  }

  succeeded(step: Step): void {
    const recovery = RECOVERIES[step];
    if (this.failures.delete(step) && recovery) this.log.info(recovery);
  }

  /** Logs the warnings that the set before did not have. */
  *warnAbout({ snapshot, inputs }: Prepared): Work<void> {
    const emptyFiles = inputs.policies
      .filter(({ file, text }) => file !== undefined && isBlank(text))
      .map(({ name }): Problem => ({ message: `The policy file ${name} is empty.` }));
    const warned = new Set<string>();
    const fresh: Problem[] = [];
    const ofFiles = [...emptyFiles, ...(yield* strayLinkKeys(inputs))];
    for (const warning of [
      ...ofFiles,
      ...snapshot.warnings,
      ...snapshot.unprovided,
      ...snapshot.optionWarnings,
    ]) {
      // Not by its line, which any edit above it moves.
      const key = `${warning.policyId} ${warning.message}`;
      if (!this.warned.has(key)) fresh.push(warning);
      warned.add(key);
      yield;
    }
    this.warned = warned;
    for (const warning of fresh.slice(0, WARNINGS_IN_FULL)) this.log.warn(toLine(warning));
    yield* this.summarize(fresh.slice(WARNINGS_IN_FULL));
  }

  /** Counts warnings, but names each policy that reads what nothing provides: it will fail. */
  private *summarize(warnings: readonly Problem[]): Work<void> {
    const idsByFault = new Map<string, string[]>();
    let others = 0;
    for (const { message, help, policyId } of warnings) {
      const reads = UNPROVIDED.exec(message)?.[0];
      const [fault, id] = [toLine({ message: reads ?? '', help }), `\`${policyId}\``];
      if (reads === undefined) others++;
      else if (!idsByFault.get(fault)?.push(id)) idsByFault.set(fault, [id]);
      yield;
    }
    for (const [fault, ids] of idsByFault) {
      for (let start = 0; start < ids.length; start += IDS_ON_A_LINE) {
        const named = ids.slice(start, start + IDS_ON_A_LINE).join(', ');
        this.log.warn(`Each of these policies ${fault}: ${named}`);
        yield;
      }
    }
    if (others > 0)
      this.log.warn(`There are ${others} more warnings. \`cedar-gate validate\` lists them.`);
  }
}

function toLine({ location, message, help }: Problem): string {
  return `${location ? `${describePlace(location)}: ` : ''}${message}${help ? ` (${help})` : ''}`;
}
