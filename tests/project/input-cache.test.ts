import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cachingReader } from '../../eo-loader/reader.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { InputCache } from '../../src/project/input-cache.ts';
import { loadProject } from '../../src/project/load.ts';
import { folderWith, ROOT, writeFiles } from '../support/files.ts';

test('after an edit, only the changed file is read again', async () => {
  const home = folderWith({
    'src/a.eo': 'class A extends Base {}',
    'src/b.eo': 'class B {}',
    'lib/base.eo': 'class Base {}',
    'v1/a.eo': 'class A {} ',
    'v2/a.eo': 'class A { methods { gone {} } }',
    'A.h': '#include "a.eo.h"',
    'examples/a.c': 'int main() { A *a = efl_add(A_CLASS, NULL); }',
  });
  cpSync(join(ROOT, 'content/doxygen/xml'), join(home, 'xml'), { recursive: true });
  const at = (name) => join(home, name);
  const settings = {
    ...DEFAULT_SETTINGS,
    system: false,
    sources: [at('src')],
    includes: [at('lib')],
    baseline: at('v1'),
    releases: [{ label: '2', source: at('v2') }],
    headers: [{ file: at('A.h'), package: 'a' }],
    examples: at('examples'),
    doxygen: at('xml'),
  };
  const cache = new InputCache(cachingReader());
  const first = (await loadProject(settings, cache)).project;

  // These are removed without telling the cache, so a load that read them again would report them.
  for (const name of ['v1', 'v2', 'A.h', 'examples', 'xml']) rmSync(at(name), { recursive: true });
  writeFiles(home, { 'src/b.eo': 'class B { methods { added {} } }' });
  cache.forget([at('src/b.eo')]);
  const { project, diagnostics } = await loadProject(settings, cache);
  expect(diagnostics).toEqual([]);
  expect(project.names.byName('B.added')).toBeDefined();
  expect(project.history.removed.map(({ name }) => name)).toEqual(['A.gone']);
  const kept = [...project.sources].filter(([name, source]) => first.sources.get(name) === source);
  expect(kept.map(([name]) => name)).toEqual(['a.eo', '<include>/base.eo']);

  // The XML is read again if the public headers come to include other files.
  writeFiles(home, { 'A.h': '#include "a.eo.h"' });
  cache.forget([at('examples/a.c')]);
  const files = (await loadProject(settings, cache)).diagnostics.map(({ file }) => file);
  expect(files).toContain(at('examples'));
  expect(files).not.toContain(at('xml'));
});
