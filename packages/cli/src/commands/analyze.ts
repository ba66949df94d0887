import { analyzePolicies, providedBy, type Finding } from '@cedar-gate/analysis';
import { describePlace, formatUid, locatePolicy, stringifyExact } from '@cedar-gate/engine';
import { defineCommand, type Command } from '../command';
import { proofFlags, settingsOf } from '../proof-flags';
import { loadFiles } from '../revision';
import { printable } from '../terminal';

export const analyzeCommand: Command = defineCommand({
  name: 'analyze',
  summary: 'Find policies that have no effect, and actions that are open to everyone',
  flags: proofFlags,
  examples: ['analyze', 'analyze --policies authz/ --json'],

  async run({ flags, terminal, project }) {
    const settings = settingsOf(flags, terminal);
    const revision = loadFiles(flags, project);
    const findings = await analyzePolicies(revision.snapshot.authorizer.policies, {
      ...settings,
      providedTypes: new Set(providedBy(revision)),
    });

    if (flags.json) terminal.print(stringifyExact({ findings: findings.map(toJson) }, 2));
    else {
      for (const finding of findings) {
        const place = 'policy' in finding ? `${describePlace(locatePolicy(finding.policy))}: ` : '';
        const kind = terminal.paint('yellow', finding.kind);
        terminal.print(`${printable(place)}${kind}: ${printable(describe(finding))}`);
        const checks = 'checks' in finding ? finding.checks?.join(' or ') : undefined;
        if (checks)
          terminal.print(printable(`  Without it, a malformed ${checks} may no longer get a 400.`));
      }
      const { length } = findings;
      terminal.print(`${length || 'No'} ${length === 1 ? 'finding' : 'findings'}.`);
    }
    return findings.length > 0 ? 1 : 0;
  },
});

function describe(finding: Finding): string {
  const subject = 'policy' in finding ? finding.policy.id : formatUid(finding.action);
  switch (finding.kind) {
    case 'never-applies':
      return `${subject} applies to no request`;
    case 'covered':
      return `all that ${subject} permits is also permitted by ${idsOf(finding.by).join(' or ')}`;
    case 'overridden':
      return `all that ${subject} permits is forbidden by ${idsOf(finding.by).join(' or ')}`;
    case 'open':
      return `${subject} is allowed to every principal, on every resource, as long as the entities that its policies read exist and are provided`;
    case 'unknown':
      return `${subject} could not be analyzed: ${finding.reason}`;
  }
}

function toJson(finding: Finding): object {
  if (!('policy' in finding)) return finding;
  const { policy, ...rest } = finding;
  const { file, line, column } = locatePolicy(policy);
  const by = 'by' in finding ? idsOf(finding.by) : undefined;
  return { ...rest, policyId: policy.id, location: { file, line, column }, by };
}

function idsOf(policies: readonly { readonly id: string }[]): string[] {
  return policies.map(({ id }) => id);
}
