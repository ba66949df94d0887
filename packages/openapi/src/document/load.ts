import {
  CedarGateError,
  checkOptionNames,
  isList,
  isObject,
  type JsonObject,
} from '@cedar-gate/engine';
import { parseData, readSource } from '@cedar-gate/files';
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { LOAD_FAILURE } from './document';
import { download } from './download';
import { lookUp } from './pointer';

export interface LoadOptions {
  /** Follow `http:` and `https:` references. Without it, they are left out with a warning. */
  readonly fetchRemote?: boolean;
}

const MAX_FILES = 10_000;
const BUNDLED = 'x-cedar-gate-bundled';

/** Fields that say nothing about a request, where a `$ref` may be mere data. */
const IRRELEVANT =
  /^(responses|callbacks|examples?|default|enum|const|x-(?!amazon-apigateway-any-method$).*)$/;
/** Fields whose own keys are names that the author chose. */
const NAMED = new Set(['properties', 'securitySchemes']);

interface Visit {
  readonly node: unknown;
  readonly file: URL;
  readonly holdsNames?: boolean;
}

/**
 * Reads an OpenAPI document, JSON or YAML, and the files that its requests refer to, into one
 * object for `generateSchema`.
 *
 * @example
 * const { schema } = generateSchema(await loadDocument('openapi.yaml'), { namespace: 'Shop' });
 */
export async function loadDocument(
  path: string | URL,
  options: LoadOptions = {},
): Promise<JsonObject> {
  checkOptionNames(options, ['fetchRemote'], 'loadDocument');
  const source = readSource(path);
  const root = parseData(source);
  if (!isObject(root)) {
    const found = root === null ? 'it is empty' : 'it does not hold an object';
    const message = `${source.file} is not an OpenAPI document: ${found}.`;
    throw new CedarGateError('invalid_document', message);
  }
  return new Bundler(root, pathToFileURL(source.file), options.fetchRemote === true).bundle();
}

/** Rewrites each reference between files to point into a list at the root. */
class Bundler {
  private readonly files = new Map<string, unknown>();
  private readonly positions = new Map<unknown, number>();

  constructor(
    private readonly root: JsonObject,
    private readonly rootFile: URL,
    private readonly fetchRemote: boolean,
  ) {
    this.files.set(rootFile.href, root);
  }

  async bundle(): Promise<JsonObject> {
    const { paths, 'x-ms-paths': morePaths, components, securityDefinitions } = this.root;
    const schemes = isObject(components) ? components.securitySchemes : securityDefinitions;
    const file = this.rootFile;
    const pending: Visit[] = [{ node: [paths, morePaths], file }];
    pending.push({ node: schemes, file, holdsNames: true });
    const seen = new Set<unknown>();
    for (let visit; (visit = pending.pop());) {
      const { node, file, holdsNames } = visit;
      if (!(isObject(node) || isList(node)) || seen.has(node)) continue;
      seen.add(node);
      if (isObject(node) && typeof node.$ref === 'string') {
        pending.push(await this.follow(node, node.$ref, file));
      }
      for (const [key, child] of Object.entries(node)) {
        if (typeof child !== 'object' || (!holdsNames && IRRELEVANT.test(key))) continue;
        pending.push({ node: child, file, holdsNames: !holdsNames && NAMED.has(key) });
      }
    }
    return this.positions.size
      ? { ...this.root, [BUNDLED]: [...this.positions.keys()] }
      : this.root;
  }

  private async follow(node: JsonObject, reference: string, from: URL): Promise<Visit> {
    const giveUp = (failure: string): Visit => {
      // Left as it was, `#/a` in another file would be read as the root's `#/a`.
      const $ref = reference.startsWith('#') ? nameOf(from) + reference : reference;
      Object.assign(node, { $ref, [LOAD_FAILURE]: failure });
      return { node: undefined, file: from };
    };
    let file = from;
    let target = lookUp(this.files.get(from.href), reference);
    if (target === undefined && !reference.startsWith('#')) {
      if (!URL.canParse(reference, from.href)) return giveUp('is not an address');
      file = new URL(reference, from);
      file.hash = '';
      const failure = this.files.has(file.href) ? undefined : await this.load(file, from);
      if (failure) return giveUp(failure);
      target = lookUp(this.files.get(file.href), reference.replace(/^[^#]*/, ''));
    } else if (from === this.rootFile) return { node: target, file };
    if (target === undefined) return giveUp('points at nothing');
    if (!this.positions.has(target)) this.positions.set(target, this.positions.size);
    Object.assign(node, {
      $ref: `#/${BUNDLED}/${this.positions.get(target)}`,
      title: titleOf(reference),
    });
    return { node: target, file };
  }

  /** Gives the reason if the file is not to be had. One that is there, but broken, is an error. */
  private async load(file: URL, from: URL): Promise<string | undefined> {
    if (this.files.size >= MAX_FILES) {
      const message = `The document refers to more than ${MAX_FILES} files. Bundle it first.`;
      throw new CedarGateError('limit_exceeded', message);
    }
    if (file.protocol === 'http:' || file.protocol === 'https:') {
      if (!this.fetchRemote) return 'is remote: pass --fetch-remote to fetch it';
      this.files.set(file.href, parseData(await download(file)));
      return undefined;
    }
    if (file.protocol !== 'file:' || file.host !== this.rootFile.host) return 'cannot be loaded';
    if (from.protocol !== 'file:') return 'is a local file, which a remote one may not refer to';
    if (!existsSync(file)) return 'is in a file that does not exist';
    this.files.set(file.href, parseData(readSource(nameOf(file))));
    return undefined;
  }
}

function nameOf(file: URL): string {
  return file.protocol === 'file:' ? relative('.', fileURLToPath(file)) : file.href;
}

/** `Pet`, from `pet/Pet.yaml` or `models.yaml#/Pet`. */
function titleOf(reference: string): string {
  return reference.slice(reference.lastIndexOf('/') + 1).replace(/\.(json|ya?ml)#?$/i, '');
}
