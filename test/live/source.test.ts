import { until } from '../support/gate';
import { BAN, GRANT, allows, cleanUp, folderWith, link } from './testing/project';

afterEach(cleanUp);

/** A gate on an app's own source, which has only what a source must have. */
async function open() {
  const links = new Map([['id', { ...link('grant', 'u1', 'id'), effect: 'permit' }]]);
  const source = { links, revoked: [], isDown: false };
  const whileUp = (act) => async (argument) => {
    if (source.isDown) throw new Error('It is down');
    return act(argument);
  };
  const published = { version: 1, hash: 'a', files: [{ text: GRANT + BAN }] };
  const connection = {
    read: whileUp(() => ({
      cursor: 0,
      published,
      links: new Map(links),
      hasAllLinks: true,
      revocations: [],
    })),
    addLink: whileUp((added) => links.set(added.newId, added) && 'added'),
    removeLink: whileUp((id) => links.delete(id)),
    revoke: whileUp(({ jti }) => {
      if (jti === 'refused') throw new Error('Never');
      source.revoked.push(jti);
    }),
    close() {},
  };
  const policies = { pollInterval: 3_600_000, maxStaleness: Infinity, connect: () => connection };
  const { gate, log } = folderWith({}).open({ policies });
  await gate.ready();
  return { gate, log, source, connection };
}

test('a removal that waited does not take the link that is added after it', async () => {
  const { gate, source } = await open();
  source.isDown = true;
  await expect(gate.removeLink('id')).rejects.toThrow('It is down');
  expect(await allows(gate, 'u1')).toBe(false);
  source.isDown = false;
  await gate.addLink(link('grant', 'u1', 'id'));
  await until(() => gate.status().lastError === null);
  await gate.close();
  expect([await allows(gate, 'u1'), source.links.size]).toEqual([true, 1]);
});

describe.each(['after', 'before'])('an unseen link that is read %s its removal fails', (when) => {
  async function removeUnseen(templateId, effect) {
    const { gate, log, source, connection } = await open();
    source.links.set('unseen', { ...link(templateId, 'u2', 'unseen'), effect });
    jest.spyOn(connection, 'removeLink').mockImplementationOnce(async () => {
      if (when === 'before') await gate.reload();
      throw new Error('It is down');
    });
    const { message } = await gate.removeLink('unseen').catch((error) => error);
    await until(() => gate.status().lastError === null);
    return { gate, message, warnings: log.warn, isStored: source.links.has('unseen') };
  }

  test('is removed if it is a permit', async () => {
    const { gate, message, isStored } = await removeUnseen('grant', 'permit');
    expect(message).toContain(when === 'before' ? 'will save it' : 'it will remove it');
    expect([isStored, await allows(gate, 'u2')]).toEqual([false, false]);
  });

  test('stays if it is a forbid, and the error and the log say so', async () => {
    const { gate, message, warnings, isStored } = await removeUnseen('ban', 'forbid');
    expect(message).toContain('A forbid link stays');
    expect(message).not.toContain('The change holds');
    expect(warnings).toEqual([expect.stringContaining('"unseen" was not removed')]);
    expect([isStored, gate.status().counts.links]).toEqual([true, 2]);
  });
});

test('10,000 changes wait, the next is told that it does not, and close() saves them', async () => {
  const { gate, log, source } = await open();
  source.isDown = true;
  await Promise.allSettled(Array.from({ length: 10_000 }, (_, n) => gate.revoke({ jti: `${n}` })));
  await expect(gate.revoke({ jti: 'more' })).rejects.toThrow('will not be saved later');
  expect(gate.status().counts.revocations).toBe(10_001);
  source.isDown = false;
  await gate.close();
  expect(source.revoked).toHaveLength(10_000);
  expect(log.error.join()).not.toContain('closed');
});

test('a change that the source always refuses holds up no other', async () => {
  const { gate, source } = await open();
  source.isDown = true;
  await Promise.allSettled([
    gate.revoke({ jti: 'refused' }),
    gate.revoke({ jti: 'a' }),
    gate.removeLink('id'),
  ]);
  source.isDown = false;
  await until(() => source.revoked.includes('a') && source.links.size === 0);
  expect(gate.status().lastError).toContain('Never');
});

test('close() says what it could not save', async () => {
  const { gate, log, source } = await open();
  source.isDown = true;
  const revoking = gate.revoke({ jti: 'a' }).catch(({ code }) => code);
  await gate.close();
  expect(await revoking).toBe('unavailable');
  expect(log.error.at(-1)).toContain('closed before it could save 1 of');
});
