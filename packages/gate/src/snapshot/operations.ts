import {
  CedarGateError,
  EntityRef,
  nearest,
  qualify,
  type Action,
  type EntityType,
  type Schema,
} from '@cedar-gate/engine';
import { tokenPrincipalType } from '../entities/principal';
import { parameterNames, parseTemplate, type Template } from '../routes/template';

/** An action, with how a request for it is read. */
export interface Operation {
  readonly action: Action;
  readonly route: { readonly method: string; readonly template: Template } | undefined;
  readonly principalType: EntityType | undefined;
  /** `Ns::Application::"Ns"`, where the action applies to it. */
  readonly application: EntityRef | undefined;
  /** The resource that the path names. */
  readonly resource: { readonly type: string; readonly parameter: string } | undefined;
}

/** Every action that can be asked for; groups are left out. */
export class Operations {
  readonly all: readonly Operation[];
  private readonly byName = new Map<string, Operation[]>();

  constructor(schema: Schema) {
    this.all = [...schema.actions.values()]
      .filter(
        ({ principalTypes, annotations }) =>
          principalTypes.length > 0 || annotations.httpVerb !== undefined,
      )
      .map((action) => readOperation(action, schema));
    for (const operation of this.all) {
      const { uid } = operation.action;
      for (const name of [uid.id, String(uid)])
        this.byName.set(name, [...(this.byName.get(name) ?? []), operation]);
    }
  }

  /** By id, or as `Ns::Action::"id"` where namespaces share an id. */
  named(name: string): Operation {
    const [operation, rival] = this.byName.get(name) ?? [];
    if (operation && !rival) return operation;
    const meant = operation
      ? String(operation.action.uid)
      : nearest(String(name), this.byName.keys());
    const fault = operation ? 'more than one action' : 'no action';
    throw new CedarGateError(
      'invalid_request',
      `The schema has ${fault} \`${name}\`.${meant ? ` Did you mean \`${meant}\`?` : ''}`,
    );
  }
}

export function describeRoute({ method, template }: NonNullable<Operation['route']>): string {
  return `${method} ${template.text}`;
}

function readOperation(action: Action, schema: Schema): Operation {
  const { uid, namespace, annotations, resourceTypes } = action;
  const { httpVerb, httpPathTemplate, httpResourceId } = annotations;
  const invalid = (fault: string): CedarGateError =>
    new CedarGateError('invalid_schema', `The action ${String(uid)} ${fault}.`);
  if (!httpVerb !== !httpPathTemplate)
    throw invalid('needs both @httpVerb and @httpPathTemplate, or neither');
  const route =
    httpVerb && httpPathTemplate
      ? { method: httpVerb.toUpperCase(), template: parseTemplate(httpPathTemplate) }
      : undefined;

  const applicationType = qualify(namespace, 'Application');
  let resource: Operation['resource'];
  if (httpResourceId !== undefined) {
    const [type, rival] = resourceTypes.filter((name) => name !== applicationType);
    if (type === undefined || rival)
      throw invalid('names a resource id, so it must apply to exactly one resource type');
    if (!route || !parameterNames(route.template).includes(httpResourceId)) {
      throw invalid(
        `takes its resource id from "${httpResourceId}", which is not a parameter of its path`,
      );
    }
    resource = { type, parameter: httpResourceId };
  }
  return {
    action,
    route,
    principalType: tokenPrincipalType(action, schema),
    application: resourceTypes.includes(applicationType)
      ? new EntityRef(applicationType, namespace)
      : undefined,
    resource,
  };
}
