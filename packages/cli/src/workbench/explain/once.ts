import { refuse } from '../data/fault';
import { entityFaults } from './entities';
import { explain, type Explanation } from './explanation';
import { explanationToJson } from './json';
import type { Scenario } from './scenario';
import { Simulator, type Setup } from './simulator';
import { explanationLines, type Painter } from './text';
import { UNVERIFIED, claimsOf } from './token';

export interface Report {
  readonly passes: boolean;
  readonly text: string;
  readonly json: object;
}

/** Explains one request. A `token` takes the place of the scenario's claims. */
export async function explainOnce(
  setup: Setup,
  described: Scenario,
  token: string | undefined,
  painter: Painter,
): Promise<Report> {
  const scenario = token === undefined ? described : { ...described, claims: claimsOf(token) };
  const simulator = new Simulator(setup, [scenario]);
  let explanation: Explanation;
  try {
    refuse(entityFaults(scenario.entities ?? [], simulator.snapshot.schema, ['entities']));
    explanation = await simulator.judge(scenario, explain);
  } finally {
    await simulator.close();
  }
  const caveat = token === undefined ? [] : [painter.paint('yellow', UNVERIFIED), ''];
  return {
    passes: !explanation.refusal,
    text: [...caveat, ...explanationLines(explanation, painter)].join('\n'),
    json: { ...explanationToJson(explanation), ...(token !== undefined && { note: UNVERIFIED }) },
  };
}
