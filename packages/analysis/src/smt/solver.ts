import { createHash } from 'node:crypto';
import { Undecided, orUndecided } from '../undecided';
import { Model, readValues, type Values } from './model';
import { TRUE, type Term, type Terms } from './terms';
import { withZ3, type Send } from './z3';

/** Asks Z3 each distinct question once: many actions pose the same one. */
export class Solver {
  private readonly answers = new Map<string, Values | Undecided | undefined>();

  constructor(private readonly timeoutMs: number) {}

  /**
   * Finds values that make `goal` true, with as many of `wishes` as possible, the first foremost.
   * Gives `undefined` only on proof that there are none.
   */
  async solve(terms: Terms, goal: Term, wishes: readonly Term[]): Promise<Model | undefined> {
    const script = `${terms.script()}\n(assert ${goal})`;
    const key = createHash('sha256').update(`${script} ${wishes.join()}`).digest('base64');
    if (!this.answers.has(key)) {
      const open = wishes.filter((wish) => wish !== TRUE);
      const talk = (send: Send): Promise<Values | undefined> => search(send, script, terms, open);
      this.answers.set(key, await orUndecided(() => withZ3(this.timeoutMs, talk)));
    }
    const answer = this.answers.get(key);
    if (answer instanceof Undecided) throw answer;
    return answer && new Model(terms, answer);
  }
}

async function search(
  send: Send,
  script: string,
  terms: Terms,
  wishes: readonly Term[],
): Promise<Values | undefined> {
  const check = async (commands: string): Promise<string> =>
    (await send(`${commands}(check-sat)`)).trim();
  const fetchValues = async (): Promise<Values> =>
    readValues(await send(`(get-value (true ${terms.names().join(' ')}))`));

  const status = await check(script);
  if (status === 'unsat') return undefined;
  if (status !== 'sat') {
    const reason = /"(.*)"/.exec(await send('(get-info :reason-unknown)'))?.[1];
    throw new Undecided(`the solver gave up: ${reason ?? status}`);
  }
  let values = await fetchValues();
  // Running out of time over a wish does not take back the solution already found.
  await orUndecided(async () => {
    const granted: Term[] = [];
    for (const wish of wishes) {
      if (values.get(wish) !== TRUE) {
        const isPossible = await check(`(push)(assert (and ${[...granted, wish].join(' ')}))`);
        if (isPossible === 'sat') values = await fetchValues();
        await send('(pop)');
      }
      if (values.get(wish) === TRUE) granted.push(wish);
    }
  });
  return values;
}
