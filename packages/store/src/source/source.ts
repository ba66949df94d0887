import { isObject, type PolicyFile, type TemplateLink } from '@cedar-gate/engine';
import type { StoredRevocation } from '@cedar-gate/tokens';

/** Policies, links and revocations that are kept outside the process, as by `postgresStore`. */
export interface PolicySource {
  /** Milliseconds between reads, for a source may fail to say that it has changed. */
  readonly pollInterval: number;
  /** Milliseconds that a gate may go on deciding without knowing that it is up to date. */
  readonly maxStaleness: number;
  /** Called once by each gate. `onChange` says that a read is worth while. */
  connect(onChange: () => void): SourceConnection;
}

/** Each call must settle within a bounded time. */
export interface SourceConnection {
  /** What has changed since the read that gave `cursor`, all as of one moment. */
  read(cursor: unknown): Promise<SourceChanges>;
  /** Adds nothing if the id is in use, or if the set that the link was checked against is not current. */
  addLink(link: StoredLink, checkedAgainst: PublishedSet): Promise<'added' | 'taken' | 'outdated'>;
  /** @param expected Given when a call is repeated: any other link that has the id should stay. */
  removeLink(id: string, expected?: StoredLink): Promise<boolean>;
  /** A call that fails is repeated, so one revocation may come twice. */
  revoke(revocation: StoredRevocation): Promise<void>;
  close(): void;
}

export interface SourceChanges {
  readonly cursor: unknown;
  /** Left out while it is the same. */
  readonly published?: PublishedSet;
  /** By id; `undefined` for a link that was removed. */
  readonly links: ReadonlyMap<string, StoredLink | undefined>;
  /** Whether `links` has every link, so that any other was removed. */
  readonly hasAllLinks: boolean;
  readonly revocations: readonly StoredRevocation[];
  /** Why the source may lack changes. The gate applies these, but does not count as up to date. */
  readonly doubt?: string;
  /** The `performance.now()` from which `maxStaleness` runs, if that is before the read began. */
  readonly vouchedAt?: number;
}

export interface PublishedSet {
  readonly version: number;
  readonly hash: string;
  readonly files: readonly PolicyFile[];
}

/** A link with the effect that it had when it was made, which no later template may reverse. */
export interface StoredLink extends TemplateLink {
  readonly effect: 'permit' | 'forbid';
}

export function isPolicySource(value: unknown): value is PolicySource {
  return (
    isObject(value) &&
    typeof value.connect === 'function' &&
    typeof value.pollInterval === 'number' &&
    typeof value.maxStaleness === 'number'
  );
}
