import type { Command } from '../command';

export const storeCommands: Command[] = [];
