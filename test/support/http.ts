import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';

const open = new Set();

/** Serves on loopback until `close`, or `closeServers`. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const agent = new Agent({ keepAlive: true });

  /** Sends `'GET /path'` spelt exactly so, which fetch and supertest would not. */
  async function send(line, { token, headers, json, body } = {}) {
    const [, method, path] = /^(\S+) (.*)$/.exec(line);
    const outgoing = request({
      host: '127.0.0.1',
      port,
      agent,
      method,
      path,
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(json !== undefined && { 'content-type': 'application/json' }),
        ...headers,
      },
    });
    outgoing.end(json === undefined ? body : JSON.stringify(json));
    const [response] = await once(outgoing, 'response');
    const text = Buffer.concat(await response.toArray()).toString();
    const isJson = text !== '' && /json/.test(response.headers['content-type']);
    return {
      status: response.statusCode,
      headers: response.headers,
      text,
      body: isJson ? JSON.parse(text) : undefined,
    };
  }

  async function close() {
    if (!open.delete(close)) return;
    agent.destroy();
    server.closeAllConnections();
    await once(server.close(), 'close');
  }

  open.add(close);
  return { url: `http://127.0.0.1:${port}`, send, close };
}

export async function closeServers() {
  await Promise.all([...open].map((close) => close()));
}
