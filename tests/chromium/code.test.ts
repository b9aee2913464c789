import { describe, expect, test } from 'vitest';
import { debianSite } from '../support/sites.ts';
import { useSite } from './site-support.ts';

const visit = useSite(debianSite);
const open = (url: string, width = 1280) => visit(url, { viewport: { width, height: 800 } });

describe.each([1280, 375])('the diagram of 43 ancestors at %i px', (width) => {
  test('fits the page, with each name inside its own box', async () => {
    const { page } = await open('api/efl/ui/image_zoomable/', width);
    const { hidden, boxes } = await page.locator('.diagram > div').evaluate((frame) => ({
      hidden: frame.scrollWidth - frame.clientWidth,
      boxes: Array.from(frame.querySelectorAll('[transform]'), (box) => ({
        shape: box.querySelector('rect, path').getBoundingClientRect().toJSON(),
        text: box.querySelector('text').getBoundingClientRect().toJSON(),
        name: box.querySelector('text').textContent,
      })),
    }));
    expect(hidden).toBe(0);
    expect(new Set(boxes.map(({ name }) => name)).size).toBe(44);
    expect(new Set(boxes.map(({ shape }) => `${shape.x} ${shape.y}`)).size).toBe(boxes.length);
    expect(boxes.filter(({ shape, text }) => text.left < shape.left || text.right > shape.right)).toEqual([]);
    expect(await page.locator('.diagram > div .lines:visible').count()).toBe(1);
  });

  test('leads to an ancestor by keyboard', async () => {
    const { page, root } = await open('api/efl/ui/image_zoomable/', width);
    await page.getByRole('link', { name: 'interface Efl.Part, which Efl.Ui.Widget implements' }).press('Enter');
    await page.waitForURL(`${root}api/efl/part/`);
    expect(await page.locator('h1').textContent()).toContain('Efl.Part');
  });
});

describe('a source page', () => {
  test('opens at the line of a member, which is marked and links back', async () => {
    const { page, root } = await open('api/efl/io/copier/');
    await page.locator('#method-flush').getByRole('link', { name: 'source', exact: true }).first().click();
    const line = page.locator('pre.source :target');
    expect(await line.textContent()).toMatch(/^\s*flush \{/);
    expect(await line.evaluate((element) => getComputedStyle(element).boxShadow)).not.toBe('none');
    expect((await line.boundingBox()).y).toBeLessThan(800);
    expect(await line.getByRole('link').evaluate((link) => link.href)).toBe(`${root}api/efl/io/copier/#method-flush`);
  });

  test("puts a line in the address when its number is clicked, and doesn't move", async () => {
    const { page } = await open('api/efl/io/copier/');
    const source = page.locator('#method-flush').getByRole('link', { name: 'source', exact: true }).first();
    await page.goto(await source.evaluate(({ href }) => href.replace(/#.*/, '')));
    await page.locator('#L20').click({ position: { x: 300, y: 8 } });
    expect(page.url()).not.toContain('#');
    await page.locator('#L20').click({ position: { x: 30, y: 8 } });
    expect(await page.evaluate(() => [location.hash, scrollY])).toEqual(['#L20', 0]);
  });
});
