import type { Command } from '../command';
import { historyCommand } from './history';
import { publishCommand, rollbackCommand } from './publish';

export const storeCommands: Command[] = [publishCommand, historyCommand, rollbackCommand];
