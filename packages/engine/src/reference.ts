import type { AuthorizationAnswer, CheckParseAnswer } from '@cedar-policy/cedar-wasm/nodejs';
import { toProblem } from './cedar/diagnostics';
import { parseExact, stringifyExact } from './cedar/exact-json';
import { CedarInstance, type CedarCall } from './cedar/instance';
import { identifyEntity } from './entities/entity';
import { CedarGateError } from './errors';
import type { AuthorizationRequest, Decision, EntityJson } from './json';
import { isTemplate, type Policy } from './policies/policy';
import type { PolicySet } from './policies/policy-set';
import { checkRequestShape } from './request';
import type { Schema } from './schema/schema';

const NAME = 'current';

/** Decides with cedar-wasm's own evaluator, on an instance that is freed with this object. */
export class ReferenceEvaluator {
  private readonly cedar = new CedarInstance();
  private preparedRevision = -1;

  /** Without a `schema`, values must carry their `__entity` and `__extn` escapes. */
  constructor(
    private readonly policies: PolicySet,
    private readonly schema: Schema | undefined,
  ) {}

  decide(request: AuthorizationRequest, entities: readonly EntityJson[]): Decision {
    checkRequestShape(request);
    entities.forEach(identifyEntity);
    if (this.preparedRevision !== this.policies.revision) this.prepare();
    const { principal, action, resource, context = {} } = request;
    const call = {
      principal,
      action,
      resource,
      context,
      entities: entities.map(({ uid, attrs = {}, parents = [], tags }) => ({
        uid,
        attrs,
        parents,
        tags,
      })),
      preparsedPolicySetId: NAME,
      preparsedSchemaName: this.schema && NAME,
    };
    const { decision, diagnostics } = this.call<AuthorizationAnswer>(
      'statefulIsAuthorized',
      call,
    ).response;
    const order = (id: string): number => this.policies.get(id)?.order ?? 0;
    return {
      allowed: decision === 'allow',
      reasons: diagnostics.reason.sort((a, b) => order(a) - order(b)),
      errors: diagnostics.errors
        .map(({ policyId, error }) => ({ policyId, message: error.message }))
        .sort((a, b) => order(a.policyId) - order(b.policyId)),
    };
  }

  private prepare(): void {
    const declared = [...this.policies.declared.values()];
    const texts = (policies: Policy[]): Record<string, string> =>
      Object.fromEntries(policies.map(({ id, excerpt }) => [id, excerpt.text]));
    const set = {
      staticPolicies: texts(declared.filter((policy) => !isTemplate(policy))),
      templates: texts(declared.filter(isTemplate)),
      templateLinks: this.policies.links(),
    };
    this.call<CheckParseAnswer>('preparsePolicySet', set, NAME);
    if (this.schema) this.call<CheckParseAnswer>('preparseSchema', this.schema.json, NAME);
    this.preparedRevision = this.policies.revision;
  }

  private call<Answer extends AuthorizationAnswer | CheckParseAnswer>(
    name: CedarCall['name'],
    argument: unknown,
    ...leading: string[]
  ): Extract<Answer, { type: 'success' }> {
    // If the call traps, the instance starts afresh and has nothing prepared.
    const revision = this.preparedRevision;
    this.preparedRevision = -1;
    const answer = parseExact(
      this.cedar.call({ name, args: [...leading, stringifyExact(argument)] }),
    ) as Answer;
    this.preparedRevision = revision;
    if (answer.type === 'success') return answer as Extract<Answer, { type: 'success' }>;
    throw new CedarGateError(
      'invalid_request',
      answer.errors.map((error) => toProblem(error)),
    );
  }
}
