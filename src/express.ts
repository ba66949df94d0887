export { authorize, type ExpressHooks } from '@cedar-gate/express';
