// What it takes to load 10,000 policies, beside what Cedar takes only to validate them.
import { validate } from '@cedar-policy/cedar-wasm/nodejs';
import { createEngine } from 'cedar-gate/engine';
import { median, timed } from '../measure';
import { figure, printTable, printTargets } from '../report';
import { scopedWorkload } from '../workloads/scoped';

const ROUNDS = 5;
const { policies, schema, questions } = scopedWorkload(10_000);

function validateWithCedar(): void {
  const answer = validate({ schema, policies: { staticPolicies: policies } });
  if (answer.type === 'failure' || answer.validationErrors.length > 0) {
    throw new Error('Cedar refused the policies.');
  }
}

function load(): void {
  const engine = createEngine({ policies, schema });
  for (const { request, entities, allowed } of questions.slice(0, 100)) {
    if (engine.decide(request, entities).allowed !== allowed) throw new Error('Wrong answer.');
  }
}

const [, ...rounds] = Array.from({ length: ROUNDS + 1 }, () => ({
  validating: timed(validateWithCedar) / 1000,
  loading: timed(load) / 1000,
}));
const validating = median(rounds.map((round) => round.validating));
const loading = median(rounds.map((round) => round.loading));

printTable(
  ['10,000 policies', 'Milliseconds'],
  [
    ['cedar-wasm validates them', figure(validating)],
    ['cedar-gate parses, validates, compiles and indexes them', figure(loading)],
  ],
);
printTargets([
  {
    name: 'Loading takes at most 4 times what validating does',
    measured: `${figure(loading / validating)}×`,
    isMet: loading <= 4 * validating,
  },
]);
