import { Checks, createCaller } from '@cedar-gate/authorizer';
import { runNow } from '@cedar-gate/engine';
import {
  Choices,
  documentsSchema,
  drawClaims,
  drawEdit,
  drawEntities,
  drawUid,
  vocabularyOf,
} from '@cedar-gate/testing';
import { RevocationList, createAuthenticator } from '@cedar-gate/tokens';
import { prepare } from '../prepare';
import { forbidsOf } from '../removals';
import { narrow } from './narrow';

const SEEDS = 70;
const schema = { text: documentsSchema() };
const vocabulary = vocabularyOf(schema.text, { actions: ['get'] });
const authenticator = createAuthenticator({}, new RevocationList(), console);

/** One entity in four loses or gains parents, changes altogether, or comes or goes. */
function drawChange(choices) {
  const [before, others] = [0, 1].map(() => drawEntities(choices, vocabulary));
  const pairs = before.map((entity, index) => {
    if (!choices.percent(25)) return [entity, entity];
    const fewer = { ...entity, parents: choices.some(entity.parents, 40) };
    const other = { ...others[index], parents: entity.parents };
    const pair = [entity, choices.pick([fewer, fewer, other, undefined])];
    return choices.percent(60) ? pair : pair.reverse();
  });
  return [0, 1].map((side) => pairs.flatMap((pair) => pair[side] ?? []));
}

function load({ text, links }, entities) {
  return runNow(prepare({ schema, policies: [{ text }], links, entities }, {}));
}

async function allows({ snapshot: { authorizer } }, claims, resource) {
  const caller = createCaller(authorizer, 0, { identity: authenticator.identify(claims) });
  return (await new Checks(authorizer, caller).decide('get', resource)).allowed;
}

test('a narrowed set allows only what both sets allow, and does not simply deny', async () => {
  const tally = { both: 0, kept: 0, onlyOld: 0, onlyNew: 0 };
  const wrong = [];
  for (let seed = 0; seed < SEEDS; seed++) {
    const choices = new Choices(seed);
    const [before, edited] = drawEdit(seed, vocabulary, { weights: { in: 40 }, challenges: 20 });
    const [entities, changed] = drawChange(choices);
    const whole = load(before, entities);
    const held = load(seed % 3 === 0 ? before : edited, seed % 3 === 1 ? entities : changed);
    const narrowing = { whole, held, forbids: runNow(forbidsOf(held)) };
    const narrowed = runNow(narrow(narrowing, { hasPolicyFiles: true, runningLinks: [] }));
    for (let request = 0; request < 60; request++) {
      const [claims, resource] = [
        drawClaims(choices, vocabulary),
        drawUid(choices, vocabulary, 'App::Doc'),
      ];
      const [old, next, now] = await Promise.all(
        [whole, held, narrowed].map((set) => allows(set, claims, resource)),
      );
      if (now && !(old && next))
        wrong.push(`${seed}: ${claims.sub} on ${resource.id}, old ${old}, new ${next}`);
      if (old || next) tally[old && next ? 'both' : old ? 'onlyOld' : 'onlyNew']++;
      if (now) tally.kept++;
    }
  }
  expect(wrong.slice(0, 3)).toEqual([]);
  expect(Math.min(tally.onlyOld, tally.onlyNew)).toBeGreaterThan(20);
  expect(tally.kept).toBeGreaterThan(tally.both / 3);
});
