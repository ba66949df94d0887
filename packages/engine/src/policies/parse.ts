import { toProblem, withRelated } from '../cedar/diagnostics';
import { ask, runNow, type Work } from '../cedar/work';
import { CedarGateError } from '../errors';
import type { PolicyJson } from '../json';
import { describePlace, locate, type Problem, type SourceText } from '../problems';
import { MAX_DEPTH, MAX_NESTING } from './depth';
import {
  compileConditions,
  compilePolicy,
  locatePolicy,
  type Condition,
  type Policy,
} from './policy';
import { scanPolicies, type PolicyText } from './scan';

const MAX_POLICY_LENGTH = 1_000_000;

/** Policy text. With a `name`, ids default to `name#0`, `name#1`, ...; without, to `policy0`, ... */
export interface PolicyFile extends SourceText {
  readonly name?: string;
}

export interface ParsedPolicies {
  /** Templates too, in source order. */
  readonly policies: Policy[];
  readonly problems: Problem[];
}

/** Parses and compiles every policy that it can, and collects what is wrong with the rest. */
export function* parsePolicies(
  files: readonly PolicyFile[],
  ignoreIds = false,
): Work<ParsedPolicies> {
  const byId = new Map<string, Policy>();
  // Large sets repeat a few conditions under many scopes. Each is parsed and compiled only once.
  const compiled = new Map<string, readonly Condition[]>();
  const problems: Problem[] = [];
  for (const { name, file, text } of files) {
    let position = 0;
    for (const piece of scanPolicies({ file, text: text.replace(/^\uFEFF/, '') })) {
      const defaultId = `${name === undefined ? 'policy' : `${name}#`}${position++}`;
      const known = compiled.get(piece.conditions);
      const json = yield* parsePolicy(piece, known !== undefined);
      if (Array.isArray(json)) {
        problems.push(...json);
        continue;
      }
      const conditions = known ?? compileConditions(json.conditions);
      if (piece.conditions) compiled.set(piece.conditions, conditions);
      const id = (!ignoreIds && json.annotations?.id) || defaultId;
      const twin = byId.get(id);
      if (!twin) byId.set(id, compilePolicy(id, json, piece, byId.size, conditions));
      else {
        const message = `the id \`${id}\` is already used at ${describePlace(locatePolicy(twin))}`;
        problems.push(problemAt(piece, message, 'give each policy an @id of its own'));
      }
    }
  }
  return { policies: [...byId.values()], problems };
}

function* parsePolicy(piece: PolicyText, scopeOnly: boolean): Work<PolicyJson | Problem[]> {
  const refusal = checkLimits(piece);
  if (refusal) return [refusal];
  const text = scopeOnly ? `${piece.text.slice(0, -piece.conditions.length)};` : piece.text;
  try {
    const answer = yield* ask(piece.isTemplate ? 'templateToJson' : 'policyToJson', text);
    if (answer.type === 'success') return answer.json;
    return withRelated(answer.errors).map((error) =>
      toProblem(
        { ...error, message: error.message.replace(/^failed to parse .*? string: /, '') },
        piece,
      ),
    );
  } catch (error) {
    if (!(error instanceof CedarGateError)) throw error;
    return [problemAt(piece, error.message, 'split it into simpler policies')];
  }
}

function checkLimits(piece: PolicyText): Problem | undefined {
  if (piece.text.length > MAX_POLICY_LENGTH) {
    return problemAt(
      piece,
      `the policy is longer than ${MAX_POLICY_LENGTH} characters`,
      'split it',
    );
  }
  if (piece.isTooDeep) {
    return problemAt(
      piece,
      `the policy is too deep: the limits are ${MAX_NESTING} nested brackets and ${MAX_DEPTH} levels of operators`,
      'split it, or write a long `a == x || a == y || ...` as `[x, y, ...].contains(a)`',
    );
  }
  if (/\p{Surrogate}/u.test(piece.text)) {
    return problemAt(piece, 'the policy holds half of a surrogate pair', 'remove it');
  }
  return undefined;
}

function problemAt({ source, start }: PolicyText, message: string, help: string): Problem {
  return { message, help, location: locate(source, start) };
}

/** Lays policies out as Cedar's formatter does, keeping comments. Throws if they do not parse. */
export function formatPolicies(source: SourceText): string {
  const { problems } = runNow(parsePolicies([source], true));
  if (problems.length > 0) throw new CedarGateError('invalid_policy', problems);
  // Cedar's formatter needs a line break after a last comment.
  const policyText = `${source.text.replace(/^\uFEFF/, '')}\n`;
  const answer = runNow(ask('formatPolicies', { policyText, lineWidth: 100, indentWidth: 2 }));
  if (answer.type === 'success') return answer.formatted_policy;
  throw new CedarGateError(
    'invalid_policy',
    answer.errors.map((error) => toProblem(error)),
  );
}
