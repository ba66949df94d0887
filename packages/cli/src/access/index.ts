export { accessCommand } from './command';
