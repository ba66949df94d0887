import { loadPolicySet, parseSchema, runNow } from '@cedar-gate/engine';

/** One of everything that the encoding knows. */
export const SCHEMA = `
  type Address = { city: String, zip?: Long };
  entity Team in [Team] { open: Bool };
  entity Color enum ["red", "green"];
  entity User in [Team] {
    age: Long, name: String, admin: Bool, nick?: String, boss?: User, team: Team,
    roles: Set<String>, home: Address,
  } tags String;
  entity Doc in [Team] {
    owner: User, readers: Set<User>, teams: Set<Team>, color: Color, size?: Long, labels: Set<String>,
  } tags Set<Long>;
  action access;
  action read, write in [access] appliesTo {
    principal: User,
    resource: Doc,
    context: {
      n: Long, m: Long, s: String, t: String, flag: Bool, numbers: Set<Long>, grid: Set<Set<Long>>,
      ip: ipaddr, net: ipaddr, now: datetime, ttl: duration, price: decimal,
      address: Address, addresses: Set<Address>, points: Set<{ x: Long, y: Long }>,
      body?: { note?: String },
    },
  };
`;

export function load(text, schema = SCHEMA, links = []) {
  const parsed = typeof schema === 'string' ? parseSchema(schema) : schema;
  return runNow(loadPolicySet({ policies: [{ text }], schema: parsed, links }));
}

export function permit(condition) {
  return `permit (principal, action == Action::"read", resource) when { ${condition} };`;
}
