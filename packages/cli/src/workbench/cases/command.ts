import {
  CedarGateError,
  loadSchema,
  runNow,
  stringifyExact,
  type Policy,
  type Problem,
} from '@cedar-gate/engine';
import { readSchema } from '@cedar-gate/gate';
import { defineCommand, type Command } from '../../command';
import { projectFlags, projectOptions, type ProjectOptions } from '../../project';
import type { Terminal } from '../../terminal';
import { jsonFlag } from '../flags';
import { testFilesAt, testFilesOf } from './find';
import { readTestFile } from './read';
import { hasFailed, runLines, runToJson, type TestRun } from './report';
import { runTestFile, type FileResult } from './run';

export const testCommand: Command = defineCommand({
  name: 'test',
  summary: 'Run test files (default: each *.test.yaml among the policies)',
  operands: { usage: '[PATH...]', min: 0, max: Infinity },
  flags: {
    ...projectFlags,
    strict: { help: 'Also fail if there is a policy that no case exercises' },
    ...jsonFlag,
  },
  examples: ['test', 'test policies/orders.test.yaml', 'test --strict --json'],

  async run({ flags, operands, terminal }) {
    const { files, errors } = await runAll(operands, projectOptions(flags), terminal);
    const unexercised = errors.length > 0 ? [] : unexercisedByAll(files);
    const passed =
      errors.length === 0 &&
      !files.some(({ cases }) => cases.some(hasFailed)) &&
      !(flags.strict && unexercised.length > 0);
    const run = { passed, files, errors, unexercised };
    terminal.print(
      flags.json ? stringifyExact(runToJson(run), 2) : runLines(run, terminal).join('\n'),
    );
    if (flags.strict && unexercised.length > 0 && !flags.json) {
      terminal.warn('error: --strict wants a case for every policy.');
    }
    return passed ? 0 : 1;
  },
});

async function runAll(
  paths: readonly string[],
  project: ProjectOptions,
  terminal: Terminal,
): Promise<Pick<TestRun, 'files' | 'errors'>> {
  const schema = runNow(loadSchema(readSchema(project.schema)));
  const files: FileResult[] = [];
  // A fault in a policy stops every file, and is said once.
  const errors = new Map<string, readonly Problem[]>();
  for (const file of paths.length > 0 ? testFilesAt(paths) : testFilesOf(project.policies)) {
    terminal.progress(file);
    try {
      files.push(await runTestFile(readTestFile(file, schema), project));
    } catch (error) {
      if (!(error instanceof CedarGateError)) throw error;
      errors.set(error.message, error.problems);
    }
  }
  return { files, errors: [...errors.values()].flat() };
}

function unexercisedByAll([first, ...others]: readonly FileResult[]): Policy[] {
  const lists = others.map(({ unexercised }) => new Set(unexercised.map(({ id }) => id)));
  return first?.unexercised.filter(({ id }) => lists.every((list) => list.has(id))) ?? [];
}
