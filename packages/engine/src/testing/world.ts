import fc from 'fast-check';
import type { EntityJson, SchemaJson, TemplateLink } from '../json';
import { schemaToText } from '../schema/load';
import { formatUid } from '../values/entity-ref';
import { Choices, tape } from './choices';
import { drawCall, drawEntities, makeOdd, spoil, type Call } from './data';
import { ExpressionWriter } from './expressions';
import { ACTIONS, drawModel, drawUid, schemaOf, typeName, type Model } from './model';

export interface WrittenPolicy {
  readonly id: string;
  readonly text: string;
  /** Only a template has any. */
  readonly links: readonly TemplateLink[];
}

export interface Case extends Call {
  /** The same call with one value changed, mostly for the worse. */
  readonly spoiled?: Call;
}

/** A schema and policies, and the cases to decide with them. */
export interface World {
  readonly schema: string | SchemaJson | undefined;
  readonly policies: readonly WrittenPolicy[];
  /** Given to the engine when it loads. Cedar gets them with each call. */
  readonly fixed: readonly EntityJson[];
  readonly cases: readonly Case[];
}

export function worlds(caseCount: number): fc.Arbitrary<World> {
  return fc
    .record({
      policies: fc.noBias(fc.array(tape(200), { minLength: 1, maxLength: 12, size: 'max' })),
      cases: fc.array(tape(80), { minLength: caseCount, maxLength: caseCount }),
      entities: tape(400),
      model: tape(200),
    })
    .map((tapes) => {
      const choices = new Choices(tapes.model);
      const asText = choices.percent(50);
      const fixedCount = choices.below(3) * 2;
      const model = drawModel(choices);
      const entities = drawEntities(new Choices(tapes.entities), model);
      const fixed = entities.splice(Math.max(1, entities.length - fixedCount));
      // Read by several policies, which then have the same conditions under different scopes.
      const shared = tapes.policies[0] ?? [];
      const schema = model.isTyped ? schemaOf(model) : undefined;
      return {
        schema: schema && asText ? schemaToText(schema) : schema,
        policies: tapes.policies.map((numbers, position) =>
          drawPolicy(new Choices(numbers), model, `p${position}`, shared),
        ),
        fixed,
        cases: tapes.cases.map((numbers) => drawCase(new Choices(numbers), model, entities)),
      };
    });
}

function drawCase(choices: Choices, model: Model, entities: readonly EntityJson[]): Case {
  const isSpoiled = choices.percent(8);
  const isOdd = choices.percent(3);
  const call = drawCall(choices, model, entities);
  if (isOdd) return makeOdd(choices, model, call);
  return isSpoiled ? { ...call, spoiled: spoil(choices, model, call) } : call;
}

function drawPolicy(choices: Choices, model: Model, id: string, shared: number[]): WrittenPolicy {
  const effect = choices.percent(20) ? 'forbid' : 'permit';
  const isTemplate = choices.percent(15);
  const principal = drawScope(choices, model, 'principal', isTemplate && choices.percent(70));
  const resource = drawScope(choices, model, 'resource', isTemplate && choices.percent(60));
  const scope = [principal, drawActionScope(choices, model), resource].join(', ');
  const link = (newId: string): TemplateLink => ({
    templateId: id,
    newId,
    values: {
      ...(scope.includes('?principal') && {
        '?principal': drawUid(choices, model, choices.pick(['User', 'Group'] as const)),
      }),
      ...(scope.includes('?resource') && {
        '?resource': drawUid(choices, model, choices.pick(['Document', 'Folder'] as const)),
      }),
    },
  });
  const links = scope.includes('?') ? [`${id}a`, `${id}b`, `${id}c`].map(link) : [];
  const conditions = drawConditions(choices.percent(15) ? new Choices(shared) : choices, model);
  const comment = choices.percent(10) ? '// "a comment; with ?principal\n' : '';
  return { id, links, text: `@id("${id}") ${comment}${effect} (${scope})${conditions};` };
}

function drawConditions(choices: Choices, model: Model): string {
  const writer = new ExpressionWriter(choices, model);
  return Array.from(
    { length: choices.pick([0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2]) },
    () => ` ${choices.percent(30) ? 'unless' : 'when'} { ${writer.condition()} }`,
  ).join('');
}

function drawScope(
  choices: Choices,
  model: Model,
  variable: 'principal' | 'resource',
  isSlot: boolean,
): string {
  if (!isSlot && !choices.percent(25)) return variable;
  const names =
    variable === 'principal' ? (['User', 'Group'] as const) : (['Document', 'Folder'] as const);
  const target = (name = choices.pick(names)): string =>
    isSlot ? `?${variable}` : formatUid(drawUid(choices, model, name));
  const is = `is ${typeName(model, names[choices.percent(25) ? 1 : 0])}`;
  const tests = [`== ${target(names[0])}`, `in ${target()}`, `${is} in ${target(names[1])}`];
  return `${variable} ${choices.pick(isSlot ? tests : [...tests, is])}`;
}

function drawActionScope(choices: Choices, model: Model): string {
  if (!choices.percent(30)) return 'action';
  const action = (): string =>
    formatUid({ type: typeName(model, 'Action'), id: choices.pick(Object.keys(ACTIONS)) });
  return choices.oneOf(
    () => `action == ${action()}`,
    () => `action in ${action()}`,
    () => `action in [${choices.list(0, 3, action).join(', ')}]`,
  );
}
