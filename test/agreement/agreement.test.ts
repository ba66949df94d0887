import { stringifyExact } from '@cedar-gate/engine';
import { useDatabases } from '../sql/testing/databases';
import { fillTables } from '../sql/testing/world-tables';
import { compareWorld } from './testing/comparisons';
import { Product } from './testing/product';
import { Tally } from './testing/tally';
import {
  WORLDS_PER_EDIT,
  WORLDS_PER_STOCK,
  drawPolicies,
  drawStock,
  drawVisit,
} from './testing/worlds';

const stretch = (first, length) => Array.from({ length }, (_, at) => first + at);

/** Stretches of the long run in which release 0.1.0 disagrees with itself, each in another way. */
const SAMPLE = [150, 350, 600, 2850, 3100, 3350].flatMap((first) => stretch(first, 25));

// `npm run agreement` sets these.
const { AGREEMENT_FIRST: first, AGREEMENT_WORLDS: count } = process.env;
const WORLDS = count ? stretch(Number(first), Number(count)) : SAMPLE;
const WORLDS_PER_REPORT = 2000;

const editOf = (world) => Math.floor(world / WORLDS_PER_EDIT);
const stockOf = (world) => -1 - Math.floor(world / WORLDS_PER_STOCK);

// Release 0.1.0 writes no MySQL.
const opened = useDatabases(process.env.AGREEMENT_AGAINST && ['postgres', 'sqlite']);
const product = new Product();
beforeAll(() => product.start());
afterAll(() => product.close());

/** The next few pairs of policy sets, compared in one go since the solver stops when it is idle. */
async function proveEdits(worlds) {
  const edits = [];
  for (const seed of new Set(worlds.map(editOf))) {
    const sets = drawPolicies(seed);
    edits.push({ seed, sets, diff: await product.diff(sets) });
  }
  return edits;
}

/** In SQLite, the columns that refer to folders take `a` for `A`. */
function ignoringCase(database) {
  if (database.dialect !== 'sqlite') return database;
  const loosen = (text) => text.replace(/\b(folder|parent)_id text/g, '$& COLLATE NOCASE');
  return { ...database, run: (text) => database.run(loosen(text)) };
}

test(
  'every part of the product gives the verdict of the HTTP request',
  async () => {
    const databases = Object.values(opened).filter((each) => each?.dialect);
    const tally = new Tally();
    let stock, edit, table;
    let edits = [];
    for (const [at, number] of WORLDS.entries()) {
      if (stock?.seed !== stockOf(number)) {
        stock = { ...drawStock(stockOf(number)), seed: stockOf(number) };
        product.stock(stock);
        await Promise.all(
          databases.map((database) => fillTables(ignoringCase(database), stock.entities)),
        );
      }
      if (edit?.seed !== editOf(number)) {
        if (edits.length === 0) edits = await proveEdits(WORLDS.slice(at, at + WORLDS_PER_REPORT));
        edit = edits.shift();
        table = await product.deploy(edit.sets);
        for (const { change } of edit.diff.actions) tally.note(`actions that are ${change}`);
      }
      const { sets, diff } = edit;
      const visit = drawVisit(2 ** 30 + number, stock);
      tally.describeWorld = () =>
        [
          `in world ${number}`,
          stringifyExact(visit),
          sets[0].text,
          '// Edited:',
          sets[1].text,
        ].join('\n');
      const world = { ...visit, table, diff, number, product, databases, stock, policies: sets[0] };
      await compareWorld(world, tally);
      // A long run that is stopped has still said what it found.
      if (++tally.worlds % WORLDS_PER_REPORT === 0 && tally.worlds < WORLDS.length)
        process.stderr.write(`${tally.report()}\n`);
    }
    if (first) process.stdout.write(`${tally.report()}\n`);

    expect(tally.disagreements).toEqual([]);
    // One world can be run alone. Many must put every comparison and every verdict to the test.
    if (count && WORLDS.length < WORLDS_PER_REPORT) return;
    expect(tally.comparisons.size).toBe(14 + databases.length);
    for (const name of ['status 200', 'status 403', 'status 404', 'challenged'])
      expect([...tally.notes.keys()]).toContain(name);
  },
  120_000 + WORLDS.length * 2000,
);
