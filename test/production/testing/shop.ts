import { gateFor, schemaFor, until } from '../../support/gate';
import { closeServers } from '../../support/http';

const TOKEN = `token: {
  scope: Set<String>, amr: Set<String>, acr?: String, auth_time?: datetime, auth_age?: duration
}`;

const ROUTES = {
  'GET /orders': {
    context: `{ ${TOKEN}, queryStringParameters: { limit?: Long, note?: String } }`,
  },
  'GET /orders/{id}': {
    resource: 'Order',
    resourceId: 'id',
    context: `{ ${TOKEN}, pathParameters: { id: String } }`,
  },
  'POST /payments': {
    context: `{
      ${TOKEN},
      now: datetime,
      ip: ipaddr,
      headers: { authorization?: String, cookie?: String, "x-api-key"?: String },
      body?: {
        amount?: Long,
        fee?: decimal,
        memo?: String,
        refresh_token?: String,
        order?: Order,
        card?: { number: String, brand: String },
        payees?: Set<{ iban: String, country: String }>,
      },
    }`,
  },
};

const schema = schemaFor(
  ROUTES,
  'entity UserGroup; entity User in [UserGroup] { level?: Long }; entity Order { owner: User };',
);

/** Order 1 is u1's and order 2 is u2's. There are no others. */
export const loaders = {
  Order: (ids) =>
    ids.filter((id) => ['1', '2'].includes(id)).map((id) => ({ id, attrs: { owner: `u${id}` } })),
};

export const OWNERS = `@id("owners")
  permit (principal, action, resource is Shop::Order) when { resource.owner == principal };`;

const gates = [];

export function shopGate(policies, options = {}) {
  const made = gateFor(schema, policies, { public: ['GET /health'], loaders, ...options });
  gates.push(made.gate);
  return made;
}

/** Serves the shop. `audited` sends a request, and gives its response with its record. */
export async function startShop(framework, policies, { hooks, handle, ...options } = {}) {
  const records = [];
  const { gate, log } = shopGate(policies, {
    onDecision: (record) => records.push(record),
    ...options,
  });
  const routes = [...Object.keys(ROUTES), 'GET /health'];
  const server = await framework.start({ gate, hooks, routes, handle });

  async function audited(line, request?) {
    const index = records.length;
    const response = await server.send(line, request);
    await until(() => records.length > index);
    return { ...response, record: records[index] };
  }
  return { ...server, gate, log, records, audited };
}

export async function closeShops() {
  await closeServers();
  await Promise.all(gates.splice(0).map((gate) => gate.close()));
}

export function secondsAgo(seconds) {
  return Math.floor(Date.now() / 1000) - seconds;
}
