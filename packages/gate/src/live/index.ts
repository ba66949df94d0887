export type { GateStatus } from './live';
