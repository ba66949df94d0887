import {
  describePlace,
  messageOf,
  runInBackground,
  runNow,
  type TemplateLink,
} from '@cedar-gate/engine';
import type { Log } from '../log';
import type { GateOptions } from '../options';
import { readInputs } from '../snapshot/inputs';
import { buildSnapshot, linkShadow, type Snapshot } from '../snapshot/snapshot';
import type { RevocationList, StoredRevocation } from '../tokens';

export interface GateStatus {
  readonly version: string;
  readonly lastError: string | undefined;
}

/** Holds the snapshot that is in force, and replaces it. */
export class Live {
  private snapshot: Snapshot;
  private lastError: string | undefined;

  constructor(
    private readonly options: GateOptions,
    private readonly revocations: RevocationList,
    private readonly log: Log,
  ) {
    this.snapshot = this.announce(runNow(buildSnapshot(readInputs(options), options)));
  }

  /** Throws a `Refusal` while there is none that may be used. */
  current(): Snapshot {
    return this.snapshot;
  }

  /** The last snapshot loaded, usable or not. */
  latest(): Snapshot | undefined {
    return this.snapshot;
  }

  async reload(): Promise<void> {
    try {
      this.snapshot = this.announce(
        await runInBackground(buildSnapshot(readInputs(this.options), this.options)),
      );
    } catch (error) {
      this.lastError = messageOf(error);
      throw error;
    }
  }

  status(): GateStatus {
    return { version: this.snapshot.version, lastError: this.lastError };
  }

  async addLink(link: TemplateLink): Promise<void> {
    this.snapshot.rulebook.policies.addLink(link);
    linkShadow(this.snapshot.shadow, link);
    await Promise.resolve();
  }

  removeLink(id: string): Promise<boolean> {
    this.snapshot.shadow?.policies.removeLink(id);
    return Promise.resolve(this.snapshot.rulebook.policies.removeLink(id));
  }

  revoke(revocation: StoredRevocation): Promise<void> {
    this.revocations.add(revocation);
    return Promise.resolve();
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  private announce(snapshot: Snapshot): Snapshot {
    for (const { location, message, help } of snapshot.warnings) {
      this.log.warn(
        `${location ? `${describePlace(location)}: ` : ''}${message}${help ? ` (${help})` : ''}`,
      );
    }
    return snapshot;
  }
}
