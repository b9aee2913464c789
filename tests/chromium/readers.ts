/** The browsers and ways of pointing that the main tests run with. */
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser, serveFolder } from '../support/browser.ts';
import { launchFirefox } from '../support/firefox.ts';
import { PHONE } from './site-support.ts';

const LAPTOP = { width: 1400, height: 800 };
const PATIENCE = { timeout: 30_000 };

async function launchChromium({ hasTouch }) {
  const browser = await launchBrowser();
  return { newPage: (viewport) => browser.newPage({ viewport, hasTouch }), close: () => browser.close() };
}

/** Playwright has Chromium load a page again after Back. Firefox keeps the page in memory, so both ways are tried. */
export const READERS = [
  { name: 'Chromium', launch: launchChromium, hasTouch: false },
  { name: 'Chromium with touch', launch: launchChromium, hasTouch: true },
  { name: 'Firefox', launch: launchFirefox, hasTouch: false },
  { name: 'Firefox with touch', launch: launchFirefox, hasTouch: true },
];

/** Serves a site for the tests of one `describe`. Returns the function that opens one of its pages. */
export function useReader({ launch, hasTouch }, build: () => Promise<{ out: string }>) {
  let browser;
  let server;
  beforeAll(async () => {
    server = await serveFolder((await build()).out);
    browser = await launch({ hasTouch });
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  return async (url: string, viewport = hasTouch ? PHONE : LAPTOP) => {
    const page = await browser.newPage(viewport);
    onTestFinished(() => page.close());
    await page.goto(server.url + url);
    const expectSoon = (code, argument?) => expect.poll(() => page.evaluate(code, argument), PATIENCE);
    return {
      page,
      root: server.url,
      expectSoon,
      /** An expectation of the text of each visible element that a selector names. */
      expectShown: (selector: string) => expectSoon(visibleTexts, selector),
      expectAt: (wanted: string) =>
        expectSoon(() => document.readyState === 'complete' && location.href).toBe(server.url + wanted),
      /** Clicks or taps the first visible element that a selector names. */
      async press(selector: string) {
        await expectSoon(visibleTexts, selector).not.toEqual([]);
        const [x, y] = await page.evaluate(pointOn, selector);
        await (hasTouch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
      },
    };
  };
}

function visibleTexts(selector: string) {
  return [...document.querySelectorAll(selector)]
    .filter((element) => element.checkVisibility({ opacityProperty: true }))
    .map(({ textContent }) => textContent.trim());
}

async function pointOn(selector: string) {
  const element = [...document.querySelectorAll(selector)].find((each) => each.checkVisibility());
  element.scrollIntoView({ block: 'nearest' });
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  const { x, y, width, height } = element.getClientRects()[0];
  return [x + width / 2, y + height / 2];
}
