import { invalidOption } from '@cedar-gate/engine';
import type { PrincipalTypes } from './encode/kinds';
import { Solver } from './smt/solver';
import { requireZ3 } from './smt/z3';

export const DEFAULT_TIMEOUT_MS = 10_000;
export const MAX_TIMEOUT_MS = 86_400_000;

/** What a proof takes for granted, beside the schema. */
export interface Premises {
  /** No policy fails for want of an entity, a loader or a required attribute. */
  readonly assumeEntitiesExist?: boolean;
  /** Values may break the schema, and parents or groups may be only partly listed. */
  readonly includeBadData?: boolean;
  /** The entity types that have a loader. Any other may have one or not. */
  readonly providedTypes?: ReadonlySet<string>;
  /** Default: all that the schema declares. */
  readonly principalTypes?: PrincipalTypes;
}

export interface Settings extends Premises {
  /** How long the solver may take over one question. */
  readonly timeoutMs?: number;
  /** Called before each step, with how many are done. */
  readonly onProgress?: (done: number, total: number, subject: string) => void;
}

export function createSolver({ timeoutMs = DEFAULT_TIMEOUT_MS }: Settings): Solver {
  if (!Number.isInteger(timeoutMs) || timeoutMs < 1 || timeoutMs > MAX_TIMEOUT_MS) {
    throw invalidOption(`\`timeoutMs\` must be a whole number from 1 to ${MAX_TIMEOUT_MS}.`);
  }
  // Even if this run turns out not to need it: the next change to a policy would.
  requireZ3();
  return new Solver(timeoutMs);
}
