import axe from 'axe-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { collectErrors, launchBrowser, serveFolder } from '../support/browser.ts';

/** Serves a site under /a/b/ for the tests of one file. Returns the function that opens one of its pages. */
export function useSite(build: () => Promise<{ out: string }>) {
  let browser;
  let server;
  beforeAll(async () => {
    server = await serveFolder((await build()).out);
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  return async (url: string, options = {}) => {
    const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    const errors = collectErrors(page);
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(server.url + url);
    return { page, errors, requests, root: server.url };
  };
}

export const PHONE = { width: 375, height: 700 };

/** How far the page can scroll sideways once every fold is open. */
export function sidewaysScroll(page) {
  return page.evaluate(() => {
    for (const fold of document.querySelectorAll('details')) fold.open = true;
    return document.documentElement.scrollWidth - document.documentElement.clientWidth;
  });
}

/** What axe finds wrong with the page as it stands. */
export async function violations(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const results = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}
