/** The packaging suite runs the loader in a real Astro site. */
import { EventEmitter } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { eolianLoader } from '../../src/build/content-loader.ts';
import { folderWith, writeFiles } from '../support/files.ts';

function contextFor(files: Record<string, string>, watcher?: EventEmitter) {
  const root = folderWith(files);
  const entries = new Map();
  const context: any = {
    config: { root: pathToFileURL(`${root}/`) },
    store: { clear: () => entries.clear(), set: (entry) => entries.set(entry.id, entry) },
    logger: { warn: vi.fn(), error: vi.fn() },
    parseData: async ({ data }) => data,
    watcher: watcher && Object.assign(watcher, { add: vi.fn() }),
  };
  return { root, entries, context };
}

test('renders a doc as text, with the references that urlOf places as links', async () => {
  const { entries, context } = contextFor({
    'api/lamp.eo': 'class Lamp { [[<b> of @Watt and @Volt and @Ohm]] }',
    'more/units.eot': 'type Watt: int; type Volt: int;',
  });
  const urlOf = ({ declaration }) => (declaration === 'Watt' ? '../watt/' : undefined);
  await eolianLoader({ sources: ['api'], includes: ['more'], urlOf }).load(context);
  expect([...entries.keys()]).toEqual(['Lamp']);
  expect(entries.get('Lamp').rendered.html).toBe(
    '<p>&lt;b> of <a href="../watt/"><code>Watt</code></a> and <code>Volt</code> and <code>Ohm</code></p>',
  );
  expect(context.logger.warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Ohm'));
});

test('fails a build with the place of the error', async () => {
  const { context } = contextFor({ 'api/lamp.eo': 'class {' });
  await expect(eolianLoader({ sources: ['api'] }).load(context)).rejects.toThrow('lamp.eo:1:7: error');
});

test('follows the files in dev, and keeps the last good entries over an error', async () => {
  const watcher = new EventEmitter();
  const { root, entries, context } = contextFor({ 'api/a.eo': 'class A {}', 'api/b.eo': 'class B {}' }, watcher);
  const loader = eolianLoader({ sources: ['api'] });
  await loader.load(context);
  await loader.load(context);
  expect(watcher.listenerCount('change')).toBe(1);

  writeFiles(root, { 'api/b.eo': 'class {' });
  watcher.emit('change', join(root, 'api/b.eo'));
  await expect.poll(() => context.logger.error.mock.calls.length, { timeout: 30_000 }).toBe(1);
  expect([...entries.keys()]).toEqual(['A', 'B']);

  rmSync(join(root, 'api/b.eo'));
  watcher.emit('unlink', join(root, 'api/b.eo'));
  await expect.poll(() => [...entries.keys()], { timeout: 30_000 }).toEqual(['A']);
});
