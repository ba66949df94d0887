import type * as CedarWasm from '@cedar-policy/cedar-wasm/nodejs';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import { CedarGateError, messageOf } from '../errors';

export type CedarApi = Omit<typeof CedarWasm, 'default'>;

/** A call into cedar-wasm. Arguments and the answer are JSON text, so that no Long is rounded. */
export interface CedarCall {
  readonly name: keyof CedarApi;
  readonly args: readonly string[];
}

type Bindings = Record<keyof CedarApi, (...args: readonly string[]) => string>;

/** The names through which cedar-wasm's CommonJS bindings reach the world. */
export const BINDING_PARAMETERS = ['exports', 'require', '__dirname', 'JSON'];

export function bindingsPath(): string {
  return require.resolve('@cedar-policy/cedar-wasm/nodejs');
}

/**
 * A private copy of cedar-wasm. The copy that `require` caches will not do: after one trap all its
 * later calls fail, what it has preparsed is never freed, and it rounds Longs on the way through
 * `JSON`. This relies on how the bindings are written, hence the exact version in package.json.
 */
export class CedarInstance {
  private bindings: Bindings | undefined;

  call({ name, args }: CedarCall): string {
    const bindings = (this.bindings ??= loadBindings());
    try {
      return bindings[name](...args);
    } catch (cause) {
      // Rust does not unwind here, so its memory can no longer be trusted.
      this.bindings = undefined;
      throw cedarFailure(cause);
    }
  }
}

export function cedarFailure(cause: unknown): CedarGateError {
  return new CedarGateError('cedar_failure', `Cedar cannot take this input: ${messageOf(cause)}`, {
    cause,
  });
}

function loadBindings(): Bindings {
  const filename = bindingsPath();
  const load = compileFunction(readFileSync(filename, 'utf8'), BINDING_PARAMETERS, { filename });
  const bindings = {};
  const textAsItIs = { parse: String, stringify: String };
  Reflect.apply(load, undefined, [bindings, require, dirname(filename), textAsItIs]);
  return bindings as Bindings;
}
