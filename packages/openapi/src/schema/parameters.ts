import type { Annotations } from '@cedar-gate/engine';
import { JSON_TYPE, type Parameter } from '../document/inputs';
import type { Shape } from '../types/shape';

/** How the gate is to read a parameter's text, or why it cannot. */
export type Reading =
  | { readonly shape: Shape; readonly annotations?: Annotations }
  | { readonly shape?: undefined; readonly reason: string };

const SEPARATORS = new Map([
  ['form', ','],
  ['simple', ','],
  ['spaceDelimited', ' '],
  ['pipeDelimited', '|'],
  ['tabDelimited', '\t'],
]);

const TEXT: Shape = { kind: 'String' };

export function readingOf(parameter: Parameter, shape: Shape): Reading {
  const { place, style, explode, mediaType } = parameter;
  if (mediaType !== undefined) {
    const isJson = JSON_TYPE.test(mediaType);
    return isJson ? { shape, annotations: { httpContent: 'json' } } : { shape: TEXT };
  }
  if (style === 'deepObject' && place === 'query' && shape.kind !== 'Set') return { shape };
  const separator = SEPARATORS.get(style);
  if (separator === undefined) return { reason: `has the style ${style}` };
  if (shape.kind === 'Record') return { reason: `is an object in the style ${style}` };
  if (shape.kind !== 'Set') return { shape: asText(shape) };

  const element = asText(shape.element());
  if (element.kind === 'Record' || element.kind === 'Set') {
    return { reason: 'is a list of lists or of objects' };
  }
  // Text has no way to say `null`.
  const list: Shape = { kind: 'Set', element: () => ({ ...element, nullable: false }) };
  const isUsual = place === 'query' ? explode : separator === ',';
  return { shape: list, annotations: isUsual ? undefined : { httpSeparator: separator } };
}

/** Whatever single value a parameter stands for, what arrives is text. */
function asText(shape: Shape): Shape {
  const isOneOfScalars = shape.kind === 'inexpressible' && shape.scalarsOnly === true;
  return shape.kind === 'any' || isOneOfScalars ? TEXT : shape;
}
