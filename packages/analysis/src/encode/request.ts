import type { Schema } from '@cedar-gate/engine';
import { TRUE } from '../smt/terms';
import { withUnreadableBody } from './body';
import type { SymbolicRequest } from './expression';
import { hasKind } from './kinds';
import type { World } from './world';

/** `undefined` where the schema has no requests of the world's kind. */
export function encodeRequest(world: World, schema: Schema): SymbolicRequest | undefined {
  const { kind, premises } = world;
  const declared = schema.actions.get(kind.action);
  if (!declared || !hasKind(schema, kind, premises.principalTypes)) return undefined;
  return {
    world,
    schema,
    principal: world.entity(kind.principalType, { path: 'principal', args: [] }),
    action: world.entities.literal(kind.action),
    resource: {
      ...world.entity(kind.resourceType, { path: 'resource', args: [] }),
      isVariable: TRUE,
    },
    context: withUnreadableBody(
      world,
      world.record(declared.context, { path: 'context', args: [] }),
      declared,
    ),
  };
}
