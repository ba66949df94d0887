import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCli } from '../../packages/cli/src/testing/run-cli';
import { schemaFor } from '../support/gate';
import { describeInBrowser, launchChromium } from './chromium';

const permit = (id, group, action = 'action') =>
  `@id(${JSON.stringify(id)})\npermit (principal in Shop::UserGroup::${JSON.stringify(group)}, ${action}, resource);`;
const only = (route) => `action == Shop::Action::"${route}"`;

const STEP_UP = `@id("step-up")
forbid (principal, ${only('DELETE /pets/{id}')}, resource)
unless { context.token has acr };`;

const SMALL = {
  schema: schemaFor({
    'GET /health': {},
    'GET /pets': {},
    'DELETE /pets/{id}': { context: '{ token: { acr?: String } }' },
    'POST /orders': {},
  }),
  policies: [permit('admin', 'admin'), permit('viewer', 'viewer', only('GET /pets')), STEP_UP],
  flags: ['--public', 'GET /health'],
};

describeInBrowser('the access page', () => {
  let browser, folder, page, trouble;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'cedar-access-page-'));
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 1280, height: 720 }, offline: true });
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('console', (message) => trouble.push(message.text()));
    page.on('request', (request) => request.isNavigationRequest() || trouble.push(request.url()));
  }, 180_000);
  beforeEach(() => (trouble = []));
  // No error, no breach of its own security policy, and no request for anything but itself.
  afterEach(() => expect(trouble).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  async function open({ schema, policies, flags = [] }) {
    writeFileSync(join(folder, 'v4.cedarschema.json'), schema);
    writeFileSync(join(folder, 'main.cedar'), policies.join('\n'));
    const args = ['access', '--policies', 'main.cedar', '--out', 'access.html', ...flags];
    expect(await runCli(folder, ...args)).toMatchObject({ code: 0 });
    await page.goto(pathToFileURL(join(folder, 'access.html')).href);
  }

  const texts = (selector) => page.locator(selector).allTextContents();
  const table = () =>
    page.$$eval('[role=row]', (rows) =>
      rows.map((row) => [...row.children].map((cell) => cell.textContent).join(' | ')),
    );
  const chosen = async () => (await texts('#details h2, #details p:has(strong)')).join(': ');
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  /** Whether the grid's active cell is in view, and under neither heading. */
  const isCursorInView = () =>
    page.$eval('#grid', (grid) => {
      const cell = document.getElementById(grid.getAttribute('aria-activedescendant'));
      const { left, top, right, bottom } = cell.getBoundingClientRect();
      const at = (x, y) => document.elementFromPoint(x, y) === cell;
      return at(left + 6, top + 6) && at(right - 6, bottom - 6);
    });

  test('shows the table, and the policies behind a cell that is clicked', async () => {
    await open(SMALL);
    expect(await table()).toEqual([
      'Route | (no group) | admin | viewer',
      'GET /health (public) | always | always | always',
      'POST /orders | never | always | never',
      'GET /pets | never | always | always',
      'DELETE /pets/{id} | never | conditional | never',
    ]);
    expect(await texts('#details .note')).toContain('The route is public: it needs no token.');
    await page.getByRole('gridcell', { name: 'conditional' }).click();
    expect(await chosen()).toBe('DELETE /pets/{id}: conditional for members of admin');
    expect(await texts('article h3')).toEqual(['permit admin', 'forbid step-up']);
    expect(await texts('article p')).toEqual([
      'Applies · main.cedar:1:1',
      'May apply · main.cedar:5:1',
    ]);
    expect(await texts('article pre')).toEqual([SMALL.policies[0], STEP_UP]);
  });

  test('filters by route, by group and by access', async () => {
    await open(SMALL);
    const [routes, groups] = ['Routes', 'Groups'].map((name) =>
      page.getByRole('searchbox', { name }),
    );
    await routes.fill('PETS get');
    expect(await texts('[role=rowheader]')).toEqual(['GET /pets']);
    await routes.fill('');
    await groups.fill('view, no group');
    await page.getByRole('combobox').selectOption('Always');
    expect(await table()).toEqual([
      'Route | (no group) | viewer',
      'GET /health (public) | always | always',
      'GET /pets | never | always',
    ]);
    expect(await texts('[role=status]')).toEqual(['Routes: 2 of 4 · Groups: 2 of 3']);
    await groups.fill('nobody');
    await press('Enter', 'ArrowDown');
    expect(await texts('#details')).toEqual(['Nothing matches the filters.']);
  });

  test('works by keyboard alone', async () => {
    await open(SMALL);
    await press('Tab', 'Tab', 'Tab', 'Tab', 'ArrowDown', 'ArrowRight');
    expect(await chosen()).toBe('POST /orders: always for members of admin');
    await press('/');
    await page.keyboard.type('/pets');
    await press('Enter', 'End', 'ArrowRight', 'ArrowUp');
    expect(await chosen()).toBe('GET /pets: always for members of viewer');
    await press('PageDown', 'Home');
    expect(await chosen()).toBe('DELETE /pets/{id}: never for a signed-in user in no group');
  });

  test.each(['light', 'dark'])('has text of WCAG AA contrast in %s', async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    await open(SMALL);
    await page.getByRole('gridcell', { name: 'conditional' }).click();
    const pairs = await page.$$eval('body *:not(script, option, noscript)', (elements) =>
      elements.map((element) => {
        const fillOf = (each) => {
          const { backgroundColor } = getComputedStyle(each);
          return backgroundColor.endsWith(', 0)') ? fillOf(each.parentElement) : backgroundColor;
        };
        return [getComputedStyle(element).color, fillOf(element)];
      }),
    );
    for (const [text, fill] of pairs.map((pair) => pair.map(luminance))) {
      const [lighter, darker] = colorScheme === 'light' ? [fill, text] : [text, fill];
      expect((lighter + 0.05) / (darker + 0.05)).toBeGreaterThan(4.5);
    }
    expect(pairs.length).toBeGreaterThan(50);
  });

  test("keeps users' text as text", async () => {
    const markup = '</script><!--<script><i>&amp;$&</i>';
    const policy = permit(markup, markup);
    await open({ schema: schemaFor([`GET /${markup}`]), policies: [policy] });
    await page.getByRole('gridcell', { name: 'always' }).click();
    expect(await table()).toEqual([
      `Route | (no group) | "${markup}"`,
      `GET /${markup} | never | always`,
    ]);
    expect(await texts('article h3, article pre')).toEqual([`permit ${markup}`, policy]);
    expect(await page.locator('i').count()).toBe(0);
  });

  test('with 1,000 routes and 48 groups draws only the rows in view, and reaches all', async () => {
    const routes = Array.from({ length: 1000 }, (_, n) => `GET /items/${1000 + n}`);
    const policies = Array.from({ length: 48 }, (_, n) =>
      permit(`p${n}`, `team-${n}`, only(routes[999 - n])),
    );
    await open({ schema: schemaFor(routes), policies });
    const drawnRows = () => page.locator('[role=rowheader]').count();
    expect(await drawnRows()).toBeLessThan(50);

    await page.locator('#grid').focus();
    await press('Control+End');
    expect(await chosen()).toBe('GET /items/1999: never for members of team-47');
    expect(await isCursorInView()).toBe(true);
    await press('PageUp', 'PageUp', 'Home', 'ArrowRight');
    expect(await isCursorInView()).toBe(true);

    await page.$eval('#grid', (grid) => (grid.scrollTop = grid.scrollHeight / 2));
    await page.locator('[role=rowheader]', { hasText: '/items/1505' }).waitFor();
    const inOrder = await texts('[role=rowheader]');
    expect(inOrder).toEqual(inOrder.toSorted());
    expect(await drawnRows()).toBeLessThan(50);

    await page.locator('#groups').fill('team-47');
    await page.locator('#access').selectOption('Always or conditional');
    expect(await table()).toEqual(['Route | team-47', 'GET /items/1952 | always']);
    expect(await isCursorInView()).toBe(true);
  });
});

/** WCAG's relative luminance of `rgb(r, g, b)`. */
function luminance(colour) {
  const [red, green, blue] = colour.match(/\d+/g).map((digits) => {
    const part = digits / 255;
    return part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
