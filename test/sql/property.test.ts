import { createGate } from 'cedar-gate';
import { toSql } from 'cedar-gate/sql';
import {
  TEMPLATES,
  randomLinks,
  randomPolicies,
} from '../../packages/engine/src/plan/testing/random-policies';
import {
  IDS,
  SCHEMA,
  dice,
  randomContext,
  randomData,
  toEntities,
  uid,
} from '../../packages/engine/src/plan/testing/world';
import { recordingLogger } from '../support/gate';
import { useDatabases } from './testing/databases';
import { MAPPING, fillTables } from './testing/world-tables';

const FIRST_SEED = Number(process.env.SQL_SEED ?? 0);
const CASES = Number(process.env.SQL_CASES ?? 80);
const CASES_PER_DATA = 20;

const databases = useDatabases();

function loadersOf(data) {
  const entities = toEntities(data);
  const loader = (type) => (ids) =>
    entities.filter(({ uid }) => uid.type === `App::${type}` && ids.includes(uid.id));
  return Object.fromEntries(Object.keys(data).map((type) => [type, loader(type)]));
}

test(
  'the rows are exactly those that the gate allows, with NULLs and dangling references',
  async () => {
    const seen = { allowed: 0, denied: 0, splitTheRows: 0 };
    let data;
    for (let seed = FIRST_SEED; seed < FIRST_SEED + CASES; seed++) {
      if (!data || seed % CASES_PER_DATA === 0) {
        data = randomData(dice(-1 - Math.floor(seed / CASES_PER_DATA)), 24, true);
        await fillTables(databases.postgres, data);
        await fillTables(databases.sqlite, data);
      }
      const random = dice(seed);
      const text = randomPolicies(random) + TEMPLATES;
      const gate = createGate({
        schema: { text: SCHEMA },
        policies: { text },
        links: randomLinks(random),
        loaders: loadersOf(data),
        logger: recordingLogger(),
      });
      const context = randomContext(random);
      const ids = data.Doc.map(({ id }) => id);
      const checks = ids.map((id) => ({ action: 'read', resource: uid('Doc', id), context }));

      for (const principal of [random.pick(IDS.User), random.pick(IDS.User)].map((id) =>
        uid('User', id),
      )) {
        const answers = await gate.canEach(principal, checks);
        const allowed = ids.filter((_, index) => answers[index]).sort();
        seen.allowed += allowed.length;
        seen.denied += ids.length - allowed.length;
        seen.splitTheRows += Number(new Set(answers).size === 2);

        const plan = await gate.plan(principal, 'read', 'Doc', { context });
        for (const { dialect, ids } of [databases.postgres, databases.sqlite]) {
          const where = toSql(plan, { dialect, ...MAPPING });
          const rows = await ids(`SELECT id FROM docs WHERE ${where.text}`, where.values).catch(
            String,
          );
          if (String(rows) === String(allowed)) continue;
          const facts = [`${dialect}: ${rows}`, `gate: ${allowed}`, text, where.text, where.values];
          throw new Error(`Seed ${seed}, user ${principal.id}\n${facts.join('\n')}`);
        }
      }
      await gate.close();
    }
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(CASES / 2);
  },
  60_000 + CASES * 1000,
);
