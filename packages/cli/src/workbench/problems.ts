import {
  CedarGateError,
  describeProblem,
  type Problem,
  type SourceLocation,
} from '@cedar-gate/engine';
import { printable, type Terminal } from '../terminal';

export type Severity = 'error' | 'warning';

/** Gives what `work` gives. If it objects to its input, adds why to `problems` instead. */
export function collecting<Result>(problems: Problem[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof CedarGateError) || error.code === 'invalid_option') throw error;
    for (const problem of error.problems) problems.push(problem);
    return undefined;
  }
}

/** `file:line:column: error: message`, then the source line and the help. */
export function problemText(
  problem: Problem,
  severity: Severity,
  painter: Pick<Terminal, 'paint'>,
): string {
  const { message, help, location } = problem;
  return describeProblem({
    message: `${painter.paint(severity === 'error' ? 'red' : 'yellow', severity)}: ${printable(message)}`,
    help: help && printable(help),
    location: location && { ...location, file: location.file && printable(location.file) },
  });
}

export function placeToJson({ file, line, column }: SourceLocation): object {
  return { file, line, column };
}
