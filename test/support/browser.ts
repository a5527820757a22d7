import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FULL } from './full.js';
import { useStore } from './store.js';

const require = createRequire(import.meta.url);

const CHROMIUM =
  process.env.CHROMIUM ||
  ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // No page lives long enough to repay the compiling.
  '--js-flags=--no-opt --no-maglev --single-threaded-gc',
];
const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
const PATIENCE_MS = 30_000;
const SIZES = { wide: { width: 1280, height: 860 }, narrow: { width: 375, height: 760 } };

/** Markup that would show, if any field let it through. */
export const MARKUP = '<img src=x onerror=alert(1)><b>bold</b>';

/** A page shows one thing before another, so an expectation of it is tried until it holds, for as long as a wait is. */
export async function eventually(expectation) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(50)) {
    try {
      return await expectation();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/**
 * Tests in a real Chromium, on one store. `open(path, alias)` gives a page signed in as that user, or as nobody. A test
 * fails if a page throws, opens a dialog, breaks the content security policy, or asks another host for anything.
 */
export function describeInBrowser(title, tests) {
  if (!CHROMIUM) {
    const reason = 'Chromium is not on PATH, and CHROMIUM does not name it';
    if (process.env.CI === 'true') it(title, () => Promise.reject(new Error(reason)));
    else it.skip(`${title} (skipped: ${reason})`, () => undefined);
    return;
  }
  describe(title, () => {
    const store = useStore('PostgreSQL', { shared: true });
    const faults = [];
    // A new tab costs a process, and the compiling of the application. So each is emptied after a test, and used again.
    const [inUse, spare] = [[], []];
    let browser;
    beforeAll(async () => {
      browser = await require('playwright-core').chromium.launch({ executablePath: CHROMIUM, args: FLAGS });
    });
    afterEach(async () => {
      spare.push(...(await Promise.all(inUse.splice(0).map(empty))));
      expect(faults.splice(0)).toEqual([]);
    });
    afterAll(() => browser?.close());

    async function newTab() {
      const context = await browser.newContext({ baseURL: store.url, reducedMotion: 'reduce', locale: 'en-GB' });
      context.setDefaultTimeout(PATIENCE_MS);
      context.on('request', (request) => new URL(request.url()).origin === store.url || faults.push(request.url()));
      const page = await context.newPage();
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('dialog', (dialog) => dialog.dismiss().then(() => faults.push(`A dialog: ${dialog.message()}`)));
      page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
      return page;
    }

    async function empty(page) {
      await page.goto('/health');
      await page.evaluate(() => [sessionStorage, localStorage].forEach((storage) => storage.clear()));
      await page.context().clearCookies();
      return page;
    }

    async function open(path, alias = undefined) {
      const page = spare.pop() ?? (await newTab());
      inUse.push(page);
      if (alias) {
        const { token } = await store.post(`users/${alias}/tokens`, { name: 'browser' });
        await page.context().addCookies([{ name: 'lexledger_session', value: token, url: store.url, httpOnly: true }]);
      }
      await page.setViewportSize(SIZES.wide);
      await page.goto(path);
      return page;
    }
    tests(store, open);
  });
}

/**
 * On a wide screen and on a phone, no markup has come alive and nothing sticks out at the side. Axe finds nothing serious
 * on the first, and in a full run on both. With SCREENSHOTS set to a folder, it saves a picture of each.
 */
export async function expectSound(page, name) {
  await page.getByRole('status', { name: 'Loading' }).first().waitFor({ state: 'detached' });
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  expect(await page.locator('img[src=x], b:text-is("bold")').count()).toBe(0);
  for (const size of ['narrow', 'wide']) {
    await page.setViewportSize(SIZES[size]);
    await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState !== 'running'));
    const fits = page.waitForFunction(() => document.documentElement.scrollWidth <= innerWidth, undefined, {
      timeout: 5000,
    });
    const sticksOut = await fits.then(
      () => false,
      () => true,
    );
    if (process.env.SCREENSHOTS) {
      mkdirSync(process.env.SCREENSHOTS, { recursive: true });
      await page.evaluate(() => scrollTo(0, 0));
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${size}.png`), fullPage: true });
    }
    const serious = FULL || size === 'wide' ? await seriousFindings(page) : [];
    expect({ name, size, serious, sticksOut }).toEqual({ name, size, serious: [], sticksOut: false });
  }
}

async function seriousFindings(page) {
  const violations = await page.evaluate('axe.run({ resultTypes: ["violations"] }).then((all) => all.violations)');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.slice(0, 3).map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}
