export type { Counterexample, Proof } from './compare';
export { diffPolicies, type ActionDiff, type Change } from './diff';
export { analyzePolicies, type Finding } from './findings';
export { disjoint, equivalent, implies, type Policies, type ProofOptions } from './proofs';
export { DEFAULT_TIMEOUT_MS, MAX_TIMEOUT_MS, type Settings } from './settings';
