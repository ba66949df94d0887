import {
  checkOptionNames,
  formatUid,
  invalidOption,
  isObject,
  loadPolicySet,
  parseSchema,
  runNow,
  type Schema,
  type SchemaJson,
  type TemplateLink,
} from '@cedar-gate/engine';
import { compare, proveNever, type Proof } from './compare';
import { requestableActions } from './encode/kinds';
import { withSchema, type TypedPolicySet } from './encode/policy';
import {
  BOTH,
  ONLY_FIRST,
  ONLY_SECOND,
  OTHER_CHALLENGE,
  type Pair,
  type Question,
} from './questions';
import { createSolver } from './settings';

/** Cedar policies and templates, alone or with the links made so far. */
export type Policies =
  string | { readonly policies: string; readonly links?: readonly TemplateLink[] };

export interface ProofOptions {
  /** Text in either syntax, or JSON. A proof is about the requests and entities that conform to it. */
  readonly schema: string | SchemaJson;
  /** How long the solver may take over one question, after which it is "unknown". Default: 10,000. */
  readonly timeoutMs?: number;
  /** Leave out the requests in which a policy fails for want of data, as on a dangling reference. */
  readonly assumeEntitiesExist?: boolean;
  /** Also cover values that break the schema, and parents or groups that are only partly listed. */
  readonly includeBadData?: boolean;
}

/**
 * Proves that a gate allows the same requests under both policy sets and makes the same challenges,
 * or finds a request where it does not.
 *
 * @example
 * const proof = await equivalent(before, after, { schema });
 * if (proof.result === 'refuted') console.log(proof.counterexample.request);
 */
export function equivalent(
  first: Policies,
  second: Policies,
  options: ProofOptions,
): Promise<Proof> {
  return prove('equivalent', [first, second], options, [ONLY_FIRST, ONLY_SECOND, OTHER_CHALLENGE]);
}

/**
 * Proves that `second` allows every request that `first` allows, or finds one that it denies.
 *
 * @example
 * const ceiling = 'permit (principal in UserGroup::"staff", action, resource);';
 * const { result } = await implies(policies, ceiling, { schema }); // 'proved': only staff get in
 */
export function implies(first: Policies, second: Policies, options: ProofOptions): Promise<Proof> {
  return prove('implies', [first, second], options, [ONLY_FIRST]);
}

/**
 * Proves that no request is allowed by both policy sets, or finds one that is.
 *
 * @example
 * const never = 'permit (principal in UserGroup::"guests", action == Action::"delete", resource);';
 * const { result } = await disjoint(policies, never, { schema }); // 'proved': no guest can delete
 */
export function disjoint(first: Policies, second: Policies, options: ProofOptions): Promise<Proof> {
  return prove('disjoint', [first, second], options, [BOTH]);
}

const PREMISES = ['assumeEntitiesExist', 'includeBadData'] as const;

async function prove(
  name: string,
  [first, second]: Pair<Policies>,
  options: ProofOptions,
  excluded: readonly Question[],
): Promise<Proof> {
  checkOptionNames(options, ['schema', 'timeoutMs', ...PREMISES], name);
  if (typeof options.schema !== 'string' && !isObject(options.schema)) {
    throw invalidOption(`${name} needs a \`schema\`: text in either syntax, or JSON.`);
  }
  for (const premise of PREMISES) {
    if (!['undefined', 'boolean'].includes(typeof options[premise]))
      throw invalidOption(`\`${premise}\` must be true or false.`);
  }
  if (options.assumeEntitiesExist && options.includeBadData)
    throw invalidOption('`assumeEntitiesExist` rules out what `includeBadData` adds. Give one.');
  const solver = createSolver(options);
  const schema = parseSchema(options.schema);
  const comparison = compare(
    solver,
    [load(first, 'first', schema), load(second, 'second', schema)],
    options,
  );

  let unknown: Proof | undefined;
  for (const action of requestableActions([schema])) {
    for (const question of excluded) {
      const proof = await proveNever(comparison, action, question);
      if (proof.result === 'refuted') return proof;
      if (proof.result === 'unknown') {
        unknown ??= { ...proof, reason: `${formatUid(action)}: ${proof.reason}` };
      }
    }
  }
  return unknown ?? { result: 'proved' };
}

function load(input: Policies, file: 'first' | 'second', schema: Schema): TypedPolicySet {
  const given = typeof input === 'string' ? { policies: input } : input;
  if (!isObject(given) || typeof given.policies !== 'string') {
    throw invalidOption(`The ${file} policy set must be Cedar text, or { policies, links }.`);
  }
  checkOptionNames(given, ['policies', 'links'], `The ${file} policy set`);
  const policies = [{ text: given.policies, file }];
  return withSchema(runNow(loadPolicySet({ policies, schema, links: given.links })));
}
