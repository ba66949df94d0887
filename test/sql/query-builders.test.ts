import { createEngine } from 'cedar-gate/engine';
import { toSql } from 'cedar-gate/sql';
import { and, gt, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import createKnex from 'knex';
import { Pool } from 'pg';
import { startPostgres } from '../support/postgres';

const plan = createEngine({
  schema: `
    entity User;
    entity Document { owner: User, labels: Set<String> };
    action read appliesTo { principal: User, resource: Document };`,
  policies: `
    permit (principal, action, resource) when { resource.owner == principal };
    permit (principal, action, resource) when { resource.labels.containsAny(["open", "why?"]) };`,
}).plan({
  principal: { type: 'User', id: 'u1' },
  action: { type: 'Action', id: 'read' },
  resourceType: 'Document',
});

const mapping = {
  dialect: 'postgres',
  table: 'documents',
  columns: { owner: 'owner_id', labels: 'labels' },
};
const AFTER_THE_FIRST = [{ id: 3 }, { id: 4 }];

let server, pool;
beforeAll(async () => {
  server = await startPostgres();
  pool = new Pool({ connectionString: server.url });
  await pool.query(`
    CREATE TABLE documents (id integer, owner_id text, labels text[]);
    INSERT INTO documents VALUES (1, 'u2', '{open}'), (2, 'u2', '{}'), (3, 'u1', '{}'), (4, 'u2', '{why?}')`);
});
afterAll(async () => {
  await pool?.end();
  await server?.close();
});

test('pg', async () => {
  const { text, values } = toSql(plan, { ...mapping, parameterOffset: 1 });
  const { rows } = await pool.query(
    `SELECT id FROM documents WHERE id > $1 AND ${text} ORDER BY id`,
    [1, ...values],
  );
  expect(rows).toEqual(AFTER_THE_FIRST);
});

test('Knex', async () => {
  const knex = createKnex({ client: 'pg', connection: server.url });
  const { text, values } = toSql(plan, { ...mapping, placeholder: '?' });
  const query = knex('documents')
    .select('id')
    .where('id', '>', 1)
    .whereRaw(text, values)
    .orderBy('id');
  expect(await query.finally(() => knex.destroy())).toEqual(AFTER_THE_FIRST);
});

test('Drizzle', async () => {
  const documents = pgTable('documents', { id: integer('id') });
  const { text, values } = toSql(plan, { ...mapping, placeholder: '?' });
  const allowed = sql.join(
    text
      .split('?')
      .flatMap((part, at) =>
        at === 0 ? [sql.raw(part)] : [sql.param(values[at - 1]), sql.raw(part)],
      ),
  );
  const query = drizzle(pool)
    .select()
    .from(documents)
    .where(and(gt(documents.id, 1), allowed))
    .orderBy(documents.id);
  expect(await query).toEqual(AFTER_THE_FIRST);
});
