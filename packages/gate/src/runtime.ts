import type { Auditor } from './audit/auditor';
import type { Live } from './live/live';
import type { Log } from './log';
import type { GateOptions } from './options';
import type { Authenticator } from './tokens';

/** The parts behind a gate. */
export interface Runtime {
  readonly options: GateOptions;
  readonly live: Live;
  readonly authenticator: Authenticator;
  readonly auditor: Auditor;
  readonly log: Log;
}
