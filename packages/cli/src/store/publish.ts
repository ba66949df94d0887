import { describePlace } from '@cedar-gate/engine';
import type { Publication, RollbackOptions } from '@cedar-gate/postgres';
import { defineCommand, type Command, type ExitCode, type FlagValues } from '../command';
import { projectFlags, projectOptions } from '../project';
import { printable, type Terminal } from '../terminal';
import { databaseFlags, readNumber, withStore } from './database';

const WARNINGS_SHOWN = 20;

const changeFlags = {
  resources: projectFlags.resources,
  message: { value: 'TEXT', help: 'A note for the history' },
  'if-version': { value: 'NUMBER', help: 'Change nothing unless this is the current version' },
  'drop-links': { help: 'Remove the links that the policies cannot take, forbid links too' },
  ...databaseFlags,
} as const;

export const publishCommand: Command = defineCommand({
  name: 'publish',
  summary: 'Validate policies and make them current in PostgreSQL',
  flags: { schema: projectFlags.schema, policies: projectFlags.policies, ...changeFlags },
  examples: ['publish --message "Let support read orders"', 'publish --if-version 7'],
  async run({ flags, terminal }) {
    const { schema, policies } = projectOptions(flags);
    const options = { ...changeOptions(flags), schema, policies };
    terminal.progress('Validating and publishing');
    return report(await withStore(flags, (store) => store.publish(options)), 'Published', terminal);
  },
});

export const rollbackCommand: Command = defineCommand({
  name: 'rollback',
  summary: "Publish an earlier version's policies again",
  operands: { usage: '[VERSION]', min: 0, max: 1 },
  flags: {
    schema: { value: 'FILE', help: "The schema to validate with (default: the current version's)" },
    ...changeFlags,
  },
  examples: ['rollback', 'rollback 5 --message "Version 6 locked support out"'],
  async run({ flags, operands, terminal }) {
    const version = readNumber(operands[0], 'VERSION');
    const options = { ...changeOptions(flags), schema: flags.schema, version };
    terminal.progress('Validating and publishing');
    const publication = await withStore(flags, (store) => store.rollback(options));
    return report(
      publication,
      `Restored version ${version ?? publication.version - 2} as`,
      terminal,
    );
  },
});

function changeOptions(flags: FlagValues<typeof changeFlags>): RollbackOptions {
  return {
    resources: projectOptions({ resources: flags.resources }).resources,
    message: flags.message,
    ifVersion: readNumber(flags['if-version'], '--if-version'),
    dropLinks: flags['drop-links'],
  };
}

function report(publication: Publication, verb: string, terminal: Terminal): ExitCode {
  const { version, hash, isNew, droppedLinks, warnings } = publication;
  for (const { location, message } of warnings.slice(0, WARNINGS_SHOWN))
    terminal.warn(
      printable(`warning: ${location ? `${describePlace(location)}: ` : ''}${message}`),
    );
  if (warnings.length > WARNINGS_SHOWN)
    terminal.warn(
      `warning: and ${warnings.length - WARNINGS_SHOWN} more; see \`cedar-gate validate\``,
    );
  for (const id of droppedLinks)
    terminal.print(printable(`Removed the link ${JSON.stringify(id)}.`));
  terminal.print(
    isNew
      ? `${verb} version ${version} (${hash}).`
      : `Version ${version} (${hash}) already has these policies.`,
  );
  return 0;
}
