import { isList, isObject, type JsonObject } from '@cedar-gate/engine';

// Real documents hold anything anywhere. These read a field as what it should be, or as nothing.

export function objectIn(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function listIn(value: unknown): readonly unknown[] {
  return isList(value) ? value : [];
}

/** YAML reads an unquoted `404` or `true` as something else. Cedar takes no half of a surrogate pair. */
export function textIn(value: unknown): string | undefined {
  const isScalar = ['string', 'number', 'boolean'].includes(typeof value);
  return isScalar ? String(value).replace(/\p{Surrogate}/gu, '\uFFFD') : undefined;
}

export function textsIn(value: unknown): string[] {
  return (isList(value) ? value : [value]).flatMap((item) => textIn(item) ?? []);
}

/** YAML 1.1, which many tools still write, has more words for true and false. */
export function flagIn(value: unknown): boolean | undefined {
  const word = textIn(value) ?? '';
  if (/^(true|yes|on)$/i.test(word)) return true;
  return /^(false|no|off)$/i.test(word) ? false : undefined;
}
