import type { Ruling } from '../deciding/ruling';
import { Refusal } from '../refusal';
import type { Verdict } from '../request/verdict';

/** What the candidate policies made of a request, if they decide it otherwise than the live ones. */
export async function shadowDifference(verdict: Verdict): Promise<Ruling | Refusal | undefined> {
  const { trials, operations } = verdict;
  // The request was refused before the live policies had decided: there is nothing to compare.
  if (trials.length < operations.length) return undefined;
  const results = await Promise.all(trials.flatMap(({ shadow }) => shadow ?? []));
  const denial = results.find((result) => result instanceof Refusal || !result.allowed);
  if (trials.every(({ ruling }) => ruling.allowed)) return denial;
  return denial ? undefined : results[0];
}
