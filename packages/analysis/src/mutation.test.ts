import { authorize, createCaller, readSupplied } from '@cedar-gate/authorizer';
import { EntityRef, JsonRecord, runNow } from '@cedar-gate/engine';
import { refusalFor } from '@cedar-gate/gate';
import { buildSnapshot, readInputs } from '@cedar-gate/store';
import {
  Choices,
  HIERARCHIES,
  documentsSchema,
  drawClaims,
  drawEdit,
  drawEntities,
  drawRequest,
  vocabularyOf,
} from '@cedar-gate/testing';
import { diffPolicies } from './diff';
import {
  SMALL,
  SMALL_SCHEMA,
  drawDraft,
  drawLookalikes,
  spoilEntity,
  spoilValues,
} from './testing/lookalikes';
import { SCHEMA } from './testing/schema';

// For a longer run: MUTANTS=500 npx jest packages/analysis/src/mutation
const MUTANTS = Number(process.env.MUTANTS ?? 25);
const SAMPLES = 150;

// A proof also covers links that are yet to be made, which no sample has.
const GRAMMAR = { most: 1, without: ['products', 'templates'] };
const ON_ENTITIES = {
  ...GRAMMAR,
  weights: { in: 30, has: 14, tag: 4, flag: 4, sameEntity: 4 },
  challenges: 40,
  settled: 20,
};

const edits = (grammar) => (seed, vocabulary) =>
  drawEdit(seed, vocabulary, grammar).map(({ text }) => text);
const LOOKALIKES = {
  schema: SMALL_SCHEMA,
  vocabulary: SMALL,
  draw: (seed) => drawLookalikes(new Choices(seed)),
  drafts: 70,
};

/** One action is enough where all are alike to the prover. */
const SUBJECTS = [
  { name: 'every type', schema: SCHEMA, draw: edits(GRAMMAR) },
  ...Object.keys(HIERARCHIES).map((name) => {
    const schema = documentsSchema(name).replace(/(action read;).*(@httpVerb\("put"\))/s, '$1$2');
    const lean = schema.replace(/action share.*/s, '}');
    const restored = lean.replace('@stored ', '').replace('level?', '@stored level?');
    const newSchema = name === 'flat' ? restored : lean;
    return { name: `${name} groups`, schema: lean, newSchema, draw: edits(ON_ENTITIES) };
  }),
  { name: 'drafts and flaws', ...LOOKALIKES },
  { name: 'drafts, where data fits the schema', ...LOOKALIKES, includeBadData: false },
  { name: 'drafts, where no data is missing', ...LOOKALIKES, assumeEntitiesExist: true },
].map((subject) => ({ includeBadData: !subject.assumeEntitiesExist, ...subject }));

function drawSample(choices, vocabulary, { drafts = 20, assumeEntitiesExist, includeBadData }) {
  const { principal, action, resource, context } = drawRequest(choices, vocabulary);
  const isFlawed = includeBadData && choices.percent(50);
  const spoil = (entity) => (isFlawed && entity ? spoilEntity(choices, entity) : entity);
  const hasGroups = vocabulary.ids.has('App::UserGroup');
  const claims = hasGroups ? drawClaims(choices, vocabulary) : { sub: principal.id, groups: [] };
  const identity = {
    id: claims.sub,
    groups: claims.groups,
    groupsGap: isFlawed && choices.percent(30) ? 'an overage' : undefined,
    // A bad `acr` is no matter for policies: it is a 400.
    claims: isFlawed ? { ...spoilValues(choices, claims), acr: claims.acr } : claims,
    scope: claims.scope?.split(' ').filter(Boolean) ?? [],
    amr: [],
    memo: {},
  };
  const entities = drawEntities(choices, vocabulary, { dangling: !assumeEntitiesExist }).map(spoil);
  const draft = spoil(drawDraft(choices, vocabulary, resource, drafts));
  const types = vocabulary.entityTypes.map(({ name }) => name);
  const loaded = assumeEntitiesExist ? types : choices.some(types, 88);
  return { identity, action, resource, draft, context, entities, loaded };
}

/** The gate's own answer, through loaders. */
async function answerOf({ authorizer }, sample) {
  const { identity, action, resource, draft, context, entities, loaded } = sample;
  const loader = (ids, type) =>
    entities.filter(({ uid }) => uid.type === type && ids.includes(uid.id));
  Object.assign(authorizer.providers, {
    loaders: new Map(loaded.map((type) => [type, (ids) => loader(ids, type)])),
    providedTypes: new Set(loaded),
  });
  const declared = authorizer.actions.named(action.id);
  const values = new JsonRecord(context, declared.context, 'context');
  const decision = await authorize(authorizer, {
    caller: createCaller(authorizer, 0, { identity }),
    action: declared,
    resource: new EntityRef(resource.type, resource.id),
    entity: draft && readSupplied(draft, authorizer.schema),
    parts: { provides: (name) => name !== 'token', read: (name) => values.get(name) },
  });
  const refusal = refusalFor([decision], authorizer);
  return {
    allowed: !refusal,
    status: refusal?.status,
    challenge: refusal?.headers['WWW-Authenticate'],
  };
}

/** The example that a proof must have, given these two answers. A 404 may stand for any refusal. */
function exampleFor(was, is) {
  if (was.allowed !== is.allowed) return is.allowed ? 'newlyAllowed' : 'newlyDenied';
  const isHidden = was.status === 404 || is.status === 404;
  return was.challenge === is.challenge || isHidden ? undefined : 'challengeChanged';
}

test.each(SUBJECTS)(
  'where the gate answers a random request differently, the prover has an example: $name',
  async (subject) => {
    const {
      schema,
      newSchema = schema,
      vocabulary = vocabularyOf(schema),
      assumeEntitiesExist,
      includeBadData,
    } = subject;
    const samples = Array.from({ length: SAMPLES }, (_, seed) =>
      drawSample(new Choices(seed), vocabulary, subject),
    );
    const tally = { equivalent: 0, sampled: 0, onlyProved: 0 };
    for (let seed = 1; seed <= MUTANTS; seed++) {
      const texts = subject.draw(seed, vocabulary);
      const snapshots = [schema, newSchema].map((text, side) =>
        runNow(
          buildSnapshot(readInputs({ schema: { text }, policies: { text: texts[side] } }), {}),
        ),
      );
      const sets = snapshots.map(({ authorizer }) => authorizer.policies);
      const diffs = await diffPolicies(sets[0], sets[1], {
        timeoutMs: 60_000,
        assumeEntitiesExist,
        includeBadData,
      });
      // Forbids that differ can add up to one challenge, which the prover does not claim to see.
      const faults = diffs.flatMap(({ reason = '' }) =>
        /^$|the same one$/.test(reason) ? [] : reason,
      );

      let isSampled = false;
      for (const sample of samples) {
        const wanted = exampleFor(
          await answerOf(snapshots[0], sample),
          await answerOf(snapshots[1], sample),
        );
        if (!wanted) continue;
        isSampled = true;
        const diff = diffs.find(({ action }) => action.id === sample.action.id);
        if (!diff[wanted] && !diff.reason) faults.push({ missed: wanted, sample });
      }

      expect({ seed, texts, fault: faults[0] }).toEqual({ seed, texts });
      const isEquivalent = diffs.every(({ change }) => change === 'equivalent');
      tally[isEquivalent ? 'equivalent' : isSampled ? 'sampled' : 'onlyProved']++;
    }
    // The mutants must put both answers to the test.
    expect(tally.equivalent).toBeGreaterThan(MUTANTS / 20);
    expect(tally.sampled).toBeGreaterThan(MUTANTS / 4);
  },
  60_000 + MUTANTS * 10_000,
);
