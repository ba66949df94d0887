import type { Command } from '../command';
import { generatePoliciesCommand } from './generate-policies';
import { generateSchemaCommand } from './generate-schema';

export const generateCommands: Command[] = [generateSchemaCommand, generatePoliciesCommand];
