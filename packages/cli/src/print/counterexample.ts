import type { Counterexample } from '@cedar-gate/analysis';
import {
  JsonRecord,
  formatUid,
  formatValue,
  readUid,
  stringifyExact,
  type EntityUidJson,
  type JsonObject,
} from '@cedar-gate/engine';

const LABEL_WIDTH = 'principal'.length;

/** A counterexample as labelled lines, with values as a policy would write them. */
export function describeExample(example: Counterexample): string[] {
  const { request, entities, missing, links, token, unprovided, draft, withoutParents, badValues } =
    example;
  const rows: [label: string, text: string][] = [
    ['principal', uid(request.principal)],
    ['resource', uid(request.resource)],
    ['context', record(request.context)],
  ];
  for (const { uid: own, attrs = {}, parents = [], tags } of entities) {
    const facts = [
      parents.length > 0 ? `in [${parents.map(uid).join(', ')}]` : '',
      Object.keys(attrs).length > 0 ? record(attrs) : '',
      tags ? `tags ${record(tags)}` : '',
    ].filter(Boolean);
    if (facts.length > 0) rows.push(['entity', `${uid(own)} ${facts.join(' ')}`]);
  }
  for (const absent of missing) {
    const isPrincipal = uid(absent) === uid(request.principal);
    rows.push(['entity', `${uid(absent)} ${isPrincipal ? 'is not stored' : 'does not exist'}`]);
  }
  for (const bare of withoutParents) rows.push(['entity', `${uid(bare)} is given without parents`]);
  for (const { uid: owner, kind, name } of badValues) {
    const value = `${kind} ${JSON.stringify(name)} is ${kind === 'tag' ? '' : 'required and null, or '}of the wrong type`;
    rows.push(
      kind === 'claim' ? ['token', `its ${value}`] : ['entity', `${uid(owner)}: its ${value}`],
    );
  }
  for (const path of example.unreadable)
    rows.push(['body', `its media type hides context.${path.join('.')}`]);
  if (draft) rows.push(['draft', stringifyExact(draft)]);
  for (const type of unprovided) rows.push(['entity', `${type} has no loader`]);
  if (token.groups.length > 0) rows.push(['token', `names ${token.groups.map(uid).join(', ')}`]);
  if (token.omitsGroups) rows.push(['token', 'leaves groups out, and no loader gives them']);
  if (Object.keys(token.claims).length > 0) rows.push(['token', `claims ${record(token.claims)}`]);
  for (const { templateId, values } of links) {
    const slots = Object.entries(values).map(([slot, value]) => `${slot} = ${uid(value)}`);
    rows.push(['link', `once ${templateId} is linked with ${slots.join(', ')}`]);
  }
  rows.push(['old', describeAnswer(example, 0)], ['new', describeAnswer(example, 1)]);
  return rows.map(([label, text]) => `${label.padEnd(LABEL_WIDTH)}  ${text}`);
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

function record(json: JsonObject): string {
  return formatValue(new JsonRecord(json, undefined, 'the example'));
}
