export { parseData } from './data';
export { decodeSource, MAX_FILE_BYTES, type FileSource } from './decode';
export { locateKey } from './locate-key';
export { readSource } from './read';
