// cedar-wasm as its own users load it, but for one flag: V8 can abort the process when it
// deoptimizes a wasm call that it has inlined.
import { setFlagsFromString } from 'node:v8';

setFlagsFromString('--no-turbo-inline-js-wasm-calls');

export { preparsePolicySet, statefulIsAuthorized, validate } from '@cedar-policy/cedar-wasm/nodejs';
