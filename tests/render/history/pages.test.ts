import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filePathOf } from '../../../src/core/urls.ts';
import { loadProject } from '../../../src/project/load.ts';
import { sitePages } from '../../../src/render/site.ts';
import { projectWith, settingsWith } from '../../project/history/support.ts';
import { htmlAt, markdownAt, partsAt } from '../../support/pages.ts';

const textOf = (html) =>
  html
    .replace(/<(p|pre|del|ins)\b/g, ' $&')
    .replace(/<[^>]+>/g, '')
    .replace(/\s+/g, ' ')
    .trim();
const historyIn = (html) => textOf(/<summary>History<\/summary>(.*?)<\/details>/s.exec(html)?.[1] ?? '');
const cls = (methods) => `class A { methods { ${methods} } }`;

describe('a history', () => {
  const VERSIONS = [
    cls('gone {}'),
    cls('f @beta { params { a: int; } }'),
    cls('f { [[Does it. @since 9.9]] params { a: bool; } }'),
  ];

  test('is folded, has the prototype before and after, and leaves @since alone', async () => {
    const parts = await partsAt(await projectWith(VERSIONS), 'api/a/');
    expect(parts['method-f']).not.toContain('<details open');
    expect(historyIn(parts['method-f'])).toBe(
      'Turned stable after v2. Signature changed after v2. ' +
        'void a_f(Eo *obj, int a); void a_f(Eo *obj, Eina_Bool a); First seen in v2 as beta API.',
    );
    expect(parts['method-f']).toContain('href="../../releases/v1/#method-A.f"');
    expect(textOf(parts['method-f']).match(/since \S+/g)).toEqual(['since 9.9']);
    expect(historyIn(parts.head)).toBe('Members removed in v2: gone. Already in v1, the oldest release compared.');
  });

  test('is in the Markdown version too', async () => {
    expect(await markdownAt(await projectWith(VERSIONS), 'api/a/')).toContain(
      '```diff\n- void a_f(Eo *obj, int a);\n+ void a_f(Eo *obj, Eina_Bool a);\n```',
    );
  });

  test('is on a field only if it says more than that of its enum', async () => {
    const parts = await partsAt(await projectWith(['enum E { a }', 'enum E { a, b }']), 'api/e/');
    expect([parts['field-a'], parts['field-b']].map(historyIn)).toEqual(['', 'First seen in this version.']);
  });

  test('is on a method only if it says more than that of its class', async () => {
    const parts = await partsAt(await projectWith([cls('f {} g @beta {}'), cls('f {} g {} h {}')]), 'api/a/');
    expect(historyIn(parts['method-f'])).toBe('');
    expect(historyIn(parts['method-g'])).toContain('Turned stable');
    expect(historyIn(parts['method-h'])).toContain('First seen');
  });

  test('is not there without releases, nor are its pages', async () => {
    const project = await projectWith([cls('f {}')]);
    expect(await htmlAt(project, 'api/a/')).not.toMatch(/History|Releases/);
    expect(sitePages(project).filter(({ url }) => /^(releases|removed)/.test(url))).toEqual([]);
  });
});

describe('removed/', () => {
  test('has the last signature and summary, by release', async () => {
    const versions = [
      cls('f { [[Old text.]] }'),
      cls('f { [[Last <b>text.\n\nMore.]] return: int; }'),
      cls(''),
      cls(''),
    ];
    const parts = await partsAt(await projectWith(versions), 'removed/');
    expect(textOf(parts['after-v2'])).toContain('Last seen in v2.');
    expect(textOf(parts['method-A.f'])).toBe(
      'A.f method removed in v3 int a_f(Eo *obj); f { return: int; } Last &lt;b&gt;text.',
    );
  });

  test('follows a successor that was itself replaced', async () => {
    const versions = ['f', 'g', 'h'].map((name) => cls(`${name} { [[Does the work.]] }`));
    const entry = (await partsAt(await projectWith(versions), 'removed/'))['method-A.f'];
    expect(textOf(entry)).toContain(
      'Successor: A.h, by way of A.g, which has the same signature and summary. In C: a_h.',
    );
    expect(entry).toContain('href="../api/a/#method-h"');
  });

  test('without beta API, has nothing that was only ever beta, and says what turned beta', async () => {
    const project = await projectWith([cls('f {} secret @beta {}'), cls('f @beta {}')], { beta: false });
    expect(textOf((await partsAt(project, 'removed/'))['method-A.f'])).toContain('It turned into beta API');
    for (const url of ['removed/', 'releases/v1/', 'api/a/'])
      expect(await htmlAt(project, url)).not.toContain('secret');
  });
});

test("a step's page links each name to where it is today", async () => {
  const parts = await partsAt(
    await projectWith([cls('old {}'), cls('brief {} stays {}'), cls('stays {}')]),
    'releases/v1/',
  );
  const linkOf = (name) => /<h3><a href="..\/..\/(.*?)"/.exec(parts[`method-A.${name}`])?.[1];
  expect(['old', 'brief', 'stays'].map(linkOf)).toEqual([
    'removed/#method-A.old',
    'removed/#method-A.brief',
    'api/a/#method-stays',
  ]);
});

test('a long step is split by name, and a history links to the right part', async () => {
  const types = (type) => Array.from({ length: 301 }, (_, index) => `type T${1000 + index}: ${type};`).join('\n');
  const project = await projectWith([types('int'), types('bool')]);
  expect(textOf(await htmlAt(project, 'releases/v1/'))).toContain('T1120 to T1239');
  expect(await htmlAt(project, 'releases/v1/')).toContain('releases/v1/2/#alias-T1239');
  expect(await htmlAt(project, 'api/t1239/')).toContain('releases/v1/2/#alias-T1239');
  expect(await htmlAt(project, 'releases/v1/2/')).toContain('id="alias-T1239"');
});

test.each(['<img src=x onerror=a>"', '../../up', '..', 'a/b?c#d%', 'v 1+é'])(
  'the label %s stays text in pages and paths',
  async (label) => {
    const settings = settingsWith([cls('f {}'), cls('f {} g {}'), cls('g {}')]);
    settings.releases[1].label = label;
    const { project } = await loadProject(settings);
    const urls = sitePages(project).map(({ url }) => url);
    const [, step, ...others] = urls.filter((url) => url.startsWith('releases/') && url !== 'releases/v1/');
    expect(others).toEqual([]);
    expect(posix.normalize(filePathOf(step))).toMatch(/^releases\/[^/?#<>"]+\/index.html$/);
    const escaped = label.replace('<', '&lt;').replace('>', '&gt;').replace('"', '&quot;');
    for (const url of [step, 'releases/', 'removed/', 'api/a/']) {
      const html = await htmlAt(project, url);
      expect(html).toContain(escaped);
      expect(html).not.toContain('<img src=x');
    }
  },
);

test("a removed entry's badge names the release", async () => {
  const project = await projectWith(['struct A; struct B; struct C;', 'struct B; struct C;', 'struct C;']);
  const html = await htmlAt(project, 'removed/');
  expect(html.match(/(?<=class="badge red">)[^<]*/g)).toEqual(['struct removed after v2', 'struct removed in v2']);
});
