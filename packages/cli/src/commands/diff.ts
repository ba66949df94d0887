import { diffRevisions, type Change, type Revision } from '@cedar-gate/analysis';
import { stringifyExact } from '@cedar-gate/engine';
import { findProjectFile } from '@cedar-gate/gate';
import { existsSync } from 'node:fs';
import { defineCommand, type Command } from '../command';
import { printDiff } from '../print/diff';
import { openProject, type ProjectFlags } from '../project';
import { proofFlags, settingsOf } from '../proof-flags';
import { loadFiles, loadRevision } from '../revision';

/** What is not proved harmless fails too. A client that loses its challenge cannot step up. */
const FAILING = {
  'more-permissive': ['more-permissive', 'both', 'unknown'],
  'less-permissive': ['less-permissive', 'both', 'challenge-changed', 'unknown'],
  change: ['more-permissive', 'less-permissive', 'both', 'challenge-changed', 'unknown'],
} satisfies Record<string, Change[]>;

export const diffCommand: Command = defineCommand({
  name: 'diff',
  summary: 'Prove what a change does to each action. OLD and NEW: folders, files or git revisions',
  operands: { usage: 'OLD [NEW]', min: 1, max: 2 },
  flags: {
    ...proofFlags,
    'old-schema': { value: 'FILE', help: "OLD's schema, if it is another file" },
    'old-links': { value: 'FILE', help: "OLD's template links, if they are another file" },
    'fail-on': {
      value: 'KIND',
      choices: ['more-permissive', 'less-permissive', 'change'],
      help: 'Exit 1 on more-permissive, less-permissive or any change, and on unknown',
    },
  },
  examples: ['diff HEAD', 'diff origin/main --fail-on more-permissive', 'diff old/ new/ --json'],

  async run({ flags, operands, terminal, project }) {
    const settings = settingsOf(flags, terminal);
    // In `diff main authz/`, the revision's policies are in authz/ too.
    const places = operands.filter((operand) => existsSync(operand) && !findProjectFile(operand));
    const policies = flags.policies.length > 0 ? flags.policies : places;

    function load(operand: string | undefined, files: ProjectFlags): Revision {
      if (operand === undefined) return loadFiles(files, project);
      if (!existsSync(operand))
        return loadRevision(operand, { ...files, policies }, project, terminal);
      const own = openProject(findProjectFile(operand));
      return loadFiles({ ...files, policies: own ? [] : [operand] }, own ?? project);
    }
    const [schema, links] = [
      flags['old-schema'] ?? flags.schema,
      flags['old-links'] ?? flags.links,
    ];
    const before = load(operands[0], { ...flags, schema, links });
    const after = load(operands[1], flags);
    const diff = await diffRevisions(before, after, settings);

    if (flags.json) terminal.print(stringifyExact(diff, 2));
    else printDiff(diff, settings, terminal);
    const failing: Change[] = flags['fail-on'] ? FAILING[flags['fail-on']] : [];
    const changes = [...diff.actions, ...diff.routes].map(({ change }) => change);
    if (diff.actions.some((action) => action.challengeChanged)) changes.push('challenge-changed');
    return changes.some((change) => failing.includes(change)) ? 1 : 0;
  },
});
