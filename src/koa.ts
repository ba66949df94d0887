export { authorize, type KoaHooks } from '@cedar-gate/koa';
