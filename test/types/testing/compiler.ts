import { join } from 'node:path';
import ts from 'typescript';

const root = join(__dirname, '../../..');

const options = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
  strict: true,
  noEmit: true,
  paths: {
    '@cedar-gate/*': [join(root, 'packages/*/src/index.ts')],
    'cedar-gate': [join(root, 'src/index.ts')],
    'cedar-gate/*': [join(root, 'src/*.ts')],
  },
};

const disk = ts.createCompilerHost(options);
const parsed = new Map();
const resolutions = ts.createModuleResolutionCache(root, (name) => name, options);

/**
 * Compiles `files`, by name, as one program against the gate's source. A line that ends in
 * `// wrong` must have an error, whose message holds any text that follows; no other line may.
 * What is given back is every departure from that.
 */
export function surprisesIn(files, moreOptions = {}) {
  const texts = new Map(
    Object.entries(files).map(([name, text]) => [ts.normalizePath(join(root, name)), text]),
  );
  const host = {
    ...disk,
    getModuleResolutionCache: () => resolutions,
    fileExists: (path) => texts.has(path) || disk.fileExists(path),
    getSourceFile(path, version) {
      if (texts.has(path)) return ts.createSourceFile(path, texts.get(path), version);
      if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version));
      return parsed.get(path);
    },
  };
  const program = ts.createProgram([...texts.keys()], { ...options, ...moreOptions }, host);
  return [...texts.keys()].flatMap((path) => surprisesOf(program, program.getSourceFile(path)));
}

function surprisesOf(program, file) {
  const errors = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  const messages = new Map();
  for (const { start, messageText } of errors) {
    const { line } = file.getLineAndCharacterOfPosition(start);
    messages.set(
      line,
      (messages.get(line) ?? '') + ts.flattenDiagnosticMessageText(messageText, '\n'),
    );
  }
  return file.text.split('\n').flatMap((text, line) => {
    const [isWrong, expected] = /\/\/ wrong ?(.*)$/.exec(text) ?? [];
    const message = messages.get(line);
    const isAsMarked = isWrong ? message?.includes(expected) : message === undefined;
    return isAsMarked ? [] : `${text.trim()}\n${message ?? 'It compiles.'}`;
  });
}
