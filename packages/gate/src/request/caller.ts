import { isObject, type JsonObject } from '@cedar-gate/engine';
import { Loading } from '../entities/loading';
import { KnownEntities } from '../entities/known';
import { principalOf, type Principal } from '../entities/principal';
import type { SuppliedEntity } from '../entities/supplied';
import type { Operation } from '../snapshot/operations';
import type { Snapshot } from '../snapshot/snapshot';
import { misconfigured } from '../refusal';
import type { Identity } from '../tokens';

/** Someone who asks, with all that their checks share: one snapshot, one clock, one set of loads. */
export class Caller {
  identity: Identity | undefined = undefined;
  /** Set where the app names the principal itself. */
  principal: Principal | undefined = undefined;
  context: JsonObject | undefined = undefined;
  entities: readonly SuppliedEntity[] = [];
  private readonly loading: Loading | undefined;

  constructor(
    readonly snapshot: Snapshot,
    readonly now: number,
    earlier?: Loading,
  ) {
    const { providers } = snapshot;
    this.loading = providers.loaders.size > 0 ? new Loading(providers, earlier) : undefined;
  }

  /** The same caller, with loads of its own that cannot slow or fail this one's. */
  fork(): Caller {
    const { identity, principal, context, entities } = this;
    const fork = new Caller(this.snapshot, this.now, this.loading);
    return Object.assign(fork, { identity, principal, context, entities });
  }

  principalFor({ principalType }: Operation): Principal {
    if (this.principal) return this.principal;
    if (!this.identity) throw misconfigured('There is neither a token nor a principal.');
    return principalOf(this.identity, principalType);
  }

  /** A view for one check. `resource` is seen by that check alone. */
  viewFor(principal: Principal, resource: SuppliedEntity | undefined): KnownEntities {
    const given = resource ? [...this.entities, resource] : this.entities;
    return new KnownEntities(this.snapshot.providers, this.loading, principal, given);
  }
}

export function readContext(answer: unknown): JsonObject | undefined {
  if (answer === undefined || isObject(answer)) return answer;
  throw new TypeError('a context must be an object');
}
