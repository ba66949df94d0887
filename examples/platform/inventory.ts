import type { Loaders } from 'cedar-gate';

export const ENVIRONMENTS: readonly string[] = ['development', 'staging', 'production'];

type Table<Row> = Map<string, Row & { readonly id: string }>;

/** Stands in for the platform's database. */
export interface Inventory {
  readonly servers: Table<{ environment: string }>;
  readonly services: Table<{ server: string; isRunning: boolean }>;
  readonly deployments: Table<{ environment: string; release: string; by: string }>;
  readonly approvals: Table<{ release: string; isEmergency: boolean }>;
  readonly extensions: Table<{ publisher: string }>;
  readonly sshKeys: Table<{ owner: string; publicKey: string }>;
}

export function createInventory(): Inventory {
  return {
    servers: table(ENVIRONMENTS.map((environment) => ({ id: `${environment}-1`, environment }))),
    services: table(
      ENVIRONMENTS.map((name) => ({ id: `${name}-web`, server: `${name}-1`, isRunning: true })),
    ),
    deployments: new Map(),
    approvals: table([
      { id: 'change-1', release: 'web-2.0.0', isEmergency: false },
      { id: 'incident-1', release: 'web-2.0.1', isEmergency: true },
    ]),
    extensions: table([{ id: 'log-shipper', publisher: 'developer-2' }]),
    sshKeys: new Map(),
  };
}

/** The gate calls these only for what a policy needs, such as the environment of a service. */
export function loadersFor({ servers, services, extensions }: Inventory): Loaders {
  return {
    Server: (ids) =>
      rows(servers, ids).map(({ id, environment }) => ({ id, parents: [environment] })),
    Service: (ids) => rows(services, ids).map(({ id, server }) => ({ id, parents: [server] })),
    Extension: (ids) =>
      rows(extensions, ids).map(({ id, publisher }) => ({ id, attrs: { publisher } })),
  };
}

function table<Row extends { id: string }>(list: Row[]): Map<string, Row> {
  return new Map(list.map((row) => [row.id, row]));
}

function rows<Row>(from: Map<string, Row>, ids: string[]): Row[] {
  return ids.flatMap((id) => from.get(id) ?? []);
}
