// Run by tests in a process of its own, with V8 flags that optimize all of cedar-wasm from the start.
import { createEngine } from '../engine';
import { formatPolicies } from '../policies/parse';
import { DEEP_SCHEMA, DEEP_SHAPES, largestSize } from './deep-policies';

const failures = [...DEEP_SHAPES].flatMap(([name, shape]) => {
  const text = shape(largestSize(shape));
  try {
    createEngine({ policies: text, schema: DEEP_SCHEMA });
    formatPolicies({ text });
    return [];
  } catch (error) {
    return [`${name}: ${String(error)}`];
  }
});
console.log(JSON.stringify(failures));
