import { expect, test } from 'vitest';
import { builtInAssets } from '../../src/build/assets.ts';
import { ROOT } from '../support/files.ts';

test('every asset can be made, and none tells where eodoc is installed', async () => {
  for (const { url, content } of builtInAssets()) {
    const text = String(await content());
    expect([url, text.length > 0, text.includes(ROOT)]).toEqual([url, true, false]);
  }
});
