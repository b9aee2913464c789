import { expect, test } from 'vitest';
import { folderWith } from './files.ts';
import { requireCorpus, requirePrograms, stopIfMissing } from './requirements.ts';

test('a suite stops with one message that lists all that is missing, and where it comes from', () => {
  const checks = [() => requireCorpus(folderWith()), () => {}, () => requirePrograms({ 'no-such-program': 'tools' })];
  expect(() => stopIfMissing('conformance', checks)).toThrow(
    /^The conformance suite cannot run\.\n- .* is missing or empty.*Enlightenment\/efl.*\n- .*apt-get install tools$/,
  );
});

test('a folder of the corpus that has no sources counts as missing', () => {
  const folder = folderWith({ 'corpus/efl-1.26.3/README': '', 'corpus/efl-1.23.3/eo/a.eo': '' });
  expect(() => requireCorpus(folder)).toThrow('lacks corpus/efl-1.26.3/**/*.eo, corpus/efl-1.22.6/');
});
