import type { World } from '../encode/world';
import type { Solver } from '../smt/solver';
import { FALSE, type Term } from '../smt/terms';
import { Undecided } from '../undecided';
import { Solution } from './solution';

const MAX_ROUNDS = 500;

/**
 * Finds a request in which `goal` is true, or proves that there is none. It prefers one in which
 * no data is missing, `wishes` are true as well, and values are ordinary.
 */
export async function findSolution(
  solver: Solver,
  world: World,
  goal: Term,
  wishes: readonly Term[] = [],
): Promise<Solution | undefined> {
  if (goal === FALSE) return undefined;
  world.close();
  const { terms } = world;
  const each = [terms.not(terms.any(world.entities.gaps)), ...wishes, ...plainness(world)];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    // Nearly always, one more check grants every wish.
    const model = await solver.solve(terms, goal, [terms.all(each), ...each]);
    if (!model) return undefined;
    if (!world.strings.refute(model)) return new Solution(world, model);
  }
  throw new Undecided('the `like` patterns are too intricate');
}

/** What makes an example simple, the foremost first. */
function plainness({ terms, entities, token, draft, everyday }: World): Term[] {
  const existing = [...entities.consulted];
  return [
    terms.not(draft.isGiven),
    terms.not(terms.any(entities.flaws)),
    ...entities.provided.values(),
    // A deleted folder says more than a request for a document that never was.
    ...existing.flatMap(([exists, { term }]) => (term === draft.resource.term ? exists : [])),
    ...existing.map(([exists]) => exists),
    ...Array.from(entities.gaps, (gap) => terms.not(gap)),
    terms.all(everyday),
    terms.not(terms.any(token.statements)),
  ];
}
