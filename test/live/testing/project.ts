import { createGate } from 'cedar-gate';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { jwt, recordingLogger, schemaFor } from '../../support/gate';

export const ACTION = 'GET /pets';
export const SCHEMA = schemaFor([ACTION, 'GET /owners']);

const user = (id) => `Shop::User::"${id}"`;
export const permit = (id) => `permit (principal == ${user(id)}, action, resource);\n`;
export const forbid = (id) => `forbid (principal == ${user(id)}, action, resource);\n`;
export const EVERYONE = 'permit (principal, action, resource);\n';
export const GRANT = '@id("grant") permit (principal == ?principal, action, resource);\n';
export const BAN = '@id("ban") forbid (principal == ?principal, action, resource);\n';

export function link(templateId, id, newId = `${templateId}:${id}`) {
  return { templateId, newId, values: { '?principal': { type: 'Shop::User', id } } };
}

export function allows(gate, sub) {
  return gate.can({ claims: { sub } }, ACTION);
}

/** Those of `subjects` whom the gate lets in. */
export async function admitted(gate, ...subjects) {
  const answers = await Promise.all(subjects.map((sub) => allows(gate, sub)));
  return subjects.filter((_, index) => answers[index]);
}

const cleanUps = [];

/** A folder that holds `files` and a schema. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'cedar-gate-live-'));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  function write(name, content) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  for (const [name, content] of Object.entries({ schema: SCHEMA, ...files })) write(name, content);

  /** A gate on the files `schema`, `policies/`, and any that are named `links.*` or `entities.*`. */
  function open(options = {}) {
    const logger = recordingLogger();
    const lists = Object.keys(files)
      .filter((name) => /^(links|entities)\./.test(name))
      .map((name) => [name.split('.')[0], path(name)]);
    const gate = createGate({
      schema: path('schema'),
      policies: path('policies'),
      jwt,
      logger,
      ...Object.fromEntries(lists),
      ...options,
    });
    cleanUps.push(() => gate.close());
    return { gate, log: logger.lines };
  }
  return { folder, path, write, open };
}

export function project(files, options) {
  const folder = folderWith(files);
  return { ...folder, ...folder.open(options) };
}

export async function cleanUp() {
  for (const step of cleanUps.splice(0).reverse()) await step();
}

/** Asks at every turn of the event loop until `stop`, which gives each distinct answer. */
export function keepAsking(ask) {
  const answers = new Set();
  let isStopped = false;
  const asking = (async () => {
    do {
      answers.add(String(await ask()));
      await new Promise((resolve) => setTimeout(resolve, 1));
    } while (!isStopped);
  })();
  async function stop() {
    isStopped = true;
    await asking;
    return [...answers];
  }
  cleanUps.push(stop);
  return stop;
}
