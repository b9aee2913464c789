import { expect, test } from 'vitest';
import { brief, compound, details, fn, members, projectWithC, simple } from '../../project/doxygen/fixtures.ts';
import { partsAt } from '../../support/pages.ts';

test.each([
  ['&lt; ', ''],
  ['&lt; Opens the gate.', 'Opens the gate.'],
  ['&lt; 5 ms to open.', '&lt; 5 ms to open.'],
  ['...', ''],
])('a C comment of %j has the summary %j', async (text, summary) => {
  const docs = brief(text) + details(simple('since', '1.26'));
  const project = await projectWithC([compound('group', 'G', members(fn('kq_open', docs)))]);
  expect((await partsAt(project, 'since/1.26/'))['c-names']).toContain(`<dd>${summary}</dd>`);
});
