import { isList, type EntityRef, type JsonObject } from '@cedar-gate/engine';
import type { Principal } from '../entities/principal';
import { readReference, readSupplied, type SuppliedEntity } from '../entities/supplied';
import { Refusal } from '../refusal';
import type { Runtime } from '../runtime';
import type { Operation } from '../snapshot/operations';
import type { Identity } from '../tokens';
import { readContext, type Caller } from './caller';
import { resourceMissing } from './denial';
import { callHook, type Hooks } from './hooks';

export interface HookedData {
  readonly resource: EntityRef | undefined;
  readonly context: JsonObject | undefined;
  /** The resource's own among them. */
  readonly entities: readonly SuppliedEntity[];
}

/** Asks the app's hooks about one request, and reads their answers. */
export class HookCalls<Request> {
  constructor(
    private readonly hooks: Hooks<Request>,
    private readonly request: Request,
    private readonly caller: Caller,
    private readonly runtime: Runtime,
  ) {}

  operation(): Promise<Operation> | undefined {
    const { action } = this.hooks;
    if (action === undefined) return undefined;
    const name = (): unknown => (typeof action === 'function' ? action(this.request) : action);
    return this.call('action', name, (answer) =>
      this.caller.snapshot.operations.named(answer as string),
    );
  }

  identity(): Promise<Identity> {
    const claims = (): unknown => this.hooks.claims?.(this.request);
    return this.call('claims', claims, (answer) => this.runtime.authenticator.identify(answer));
  }

  principal(): Promise<Principal> | undefined {
    const { hooks, caller } = this;
    if (!hooks.principal) return undefined;
    const principal = (): unknown => hooks.principal?.(this.request, caller.identity?.claims);
    return this.call('principal', principal, (answer) => {
      if (answer) return readReference(answer, caller.snapshot.schema);
      const headers = { 'WWW-Authenticate': 'Bearer' };
      throw new Refusal('missing_token', 'The request is not signed in.', { headers });
    });
  }

  /** Runs the three hooks side by side. */
  async data(): Promise<HookedData> {
    const { hooks, request } = this;
    const { schema } = this.caller.snapshot;
    const readResource = (answer: unknown): ReturnType<typeof readReference> | undefined => {
      if (answer === null) throw resourceMissing(this.runtime.options.missingResource);
      return answer === undefined ? undefined : readReference(answer, schema);
    };
    const readEntities = (answer: unknown = []): SuppliedEntity[] => {
      if (!isList(answer)) throw new TypeError('it must give a list of entities');
      return answer.map((raw) => readSupplied(raw, schema));
    };
    const [resource, context, entities] = await Promise.all([
      this.call('resource', () => hooks.resource?.(request), readResource),
      this.call('context', () => hooks.context?.(request), readContext),
      this.call('entities', () => hooks.entities?.(request), readEntities),
    ]);
    return {
      resource: resource?.uid,
      context,
      entities: resource?.entity ? [...entities, resource.entity] : entities,
    };
  }

  private call<Result>(
    name: string,
    hook: () => unknown,
    read: (answer: unknown) => Result,
  ): Promise<Result> {
    return callHook(name, this.caller.snapshot.providers.timeout, hook, read);
  }
}
