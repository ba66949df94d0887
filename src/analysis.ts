export { disjoint, equivalent, implies } from '@cedar-gate/analysis';
export type { Counterexample, Policies, Proof, ProofOptions } from '@cedar-gate/analysis';
