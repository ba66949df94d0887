import { after, sameUid, type Schema, type ValueType } from '@cedar-gate/engine';
import type { Authorizer } from './authorizer';
import { ContestedEntity } from './entities/contested';
import { applicablePrincipal, type Request } from './request';

/**
 * The `entities` hook is trusted as a loader is, except about the resource, which it may have made
 * from the request. Where policies can reach that entity from the caller, it becomes a draft.
 */
export function withHookedResourceApart(
  authorizer: Authorizer,
  request: Request,
): Request | Promise<Request> {
  const { caller, resource } = request;
  const { schema, fixed, loaders } = authorizer.providers;
  const hooked = caller.entities.find(({ uid }) => sameUid(uid, resource));
  const listed = fixed.get(resource);
  if (!hooked || !(listed || loaders.has(resource.type))) return request;
  const principal = applicablePrincipal(authorizer, request).uid;
  if (!typesReachedFrom(principal.type, schema).has(resource.type)) return request;

  return after(listed ? undefined : caller.loading?.fetch([resource]), () => {
    const stored = listed ?? caller.loading?.get(resource) ?? undefined;
    const contested = new ContestedEntity(hooked, stored);
    const entities = caller.entities.map((entity) => (entity === hooked ? contested : entity));
    return { ...request, caller: { ...caller, entities }, entity: request.entity ?? hooked };
  });
}

/** Through attributes, tags and parents. Cedar cannot read from the members of a set. */
function typesReachedFrom(start: string, { entityTypes }: Schema): Set<string> {
  const reached = new Set([start]);
  function visit(type: ValueType | undefined): void {
    if (type?.kind === 'Entity') reached.add(type.name);
    if (type?.kind !== 'Record') return;
    for (const attribute of type.attributes.values()) visit(attribute.type);
    visit(type.others);
  }
  for (const name of reached) {
    const type = entityTypes.get(name);
    visit(type?.shape);
    visit(type?.tags);
    for (const parent of type?.parentTypes ?? []) reached.add(parent);
  }
  return reached;
}
