import { ACTION, BAN, EVERYONE, GRANT, admitted, link } from '../live/testing/project';
import { schemaFor, until } from '../support/gate';
import { usePostgres } from './testing/database';

const db = usePostgres();

const wider = schemaFor(
  [ACTION, 'GET /owners', 'GET /new'],
  'entity UserGroup; entity User in [UserGroup]; entity Robot;',
);
const NEWER =
  EVERYONE +
  GRANT.replace('permit', 'forbid') +
  '@id("group") forbid (principal in ?principal, action, resource);' +
  '@id("ban") forbid (principal == ?principal, action, resource == ?resource);' +
  '@id("new") forbid (principal == ?principal, action == Shop::Action::"GET /new", resource);';
const naming = (templateId, type, id) => ({
  templateId,
  newId: id,
  values: { '?principal': { type: `Shop::${type}`, id } },
});

test.each(['compiled', 'reference'])(
  'an instance that is behind denies what a forbid link without its template names (%s)',
  async (evaluator) => {
    await db.publish(`@id("all") ${EVERYONE}${GRANT}${BAN}`);
    const parents = [{ type: 'Shop::UserGroup', id: 'out' }];
    const entities = [{ uid: { type: 'Shop::User', id: 'member' }, attrs: {}, parents }];
    const old = await db.readyInstance({ gate: { evaluator, entities } });
    await db.publish(NEWER, { schema: wider });
    const { gate } = await db.readyInstance({ schema: wider });

    const otherSlots = link('ban', 'slots');
    otherSlots.values['?resource'] = { type: 'Shop::Application', id: 'Shop' };
    for (const each of [
      link('grant', 'flipped'),
      link('grant', 'clash', 'all'),
      link('new', 'elsewhere'),
      naming('group', 'UserGroup', 'out'),
      naming('group', 'Robot', 'r1'),
      otherSlots,
    ])
      await gate.addLink(each);
    await gate.revoke({ jti: 'last' });
    await until(() => old.gate.status().counts.revocations === 1);

    const who = () => admitted(old.gate, 'flipped', 'clash', 'elsewhere', 'member', 'slots', 'u1');
    expect([await who(), old.gate.status().published]).toEqual([['u1'], 1]);
    old.write('schema', wider);
    await old.gate.reload();
    expect(await who()).toEqual(['elsewhere', 'u1']);
  },
);
