import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { load } from '../../eo-loader/load.ts';
import { serializeModel } from '../../eo-loader/model/json.ts';
import { folderWith } from '../support/files.ts';

const names = (items) => items.map(({ name }) => name);
const loadFolder = (files) => load({ sources: [folderWith(files)] });

describe('a file as people save it gives the same model', () => {
  const CLEAN = 'class C {\n   [[Größe – “d’accord”.\n\n     See @.f.]]\n   methods { f {} }\n}\n';
  const windows1252 = CLEAN.replace('–', '\x96').replace('“', '\x93').replace('’', '\x92').replace('”', '\x94');

  test.each([
    ['byte-order mark', `\ufeff${CLEAN}`],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['LFCR', CLEAN.replaceAll('\n', '\n\r')],
    ['no final newline', CLEAN.trimEnd()],
    ['Ctrl-Z at the end', `${CLEAN}\x1a`],
    ['no-break spaces', CLEAN.replace('   methods ', '\xa0\xa0\xa0methods\xa0')],
    ['UTF-16LE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le')],
    ['Windows-1252', Buffer.from(windows1252, 'latin1')],
  ])('%s', (_, content) => {
    const { api, diagnostics } = loadFolder({ 'c.eo': content });
    expect(diagnostics).toEqual([]);
    expect(serializeModel(api.model)).toBe(serializeModel(loadFolder({ 'c.eo': CLEAN }).api.model));
  });
});

describe('a few bytes that are not UTF-8', () => {
  const codesFor = (text: string) =>
    loadFolder({ 'c.eot': Buffer.from(`struct S; [[${text}]]`, 'latin1') }).diagnostics.map(({ code }) => code);

  test.each([
    ['Shift-JIS', 'Set \x95\x5c\x8e\xa6 mode.'],
    ['Shift-JIS, one character', 'The \x93\xfa field.'],
    ['Shift-JIS beside a name', 'Eo\x82\xcc\x96\x7b'],
    ['EUC-KR', 'Set \xb0\xaa mode.'],
    ['GBK', 'The \xd6\xd0 part.'],
    ['Latin-2', 'By Wi\xb6niewski.'],
    ['Windows-1250', 'By Pawe\xb3.'],
    ['Big5', 'The \xa4\x40 part.'],
  ])('get a warning in %s', (_, text) => expect(codesFor(text)).toEqual(['unknown-encoding']));

  test.each([
    'Müller',
    '__Café__ café|x',
    'Un élément.',
    'café, s.v.p.',
    'A ação.',
    'Über 20 °C',
    '5 µs',
    'In cm³.',
    'Don\x92t.',
    '\x93A\x94 b',
    '© Größe',
  ])('get none in %s', (text) => expect(codesFor(text)).toEqual([]));
});

describe('what cannot be read is named', () => {
  test.each([
    ['binary data', Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0, 1]), 'unreadable-file'],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x20, 0, 0, 0]), 'unreadable-file'],
    ['4 MiB', ' '.repeat(4 * 1024 * 1024 + 1), 'file-too-large'],
    ['Latin-1', Buffer.from('struct S; [[\xcf\xf0\xe8\xe2\xe5\xf2]]', 'latin1'), 'unknown-encoding'],
  ])('%s', (cause, content, code) => {
    expect(loadFolder({ 'c.eo': content }).diagnostics).toMatchObject([
      { code, message: expect.stringContaining(cause) },
    ]);
  });

  test('a missing folder, an empty one and a file of another kind, in one run', () => {
    const folder = folderWith({ 'sources/a.eo': '', 'empty/notes.txt': '' });
    const { diagnostics } = load({
      sources: ['surces', 'empty', 'empty/notes.txt'].map((name) => join(folder, name)),
      includes: [join(folder, 'nowhere')],
    });
    expect(diagnostics.map(({ code }) => code)).toEqual([
      'no-sources',
      'no-sources',
      'missing-source',
      'missing-source',
    ]);
    expect(diagnostics[3].hint).toBe(`Did you mean '${join(folder, 'sources')}'?`);
  });
});

test('each file is read once, through loops, links and repeated folders, and is named from the common folder', () => {
  const folder = folderWith({ 'my lib/a b.eo': 'class A {}', 'other/b.eot': 'struct B;', 'other/.#b.eot': '?' });
  symlinkSync(folder, join(folder, 'my lib/loop'));
  symlinkSync('self', join(folder, 'other/self'));
  symlinkSync('../my lib/a b.eo', join(folder, 'my lib/0 alias.eo'));
  const sources = ['my lib', 'my lib/', 'other', 'other/b.eot'].map((name) => join(folder, name));
  const { api, diagnostics } = load({ sources });
  expect(diagnostics).toEqual([]);
  expect(api.declarations.map(({ place }) => place.file)).toEqual(['my lib/a b.eo', 'other/b.eot']);
});

describe('includes', () => {
  const LIBRARY = {
    'lib_base.eo': 'class Lib.Base { [[See @Nope.]] methods { f { [[F]] return: Lib.Size; } } }',
    'types.eot': 'struct @extern @free(size_free) Lib.Size; struct Lib.Unused; struct Shared { theirs: int; }',
    'broken.eo': 'class Broken {',
  };
  const OWN = {
    'c.eo': 'import types; class C extends Lib.Base { implements { Lib.Base.f; } } struct Shared { ours: int; }',
  };

  test('give only what is needed, draw no warning, and lose to the sources', () => {
    const { api, diagnostics } = load({ sources: [folderWith(OWN)], includes: [folderWith(LIBRARY)] });
    expect(diagnostics).toEqual([]);
    expect(names(api.declarations)).toEqual(['C', 'Shared']);
    expect(names(api.model.declarations.filter(({ included }) => included))).toEqual(['Lib.Base', 'Lib.Size']);
    expect(names(api.get('Shared').members)).toEqual(['ours']);
    expect(api.get('C').overrides[0].doc.text).toBe('F');
  });

  test('a fault in a needed one does not stop the build', () => {
    const { diagnostics } = load({
      sources: [folderWith({ 'c.eo': 'type T: Broken;' })],
      includes: [folderWith(LIBRARY)],
    });
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'syntax' }]);
  });

  test('without them there are warnings, and one hint about -I', () => {
    const { api, diagnostics } = loadFolder({ ...OWN, 'd.eo': 'class D extends Lib.Base { [[@Lib.Size]] }' });
    expect(diagnostics.map(({ severity }) => severity)).toEqual(Array(4).fill('warning'));
    expect(diagnostics.filter(({ hint }) => hint?.includes('-I'))).toMatchObject([{ code: 'unknown-parent' }]);
    expect(api.get('C').overrides).toMatchObject([{ owner: 'Lib.Base', name: 'f' }]);
  });

  test("a linked site's names stand in for them", () => {
    const foreign = new Map([
      ['Lib.Base', { kind: 'class', cName: 'LibBase', bases: ['Lib.Root'] }],
      ['Lib.Root.up', { kind: 'property', owner: 'Lib.Root' }],
      ['Lib.Base.f', { kind: 'method', owner: 'Lib.Base' }],
    ]);
    const text = 'class C extends Lib.Base { [[@Lib.Base.f @.up]] methods { g { return: Lib.Base; } } }';
    const { api, diagnostics } = load({ sources: [folderWith({ 'c.eo': text })], foreign });
    expect(diagnostics).toEqual([]);
    expect(api.get('C').members[0].cPrototype).toBe('LibBase *c_g(Eo *obj);');
    expect(api.get('C').doc.blocks[0].tokens[0].target).toMatchObject({ declaration: 'Lib.Base', member: 'f' });
    expect(api.get('C').doc.blocks[0].tokens[2]).toMatchObject({
      target: { declaration: 'Lib.Root' },
      inherited: true,
    });
  });
});
