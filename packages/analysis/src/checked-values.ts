import { REQUEST_ATTRIBUTES, contextReads, readsOf, type Reads } from '@cedar-gate/authorizer';
import type { Attribute, EntityRef, Policy, RecordType, Schema } from '@cedar-gate/engine';
import { policiesFor } from './encode/policy';

/** The records that the gate makes itself, of values that a client or an issuer has sent. */
const HOLDERS = ['pathParameters', 'queryStringParameters', 'headers', 'token'];

/**
 * The values for which `policies` have the gate refuse a request with a 400, if they are malformed.
 * It checks whatever a policy for the action reads, even one that never applies.
 */
export function checkedValues(
  action: EntityRef,
  policies: readonly Policy[],
  schema: Schema,
): string[] {
  const context = schema.actions.get(action)?.context;
  const reads = contextReads(policiesFor(action, policies, schema));
  const paths = context ? pathsOf(context, reads, []) : [];
  return paths.map((path) => ['context', ...path].join('.'));
}

function pathsOf({ attributes }: RecordType, reads: Reads, above: readonly string[]): string[][] {
  return [...attributes].flatMap(([name, attribute]) => {
    if (!reads.whole && !reads.children.has(name)) return [];
    const [path, { type }] = [[...above, name], attribute];
    const inner = type.kind === 'Record' ? pathsOf(type, readsOf(reads, name), path) : [];
    return mayBeMalformed(path, attribute) ? [path, ...inner] : inner;
  });
}

function mayBeMalformed(
  [root = '', name]: readonly string[],
  { type, required }: Attribute,
): boolean {
  if (HOLDERS.includes(root) && name === undefined) return false;
  if (root === 'token') return name !== 'auth_age' || required;
  const isText = type.kind === 'String';
  if (root === 'pathParameters') return !isText;
  if (root === 'headers') return !isText || required;
  return root !== 'ip' && REQUEST_ATTRIBUTES.includes(root);
}
