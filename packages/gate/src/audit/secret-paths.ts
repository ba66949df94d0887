import { invalidOption } from '@cedar-gate/engine';

/** Wherever a token may travel. */
const ALWAYS = [
  'headers.authorization',
  'headers.proxy-authorization',
  'headers.cookie',
  ...['access_token', 'id_token', 'refresh_token'].flatMap((name) => [
    `queryStringParameters.${name}`,
    `body.${name}`,
  ]),
];

type Path = readonly string[];

/** The paths to redact, as seen from one value in a context. In doubt, a path matches. */
export class SecretPaths {
  private constructor(private readonly paths: readonly Path[]) {}

  static parse(given: readonly string[] = []): SecretPaths {
    return new SecretPaths([...ALWAYS, ...given].map(parsePath));
  }

  /** Whether this value is itself to be redacted. */
  get isSecret(): boolean {
    return this.paths.some((path) => path.length === 0);
  }

  /** Whether this value, or anything in it, may be. */
  get hasSecrets(): boolean {
    return this.paths.length > 0;
  }

  attribute(name: string): SecretPaths {
    if (!this.hasSecrets) return this;
    // A name may be several steps by itself, as `filter[owner]` is.
    const steps = stepsOf(name);
    return new SecretPaths(
      this.paths.flatMap((path) => {
        if (path[0] === '*') return [path.slice(1), path.slice(steps.length)];
        const matches = steps.every((step, index) => [step, '*'].includes(path[index] ?? '*'));
        return matches ? [path.slice(steps.length)] : [];
      }),
    );
  }

  /** A set takes no step, but `items.*.card` and `items[0].card` are read as `items.card` too. */
  members(): SecretPaths {
    const indexed = this.paths.filter(([first = '']) => /^(?:\*|\d+)$/.test(first));
    return new SecretPaths([...this.paths, ...indexed.map((path) => path.slice(1))]);
  }
}

/** Whether a path in `redact` starts at one of these context attributes. */
export function startsAt(text: string, attributes: Iterable<string>): boolean {
  const [first] = parsePath(text);
  return (
    first === undefined ||
    first === '*' ||
    [...attributes].some((name) => stepsOf(name)[0] === first)
  );
}

function parsePath(text: string): Path {
  const steps = stepsOf(text);
  if (steps.length === 0 || steps.some((step) => step !== '*' && step.includes('*'))) {
    throw invalidOption(
      `\`redact\` cannot take ${JSON.stringify(text)}. Write a path in the context, as in "body.card.number", where * is one whole name.`,
    );
  }
  return steps[0] === 'context' ? steps.slice(1) : steps;
}

function stepsOf(text: string): string[] {
  return text.toLowerCase().match(/[^.[\]"'/]+/g) ?? [];
}
