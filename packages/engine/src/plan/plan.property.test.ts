import { ask, runNow } from '../cedar/work';
import { decide } from '../decide';
import { EvaluationError } from '../errors';
import { compile } from '../expressions/compile';
import { readExpression } from '../expressions/expression';
import { loadPolicySet } from '../policies/policy-set';
import { readRequest } from '../request';
import { parseSchema } from '../schema/load';
import { readUid } from '../values/entity-ref';
import { valueToJson } from '../values/write';
import { planFor, readPlanRequest } from '.';
import { TEMPLATES, randomLinks, randomPolicies } from './testing/random-policies';
import { READ, SCHEMA, dice, randomContext, randomData, toEntities, uid } from './testing/world';

const isAuthorized = (call) => runNow(ask('isAuthorized', call));

const CASES = Number(process.env.PLAN_CASES ?? 100);
const schema = parseSchema(SCHEMA);

function randomCase(seed) {
  const random = dice(seed);
  const text = randomPolicies(random, { products: false }) + TEMPLATES;
  const data = randomData(random, 8, false);
  const entities = toEntities(data);
  const links = randomLinks(random);
  const set = runNow(loadPolicySet({ policies: [{ text }], schema, links, entities }));
  const users = data.User.map(({ id }) => uid('User', id));
  const docs = data.Doc.map(({ id }) => uid('Doc', id));
  return { random, text, set, entities, users, docs, context: randomContext(random) };
}

function gateAllows(set, environment) {
  const { allowed, errors } = decide(set, environment);
  return allowed && errors.every(({ policyId }) => set.get(policyId).effect === 'permit');
}

function planAllows(plan, environment) {
  if (plan.kind !== 'conditional') return plan.kind === 'always';
  try {
    return compile(readExpression(JSON.parse(JSON.stringify(plan.condition))))(environment);
  } catch (error) {
    if (error instanceof EvaluationError) return false;
    throw error;
  }
}

test('a plan allows exactly what single decisions do, whatever is unknown', () => {
  const seen = { always: 0, never: 0, conditional: 0, allowed: 0, failed: 0 };
  for (let seed = 0; seed < CASES; seed++) {
    const { text, set, users, docs, context } = randomCase(seed);
    const plan = (request) =>
      planFor(set, readPlanRequest(set, { action: READ, context, ...request }, []));
    const byUser = users.map((principal) => plan({ principal, resourceType: 'App::Doc' }));
    const byDoc = docs.map((resource) => plan({ principalType: 'App::User', resource }));
    const { entities } = readPlanRequest(
      set,
      { action: READ, principal: users[0], resourceType: 'App::Doc' },
      [],
    );
    const blind = planFor(set, {
      principal: 'App::User',
      action: readUid(READ),
      resource: 'App::Doc',
      context: undefined,
      entities,
    });
    for (const { kind } of byUser) seen[kind]++;
    for (const [row, principal] of users.entries()) {
      for (const [column, resource] of docs.entries()) {
        const environment = readRequest(set, { principal, action: READ, resource, context }, []);
        const expected = gateAllows(set, environment);
        seen.allowed += Number(expected);
        seen.failed += decide(set, environment).errors.length;
        const answers = [byUser[row], byDoc[column], blind].map((each) =>
          planAllows(each, environment),
        );
        if (answers.every((answer) => answer === expected)) continue;
        throw new Error(
          `Seed ${seed}, ${principal.id} on ${resource.id}: ${answers}, not ${expected}\n${text}`,
        );
      }
    }
  }
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(CASES / 20);
});

test('it does so without a schema too', () => {
  let allowed = 0;
  for (let seed = 0; seed < CASES / 4; seed++) {
    const { text, users, docs, ...typed } = randomCase(seed);
    const entities = [...typed.set.entities.values()].map(({ uid, attributes, tags, parents }) => ({
      uid,
      attrs: valueToJson(attributes),
      tags: tags && valueToJson(tags),
      parents,
    }));
    const context = {
      ...typed.context,
      now: { __extn: { fn: 'datetime', arg: typed.context.now } },
    };
    const set = runNow(loadPolicySet({ policies: [{ text }], entities }));
    const request = { principal: users[0], action: READ, context };
    const plan = planFor(set, readPlanRequest(set, { ...request, resourceType: 'App::Doc' }, []));
    for (const resource of docs) {
      const environment = readRequest(set, { ...request, resource }, []);
      const expected = gateAllows(set, environment);
      expect([seed, planAllows(plan, environment)]).toEqual([seed, expected]);
      allowed += Number(expected);
    }
  }
  expect(allowed).toBeGreaterThan(CASES / 5);
});

test('cedar-wasm evaluates a condition to the same answers', () => {
  let compared = 0;
  // Cedar's JavaScript interface takes no bigint, so the data keeps to small numbers here.
  const small = (json) =>
    JSON.parse(JSON.stringify(json, (_, value) => (typeof value === 'bigint' ? 5 : value)));
  for (let seed = 0; seed < CASES / 5; seed++) {
    const { set, users, docs, ...rest } = randomCase(seed);
    const [entities, context, [principal]] = [small(rest.entities), small(rest.context), users];
    const request = { principal, action: READ, context };
    const plan = planFor(
      set,
      readPlanRequest(set, { ...request, resourceType: 'App::Doc' }, entities),
    );
    if (plan.kind !== 'conditional') continue;
    const all = { op: 'All' };
    const conditions = [{ kind: 'when', body: plan.condition }];
    const policy = { effect: 'permit', principal: all, action: all, resource: all, conditions };
    for (const resource of docs.slice(0, 3)) {
      const policies = { staticPolicies: { plan: policy } };
      const answer = isAuthorized({
        ...request,
        resource,
        entities,
        policies,
        schema: schema.json,
      });
      const expected = gateAllows(set, readRequest(set, { ...request, resource }, entities));
      expect(answer).toMatchObject({ response: { decision: expected ? 'allow' : 'deny' } });
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(CASES / 5);
});
