import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Calls `onMessage` with each whole message of the protocol. A client's first has no type byte. */
function readMessages(socket, onMessage, hasType = true) {
  let rest = Buffer.alloc(0);
  socket.on('data', (chunk) => {
    rest = Buffer.concat([rest, chunk]);
    while (rest.length >= 5) {
      const end = Number(hasType) + rest.readInt32BE(Number(hasType));
      if (rest.length < end) return;
      const [message, type] = [rest.subarray(0, end), hasType && String.fromCharCode(rest[0])];
      [rest, hasType] = [rest.subarray(end), true];
      onMessage(type, message);
    }
  });
}

/**
 * A pooler in transaction mode that splits reads from writes: a read-only transaction goes to the
 * standby, and all else to the primary. It passes on no notifications.
 */
export async function startPooler(primaryUrl, standbyUrl) {
  const sockets = new Set();
  const pooler = { isSplitting: false, splits: 0 };
  const server = createServer((client) => {
    const backends = [primaryUrl, standbyUrl].map((url) =>
      connect(Number(new URL(url).port), '127.0.0.1'),
    );
    const [primary, standby] = backends;
    const all = [client, ...backends];
    for (const socket of all) {
      sockets.add(socket);
      socket.on('error', () => {}).on('close', () => all.forEach((other) => other.destroy()));
    }
    let current = primary;
    let isStandbyReady = false;
    let password;
    readMessages(
      client,
      (type, message) => {
        if (pooler.isSplitting && isStandbyReady && type === 'Q' && message.includes('READ ONLY')) {
          current = standby;
          pooler.splits++;
        }
        current.write(message);
        if (!type) password = once(standby.write(message) && standby, 'data').catch(() => {});
        if (type === 'p') void password.then(() => standby.write(message));
      },
      false,
    );
    readMessages(primary, (type, message) => type === 'A' || client.write(message));
    readMessages(standby, (type, message) => {
      if (isStandbyReady) client.write(message);
      if (type !== 'Z') return;
      isStandbyReady = true;
      if (message.toString('latin1').endsWith('I')) current = primary;
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return Object.assign(pooler, {
    url: primaryUrl.replace(`:${new URL(primaryUrl).port}/`, `:${server.address().port}/`),
    async close() {
      sockets.forEach((socket) => socket.destroy());
      await once(server.close(), 'close');
    },
  });
}
