import type { Command } from '../command';

export const proofCommands: Command[] = [];
