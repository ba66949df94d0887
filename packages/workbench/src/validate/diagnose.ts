import type { AppRoutes } from '@cedar-gate/app-routes';
import {
  loadPolicySet,
  parsePolicies,
  readEntity,
  readWholeEntity,
  runNow,
  type Problem,
  type Schema,
} from '@cedar-gate/engine';
import { Places, faultsOf, readSource } from '@cedar-gate/files';
import {
  readPolicyFiles,
  checkAnnotations,
  readList,
  readSchema,
  withHints,
  type Inputs,
  type Snapshot,
} from '@cedar-gate/store';
import type { Setup } from '../explain/simulator';
import { readablePolicyFiles } from '../policy-files';
import { collecting } from '../problems';
import { snapshotFrom } from '../snapshot';
import { compareHandlers } from './handlers';
import { warningsAbout } from './warnings';

export interface Subject extends Omit<Setup, 'policies'> {
  /** Without these, only the schema is checked. */
  readonly policies?: readonly string[] | { readonly text: string };
}

export interface Diagnosis {
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** How many policies and templates there are, where all is sound. */
  readonly policyCount?: number;
}

const NOTHING = { policies: [], shadow: undefined, links: [], entities: [] };

/** Loads what a gate would. Where that would stop at one kind of fault, it finds the others too. */
export function diagnose(subject: Subject, app?: AppRoutes): Diagnosis {
  const { policies = [], shadow: candidates } = subject;
  const errors: Problem[] = [];
  const schema = collecting(errors, () => readSchema(subject.schema));
  const parts = {
    policies:
      'text' in policies
        ? [{ text: policies.text }]
        : readablePolicyFiles(policies, subject.schema, errors),
    links: collecting(errors, () => readList(subject.links, 'template links')) ?? [],
    entities:
      collecting(errors, () => readList(subject.entities, "entities in Cedar's JSON form")) ?? [],
  };
  const shadow =
    candidates === undefined
      ? undefined
      : collecting(errors, () => readPolicyFiles(candidates, schema?.file));
  const build = (inputs: Inputs): Snapshot => snapshotFrom(inputs, subject);

  const stoppers: Problem[] = [];
  const snapshot = schema && collecting(stoppers, () => build({ ...parts, shadow, schema }));
  if (snapshot && errors.length === 0) {
    // That nothing provides a type can be said only where the loaders are known.
    const ofOptions = [...(subject.loaders ? snapshot.unprovided : []), ...snapshot.optionWarnings];
    const warnings = subject.policies
      ? [...warningsAbout(snapshot, schema, subject.public ?? []), ...ofOptions]
      : [];
    const ofApp = app && compareHandlers(snapshot, app);
    return {
      errors: ofApp?.errors ?? errors,
      warnings: [...warnings, ...(ofApp?.warnings ?? [])],
      policyCount: snapshot.authorizer.policies.declared.size,
    };
  }
  const bare = schema && collecting(errors, () => build({ ...NOTHING, schema }));
  const found = [...errors, ...faultsInParts(parts, bare?.schema, subject)];
  const messages = new Set(found.map(({ message }) => message));
  // Some faults show only in the whole, such as a cycle of entities.
  return {
    errors: [...found, ...stoppers.filter(({ message }) => !messages.has(message))],
    warnings: [],
  };
}

export function diagnosisToJson({ errors, warnings }: Diagnosis): object {
  return { valid: errors.length === 0, errors, warnings };
}

function faultsInParts(
  { policies, links, entities }: Omit<Inputs, 'schema' | 'shadow'>,
  schema: Schema | undefined,
  subject: Subject,
): Problem[] {
  const ofPolicies: Problem[] = [];
  const set = collecting(ofPolicies, () => runNow(loadPolicySet({ policies, schema })));
  const parsed = set ? [...set.declared.values()] : runNow(parsePolicies(policies)).policies;
  const ranks = new Map(policies.map(({ file }, index) => [file, index]));
  const rank = ({ location }: Problem): number => ranks.get(location?.file) ?? -1;
  return [
    ...[
      ...withHints(ofPolicies, schema),
      ...parsed.flatMap((policy) => checkAnnotations(policy).errors),
    ].sort((a, b) => rank(a) - rank(b) || (a.location?.line ?? 0) - (b.location?.line ?? 0)),
    ...faultsInList(links, subject.links, (link) => set?.addLink(link)),
    ...faultsInList(entities, subject.entities, (json) =>
      readWholeEntity(readEntity(json, schema)),
    ),
  ];
}

function faultsInList<Item>(
  items: readonly Item[],
  origin: unknown,
  check: (item: Item) => unknown,
): Problem[] {
  const faults = items.flatMap((item, index) => faultsOf([index], () => check(item)));
  if (faults.length === 0) return [];
  const places = typeof origin === 'string' ? new Places(readSource(origin)) : undefined;
  return faults.map((fault) => places?.problem(fault) ?? { message: fault.message });
}
