import { CedarGateError, type Problem, type SourceText } from '@cedar-gate/engine';
import { locateKey } from '@cedar-gate/files';

const sources = new WeakMap<object, SourceText>();

/** Lets errors in a parsed document point into the text that it came from. */
export function rememberSource(root: object, source: SourceText): void {
  sources.set(root, source);
}

/** An error in the document `root`, at the field that the keys of `path` lead to. */
export function documentFault(
  root: object,
  path: readonly string[],
  message: string,
  causes: readonly Problem[] = [],
): CedarGateError {
  const source = sources.get(root);
  const location = source && locateKey(source, path);
  const where = source?.file && !location ? `${source.file}: ` : '';
  return new CedarGateError('invalid_document', [
    { message: where + message, location },
    ...causes,
  ]);
}
