import { CedarGateError, messageOf, runInBackground } from '@cedar-gate/engine';
import type { PublishedSet, SourceChanges, SourceConnection, StoredLink } from '@cedar-gate/store';
import type { StoredRevocation } from '@cedar-gate/tokens';
import { readChanges, type Rows } from './changes';
import type { Client, Database } from './database';
import { KnownRows } from './known-rows';
import type { State } from './layout';
import { isStorable } from './options';
import { NOT_A_PRIMARY, Session } from './session';
import { Writer } from './writer';
import { deleteLink, insertLink, insertRevocation, writeBack } from './writes';

/** Well within what an index entry can hold. */
const MAX_LINK_ID_BYTES = 1024;
const MAX_LIFETIME_MS = 30_000;

/** The loss of an idle connection in a fail-over would end an app whose pool has no listener. */
function tolerate(): void {}

/** One gate's way to the store. */
export class Connection implements SourceConnection {
  /** Of a connection: an old primary that still takes writes shows no sign that the address has left it. */
  private readonly lifetime: number;
  private readonly reader: Session;
  private readonly writer: Writer;
  private readonly known = new KnownRows();
  /** What has been committed since the last read began. */
  private readonly written: Rows[] = [];
  private hasSeenPrimary = false;
  /** Set by a write to a server other than the one last read, until the two have been compared. */
  private needsAllRows = false;
  private isWritingBack = false;
  private writeBackFailure: string | undefined;
  private writes = 0;
  private confirmation: NodeJS.Timeout | undefined;

  constructor(
    private readonly database: Database,
    private readonly onChange: () => void,
  ) {
    this.lifetime = Math.min(database.maxStaleness / 10, MAX_LIFETIME_MS);
    this.reader = new Session(database, { lifetime: this.lifetime, onChange });
    this.writer = new Writer(database, this.lifetime);
    database.pool.on('error', tolerate);
  }

  async read(cursor: unknown): Promise<SourceChanges> {
    const { known, database } = this;
    const seen = cursor as State | undefined;
    for (const rows of this.written.splice(0)) {
      known.addWritten(rows, seen);
      this.needsAllRows ||= seen !== undefined && rows.state.era !== seen.era;
    }
    if (this.needsAllRows) this.reader.end();
    const state = this.needsAllRows ? undefined : seen;
    const position = { state, set: known.set, needsPrimary: this.hasSeenPrimary };
    const changes = await this.reader.use((client) => readChanges(client, database, position));
    const { isPrimary } = changes.state;
    const vouchedAt = this.reader.openedAt;
    this.needsAllRows = false;
    this.hasSeenPrimary ||= isPrimary;
    // The next read looks for the primary again.
    if (!isPrimary) this.reader.end();

    await runInBackground(known.addRead(changes));
    const links = new Map(changes.links.map(({ id, link }) => [id, link ?? undefined]));
    if (changes.isWhole)
      for (const { id, link } of known.lostLinks.values()) links.set(id, link ?? undefined);
    if (isPrimary) void this.writeBack();
    return {
      cursor: changes.state,
      published: changes.set && known.set,
      links,
      hasAllLinks: changes.isWhole,
      revocations: changes.revocations,
      vouchedAt,
      doubt: isPrimary ? this.describeLosses() : `PostgreSQL: ${NOT_A_PRIMARY}`,
    };
  }

  async addLink(
    link: StoredLink,
    checkedAgainst: PublishedSet,
  ): Promise<'added' | 'taken' | 'outdated'> {
    if (!isStorable(link.newId, MAX_LINK_ID_BYTES)) {
      throw new CedarGateError(
        'invalid_link',
        `A link's \`newId\` must be well-formed text of at most ${MAX_LINK_ID_BYTES} bytes, with no zero byte.`,
      );
    }
    const outcome = await this.write((client) =>
      insertLink(client, this.database, link, checkedAgainst),
    );
    return typeof outcome === 'string' ? outcome : 'added';
  }

  async removeLink(id: string, expected?: StoredLink): Promise<boolean> {
    if (!isStorable(id, MAX_LINK_ID_BYTES)) return false;
    const outcome = await this.write((client) => deleteLink(client, this.database, id, expected));
    return outcome !== 'absent';
  }

  async revoke(revocation: StoredRevocation): Promise<void> {
    await this.write((client) => insertRevocation(client, this.database, revocation));
  }

  close(): void {
    clearTimeout(this.confirmation);
    this.reader.end();
    this.writer.close();
    this.database.pool.off('error', tolerate);
  }

  private async write<Outcome extends Rows | string>(
    work: (client: Client) => Promise<Outcome>,
  ): Promise<Outcome> {
    const outcome = await this.writer.write(work);
    if (typeof outcome === 'string') return outcome;
    this.written.push(outcome);
    this.confirmLater();
    return outcome;
  }

  /** A write may have gone to an old primary. The others would then wait for two polls to have it. */
  private confirmLater(): void {
    const covered = ++this.writes;
    this.confirmation ??= setTimeout(() => {
      this.confirmation = undefined;
      if (this.writes > covered) this.confirmLater();
      this.onChange();
    }, this.lifetime).unref();
  }

  /** The read that follows finds the rows, and with that they are lost no more. */
  private async writeBack(): Promise<void> {
    const { known, database } = this;
    if (this.isWritingBack || known.lostLinks.size + known.lostRevocations.size === 0) return;
    this.isWritingBack = true;
    const links = [...known.lostLinks.values()];
    const losses = { links, revocations: [...known.lostRevocations.values()] };
    try {
      const hasWritten = await this.writer.write((client) =>
        writeBack(client, database, losses, known.revision),
      );
      this.writeBackFailure = undefined;
      if (hasWritten) this.onChange();
    } catch (error) {
      this.writeBackFailure = messageOf(error);
    }
    this.isWritingBack = false;
  }

  private describeLosses(): string | undefined {
    const { set, isSetLost, lostLinks, lostRevocations } = this.known;
    const lost = 'After a fail-over or a restore, the database lacks';
    if (isSetLost)
      return `${lost} version ${set?.version} (${set?.hash}), which stays in force here. Publish the policies again.`;
    if (lostLinks.size + lostRevocations.size === 0) return undefined;
    const outlook = this.writeBackFailure
      ? `cannot be written back: ${this.writeBackFailure}`
      : 'are being written back.';
    return `${lost} changes that took access away (revocations: ${lostRevocations.size}, links: ${lostLinks.size}). They hold here, and ${outlook}`;
  }
}
