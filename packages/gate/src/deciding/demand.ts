import { locatePolicy, nearest, type Policy, type Problem } from '@cedar-gate/engine';

/** What a forbid's annotations say would lift it. */
export interface Demand {
  /** Any one of them, in order of preference. */
  readonly acrValues: readonly string[] | undefined;
  /** In seconds. */
  readonly maxAge: number | undefined;
  /** All of them. */
  readonly scopes: readonly string[] | undefined;
}

/** Space-separated tokens of the characters that RFC 6750 allows in a challenge. */
const TOKENS = /^[!#-[\]-~]+(?: +[!#-[\]-~]+)*$/;

const FORMS = new Map([
  ['acr_values', { pattern: TOKENS, example: 'mfa hardware' }],
  ['acr_value', { pattern: TOKENS, example: 'mfa' }],
  ['max_age', { pattern: /^\d{1,9}$/, example: '300' }],
  ['scope', { pattern: TOKENS, example: 'orders:write' }],
]);

export function readDemand({ effect, annotations }: Policy): Demand | undefined {
  const { acr_value, acr_values = acr_value, max_age, scope } = annotations;
  if (effect !== 'forbid' || (acr_values ?? max_age ?? scope) === undefined) return undefined;
  return {
    acrValues: acr_values?.split(/ +/),
    maxAge: max_age === undefined ? undefined : Number(max_age),
    scopes: scope?.split(/ +/),
  };
}

/** Faults in the annotations that shape a refusal, and near misses that will have no effect. */
export function checkAnnotations(policy: Policy): { errors: Problem[]; warnings: Problem[] } {
  const { effect, annotations, id } = policy;
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const problem = (fault: string, help: string): Problem => ({
    message: `for policy \`${id}\`, ${fault}`,
    help,
    policyId: id,
    location: locatePolicy(policy),
  });

  for (const [name, value] of Object.entries(annotations)) {
    const form = FORMS.get(name);
    if (effect === 'permit') {
      if (form && name !== 'scope') {
        errors.push(
          problem(
            `@${name} has no effect on a permit`,
            'put it on a forbid whose condition checks the token',
          ),
        );
      } else if (form)
        warnings.push(
          problem(
            '@scope does not restrict a permit',
            'check `context.token.scope` in its condition',
          ),
        );
    } else if (form && !form.pattern.test(value)) {
      errors.push(
        problem(
          `the value of @${name} cannot go into a challenge`,
          `write it like @${name}("${form.example}")`,
        ),
      );
    } else if (name === 'message' && value.trim() === '') {
      errors.push(problem('@message is empty', 'give the text that the client should see'));
    } else if (!form && name !== 'message') {
      const meant = nearest(name, [...FORMS.keys(), 'message']);
      if (meant)
        warnings.push(problem(`@${name} means nothing to the gate`, `did you mean @${meant}?`));
    }
  }
  if ('acr_value' in annotations && 'acr_values' in annotations) {
    errors.push(problem('@acr_value and @acr_values are one annotation', 'keep one of them'));
  }
  return { errors, warnings };
}
