import type { PublishedSet, StoredLink } from '@cedar-gate/store';
import type { StoredRevocation } from '@cedar-gate/tokens';
import { select, type Client, type Database } from './database';
import { nothingPublished, readState, type State } from './layout';
import { readOnlyError } from './session';

export interface LinkRow {
  readonly id: string;
  /** `null` once it has been removed. */
  readonly link: StoredLink | null;
  readonly revision: number;
}

export interface SetRow extends PublishedSet {
  /** Seconds since 1970, by the server's clock. */
  readonly publishedAt: number;
}

/** Rows that were read or written, and the state that they go with. */
export interface Rows {
  readonly state: State;
  readonly links: readonly LinkRow[];
  readonly revocations: readonly StoredRevocation[];
}

export interface Changes extends Rows {
  /** Whether these are all the rows, and not just the new ones. */
  readonly isWhole: boolean;
  /** Left out while it is the same. */
  readonly set?: SetRow;
  /** With a set: whether the one that the gate has was published before it. */
  readonly isSuccessor?: boolean;
}

/** Where a gate has got to. */
export interface Position {
  /** As of its last read, unless it needs everything. */
  readonly state: State | undefined;
  readonly set: PublishedSet | undefined;
  readonly needsPrimary: boolean;
}

export async function readChanges(
  client: Client,
  database: Database,
  position: Position,
): Promise<Changes> {
  const seen = position.state;
  const latest = await readUsableState(client, database, position);
  if (latest.era === seen?.era && latest.revision === seen.revision)
    return { state: latest, isWhole: false, links: [], revocations: [] };

  const { schema } = database;
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  // A pooler may have sent the transaction to another server.
  const state = await readUsableState(client, database, position);
  const base = seen && follows(state, seen) ? seen : undefined;
  const since = [base?.revision ?? 0];
  const published =
    state.version === base?.version ? {} : await readSet(client, database, state, position.set);
  const links = await select<LinkRow>(
    client,
    `SELECT id, link, revision FROM ${schema}.links WHERE revision > $1 ORDER BY revision`,
    since,
  );
  const rows = await select<{ revocation: StoredRevocation }>(
    client,
    `SELECT revocation FROM ${schema}.revocations WHERE revision > $1`,
    since,
  );
  await client.query('COMMIT');
  const revocations = rows.map(({ revocation }) => revocation);
  return { state, isWhole: !base, ...published, links, revocations };
}

/** Only for want of a primary does a gate follow another server, and then never backwards. */
async function readUsableState(
  client: Client,
  database: Database,
  { state: seen, needsPrimary }: Position,
): Promise<State> {
  const state = await readState(client, database);
  if (!state.isPrimary && (needsPrimary || state.revision < (seen?.revision ?? 0)))
    throw readOnlyError();
  return state;
}

/** Whether the rows written since `seen` tell all that has happened. */
function follows(state: State, seen: State): boolean {
  return (
    state.era === seen.era && state.revision >= seen.revision && state.forgotten <= seen.revision
  );
}

async function readSet(
  client: Client,
  database: Database,
  { version }: State,
  known: PublishedSet | undefined,
): Promise<Pick<Changes, 'set' | 'isSuccessor'>> {
  const { schema } = database;
  const [row] = await select<SetRow & { isSuccessor: boolean }>(
    client,
    `SELECT version, hash, files, extract(epoch FROM published_at) AS "publishedAt",
            EXISTS (SELECT FROM ${schema}.policy_sets WHERE version = $2 AND hash = $3) AS "isSuccessor"
       FROM ${schema}.policy_sets WHERE version = $1`,
    [version, known?.version, known?.hash],
  );
  if (!row) throw nothingPublished(database);
  const { isSuccessor, ...set } = row;
  return { set, isSuccessor };
}
