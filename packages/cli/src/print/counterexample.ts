import { storedEntities, typesToProvide, type Counterexample } from '@cedar-gate/analysis';
import {
  JsonRecord,
  formatUid,
  formatValue,
  isList,
  readUid,
  sameUid,
  type EntityUidJson,
  type JsonObject,
} from '@cedar-gate/engine';

type Row = readonly [label: string, text: string];
type Entity = NonNullable<Counterexample['draft']>;
type BadValue = Omit<Counterexample['badValues'][number], 'uid'>;

const LABEL_WIDTH = 'principal'.length;

/** A counterexample as labelled lines, with values as a policy would write them. */
export function describeExample(example: Counterexample): string[] {
  const { request, unreadable, draft, links } = example;
  const labelled = (label: string, texts: string[]): Row[] => texts.map((text) => [label, text]);
  const rows: Row[] = [
    ['principal', uid(request.principal)],
    ['resource', uid(request.resource)],
    ['context', record(request.context)],
    ...labelled(
      'body',
      unreadable.map((path) => `its media type hides context.${path.join('.')}`),
    ),
    ...labelled('token', describeToken(example)),
    ...labelled('entity', describeStored(example)),
    ...labelled('draft', draft ? describeDraft(draft) : []),
    ...labelled('link', links.map(describeLink)),
    ...labelled('needs', describeNeeds(example)),
    ['old', describeAnswer(example, 0)],
    ['new', describeAnswer(example, 1)],
  ];
  return rows.map(([label, text]) => `${label.padEnd(LABEL_WIDTH)}  ${text}`);
}

function describeToken({ token, badValues }: Counterexample): string[] {
  const bad = badValues.filter(({ kind }) => kind === 'claim');
  const claims = filter(token.claims, (name) => !bad.some((it) => it.name === name));
  const lines = [];
  if (token.groups.length > 0) lines.push(`names ${token.groups.map(uid).join(', ')}`);
  if (token.omitsGroups) lines.push('leaves groups out, and no loader gives them');
  if (Object.keys(claims).length > 0) lines.push(`claims ${record(claims)}`);
  return [...lines, ...bad.map(describeBadValue)];
}

function describeStored(example: Counterexample): string[] {
  const { request, missing, withoutParents, badValues, unprovided } = example;
  return [
    // Even an entity that holds nothing counts: a policy fails on one that is not there.
    ...storedEntities(example).map((it) => `${uid(it.uid)} ${describeData(it) || 'exists'}`),
    ...missing.map(
      (it) => `${uid(it)} ${sameUid(it, request.principal) ? 'is not stored' : 'does not exist'}`,
    ),
    ...withoutParents.map((it) => `${uid(it)} is given without parents`),
    ...badValues
      .filter(({ kind }) => kind !== 'claim')
      .map((it) => `${uid(it.uid)}: ${describeBadValue(it)}`),
    ...unprovided.map((type) => `${type} has no loader`),
  ];
}

/** A draft holds its bad values itself: `[null]` fits no type. */
function describeDraft({ attrs, tags = {}, ...draft }: Entity): string[] {
  const isMisfit = (value: unknown): boolean => isList(value) && value.includes(null);
  const sound = (values: JsonObject): JsonObject =>
    filter(values, (name) => values[name] !== null && !isMisfit(values[name]));
  const misfits = (values: JsonObject, kind: BadValue['kind']): string[] =>
    Object.keys(values)
      .filter((name) => isMisfit(values[name]))
      .map((name) => describeBadValue({ kind, name, required: false }));
  const data = describeData({ ...draft, attrs: sound(attrs), tags: sound(tags) });
  return [
    `${uid(draft.uid)} ${data}`.trimEnd(),
    ...misfits(attrs, 'attribute'),
    ...misfits(tags, 'tag'),
    ...(Object.values(attrs).includes(null) ? ['each attribute that is not shown is null'] : []),
    ...(draft.parents ? [] : ['is given without parents']),
  ];
}

function describeData({ attrs, parents = [], tags = {} }: Entity): string {
  const facts = [
    parents.length > 0 ? `in [${parents.map(uid).join(', ')}]` : '',
    Object.keys(attrs).length > 0 ? record(attrs) : '',
    Object.keys(tags).length > 0 ? `tags ${record(tags)}` : '',
  ];
  return facts.filter(Boolean).join(' ');
}

function describeBadValue({ kind, name, required }: BadValue): string {
  const fault = required ? 'is null, though required' : 'is of the wrong type';
  return `its ${kind} ${JSON.stringify(name)} ${fault}`;
}

function describeLink({ templateId, values }: Counterexample['links'][number]): string {
  const slots = Object.entries(values).map(([slot, value]) => `${slot} = ${uid(value)}`);
  return `once ${templateId} is linked with ${slots.join(', ')}`;
}

function describeNeeds(example: Counterexample): string[] {
  const types = typesToProvide(example).join(', ');
  const needs = types ? [`a loader or fixed entities for ${types}, to give the entity lines`] : [];
  if (example.draft) needs.push('a `resource` hook or a check, to give the draft');
  else if (example.needsResourceHook)
    needs.push('a `resource` hook, since the route does not name this resource');
  return needs;
}

function describeAnswer({ decisions, answers }: Counterexample, side: 0 | 1): string {
  const [{ allowed, reasons, errors }, { status, challenge }] = [decisions[side], answers[side]];
  if (allowed) return `allowed by ${reasons.join(', ')}`;
  if (challenge !== undefined) return `challenged by ${reasons.join(', ')}: ${challenge}`;
  const denied = status === 404 ? 'not found' : 'denied';
  const failures = errors.map(({ policyId, message }) => `${policyId} fails (${message})`);
  if (reasons.length > 0) return [`${denied} by ${reasons.join(', ')}`, ...failures].join('; ');
  return `${denied}: ${failures.join('; ') || 'no permit applies'}`;
}

function uid(json: EntityUidJson): string {
  return formatUid(readUid(json) ?? { type: '', id: '' });
}

function filter(json: JsonObject, keeps: (name: string) => boolean): JsonObject {
  return Object.fromEntries(Object.entries(json).filter(([name]) => keeps(name)));
}

function record(json: JsonObject): string {
  return formatValue(new JsonRecord(json, undefined, 'the example'));
}
