import { startsAt } from '@cedar-gate/authorizer';
import { describeUnknownKey, type EntityJson, type Problem } from '@cedar-gate/engine';
import type { Operations } from './operations';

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

/** Not an error, since files that hold such keys must keep opening. One warning stands for all. */
export function unknownEntityKeys(entities: readonly EntityJson[]): Problem[] {
  const fault = describeUnknownKey(entities.find(describeUnknownKey));
  if (!fault) return [];
  return [{ message: `\`entities\`: ${fault}`, help: 'the key is ignored; mend it or remove it' }];
}
