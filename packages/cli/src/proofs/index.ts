import type { Command } from '../command';
import { analyzeCommand } from './analyze';
import { diffCommand } from './diff';

export const proofCommands: Command[] = [diffCommand, analyzeCommand];
