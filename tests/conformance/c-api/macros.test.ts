import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { loadProject } from '../../../src/project/load.ts';
import { folderWith } from '../../support/files.ts';

const DECLARATIONS = {
  'KQ_PUBLIC(int) kq_open(void);': 'int kq_open(void);',
  'KQ_PUBLIC(int) kq_close(int port /**< [in] Which. */);': 'int kq_close(int port);',
  'KQ_PUBLIC(struct port *) kq_first(void);': 'struct port *kq_first(void);',
  'KQ_DEPRECATED_FOR(kq_open) KQ_PUBLIC(int) kq_old(void);': 'int kq_old(void);',
  'KQ_DEPRECATED_FOR(kq_open) int kq_older(void);': 'int kq_older(void);',
  '__attribute__((visibility("default"))) int kq_read(void);': 'int kq_read(void);',
  '__attribute__((visibility("default"))) int kq_write(void);': 'int kq_write(void);',
  'STACK_OF(X) *kq_chain(STACK_OF(X) *from);': 'STACK_OF(X) *kq_chain(STACK_OF(X) *from);',
  'STACK_OF(X) *kq_roots(void);': 'STACK_OF(X) *kq_roots(void);',
  'KQ_RETURNS(const char *)\nkq_name(void);': 'const char *kq_name(void);',
  'int kq_flush OF((int port));': 'int kq_flush(int port);',
  'int kq_drain OF((int port));': 'int kq_drain(int port);',
};

test('--doxyfile brings back the declarations that Doxygen merges over a macro', async () => {
  const header = Object.keys(DECLARATIONS).map((text, at) => `/** Number ${at}. */\n${text}`);
  const folder = folderWith({
    'kq.h': ['/** @file */', '#define KQ_RETURNS(type) extern type', ...header, ''].join('\n'),
    Doxyfile: 'INPUT = kq.h\nWARN_IF_UNDOCUMENTED = NO',
  });
  vi.stubEnv('XDG_CACHE_HOME', folderWith());
  const settings = { system: false, sources: [folder], doxyfile: join(folder, 'Doxyfile') };
  const { project, diagnostics } = await loadProject({ ...DEFAULT_SETTINGS, ...settings });
  vi.unstubAllEnvs();
  expect(project.names.c.map(({ signature, summary }) => [signature, summary])).toEqual(
    Object.values(DECLARATIONS).map((text, at) => [text, `Number ${at}.`]),
  );
  expect(project.names.c.filter(({ deprecated }) => deprecated).map(({ name }) => name)).toEqual([
    'kq_old',
    'kq_older',
  ]);
  expect(project.names.c[1].entry.docs.parameters).toMatchObject([{ name: 'port', direction: 'in' }]);
  expect(diagnostics).toEqual([]);
});
