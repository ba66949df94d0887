export { authorize, type KoaHooks } from './authorize';
