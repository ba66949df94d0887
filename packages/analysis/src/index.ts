// Proofs about what a gate answers. Z3 finds the examples, and the gate's own code confirms each.
export type { Counterexample, Proof } from './compare';
export { diffPolicies, type ActionDiff, type Change } from './diff';
export { storedEntities, typesToProvide } from './examples/stored';
export { analyzePolicies, type Finding } from './findings';
export { disjoint, equivalent, implies, type Policies, type ProofOptions } from './proofs';
export { diffRevisions, providedBy, type Revision, type RevisionDiff } from './revisions';
export { DEFAULT_TIMEOUT_MS, MAX_TIMEOUT_MS, type Settings } from './settings';
