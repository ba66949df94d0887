import { ReferenceEvaluator, decide, parseSchema, readRequest } from '@cedar-gate/engine';
import { diffPolicies } from './diff';
import { chooser, randomPolicies, randomRequest } from './testing/random';
import { SCHEMA, load } from './testing/schema';

// For a longer run: MUTANTS=5000 npx jest packages/analysis/src/mutation
const MUTANTS = Number(process.env.MUTANTS ?? 120);

const schema = parseSchema(SCHEMA);
const requests = Array.from({ length: 400 }, (_, seed) => randomRequest(chooser(seed).pick));

function isAllowed(set, { allowed, errors }) {
  return allowed && !errors.some(({ policyId }) => set.get(policyId).effect === 'forbid');
}

function mutation(seed) {
  const original = chooser(seed);
  const before = randomPolicies(original.pick);
  for (let attempt = 0; ; attempt++) {
    const flip = (seed * 31 + attempt * 7919) % original.choices();
    const after = randomPolicies(chooser(seed, flip).pick);
    if (after !== before) return [before, after];
  }
}

test(
  'where random requests find a difference the prover finds it too, and Cedar agrees with its examples',
  async () => {
    const tally = { equivalent: 0, sampled: 0, onlyProved: 0 };
    for (let seed = 1; seed <= MUTANTS; seed++) {
      const texts = mutation(seed);
      const sets = texts.map((text) => load(text, schema));
      const diffs = await diffPolicies(sets[0], sets[1], { timeoutMs: 60_000 });
      const faults = diffs.flatMap(({ reason }) => reason ?? []);

      let isSampled = false;
      for (const { request, entities } of requests) {
        const [was, is] = sets.map((set) =>
          isAllowed(set, decide(set, readRequest(set, request, entities))),
        );
        if (was === is) continue;
        isSampled = true;
        const diff = diffs.find(({ action }) => action.id === request.action.id);
        if (!(is ? diff.newlyAllowed : diff.newlyDenied))
          faults.push(['missed', request, entities]);
      }

      const references = sets.map((set) => new ReferenceEvaluator(set, schema));
      for (const { newlyAllowed, newlyDenied } of diffs) {
        for (const example of [newlyAllowed, newlyDenied].filter(Boolean)) {
          const verdicts = references.map((cedar, side) =>
            isAllowed(sets[side], cedar.decide(example.request, example.entities)),
          );
          expect([texts, verdicts]).toEqual([
            texts,
            [example === newlyDenied, example === newlyAllowed],
          ]);
        }
      }
      expect({ seed, texts, fault: faults[0] }).toEqual({ seed, texts });
      const isEquivalent = diffs.every(({ change }) => change === 'equivalent');
      tally[isEquivalent ? 'equivalent' : isSampled ? 'sampled' : 'onlyProved']++;
    }
    console.log(tally);
    // The mutants must put both answers to the test.
    expect(tally.equivalent).toBeGreaterThan(MUTANTS / 20);
    expect(tally.sampled).toBeGreaterThan(MUTANTS / 2);
  },
  MUTANTS * 2000,
);
