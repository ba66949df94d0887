export { generateTypesCommand } from './generate-types';
