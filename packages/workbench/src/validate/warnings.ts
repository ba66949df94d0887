import { locate, quote, type Policy, type Problem, type SourceText } from '@cedar-gate/engine';
import { PLACEHOLDER_GROUP } from '@cedar-gate/openapi';
import { describeRoute } from '@cedar-gate/routes';
import { publicOperations, type Operation, type Snapshot } from '@cedar-gate/store';
import { tokenize } from '../cedar-tokens';

/** What a gate takes and an author would want to know. */
export function warningsAbout(
  { authorizer, operations, warnings }: Snapshot,
  schemaSource: SourceText,
  publicRoutes: readonly string[],
): Problem[] {
  const policies = [...authorizer.policies.declared.values()];
  const placeholders = policies.flatMap(placeholderIn);
  const unfinished = new Set(placeholders.map(({ policyId }) => policyId));
  const permitted = new Set(
    policies
      .filter(({ effect, id }) => effect === 'permit' && !unfinished.has(id))
      .flatMap((policy) => authorizer.actionsOf(policy)),
  );
  const open = publicOperations(operations.all, publicRoutes);
  const closed = operations.all.filter(
    (operation) => !permitted.has(operation.action) && !open.has(operation),
  );
  const spellings = indexSpellings(closed.length > 0 ? schemaSource.text : '');
  return [
    ...warnings,
    ...placeholders,
    ...closed.flatMap((operation) => unpermitted(operation, schemaSource, spellings)),
  ];
}

function placeholderIn({ id, excerpt }: Policy): Problem[] {
  if (!excerpt.text.includes(PLACEHOLDER_GROUP)) return [];
  const token = tokenize(excerpt.text).code.find(({ text }) => text === quote(PLACEHOLDER_GROUP));
  if (!token) return [];
  return [
    {
      message: `policy \`${id}\` still has the starter's placeholder for a group`,
      help: 'name one of your groups, or delete the policy',
      policyId: id,
      location: locate(excerpt.source, excerpt.start + token.start),
    },
  ];
}

/** Where each quoted name, key and `action name` first stands. One pass, for there may be thousands to find. */
function indexSpellings(text: string): Map<string, number> {
  const spellings = new Map<string, number>();
  const names = /(action )?("[^"\\\n]*(?:\\.[^"\\\n]*)*")(:)?|action \w+ /g;
  for (const { 0: whole, 2: quoted = whole, index } of text.matchAll(names))
    for (const spelling of [whole, quoted])
      if (!spellings.has(spelling)) spellings.set(spelling, index);
  return spellings;
}

function unpermitted(
  { action, route }: Operation,
  source: SourceText,
  spellings: ReadonlyMap<string, number>,
): Problem[] {
  if (!route) return [];
  const name = JSON.stringify(action.uid.id);
  const declarations = [`${name}:`, `action ${name}`, `action ${action.uid.id} `, name];
  const index = declarations.map((text) => spellings.get(text)).find((at) => at !== undefined);
  return [
    {
      message: `no policy permits ${describeRoute(route)}, so every request for it is denied`,
      help: `add a permit for \`${String(action.uid)}\`, or pass --public if the route needs no token`,
      location: index === undefined ? undefined : locate(source, index),
    },
  ];
}
