/** Ends one question with "unknown". Its message is the reason; callers never see it thrown. */
export class Undecided extends Error {}

/** The result of `attempt`, or why there is none. */
export async function orUndecided<Result>(
  attempt: () => Promise<Result>,
): Promise<Result | Undecided> {
  try {
    return await attempt();
  } catch (error) {
    if (error instanceof Undecided) return error;
    throw error;
  }
}
