import { DEFAULT_TIMEOUT_MS, MAX_TIMEOUT_MS, type Settings } from '@cedar-gate/analysis';
import type { ProjectFile } from '@cedar-gate/gate';
import { UsageError, type FlagValues } from './command';
import { projectOptions, projectFlags, type ProjectFlags, type ProjectOptions } from './project';
import type { Terminal } from './terminal';

const { schema, policies, links, resources } = projectFlags;

/** There is no `--entities`: a proof holds whatever the entities are. */
export const proofFlags = {
  schema,
  policies,
  links,
  resources,
  'assume-entities-exist': {
    help: 'Leave out what needs a dangling reference or other missing data',
  },
  'include-bad-data': {
    help: 'Also cover values that break the schema, and partly listed parents or groups',
  },
  timeout: {
    value: 'SECONDS',
    help: `How long the solver may take over one question (default: ${DEFAULT_TIMEOUT_MS / 1000})`,
  },
  json: { help: 'Print JSON' },
} as const;

export function proofOptions(flags: ProjectFlags, project?: ProjectFile): ProjectOptions {
  return { ...projectOptions(flags, project), entities: undefined, shadow: undefined };
}

export function settingsOf(flags: FlagValues<typeof proofFlags>, terminal: Terminal): Settings {
  const {
    timeout,
    'assume-entities-exist': assumeEntitiesExist,
    'include-bad-data': includeBadData,
  } = flags;
  if (assumeEntitiesExist && includeBadData)
    throw new UsageError(
      '--assume-entities-exist rules out what --include-bad-data adds. Give one.',
    );
  const timeoutMs = timeout === undefined ? DEFAULT_TIMEOUT_MS : Math.ceil(Number(timeout) * 1000);
  if (!(timeoutMs > 0 && timeoutMs <= MAX_TIMEOUT_MS)) {
    throw new UsageError(
      `--timeout must be more than 0 seconds and at most ${MAX_TIMEOUT_MS / 1000}.`,
    );
  }
  return {
    timeoutMs,
    assumeEntitiesExist,
    includeBadData,
    onProgress: (done, total, subject) => terminal.progress(`[${done + 1}/${total}] ${subject}`),
  };
}
