import { isList, own, type JsonObject } from '@cedar-gate/engine';
import type { Warn } from '../warnings';
import type { ApiDocument } from './document';
import { flagIn, listIn, objectIn, textIn, textsIn } from './fields';
import type { Operation } from './operations';

/** A parameter, the same from every version of OpenAPI. */
export interface Parameter {
  readonly name: string;
  readonly place: string;
  readonly required: boolean;
  readonly schema: unknown;
  /** OpenAPI 3's style, or `tabDelimited` from Swagger 2.0. */
  readonly style: string;
  readonly explode: boolean;
  /** Set where the parameter has `content` in place of a style. */
  readonly mediaType?: string;
}

export interface Body {
  readonly required: boolean;
  readonly mediaType: string;
  readonly schema: unknown;
  /** The fields of a form that pack a list into one delimited string. */
  readonly packedFields: readonly string[];
}

export interface Inputs {
  readonly parameters: readonly Parameter[];
  readonly body?: Body;
}

export const JSON_TYPE = /^[^/;]+\/([^;]*\+)?json\s*(;|$)/i;
export const FORM_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data)\s*(;|$)/i;
const READABLE_TYPES = [
  /^application\/json\s*(;|$)/i,
  JSON_TYPE,
  FORM_TYPE,
  /^(\*|application)\/\*/,
];

const COLLECTION_STYLES: Readonly<Record<string, string>> = {
  ssv: 'spaceDelimited',
  tsv: 'tabDelimited',
  pipes: 'pipeDelimited',
};

export function readInputs(document: ApiDocument, operation: Operation, warn: Warn): Inputs {
  const parameters = declaredParameters(document, operation, warn);
  const isBody = ({ place }: Parameter): boolean => place === 'body' || place === 'formData';
  const { requestBody, consumes = document.root.consumes } = operation.fields;
  const body = requestBody
    ? readBody(document, requestBody, warn)
    : swaggerBody(parameters.filter(isBody), textsIn(consumes));
  const isReadable = !body || READABLE_TYPES.some((type) => type.test(body.mediaType));
  if (!isReadable) warn('unreadable_body', `the body is ${body.mediaType}`);
  return {
    parameters: parameters.filter((parameter) => !isBody(parameter)),
    body: isReadable ? body : undefined,
  };
}

/** The path's parameters, each replaced by the operation's own of that name and place. */
function declaredParameters(document: ApiDocument, operation: Operation, warn: Warn): Parameter[] {
  const byKey = new Map<string, Parameter>();
  for (const { parameters } of [operation.pathItem, operation.fields]) {
    if (parameters && !isList(parameters)) warn('malformed', '`parameters` is not a list');
    const written = listIn(parameters).flatMap<JsonObject>(
      (value) => document.resolve(value, warn) ?? [],
    );
    for (const fields of written.flatMap((it) => queryFields(document, it, warn))) {
      const parameter = readParameter(document, fields, warn);
      if (parameter) byKey.set(`${parameter.place} ${parameter.name}`, parameter);
    }
  }
  return [...byKey.values()];
}

function readParameter(
  document: ApiDocument,
  fields: JsonObject,
  warn: Warn,
): Parameter | undefined {
  const [written, place] = [textIn(fields.name), textIn(fields.in)];
  if (!written || !place) {
    warn(
      'malformed',
      written ? `the parameter ${written} has no \`in\`` : 'a parameter has no name',
    );
    return undefined;
  }
  const name = place === 'header' ? written.toLowerCase() : written;
  const usualStyle = place === 'path' || place === 'header' ? 'simple' : 'form';
  const basics = { name, place, required: flagIn(fields.required) ?? false };
  if (document.version === '2.0') {
    const format = textIn(fields.collectionFormat) ?? 'csv';
    const style = textIn(own(COLLECTION_STYLES, format)) ?? usualStyle;
    return { ...basics, schema: fields.schema ?? fields, style, explode: format === 'multi' };
  }
  const [mediaType, media] = Object.entries(objectIn(fields.content))[0] ?? [];
  const { schema } = media ? (document.resolve(media, warn) ?? {}) : fields;
  return { ...basics, schema, mediaType, ...styleOf(fields, usualStyle) };
}

function styleOf(fields: JsonObject, usualStyle: string): Pick<Parameter, 'style' | 'explode'> {
  const style = textIn(fields.style) ?? usualStyle;
  return { style, explode: flagIn(fields.explode) ?? style === 'form' };
}

/** OpenAPI 3.2 can describe the whole query as one form. Its fields are query parameters. */
function queryFields(document: ApiDocument, parameter: JsonObject, warn: Warn): JsonObject[] {
  const [mediaType = '', media] = Object.entries(objectIn(parameter.content))[0] ?? [];
  if (parameter.in !== 'querystring' || !FORM_TYPE.test(mediaType)) return [parameter];
  const { schema = {}, encoding } = document.resolve(media, warn) ?? {};
  const { properties, required } = document.resolve(schema, warn) ?? {};
  if (properties === undefined) return [parameter];
  return Object.entries(objectIn(properties)).map(([name, property]) => ({
    ...objectIn(own(objectIn(encoding), name)),
    name,
    in: 'query',
    schema: property,
    required: flagIn(parameter.required) && textsIn(required).includes(name),
  }));
}

function readBody(document: ApiDocument, requestBody: unknown, warn: Warn): Body | undefined {
  const fields = document.resolve(requestBody, warn);
  const content = objectIn(fields?.content);
  const mediaType = bestType(Object.keys(content));
  const media = mediaType && document.resolve(own(content, mediaType) ?? {}, warn);
  if (!media) return undefined;
  const encodings = FORM_TYPE.test(mediaType) ? Object.entries(objectIn(media.encoding)) : [];
  const packedFields = encodings.flatMap(([name, encoding]) => {
    const { style, explode } = styleOf(objectIn(encoding), 'form');
    return explode || style === 'deepObject' ? [] : [name];
  });
  return {
    required: flagIn(fields?.required) ?? false,
    mediaType,
    schema: media.schema,
    packedFields,
  };
}

/** Swagger 2.0 describes a body as one `body` parameter, or as several `formData` ones. */
function swaggerBody(parameters: readonly Parameter[], consumes: string[]): Body | undefined {
  const whole = parameters.findLast(({ place }) => place === 'body');
  if (whole) {
    const mediaType = bestType(consumes) ?? 'application/json';
    return { required: whole.required, mediaType, schema: whole.schema, packedFields: [] };
  }
  if (parameters.length === 0) return undefined;
  const required = parameters.filter((field) => field.required).map(({ name }) => name);
  const properties = Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]));
  return {
    required: required.length > 0,
    mediaType: 'application/x-www-form-urlencoded',
    schema: { type: 'object', properties, required },
    packedFields: parameters.filter(({ explode }) => !explode).map(({ name }) => name),
  };
}

function bestType(types: readonly string[]): string | undefined {
  return (
    READABLE_TYPES.flatMap((wanted) => types.filter((type) => wanted.test(type)))[0] ?? types[0]
  );
}
