// One of several server processes. It is given its settings as JSON, and reports its port.
import { createGate } from 'cedar-gate';
import { authorize } from 'cedar-gate/express';
import { postgresStore } from 'cedar-gate/postgres';
import express from 'express';
import { Pool } from 'pg';

const { url, schema, jwt, store } = JSON.parse(process.argv[2]);
const gate = createGate({
  schema: { text: schema },
  policies: postgresStore(new Pool({ connectionString: url }), store),
  jwt,
  public: ['GET /health', 'POST /gate/{method}'],
  logger: { warn() {}, error() {} },
});

const app = express().use(express.json(), authorize(gate));
app.get('/pets', (_, res) => res.json({}));
app.get('/health', (_, res) => res.json(gate.status()));
app.post('/gate/:method', ({ params, body }, res) =>
  gate[params.method](...body).then(
    () => res.json({}),
    ({ code }) => res.status(500).json({ code }),
  ),
);
const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
