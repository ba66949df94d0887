import type { DetailedError } from '@cedar-policy/cedar-wasm/nodejs';
import { locate, type Problem, type SourceText } from '../problems';

/** A stretch of a source that Cedar was given. */
export interface Excerpt {
  readonly source: SourceText;
  readonly start: number;
  readonly text: string;
}

/** Cedar's diagnostic as a problem. `skippedBytes` came before the excerpt in what Cedar read. */
export function toProblem(error: DetailedError, excerpt?: Excerpt, skippedBytes = 0): Problem {
  const [place] = error.sourceLocations ?? [];
  const message = place?.label ? `${error.message}: ${place.label}` : error.message;
  const help = error.help ?? undefined;
  if (!excerpt) return { message, help };
  // Cedar counts UTF-8 bytes.
  const bytes = Math.max(0, (place?.start ?? 0) - skippedBytes);
  const offset = Buffer.from(excerpt.text).toString('utf8', 0, bytes).length;
  return { message, help, location: locate(excerpt.source, excerpt.start + offset) };
}

export function withRelated(errors: readonly DetailedError[]): DetailedError[] {
  return errors.flatMap((error) => [error, ...withRelated(error.related ?? [])]);
}
