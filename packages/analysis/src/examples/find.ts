import type { World } from '../encode/world';
import type { Solver } from '../smt/solver';
import { FALSE, type Term } from '../smt/terms';
import { Undecided } from '../undecided';
import { Solution } from './solution';

const MAX_ROUNDS = 500;

/**
 * Finds a request in which `goal` is true, or proves that there is none. It prefers one in which
 * `wishes` are true as well, entities exist, and values are ordinary.
 */
export async function findSolution(
  solver: Solver,
  world: World,
  goal: Term,
  wishes: readonly Term[] = [],
): Promise<Solution | undefined> {
  if (goal === FALSE) return undefined;
  world.close();
  const { terms, entities, everyday } = world;
  const each = [...wishes, ...entities.consulted.keys(), terms.all(everyday)];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    // Nearly always, one more check grants every wish.
    const model = await solver.solve(terms, goal, [terms.all(each), ...each]);
    if (!model) return undefined;
    if (!world.strings.refute(model)) return new Solution(world, model);
  }
  throw new Undecided('the `like` patterns are too intricate');
}
