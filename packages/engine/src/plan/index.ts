export type { Clause } from './clauses';
export { entityTypesIn, isSetValued } from './facts';
export { Forecast, type Reach } from './forecast';
export type { HeldEntities } from './held';
export {
  MAX_LOAD_ROUNDS,
  detailsOf,
  planFor,
  requireApplicableType,
  type Plan,
  type PlanDetails,
  type BarringForbid,
  type PlanQuery,
} from './plan';
export { planKinds, possibleTests, type PlanKind } from './possible-tests';
export { readPlanRequest, type PlanRequest } from './request';
export { Risk, canBe, operandOf, type HeldAncestry, type Residual } from './residual';
