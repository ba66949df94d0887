import { locate, locatePolicy, nearest, type Policy, type Problem } from '@cedar-gate/engine';
import { startsAt } from '../audit/secret-paths';
import type { Providers } from '../entities/loading';
import { parsePublicRoute } from '../options';
import { describeRoute, type Operations } from './operations';
import type { PolicyReads } from './policy-reads';
import type { Rulebook } from './rulebook';

/** Cedar lets `has` name any attribute, so a misspelt one quietly switches its policy off. */
export function undeclaredAttributes(policy: Policy, { undeclared }: PolicyReads): Problem[] {
  const { source, start, text } = policy.excerpt;
  return [...undeclared].map(([name, declared]) => {
    const meant = nearest(name, declared);
    const tests = [...text.matchAll(/\bhas\s+("[^"]*"|[\w.]+)/g)];
    const offset = tests.find(([test]) => test.includes(name))?.index ?? 0;
    return {
      message: `for policy \`${policy.id}\`, the schema declares no \`${name}\` here, so this \`has\` is always false`,
      help: meant ? `did you mean \`${meant}\`?` : 'declare it in the schema',
      policyId: policy.id,
      location: locate(source, start + offset),
    };
  });
}

/** Cedar compares code points, so an accent that an editor stored apart from its letter never matches. */
export function decomposedText({ id, excerpt: { source, start, text } }: Policy): Problem[] {
  if (text === text.normalize()) return [];
  const literal = [...text.matchAll(/\/\/.*|"(?:[^"\\]|\\.)*"/g)].find(
    ([token]) => token.startsWith('"') && token !== token.normalize(),
  );
  if (!literal) return [];
  return [
    {
      message: `for policy \`${id}\`, this text has a decomposed accent, and does not equal its usual spelling`,
      help: 'save the file in Unicode form NFC, or write the mark as \\u{...} if it is meant',
      policyId: id,
      location: locate(source, start + literal.index),
    },
  ];
}

export function findUnprovided(rulebook: Rulebook, { providedTypes }: Providers): Problem[] {
  return [...rulebook.entityTypesRead].flatMap(([policy, read]) => {
    const types = [...read].filter((type) => !providedTypes.has(type)).join(' and ');
    if (!types) return [];
    const effect = policy.effect === 'forbid' ? 'denies' : 'grants nothing';
    return {
      message: `policy \`${policy.id}\` reads the attributes or ancestors of ${types}, which nothing provides`,
      help: `add a loader or \`entities\`; unless a hook supplies the data, the policy fails and so ${effect}`,
      policyId: policy.id,
      location: locatePolicy(policy),
    };
  });
}

/** Entries of `public` that look like a route of the schema without its base path. */
export function misplacedPublicRoutes({ all }: Operations, entries: readonly string[]): Problem[] {
  const open = entries.map(parsePublicRoute);
  const routes = all.flatMap(({ route }) => route ?? []);
  const isSame = (a: (typeof open)[number], b: typeof a): boolean =>
    a.method === b.method && a.template.shape === b.template.shape;
  return open.flatMap((entry) => {
    if (routes.some((route) => isSame(route, entry))) return [];
    const meant = routes.find(
      (route) =>
        route.method === entry.method && route.template.shape.endsWith(`/${entry.template.shape}`),
    );
    if (!meant || open.some((other) => isSame(other, meant))) return [];
    return {
      message: `the public route ${describeRoute(entry)} is not in the schema, and does not open ${describeRoute(meant)}`,
      help: 'if that is the one you mean, write its whole path',
    };
  });
}

export function strayRedactions({ all }: Operations, paths: readonly string[]): Problem[] {
  if (paths.length === 0) return [];
  const attributes = new Set(all.flatMap(({ action }) => [...action.context.attributes.keys()]));
  return paths
    .filter((path) => !startsAt(path, attributes))
    .map((path) => ({
      message: `\`redact\` has ${JSON.stringify(path)}, which is in no action's context and hides nothing`,
      help: 'start it with where the value is, as in "body.card.number"',
    }));
}
