import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import { authorize as authorizeExpress, protect as protectExpress } from 'cedar-gate/express';
import { authorize as authorizeKoa, protect as protectKoa } from 'cedar-gate/koa';
import express5 from 'express';
import express4 from 'express4';
import Koa3 from 'koa';
import koaMount from 'koa-mount';
import Router13 from 'koa-router13';
import Koa2 from 'koa2';
import { listen } from './http';

/**
 * Each framework's `start` takes the same options:
 *
 * - `gate`, `hooks`: for `protect` on the newer version of each framework, and `authorize` on the older
 * - `routes`: `['GET /pets/{id}', ...]`, registered in that order
 * - `handle({ route, authz, params, query, body })`: gives the JSON answer; default: what it got
 * - `place`: 'app' (default), 'route', or a mount path such as '/api', under which `routes` lie
 * - `strict`: a case-sensitive router that minds trailing slashes
 * - `parser`: false for no body parser; `before`, `after` (Express): native middleware around the gate; `trustProxy`
 *
 * It gives `listen`'s server, plus `ran`: the routes whose handlers have run.
 */
export const frameworks = [
  { name: 'Express 4', family: 'express', start: (app) => startExpress(express4, 'old', app) },
  { name: 'Express 5', family: 'express', start: (app) => startExpress(express5, 'new', app) },
  { name: 'Koa 2', family: 'koa', start: (app) => startKoa(Koa2, Router13, 'middle', app) },
  { name: 'Koa 3', family: 'koa', start: (app) => startKoa(Koa3, Router, 'new', app) },
];

/** An OpenAPI template in the syntax of a router's path-to-regexp. */
export function routerPath(template, syntax) {
  const colon = syntax === 'old' ? '[:]' : '\\:';
  const rest = { old: '*', middle: ':$1(.+)', new: '*$1' }[syntax];
  return template
    .replaceAll(':', colon)
    .replace(/\{(\w+)\+\}/, rest)
    .replace(/\{([\w-]+)\}/g, (_, name) => `:${name.replaceAll('-', '_')}`);
}

function register(router, syntax, routes, handlersFor) {
  for (const route of routes) {
    const [method, template] = route.split(' ');
    const verb = method === 'ANY' ? 'all' : method.toLowerCase();
    router[verb](routerPath(template, syntax), ...handlersFor(route));
  }
}

async function startExpress(express, syntax, options) {
  const { gate, hooks, routes, handle = (seen) => seen, place = 'app', strict = false } = options;
  const ran = [];
  const app = express();
  app.set('trust proxy', options.trustProxy ?? false);
  if (options.parser !== false) app.use(express.json(), express.urlencoded({ extended: false }));
  for (const middleware of options.before ?? []) app.use(middleware);

  const isProtected = syntax === 'new' && place === 'app';
  const guard = isProtected ? protectExpress(app, gate, hooks) : authorizeExpress(gate, hooks);
  for (const middleware of options.after ?? []) app.use(middleware);
  const router = express.Router({ strict, caseSensitive: strict });
  register(router, syntax, routes, (route) => [
    ...(place === 'route' ? [guard] : []),
    async ({ params, query, body }, res, next) => {
      ran.push(route);
      try {
        res.json(await handle({ route, authz: res.locals.authz, params, query, body }));
      } catch (error) {
        next(error);
      }
    },
  ]);
  if (place === 'route' || isProtected) app.use(router);
  else app.use(place === 'app' ? '/' : place, guard, router);
  return { ...(await listen(app)), ran };
}

async function startKoa(Koa, KoaRouter, syntax, options) {
  const { gate, hooks, routes, handle = (seen) => seen, place = 'app', strict = false } = options;
  const ran = [];
  const app = new Koa({ proxy: options.trustProxy ?? false });
  app.silent = true;
  if (options.parser !== false) app.use(bodyParser());
  for (const middleware of options.before ?? []) app.use(middleware);

  const isProtected = syntax === 'new' && place === 'app';
  const guard = isProtected ? protectKoa(app, gate, hooks) : authorizeKoa(gate, hooks);
  const router = new KoaRouter({ strict, sensitive: strict });
  register(router, syntax, routes, (route) => [
    ...(place === 'route' ? [guard] : []),
    async (ctx) => {
      ran.push(route);
      const { params, query, request, state } = ctx;
      ctx.type = 'json';
      ctx.body = JSON.stringify(
        await handle({ route, authz: state.authz, params, query, body: request.body }),
      );
    },
  ]);
  if (place === 'route' || isProtected) app.use(router.routes());
  else app.use(koaMount(place === 'app' ? '/' : place, [guard, router.routes()]));
  return { ...(await listen(app.callback())), ran };
}
