import type { Command } from '../command';

export const workbenchCommands: Command[] = [];
