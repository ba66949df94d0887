// Proofs about 100 policies over 50 routes, as a user runs them: a new process each time.
import { equivalent } from 'cedar-gate/analysis';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { figure, printTable, printTargets } from '../report';

const ROUTES = 50;
const LIMIT_SECONDS = 10;
const CLI = join(dirname(require.resolve('cedar-gate/package.json')), 'dist/cli.js');

const routes = Array.from({ length: ROUTES }, (_, route) => route);
const schema = `@mappingType("SimpleRest") namespace Shop {
  entity UserGroup in [UserGroup];
  entity User in [UserGroup] { email: String, level?: Long, regions: Set<String> } tags String;
  entity Order { owner: User, teams: Set<UserGroup>, regions: Set<String>, placed: datetime };
  type Request = { body: { amount: Long, fee: Long }, token: { scope: Set<String> }, ip: ipaddr, now: datetime };
  ${routes.map(declareRoute).join('\n')}
}`;

function declareRoute(route: number): string {
  return `@httpVerb("post") @httpPathTemplate("/r${route}")
    action r${route} appliesTo { principal: User, resource: Order, context: Request };`;
}

/** Conditions in two wordings that mean the same. They differ by route, so no answer is reused. */
function wordings(route: number): [string, string][] {
  const [scope, total] = ['context.token.scope', 'context.body.amount + context.body.fee'];
  const [office, floor] = [`ip("10.${route}.0.0/16")`, `ip("10.${route}.7.0/24")`];
  return [
    [
      `principal.email like "*@shop${route}.example" || principal.email like "*.example"`,
      'principal.email like "*.example"',
    ],
    [
      `context.ip.isInRange(${office}) || context.ip.isInRange(${floor})`,
      `context.ip.isInRange(${office})`,
    ],
    [
      `${scope}.containsAny(["a", "b${route}"]) && principal.regions.containsAny(resource.regions)`,
      `(${scope}.contains("a") || ${scope}.contains("b${route}")) && resource.regions.containsAny(principal.regions)`,
    ],
    [
      `context.now.durationSince(resource.placed).toHours() < ${route + 1}`,
      `context.now.durationSince(resource.placed) < duration("${route + 1}h")`,
    ],
    [
      `principal in resource.teams && principal.hasTag("desk") && ${total} > ${route}`,
      `principal.hasTag("desk") && principal in resource.teams && ${total} >= ${route + 1}`,
    ],
  ];
}

/** A permit and a forbid for each route. */
function policies(wording: 0 | 1, shift: number): string {
  const texts = routes.map((route) => {
    const scope = `action == Shop::Action::"r${route}", resource`;
    const conditions = wordings(route).map((pair) => pair[wording]);
    const amount = 100 * route + 100 + shift;
    const range = `context.body.amount >= ${shift} && context.body.amount < ${amount}`;
    return `
      permit (principal in Shop::UserGroup::"g${route % 10}", ${scope})
      when { ${range} } when { ${conditions[route % 5]} } when { ${conditions[(route + 2) % 5]} };
      forbid (principal, ${scope}) when { resource.owner == principal }
      unless { principal has level && principal.level ${wording ? `> ${route}` : `>= ${route + 1}`} };`;
  });
  return texts.join('');
}

interface Output {
  readonly actions?: readonly { readonly change: string }[];
  readonly findings?: readonly unknown[];
}

const folder = mkdtempSync(join(tmpdir(), 'cedar-gate-'));

function seconds(args: readonly string[], isRight: (output: Output) => boolean): number {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, [CLI, ...args, '--json'], {
    cwd: folder,
    encoding: 'utf8',
  });
  if (!stdout || !isRight(JSON.parse(stdout) as Output)) throw new Error(`Wrong answer. ${stderr}`);
  return (performance.now() - start) / 1000;
}

function diff(file: string, expected: string): number {
  return seconds(
    ['diff', 'old.cedar', file],
    ({ actions = [] }) => actions.filter(({ change }) => change === expected).length === ROUTES,
  );
}

async function main(): Promise<void> {
  const [old, reworded, changed] = [policies(0, 0), policies(1, 0), policies(1, 10)];
  writeFileSync(join(folder, 'v4.cedarschema.json'), schema);
  for (const [name, text] of Object.entries({ old, reworded, changed })) {
    writeFileSync(join(folder, `${name}.cedar`), text);
  }
  const baseline = diff('old.cedar', 'equivalent');
  const analyze = ['analyze', '--policies', 'old.cedar'];
  const runs: [string, number][] = [
    ['`diff`, nothing changed: no solver', baseline],
    ['`diff`, every policy reworded: 100 proofs', diff('reworded.cedar', 'equivalent')],
    ['`diff`, every route changed both ways: 100 examples', diff('changed.cedar', 'both')],
    ['`analyze`', seconds(analyze, ({ findings }) => findings?.length === 0)],
  ];
  const start = performance.now();
  const { result } = await equivalent(old, reworded, { schema });
  if (result !== 'proved') throw new Error('Wrong answer.');
  runs.push(['`equivalent()`, every policy reworded', (performance.now() - start) / 1000]);

  printTable(
    ['100 policies over 50 routes', 'Seconds', 'Ratio'],
    runs.map(([name, time]) => [name, figure(time), `${figure(time / baseline)}×`]),
  );
  const slowest = Math.max(...runs.map(([, time]) => time));
  printTargets([
    {
      name: `Each takes at most ${LIMIT_SECONDS} seconds`,
      measured: `${figure(slowest)} s`,
      isMet: slowest <= LIMIT_SECONDS,
    },
  ]);
}

void main().finally(() => rmSync(folder, { recursive: true }));
