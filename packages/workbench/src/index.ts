export { diagnose, diagnosisToJson, type Diagnosis, type Subject } from './validate/diagnose';
export { compileProject } from './compile';
export { layOutPolicies } from './format';
export { readablePolicyFiles } from './policy-files';
export { loadSnapshot } from './snapshot';
export { collecting, refuse } from './problems';

export { ensureDevelopmentKey, signDevelopmentToken } from './development-token';
export { findDocument } from './init/find-document';
export { newProject, type NewProject } from './init/new-project';
export { DEVELOPMENT_KEY } from './init/project-text';
export { wiringFor, type Wiring } from './init/wiring';

export { explainOnce } from './explain/once';
export { explanationToJson } from './explain/json';
export type { ActionReport, EntityReport, Explanation } from './explain/explanation';
export type { Clause, PolicyReport } from './explain/policies';
export { step, type Reading } from './explain/readings';
export type { Scenario } from './explain/scenario';
export type { Setup } from './explain/simulator';
export { overrideMappings, type ClaimMapping } from './claim-mappings';

export { runTests, type TestRun } from './cases/run-all';
export { runToJson } from './cases/json';
export { hasFailed, type CaseResult, type FileResult } from './cases/run';
export { TEST_FILE_SHAPE } from './cases/format';
export { starterTests } from './cases/starter';

export { generateTypes } from './types/generate';
export { HEADER as TYPES_HEADER } from './types/declarations';

export { groupsOfUnknownParents, namedGroups } from './access/groups';
export { toHtml } from './access/html';
export { toJson } from './access/json';
export { toMarkdown } from './access/markdown';
export { buildTable, groupLabel, rowLabel, type AccessTable } from './access/table';
