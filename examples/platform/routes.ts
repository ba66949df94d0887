import Router, { type RouterContext } from '@koa/router';
import { randomUUID } from 'node:crypto';
import { ENVIRONMENTS, type Inventory } from './inventory';

/** The API's handlers. None of them checks a permission: the gate has, before they run. */
export function apiRoutes(inventory: Inventory): Router {
  const { servers, services, deployments, extensions, sshKeys } = inventory;
  const router = new Router();

  router.get('/environments/:environment/servers', (ctx) => {
    ctx.body = where(servers, 'environment', environmentOf(ctx));
  });
  router.post('/environments/:environment/servers', (ctx) => {
    create(ctx, servers, { id: randomUUID(), environment: environmentOf(ctx) });
  });
  router.get('/servers/:serverId', (ctx) => {
    const server = find(ctx, servers);
    ctx.body = { ...server, services: where(services, 'server', server.id) };
  });
  router.delete('/servers/:serverId', (ctx) => {
    const { id } = find(ctx, servers);
    for (const service of where(services, 'server', id)) services.delete(service.id);
    servers.delete(id);
    ctx.status = 204;
  });

  router.post('/services/:serviceId/start', (ctx) => {
    ctx.body = Object.assign(find(ctx, services), { isRunning: true });
  });
  router.post('/services/:serviceId/stop', (ctx) => {
    ctx.body = Object.assign(find(ctx, services), { isRunning: false });
  });

  router.get('/environments/:environment/deployments', (ctx) => {
    ctx.body = where(deployments, 'environment', environmentOf(ctx));
  });
  router.post('/environments/:environment/deployments', (ctx) => {
    create(ctx, deployments, {
      id: randomUUID(),
      environment: environmentOf(ctx),
      release: textField(ctx, 'release'),
      by: ctx.state.authz.principal.id,
    });
  });

  router.get('/extensions', (ctx) => {
    ctx.body = [...extensions.values()];
  });
  router.post('/extensions', (ctx) => {
    create(ctx, extensions, {
      id: textField(ctx, 'name'),
      publisher: ctx.state.authz.principal.id,
    });
  });
  router.delete('/extensions/:name', (ctx) => {
    extensions.delete(find(ctx, extensions).id);
    ctx.status = 204;
  });

  router.get('/users/:userId/ssh-keys', (ctx) => {
    ctx.body = where(sshKeys, 'owner', resourceId(ctx));
  });
  router.post('/users/:userId/ssh-keys', (ctx) => {
    const publicKey = textField(ctx, 'publicKey');
    create(ctx, sshKeys, { id: randomUUID(), owner: resourceId(ctx), publicKey });
  });
  router.delete('/users/:userId/ssh-keys/:keyId', (ctx) => {
    // The gate allowed this user's keys, so the key must be looked for among those.
    const key = where(sshKeys, 'owner', resourceId(ctx)).find(({ id }) => id === ctx.params.keyId);
    sshKeys.delete(key?.id ?? ctx.throw(404));
    ctx.status = 204;
  });

  return router;
}

/** The id that the gate decided on. */
function resourceId(ctx: RouterContext): string {
  return ctx.state.authz.resource.id;
}

function environmentOf(ctx: RouterContext): string {
  return ENVIRONMENTS.find((name) => name === resourceId(ctx)) ?? ctx.throw(404);
}

function find<Row>(ctx: RouterContext, table: Map<string, Row>): Row {
  return table.get(resourceId(ctx)) ?? ctx.throw(404);
}

function where<Row>(table: Map<string, Row>, column: keyof Row, value: string): Row[] {
  return [...table.values()].filter((row) => row[column] === value);
}

function create<Row extends { id: string }>(
  ctx: RouterContext,
  table: Map<string, Row>,
  row: Row,
): void {
  if (table.has(row.id)) ctx.throw(409);
  table.set(row.id, row);
  ctx.status = 201;
  ctx.body = row;
}

function textField(ctx: RouterContext, name: string): string {
  const value = (ctx.request.body as Record<string, unknown> | undefined)?.[name];
  return typeof value === 'string' ? value : ctx.throw(400, `${name} must be a string`);
}
