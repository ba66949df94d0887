import { invalidOption } from '@cedar-gate/engine';
import { METHODS } from 'node:http';
import { parseTemplate, type Template } from './template';

export interface Route {
  readonly method: string;
  readonly template: Template;
}

export function describeRoute({ method, template }: Route): string {
  return `${method} ${template.text}`;
}

/** The same for routes that differ only in the names of their parameters. */
export function routeKey({ method, template }: Route): string {
  return `${method} ${template.shape}`;
}

export function isSameRoute(a: Route, b: Route): boolean {
  return routeKey(a) === routeKey(b);
}

/** Whether `route` is `whole` without the start of its path. */
export function lacksBasePath(route: Route, whole: Route): boolean {
  return route.method === whole.method && whole.template.shape.endsWith(`/${route.template.shape}`);
}

export function parsePublicRoute(text: string): Route {
  return parseRoute(text, 'public');
}

export function parseRoute(text: string, option: 'public' | 'anonymous'): Route {
  const [, verb = '', path = ''] = /^(\S+) +(\/[^?#]*)$/.exec(text) ?? [];
  const method = verb.toUpperCase();
  if (!METHODS.includes(method) || /\/[:*]/.test(path)) {
    throw invalidOption(
      `\`${option}\` cannot take ${JSON.stringify(text)}. Write a method and a path, as in "GET /health", "GET /docs/{page}" or "GET /assets/{path+}".`,
    );
  }
  return { method, template: parseTemplate(path) };
}
