/** How a reader finds a name and keeps their place, in each browser, with a mouse and with a finger. */
import { describe, expect, test } from 'vitest';
import { debianSite } from '../support/sites.ts';
import { READERS, useReader } from './readers.ts';

const ROWS = '[data-filtered] :is(dt, li) > a:first-child';
const COPIER = 'api/efl/io/copier/';

const placeOnPage = () => ({
  filter: document.querySelector('.filter input').value,
  count: document.querySelector('.filter output').textContent,
  folds: [...document.querySelectorAll('details[open]')].map(({ id }) => id),
  top: Math.round(scrollY),
});

describe.each(READERS)('in $name', (reader) => {
  const open = useReader(reader, debianSite);

  test('the filter finds a class by its full name, and links to a name on another page', async () => {
    const { page, press, shown, isAt } = await open('api/efl/ui/');
    await press('.filter input');
    await page.keyboard.type('Efl.Ui.Calendar');
    await shown(ROWS).toContain('Calendar');
    await shown(ROWS).not.toContain('Button');
    await page.keyboard.type('.date_min');
    await shown('.filter-elsewhere a:first-of-type').toEqual(['Efl.Ui.Calendar.date_min']);
    await press('.filter-elsewhere a');
    await isAt('api/efl/ui/calendar/#property-date_min');
  });

  test('Back and a reload restore the filter, the folds and the place', async () => {
    const { page, press, isAt, eventually } = await open(COPIER);
    await press('[id="inherited-Efl.Loop_Consumer"] summary');
    await press('.filter input');
    await page.keyboard.type('name');
    await page.evaluate(() =>
      document.querySelector('#inherited a[href$="name_find"]').scrollIntoView({ block: 'center' }),
    );
    const before = await page.evaluate(placeOnPage);
    expect(before.folds).toEqual(['inherited-Efl.Loop_Consumer', 'inherited-Efl.Object']);
    expect(before.top).toBeGreaterThan(200);
    await press('#inherited a[href$="name_find"]');
    await isAt('api/efl/object/#method-name_find');
    await page.goBack();
    await isAt(COPIER);
    await eventually(placeOnPage).toEqual(before);
    await page.reload();
    await eventually(placeOnPage).toEqual(before);
  });

  test('Back shows the theme that was chosen on a later page', async () => {
    const { page, press, isAt, eventually } = await open('api/efl/io/');
    await press('main a[href$="copier/"]');
    await isAt(COPIER);
    await press('[data-theme-switch]');
    await eventually(() => localStorage.length).toBe(1);
    await page.goBack();
    await isAt('api/efl/io/');
    await eventually(() => document.documentElement.dataset.theme).toBe('dark');
  });

  test('a search result that the filter hides is shown, even if the address names it already', async () => {
    const { page, press, shown } = await open(`${COPIER}#method-flush`);
    await press('.filter input');
    await page.keyboard.type('source');
    await shown('#method-flush h3').toEqual([]);
    await press('[data-search-open]');
    await shown('dialog input').toHaveLength(1);
    await page.keyboard.type('efl_io_copier_flush');
    await press('dialog a[href$="copier/#method-flush"]');
    await shown('#method-flush h3').toEqual(['flush']);
    expect((await page.evaluate(placeOnPage)).filter).toBe('');
  });

  test('Copy shows at once to a finger, and covers no code; a mouse has to hover', async () => {
    const { page, shown } = await open(`${COPIER}#method-flush`);
    await shown('#method-flush .copy').toEqual(reader.hasTouch ? ['Copy'] : []);
    const covered = await page.evaluate(() =>
      [...document.querySelectorAll('.copy')]
        .filter((button) => {
          const box = button.getBoundingClientRect();
          return [...button.previousElementSibling.firstElementChild.getClientRects()].some(
            (line) =>
              line.right > box.left + 4 &&
              line.top < box.bottom - 4 &&
              button.checkVisibility({ opacityProperty: true }),
          );
        })
        .map((button) => button.previousElementSibling.textContent),
    );
    expect(covered).toEqual([]);
  });
});
