import {
  BAN,
  EVERYONE,
  GRANT,
  admitted,
  allows,
  cleanUp,
  link,
  permit,
  project,
} from './testing/project';

afterEach(cleanUp);

test('a link takes effect before its promise settles, and is checked', async () => {
  const { gate } = project({ 'policies/a.cedar': GRANT });
  const adding = gate.addLink(link('grant', 'u1'));
  expect(gate.status().counts.links).toBe(1);
  await adding;
  expect(await allows(gate, 'u1')).toBe(true);
  await expect(gate.addLink(link('grant', 'u1'))).rejects.toThrow('that id is taken');
  await expect(gate.addLink(link('grnat', 'u2'))).rejects.toThrow('there is no template');
  await expect(gate.addLink(null)).rejects.toMatchObject({ code: 'invalid_link' });
  await expect(gate.removeLink(link('grant', 'u1'))).rejects.toThrow('`newId`');

  expect(await gate.removeLink('grant')).toBe(false);
  expect([await gate.removeLink('grant:u1'), await gate.removeLink('grant:u1')]).toEqual([
    true,
    false,
  ]);
  expect(await allows(gate, 'u1')).toBe(false);
});

test('added links and removed ones survive a reload', async () => {
  const { gate, write } = project({
    'policies/a.cedar': GRANT,
    'links.json': [link('grant', 'u1'), link('grant', 'u2')],
  });
  const added = link('grant', 'u3');
  await gate.addLink(added);
  added.values['?principal'].id = 'u4';
  await gate.removeLink('grant:u1');
  write('policies/b.cedar', permit('u5'));
  await gate.reload();
  expect(await admitted(gate, 'u1', 'u2', 'u3', 'u4', 'u5')).toEqual(['u2', 'u3', 'u5']);

  // The removal was of one link, not of its id. A running link may be written into the file.
  write('links.json', [link('grant', 'u6', 'grant:u1'), link('grant', 'u3')]);
  await gate.reload();
  expect(await admitted(gate, 'u1', 'u2', 'u3', 'u6')).toEqual(['u3', 'u6']);
  await gate.removeLink('grant:u3');
  write('policies/b.cedar', permit('u7'));
  await gate.reload();
  expect(await admitted(gate, 'u3', 'u6', 'u7')).toEqual(['u6', 'u7']);
});

test('no change is lost that is made at any moment of a reload', async () => {
  const ids = Array.from({ length: 3000 }, (_, n) => `u${n}`);
  const { gate, write } = project({
    'policies/a.cedar': GRANT,
    'links.json': ids.slice(0, 500).map((id) => link('grant', id)),
  });
  for (const id of ids.slice(500)) await gate.addLink(link('grant', id));
  const expected = new Set(ids);

  write('policies/b.cedar', permit('other'));
  let isReloading = true;
  const reloading = gate.reload().finally(() => (isReloading = false));
  for (let step = 0; isReloading; step++) {
    const id = ids[(step * 7919) % ids.length];
    if (expected.delete(id)) await gate.removeLink(`grant:${id}`);
    else await gate.addLink(link('grant', id)).then(() => expected.add(id));
    await new Promise(setImmediate);
  }
  await reloading;
  expect(await allows(gate, 'other')).toBe(true);
  expect(await admitted(gate, ...ids)).toEqual(ids.filter((id) => expected.has(id)));
});

test.each([
  ['is gone', EVERYONE, 'which this set lacks'],
  ['has become a permit', BAN.replace('forbid', 'permit'), 'which is a permit in this set'],
  [
    'has other slots',
    '@id("ban") forbid (principal, action, resource == ?resource);',
    'must have exactly ?resource',
  ],
  [
    'stays, but a policy takes its id',
    `${BAN} @id("ban:u2") ${EVERYONE}`,
    'has the id of a policy',
  ],
])('a reload is refused if the template of a running link %s', async (_, text, message) => {
  const { gate, log, write } = project({ 'policies/a.cedar': EVERYONE + BAN });
  await gate.addLink(link('ban', 'u2'));
  write('policies/a.cedar', text);
  await expect(gate.reload()).rejects.toMatchObject({ code: 'invalid_link' });
  expect(log.error).toEqual([expect.stringContaining('The forbid link "ban:u2"')]);
  expect(log.error[0]).toContain(message);
  expect(await admitted(gate, 'u1', 'u2')).toEqual(['u1']);
});

test('a listed link cannot displace a running one, until that is removed', async () => {
  const { gate, write } = project({ 'policies/a.cedar': GRANT + BAN, 'links.json': [] });
  await gate.addLink(link('ban', 'u2', 'id'));
  write('links.json', [link('grant', 'u2', 'id')]);
  await expect(gate.reload()).rejects.toThrow('has the id of another in `links`');
  await gate.removeLink('id');
  await gate.reload();
  expect(await allows(gate, 'u2')).toBe(true);
});
