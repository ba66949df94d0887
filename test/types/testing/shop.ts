import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCli } from '../../../packages/cli/src/testing/run-cli';

export const SHOP = `namespace Shop {
  entity Application;
  entity UserGroup;
  entity User in [UserGroup] { email: String, level: Long };
  entity Status enum ["open", "sold"];
  entity Store;
  entity Shelf in [Store] { label?: String };
  entity Pet in [Shelf] { owner: User, age: Long, born?: datetime };
  entity Order in [Store, Pet] {
    paid?: Bool, total?: decimal, from?: ipaddr, takes?: duration, status?: Status, note?: String,
    readers?: Set<User>, address?: { city: String, zip?: String },
  } tags Long;
  action read;
  @httpVerb("get") @httpPathTemplate("/pets")
  action listPets in [read] appliesTo { principal: User, resource: Application };
  action getPet in [read] appliesTo { principal: User, resource: Pet, context: { tenant?: String } };
  action "POST /orders" appliesTo { principal: User, resource: [Application, Order], context: {
    now: datetime, body: { amount: Long, gift: Bool, lines: Set<{ sku: String, count: Long }> },
  } };
}`;

/** What `generate-types` writes for a schema. */
export async function typesOf(schema) {
  const folder = mkdtempSync(join(tmpdir(), 'cedar-types-'));
  try {
    writeFileSync(join(folder, 'v4.cedarschema.json'), schema);
    expect(await runCli(folder, 'generate-types')).toMatchObject({ code: 0, stderr: '' });
    return readFileSync(join(folder, 'cedar-types.d.ts'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
