import type { Command } from '../command';
import { testCommand } from './cases/command';
import { explainCommand } from './explain/command';
import { formatCommand } from './format/command';
import { mcpCommand } from './mcp/command';
import { translateSchemaCommand } from './translate-schema';
import { validateCommand } from './validate/command';

export { starterTests } from './cases/starter';

export const workbenchCommands: Command[] = [
  validateCommand,
  formatCommand,
  translateSchemaCommand,
  explainCommand,
  testCommand,
  mcpCommand,
];
