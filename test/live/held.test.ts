import { appendFileSync } from 'node:fs';
import { schemaFor, until } from '../support/gate';
import {
  ACTION,
  BAN,
  EVERYONE,
  GRANT,
  admitted,
  allows,
  cleanUp,
  forbid,
  keepAsking,
  link,
  permit,
  project,
} from './testing/project';

afterEach(cleanUp);

const inGroup = (effect, id) =>
  `${effect} (principal in Shop::UserGroup::"${id}", action, resource);\n`;
const member = (id, ...groups) => ({
  uid: { type: 'Shop::User', id },
  attrs: {},
  parents: groups.map((group) => ({ type: 'Shop::UserGroup', id: group })),
});
const isNarrowed = (gate) => gate.status().version.includes('+');
const FOR_EVER = { settle: 10, removalDelay: Infinity };

describe.each([
  ['slowly enough to settle', 60, 10],
  ['too often to settle', 5, 100],
])('while a policy file keeps growing, %s', (_, period, settle) => {
  test('what is taken away goes, and the forbid that it lacks stays', async () => {
    const base = inGroup('permit', 'staff') + permit('banned');
    const { gate, write, path } = project(
      {
        'policies/a.cedar': base + permit('dropped') + forbid('banned'),
        'entities.json': [member('left', 'staff'), member('kept', 'staff')],
      },
      { watch: { settle, removalDelay: 1500 } },
    );
    const stop = keepAsking(() => admitted(gate, 'banned', 'kept', 'new'));
    write('policies/a.cedar', base + permit('new'));
    write('entities.json', [member('left'), member('kept', 'staff')]);
    const job = setInterval(() => appendFileSync(path('policies/a.cedar'), '// more\n'), period);
    try {
      await until(async () => (await admitted(gate, 'left', 'dropped')).length === 0);
      expect(await stop()).toEqual(['kept']);
    } finally {
      clearInterval(job);
    }
    await until(() => allows(gate, 'new'));
    expect([await admitted(gate, 'banned', 'left'), isNarrowed(gate)]).toEqual([['banned'], false]);
  });
});

describe.each(['compiled', 'reference'])(
  'with `removalDelay: Infinity` and the %s evaluator',
  (evaluator) => {
    test('a held change takes away what it would, and gives nothing until reload()', async () => {
      const TAKEN = [
        'dropped',
        'forbidden',
        'unlinked',
        'linkBanned',
        'left',
        'joinedOut',
        'demoted',
      ];
      const GIVEN = [
        'pardoned',
        'permitted',
        'linked',
        'linkPardoned',
        'joined',
        'leftOut',
        'promoted',
      ];
      const KEPT = ['kept', 'keptLink', 'running'];
      const rules =
        GRANT +
        BAN +
        inGroup('permit', 'staff') +
        inGroup('forbid', 'out') +
        'permit (principal, action, resource) when { principal has level && principal.level > 1 };\n' +
        ['forbidden', 'linkBanned', 'pardoned', 'linkPardoned'].map(permit).join('');
      const level = (id, value) => ({ ...member(id), attrs: { level: value } });
      const { gate, log, write } = project(
        {
          schema: schemaFor(
            [ACTION],
            'entity UserGroup; entity User in [UserGroup] { level?: Long };',
          ),
          'policies/a.cedar': rules + permit('dropped') + forbid('pardoned'),
          'links.json': [
            link('grant', 'keptLink'),
            link('grant', 'unlinked'),
            link('ban', 'linkPardoned'),
          ],
          'entities.json': [
            ...['kept', 'left', 'joinedOut'].map((id) => member(id, 'staff')),
            member('joined'),
            member('leftOut', 'staff', 'out'),
            level('demoted', 2),
            level('promoted', 1),
          ],
        },
        { watch: FOR_EVER, evaluator },
      );
      await gate.addLink(link('grant', 'running'));
      const who = () => admitted(gate, ...TAKEN, ...GIVEN, ...KEPT);
      expect(await who()).toEqual([...TAKEN, ...KEPT]);

      write('policies/a.cedar', rules + permit('permitted') + forbid('forbidden'));
      write('links.json', [
        link('grant', 'keptLink'),
        link('grant', 'linked'),
        link('ban', 'linkBanned'),
      ]);
      write('entities.json', [
        ...['kept', 'joined', 'leftOut'].map((id) => member(id, 'staff')),
        member('left'),
        member('joinedOut', 'staff', 'out'),
        level('demoted', 1),
        level('promoted', 2),
      ]);
      await until(() => isNarrowed(gate) && gate.status().held);
      expect(await who()).toEqual(KEPT);
      for (const sub of [...TAKEN, ...GIVEN, ...KEPT]) {
        const { kind } = await gate.plan({ claims: { sub } }, ACTION, 'Application');
        expect([sub, kind]).toEqual([sub, KEPT.includes(sub) ? 'always' : 'never']);
      }
      expect(log.warn).toContainEqual(expect.stringContaining('only what both the old files and'));

      await gate.reload();
      expect([await who(), gate.status().held]).toEqual([[...GIVEN, ...KEPT], null]);
    });
  },
);

test('a cut lifts no forbid that came early, and a whole set ends the hold', async () => {
  const old = EVERYONE + BAN + forbid('u1');
  const { gate, write } = project(
    { 'policies/a.cedar': old, 'links.json': [link('ban', 'u3')] },
    { watch: FOR_EVER },
  );
  await gate.removeLink('ban:u3');
  write('policies/a.cedar', EVERYONE + BAN + forbid('u2'));
  await until(() => isNarrowed(gate));
  expect(await admitted(gate, 'u1', 'u2', 'u3')).toEqual(['u3']);

  write('policies/a.cedar', old);
  await until(
    () =>
      gate.status().held === 'the forbid `a.cedar#2`' && /^(\w+)\+\1$/.test(gate.status().version),
  );
  expect(await admitted(gate, 'u1', 'u2', 'u3')).toEqual(['u3']);

  write('policies/a.cedar', old + forbid('u2'));
  await until(() => !isNarrowed(gate));
  expect([await admitted(gate, 'u1', 'u2', 'u3'), gate.status().held]).toEqual([['u3'], null]);
});

test('an action that has gone is denied, and an edited forbid template applies to running links', async () => {
  const { gate, write } = project(
    { 'policies/a.cedar': EVERYONE + BAN.replace(';', ' when { 1 > 2 };') },
    { watch: FOR_EVER },
  );
  await gate.addLink(link('ban', 'u2'));
  write('schema', schemaFor([ACTION]));
  write('policies/a.cedar', EVERYONE + BAN);
  await until(() => isNarrowed(gate));
  expect(await gate.permittedActions({ claims: { sub: 'u1' } })).toEqual([ACTION]);
  expect(await allows(gate, 'u2')).toBe(false);
});
