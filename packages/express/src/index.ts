export { authorize, type ExpressHooks } from './authorize';
