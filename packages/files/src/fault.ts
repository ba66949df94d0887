import { CedarGateError, locate, type SourceText } from '@cedar-gate/engine';

/** How deep lists and objects may nest, in JSON and in YAML. */
export const MAX_NESTING = 200;

/** An error at `index` in the source's text. */
export function faultAt(
  source: SourceText,
  index: number,
  message: string,
  help?: string,
): CedarGateError {
  return new CedarGateError('invalid_file', [{ message, help, location: locate(source, index) }]);
}

export function nestedTooDeep(source: SourceText, index: number): CedarGateError {
  const message = `values are nested more than ${MAX_NESTING} deep`;
  return faultAt(source, index, message, 'give an inner value a name and refer to it');
}

export function repeatedKey(source: SourceText, index: number, key: string): CedarGateError {
  const message = `the key ${JSON.stringify(key)} appears twice in one object`;
  return faultAt(source, index, message, 'merge the two, or remove one');
}
