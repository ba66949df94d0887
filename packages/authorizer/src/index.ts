// Principal, action, resource, context and loaders -> decision or plan. No HTTP, no files.
export { Actions, applicationOf } from './actions';
export { ANONYMOUS_TYPE, JUDGES_ANONYMOUS, isAnonymousType, judgesAnonymous } from './anonymous';
export { anonymousPrincipal } from './entities/principal';
export { authorize } from './authorize';
export { Authorizer } from './authorizer';
export * from './caller';
export { Checks, type Check, type CheckOptions } from './checks';
export * from './decision';
export { readDemand, type Demand } from './demand';
export { DecisionFailure, misconfigured } from './failure';
export { forecastFor } from './forecast';
export { withHookedResourceApart } from './hooked-resource';
export { declaresField, requireField, withParents } from './fields/field';
export type { FieldsResult } from './fields/decisions';
export { planKind, type PlanResult } from './plan';
export { contextOf, movedTo, type Request } from './request';
export { withinTime } from './time-limit';
export type * from './types';

// What a request is made of.
export { fieldNames } from './context/body-fields';
export * from './context/context';
export * from './context/paths';
export * from './context/reads';
export { authenticationAge } from './context/token';
export { seenFrom } from './entities/draft';
export type { RequestEnvironment } from './entities/known';
export type { Providers } from './entities/loading';
export {
  groupTypeOf,
  isGroupType,
  isStored,
  principalOf,
  tokenPrincipalType,
  type Principal,
} from './entities/principal';
export * from './entities/supplied';
export type { SuppliedEntity } from './entities/supplied-entity';
export { UNREADABLE, fit, fitAttribute, idOf } from './values/fit';
export * from './values/record';
export { datetimeFromText } from './values/text';
