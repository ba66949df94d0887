import { CedarGateError, isList, messageOf, type PolicyFile } from '@cedar-gate/engine';
import { readSource } from '@cedar-gate/files';
import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isPath, type Path, type PolicyFiles } from '../options';

/**
 * The policies at these places, in a fixed order. A file's name, from which its policies' ids are
 * made, is its path within the folder that was given.
 */
export function readPolicyFiles(option: PolicyFiles, schemaFile?: string): PolicyFile[] {
  if (!isPath(option) && !isList(option)) return [{ text: option.text }];
  const places: readonly Path[] = isPath(option) ? [option] : option;
  const seen = new Set(schemaFile === undefined ? [] : [realpathSync(schemaFile)]);
  const taken = new Set<string>();
  return places.map(toFilePath).flatMap((place) => {
    const isFolder = stat(place).isDirectory();
    const found = isFolder
      ? listFolder(place, '', new Set())
      : [{ file: place, name: basename(place) }];
    if (found.length === 0) {
      throw new CedarGateError(
        'invalid_file',
        `The folder ${place} holds no *.cedar file. \`cedar-gate generate-policies\` writes some.`,
      );
    }
    return found
      .filter(({ file }) => isFirstVisit(file, seen))
      .map(({ file, name }) => {
        // Two folders may each have a `main.cedar`.
        const distinct = taken.has(name) ? `${basename(place)}/${name}` : name;
        taken.add(distinct);
        return { ...readSource(file), name: distinct };
      });
  });
}

export function toFilePath(path: Path): string {
  return typeof path === 'string' && !path.startsWith('file:') ? path : fileURLToPath(path);
}

function listFolder(
  folder: string,
  prefix: string,
  visited: Set<string>,
): { file: string; name: string }[] {
  if (!isFirstVisit(folder, visited)) return [];
  return readdirSync(folder)
    .filter((entry) => !isLitter(entry))
    .sort()
    .flatMap((entry) => {
      const [file, name] = [join(folder, entry), prefix + entry];
      const isPolicy = /\.cedar$/i.test(entry);
      // A dangling link is an error only where it should have been a policy.
      const stats = isPolicy ? stat(file) : statSync(file, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return listFolder(file, `${name}/`, visited);
      return isPolicy ? [{ file, name }] : [];
    });
}

/** Kubernetes' `..data` folders, whose files are linked beside them; Emacs locks; macOS forks; git. */
function isLitter(entry: string): boolean {
  return /^\.[.#_]/.test(entry) || entry === '.git';
}

function isFirstVisit(path: string, visited: Set<string>): boolean {
  const real = realpathSync(path);
  return !visited.has(real) && visited.add(real).has(real);
}

function stat(path: string): Stats {
  try {
    return statSync(path);
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === 'ENOENT';
    const fault = isMissing
      ? `there is no such file or folder (looked from ${process.cwd()})`
      : messageOf(cause);
    throw new CedarGateError('invalid_file', `Cannot read policies from ${path}: ${fault}.`, {
      cause,
    });
  }
}
