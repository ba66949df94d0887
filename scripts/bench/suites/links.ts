// What the number of template links does to adding one, removing one, and deciding.
import { createGate, type Gate, type TemplateLink } from 'cedar-gate';
import assert from 'node:assert';
import { median } from '../measure';
import { figure, printTable, printTargets } from '../report';

const SIZES = [100, 100_000];
const BATCH = 2000;
const ROUNDS = 15;

const schema = `entity User, Document;
  action read appliesTo { principal: User, resource: Document };`;
const policies = '@id("reader") permit (principal == ?principal, action, resource == ?resource);';

const user = (n: number): { type: string; id: string } => ({ type: 'User', id: `u${n % 1000}` });
const document = (n: number): { type: string; id: string } => ({ type: 'Document', id: `d${n}` });

function link(n: number): TemplateLink {
  return {
    templateId: 'reader',
    newId: `link${n}`,
    values: { '?principal': user(n), '?resource': document(n) },
  };
}

type Operation = (gate: Gate, size: number, index: number) => Promise<void>;

const OPERATIONS: Record<string, Operation> = {
  'Add a link and remove it': async (gate, size, index) => {
    await gate.addLink(link(size + index));
    assert(await gate.removeLink(`link${size + index}`));
  },
  'gate.can, allowed and denied': async (gate, size, index) => {
    const n = (index * 7919) % size;
    assert.equal(await gate.can(user(n + (index % 2)), 'read', document(n)), index % 2 === 0);
  },
};

/** Microseconds an operation. */
async function round(operation: Operation, gate: Gate, size: number): Promise<number> {
  const start = performance.now();
  for (let index = 0; index < BATCH; index++) await operation(gate, size, index);
  return ((performance.now() - start) * 1000) / BATCH;
}

async function main(): Promise<void> {
  const lanes = SIZES.map((size) => {
    const links = Array.from({ length: size }, (_, n) => link(n));
    return {
      size,
      gate: createGate({ schema: { text: schema }, policies: { text: policies }, links }),
    };
  });
  const rows: string[][] = [];
  let worst = 0;
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    const samples = lanes.map((): number[] => []);
    for (let turn = 0; turn < ROUNDS; turn++) {
      for (const [lane, { gate, size }] of lanes.entries())
        samples[lane]?.push(await round(operation, gate, size));
    }
    const [few = NaN, many = NaN] = samples.map(median);
    rows.push([name, figure(few), figure(many), figure(many / few)]);
    worst = Math.max(worst, many / few);
  }
  printTable(['Microseconds', ...SIZES.map((size) => `${figure(size)} links`), 'Ratio'], rows);
  printTargets([
    {
      name: 'A thousand times the links, at most twice the cost',
      measured: `${figure(worst)} times`,
      isMet: worst <= 2,
    },
  ]);
}

void main();
