import { OPERAND, PATH, STEP, STRING, capture, type Hint, type Mistake } from './mistake';

function inOnValues({ message, before, after, schema }: Mistake): string | undefined {
  const [expected] = capture(message, '^unexpected type: expected (.*AnyEntity) but saw ');
  if (expected === undefined) return undefined;
  // Cedar reports each side of the `in` by itself.
  const [item, list] = expected.startsWith('Set<')
    ? [...capture(before, `(${OPERAND})?\\s+in\\s*$`), ...capture(after, `^(${OPERAND})`)]
    : capture(after, `^(${OPERAND})\\s+in\\s*(${OPERAND})?`);
  if (item === undefined && !expected.startsWith('Set<')) return undefined;
  if (item !== 'principal' && item !== 'resource' && item !== 'action') {
    return `\`in\` is for entities and their groups: for a set of values, write \`${list ?? 'set'}.contains(${item ?? 'x'})\``;
  }
  const types = [...(schema?.entityTypes.keys() ?? [])];
  const suffix = { principal: 'UserGroup', action: 'Action', resource: undefined }[item];
  const type = types.find((name) => name.split('::').at(-1) === suffix) ?? 'Type';
  const [id = '"id"'] = capture(list ?? '', `^\\[?\\s*(${STRING})`);
  return `\`in\` takes entities, not strings: write \`${item} in ${type}::${id}\``;
}

function optionalAttribute({ message, after }: Mistake): string | undefined {
  const [attribute] = capture(message, '^unable to guarantee .* optional attribute `(.*?)` [io]n ');
  const [path] = capture(after, `^(${PATH})`);
  if (attribute === undefined || path === undefined) return undefined;
  const [variable, ...steps] = path.match(new RegExp(`^\\w+|${STEP}`, 'g')) ?? [];
  const wanted = attribute.match(new RegExp(`${STRING}|\\w+`, 'g'))?.map(unquoted) ?? [];
  const names = steps.map((step) => step.replace(/^\.|^\[|\]$/g, ''));
  // Cedar names the attribute by its path from the nearest entity, or from the context.
  const last = names.findIndex(
    (_, index) =>
      String(
        names
          .slice(0, index + 1)
          .slice(-wanted.length)
          .map(unquoted),
      ) === String(wanted),
  );
  if (last < 0) return undefined;
  const owner = variable + steps.slice(0, last).join('');
  return `it may be absent, so test for it first: \`${owner} has ${names[last]} && ${owner}${steps[last]} ...\``;
}

function unquoted(name: string): string {
  return name.replace(/^"|"$/g, '');
}

function recordLiteral({ message, after }: Mistake): string | undefined {
  if (!/^the types \{.*\} and \{.*\} are not compatible$/.test(message)) return undefined;
  const [name] = capture(message, '(\\w+)\\?: ');
  if (name === undefined) return undefined;
  const [record = 'record'] = capture(after, `(${PATH})`);
  return `a record literal never has the type of a record with optional attributes: compare them one by one, as in \`${record} has ${name} && ${record}.${name} == ...\``;
}

function decimalOrder({ message }: Mistake): string | undefined {
  if (!/^unexpected type: expected .*Long but saw decimal$/.test(message)) return undefined;
  return 'decimals are compared by `lessThan`, `lessThanOrEqual`, `greaterThan` and `greaterThanOrEqual`, as in `x.lessThan(decimal("9.99"))`';
}

export const TYPING_HINTS: readonly Hint[] = [
  inOnValues,
  optionalAttribute,
  recordLiteral,
  decimalOrder,
];
