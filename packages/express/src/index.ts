export { authorize, type ExpressHooks } from './authorize';
export { CedarInlineAuthorizationEngine } from './drop-in/inline-engine';
export type { AuthorizationEngine } from './drop-in/interface';
export { ExpressAuthorizationMiddleware } from './drop-in/middleware';
