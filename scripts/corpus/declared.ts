import { isObject, type JsonObject } from '@cedar-gate/engine';

const METHOD = /^(get|put|post|delete|options|head|patch|trace|query|x-amazon-.*-any-method)$/;

export interface DeclaredOperation {
  readonly verb: string;
  readonly path: string;
  readonly operationId: unknown;
}

/** A document's operations, found without the generator's code so that each checks the other. */
export function declaredOperations(document: JsonObject): DeclaredOperation[] {
  const paths = entriesOf(document.paths).filter(([path]) => !path.startsWith('x-'));
  return paths.flatMap(([path, item]) => {
    const fields = { ...referredTo(item, document), ...item };
    const methods = entriesOf(fields).filter(([key]) => METHOD.test(key));
    return [...methods, ...entriesOf(fields.additionalOperations)].map(([key, operation]) => ({
      verb: key.startsWith('x-') ? 'any' : key.toLowerCase(),
      path,
      operationId: operation.operationId,
    }));
  });
}

function referredTo({ $ref }: JsonObject, document: JsonObject): JsonObject | undefined {
  if (typeof $ref !== 'string') return undefined;
  let node: JsonObject | undefined = document;
  for (const token of decodeURIComponent($ref).split('/').slice(1)) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
    node = entriesOf(node).find(([name]) => name === key)?.[1];
  }
  return node;
}

function entriesOf(value: unknown): [string, JsonObject][] {
  const entries = isObject(value) ? Object.entries(value) : [];
  return entries.filter((entry): entry is [string, JsonObject] => isObject(entry[1]));
}
