import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const onPath = (name) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

const executablePath =
  process.env.CHROMIUM_PATH ||
  ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap(onPath)
    .find((path) => existsSync(path));

const MISSING = 'No Chromium is on PATH. Install it, or set CHROMIUM_PATH.';

/** `describe`, or without a browser `describe.skip`. CI never skips. */
export function describeInBrowser(name, suite) {
  if (executablePath || process.env.CI) return describe(name, suite);
  process.stderr.write(`Skipping "${name}". ${MISSING}\n`);
  return describe.skip(name, suite);
}

export function launchChromium() {
  if (!executablePath) throw new Error(MISSING);
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}
