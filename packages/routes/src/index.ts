// Method and path -> every route that a router might give the request to.
export { RouteFailure, malformedPath, routeNotFound } from './failure';
export { formFor, pathAsHandled, type HandlerRoute } from './handler';
export { isAsWide, mayTake, rawParameter } from './match';
export { readMounts, type Mount } from './mount';
export { decode, parsePath, pathOf, type RequestPath } from './path';
export { MountedPattern, readPattern } from './pattern';
export { readResourceId } from './resource-id';
export {
  describeRoute,
  isSameRoute,
  lacksBasePath,
  parsePublicRoute,
  parseRoute,
  routeKey,
  type Route,
} from './route';
export { ANY_METHOD, RouteTable, type RouteEntry } from './table';
export { asSent, parameterNames, parseTemplate, type Template } from './template';
