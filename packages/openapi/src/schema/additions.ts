import {
  CedarGateError,
  isJsonSchemaText,
  isObject,
  loadSchema,
  quote,
  runNow,
  type JsonObject,
  type SourceText,
} from '@cedar-gate/engine';
import { parseData } from '@cedar-gate/files';
import { mapValues, type Namespace, type Namespaces } from './namespace';

const TOKEN = /\/\/.*|"[^"\\]*(?:\\.[^"\\]*)*"|\w+|::|\S/g;
const NOTHING: Namespace = { entityTypes: {}, actions: {} };

/**
 * Parses the user's own schema. It may refer to generated names, so it does not stand alone, and
 * Cedar parses only what does: each such name gets a stand-in, which is dropped afterwards.
 */
export function readAdditions(source: SourceText, name: string, generated: Namespace): Namespaces {
  const text = source.text.replace(/^\uFEFF/, '');
  const read = isJsonSchemaText(text) ? readJson : readText;
  const additions = read({ ...source, text }, name, generated);
  return Object.hasOwn(additions, name) ? additions : { [name]: additions[''] ?? NOTHING };
}

/** Which of the file's namespaces holds the additions: `name`, or else '' if it has no other. */
function homeAmong(namespaces: readonly string[], name: string, source: SourceText): string {
  if (namespaces.includes(name)) return name;
  const found = namespaces.filter((it) => it !== '').join(', ');
  if (found === '') return '';
  // Left alone, a misspelt namespace would silently add nothing.
  throw invalid(
    source,
    `declares the namespace ${found}, and not ${name}. Rename it, or add ${name}`,
  );
}

function invalid({ file = 'The schema to merge' }: SourceText, fault: string): CedarGateError {
  return new CedarGateError('invalid_schema', `${file} ${fault}.`);
}

function readJson(source: SourceText, name: string, generated: Namespace): Namespaces {
  const written = mapValues(parseData(source) as JsonObject, (namespace, key): Namespace => {
    if (isObject(namespace) && Object.values(namespace).every(isObject)) {
      return { ...NOTHING, ...namespace };
    }
    throw invalid(source, `is not a Cedar schema: ${quote(key)} must hold entityTypes and actions`);
  });
  const home = homeAmong(Object.keys(written), name, source);
  const own = written[home] ?? NOTHING;
  const whole = {
    ...own,
    commonTypes: { ...generated.commonTypes, ...own.commonTypes },
    entityTypes: { ...generated.entityTypes, ...own.entityTypes },
    actions: { ...mapValues(generated.actions, () => ({})), ...own.actions },
  };
  runNow(loadSchema({ ...source, json: { ...written, [home]: whole } }));
  return written;
}

function readText(source: SourceText, name: string, generated: Namespace): Namespaces {
  const { home, end, declared, mentioned } = outline(source, name);
  const lacking = (keyword: string, names: object = {}): string[] =>
    Object.keys(names).filter((it) => mentioned.has(it) && !declared.has(`${keyword} ${it}`));
  const standIns = {
    commonTypes: lacking('type', generated.commonTypes),
    entityTypes: lacking('entity', generated.entityTypes),
    actions: lacking('action', generated.actions),
  };
  const declarations = [
    ...standIns.commonTypes.map((it) => `type ${it} = {};`),
    ...standIns.entityTypes.map((it) => `entity ${it};`),
    ...standIns.actions.map((it) => `action ${quote(it)};`),
  ].join('');
  const parse = (extra: string): Namespaces => {
    const text = source.text.slice(0, end) + extra + source.text.slice(end);
    return runNow(loadSchema({ ...source, text })).json;
  };
  let parsed: Namespaces;
  try {
    // Only outside a namespace can the place be at the end of a comment.
    parsed = parse(home === '' ? `\n${declarations}` : declarations);
  } catch (error) {
    // A slip in syntax is better shown without the stand-ins beside it.
    if (error instanceof CedarGateError && error.message.includes('unexpected')) parse('');
    throw error;
  }
  const namespace = parsed[home];
  if (!namespace) return parsed;
  const kept = {
    ...namespace,
    commonTypes: without(namespace.commonTypes ?? {}, standIns.commonTypes),
    entityTypes: without(namespace.entityTypes, standIns.entityTypes),
    actions: without(namespace.actions, standIns.actions),
  };
  return { ...parsed, [home]: kept };
}

interface Outline {
  /** The namespace that the additions are written in, or '' if they are outside any. */
  readonly home: string;
  /** Where in the text one more declaration would fit. */
  readonly end: number;
  /** Such as `entity Pet`. */
  readonly declared: ReadonlySet<string>;
  readonly mentioned: ReadonlySet<string>;
}

function outline(source: SourceText, name: string): Outline {
  const { text } = source;
  const tokens = [...text.matchAll(TOKEN)].filter(([token]) => !token.startsWith('//'));
  const words = tokens.map(([token]) => token);
  const declared = new Map<string, Set<string>>([['', new Set()]]);
  let [current, depth, end] = ['', 0, text.length];
  for (const [index, word] of words.entries()) {
    if (word === '{') depth++;
    if (word === '}' && --depth === 0) {
      if (current === name) end = tokens[index]?.index ?? end;
      current = '';
    }
    const isStart =
      index === 0 || /^[;{})]$|^(?<!^)/.test(words[index - 1] ?? '') || words[index - 2] === '@';
    if (!isStart || depth > (current === '' ? 0 : 1)) continue;
    if (word === 'namespace') {
      current = words.slice(index + 1, words.indexOf('{', index)).join('');
      declared.set(current, new Set());
    } else if (['entity', 'action', 'type'].includes(word)) {
      let next = index + 1;
      do declared.get(current)?.add(`${word} ${unquote(words[next] ?? '')}`);
      while (words[(next += 2) - 1] === ',');
    }
  }
  const home = homeAmong([...declared.keys()], name, source);
  const mentioned = new Set(words.map(unquote));
  return { home, end, declared: declared.get(home) ?? new Set(), mentioned };
}

function unquote(word: string): string {
  if (!word.startsWith('"')) return word;
  return word
    .slice(1, -1)
    .replace(/\\u\{([\da-f]{1,5})\}|\\(["'\\])/gi, (_escape, code?: string, character?: string) =>
      code ? String.fromCodePoint(parseInt(code, 16)) : (character ?? ''),
    );
}

function without<Value>(
  record: Readonly<Record<string, Value>>,
  names: readonly string[],
): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)));
}
