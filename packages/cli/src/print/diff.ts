import type { Change, Counterexample, RevisionDiff, Settings } from '@cedar-gate/analysis';
import { formatUid } from '@cedar-gate/engine';
import { printable, type Terminal } from '../terminal';
import { describeExample } from './counterexample';

const LABELS = {
  'more-permissive': ['red', 'more permissive'],
  'less-permissive': ['cyan', 'less permissive'],
  both: ['red', 'more and less permissive'],
  'challenge-changed': ['cyan', 'with a changed challenge'],
  unknown: ['yellow', 'unknown'],
  equivalent: ['green', 'equivalent'],
} as const satisfies Record<Change, unknown>;

const HEADINGS = [
  ['newlyAllowed', 'Now allowed'],
  ['newlyDenied', 'Now denied'],
  ['challengeChanged', 'Now refused in another way'],
] as const;

export function printDiff(
  { actions, routes }: RevisionDiff,
  { includeBadData }: Settings,
  terminal: Terminal,
): void {
  function printChange(subject: string, change: Change, reason: string | undefined): void {
    const [colour, label] = LABELS[change];
    terminal.print(`${terminal.paint('bold', subject)}: ${terminal.paint(colour, label)}`);
    if (reason) terminal.print(`  ${printable(reason)}`);
  }

  for (const diff of actions) {
    if (diff.change === 'equivalent') continue;
    printChange(formatUid(diff.action), diff.change, diff.reason);
    for (const [name, heading] of HEADINGS) {
      const example = diff[name];
      if (!example) continue;
      terminal.print(`  ${heading}${conditionOf(example)}, for example:`);
      for (const line of describeExample(example)) terminal.print(`    ${printable(line)}`);
    }
    terminal.print();
  }
  for (const { route, change, reason } of routes) {
    printChange(printable(route), change, reason);
    terminal.print();
  }
  const hasGaps = actions.some((diff) => HEADINGS.some(([name]) => diff[name]?.needsMissingData));
  // The two flags exclude each other.
  if (hasGaps && !includeBadData) {
    terminal.print(
      'If your data has no dangling references or other gaps, --assume-entities-exist leaves out the examples that need one.',
    );
  }
  const fragile = actions.filter(({ differsOnBadData }) => differsOnBadData);
  if (fragile[0]) {
    const others = fragile.length > 1 ? ` and ${fragile.length - 1} more` : '';
    terminal.print(
      `Bad data, such as a null in a required attribute, may change the result for ${formatUid(fragile[0].action)}${others}. --include-bad-data shows how.`,
    );
  }
  terminal.print(summarize(actions, 'action'));
  if (routes.length > 0) terminal.print(summarize(routes, 'other route'));
}

function conditionOf({ needsBadData, needsMissingData }: Counterexample): string {
  if (needsBadData) return ' where data is bad';
  return needsMissingData ? ' where data is missing' : '';
}

function summarize(diffs: readonly { readonly change: Change }[], noun: string): string {
  const counts = Object.entries(LABELS).flatMap(([change, [, label]]) => {
    const count = diffs.filter((diff) => diff.change === change).length;
    return count > 0 ? `${count} ${label}` : [];
  });
  const total = `${diffs.length} ${noun}${diffs.length === 1 ? '' : 's'}`;
  return `${total}: ${counts.join(', ') || 'nothing to compare'}.`;
}
