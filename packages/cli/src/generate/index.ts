import type { Command } from '../command';

export const generateCommands: Command[] = [];
