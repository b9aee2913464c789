/** Holds the Include lines of each class's page against gcc. Needs pkg-config and Debian's libefl-all-dev. */
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { DEBIAN_EFL } from '../../bench/debian-efl.ts';
import { isClass } from '../../eo-loader/model/members.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { loadProject } from '../../src/project/load.ts';
import { membersIn } from '../../src/render/page/blocks.ts';
import { referencePages } from '../../src/render/reference/page.ts';

const HEADERS =
  `eina-1/Eina.h=eina eo-1/Eo.h=eo efl-1/Efl.h=efl ecore-1/Efl_Core.h=efl-core ecore-audio-1/Ecore_Audio.h=ecore-audio
  ecore-con-1/Efl_Net.h=efl-net eio-1/Eio.h=eio eldbus-1/Eldbus.h=eldbus eldbus-1/Eldbus_Model.h=eldbus evas-1/Efl_Canvas.h=evas
  evas-1/Evas.h=evas edje-1/Efl_Layout.h=edje emotion-1/Emotion.h=emotion elementary-1/Efl_Ui.h=efl-ui elementary-1/Elementary.h=elementary`
    .split(/\s+/)
    .map((flag) => ({ file: `/usr/include/${flag.split('=')[0]}`, package: flag.split('=')[1] }));
const BETA = '#define EFL_BETA_API_SUPPORT';

const { project } = await loadProject({ ...DEFAULT_SETTINGS, system: false, sources: [DEBIAN_EFL], headers: HEADERS });
const loaders = new Map(referencePages(project).map(({ url, load }) => [url, load]));

/** The strings of a piece of page data, without the tokens of code and the trees of docs. */
const wordsIn = (data) =>
  JSON.stringify(data ?? '', (key, value) => (key === 'lines' || key === 'tree' ? undefined : value));
const directivesIn = (data) => wordsIn(data).match(/#define \w+|#include <.*?>/g) ?? [];

/** What a reader would write to use each member that a page lists, and the snippets of its events. */
const uses: { lines: string[]; packages: string[]; code: string }[] = [];
for (const cls of project.api.declarations.filter(isClass).filter(({ name }) => project.headers!.has(name))) {
  const page = await loaders.get(project.names.pages.get(cls.name)!)!();
  const facts: any = page.blocks.find(({ kind }) => kind === 'facts');
  const included = directivesIn(facts.rows.find(({ term }) => term === 'Include'));
  const offered = directivesIn(facts);
  const packages = /--libs ([^)]*)/.exec(wordsIn(facts))![1].split(' ');
  const add = (cNames: string[], badges: string, notes) => {
    if (badges.includes('not public')) return;
    const own = directivesIn(notes);
    const defines = offered.filter((line) =>
      line === BETA ? badges.includes('"beta"') : badges.includes('protected') && line.startsWith('#define'),
    );
    const all = [...defines, ...(wordsIn(notes).includes('"Needs "') ? [] : included), ...own];
    const lines = all.toSorted((a, b) => Number(a.startsWith('#include')) - Number(b.startsWith('#include')));
    const more = /the package .*?"text":"([^"]*)"/.exec(wordsIn(notes))?.[1].split(' ') ?? [];
    for (const cName of cNames) uses.push({ lines, packages: [...packages, ...more], code: `(void)${cName};` });
  };
  for (const member of page.sections!.flatMap(membersIn)) {
    add(
      member.cNames,
      wordsIn(member.badges),
      member.blocks.filter(({ kind }) => kind === 'paragraph'),
    );
    const snippet = (member.blocks as any[]).find(({ title }) => title === 'Subscribe in C')?.blocks[0].text;
    if (!snippet) continue;
    const code = `(void)${member.cNames[0]}; { ${/^ +(.*info) EINA_UNUSED =/m.exec(snippet)?.[1] ?? ''}; }`;
    uses.push({ lines: directivesIn(snippet), packages: /--libs ([^)]*)/.exec(snippet)![1].split(' '), code });
  }
  const groups = page
    .sections!.flatMap(({ blocks }) => blocks)
    .flatMap((block) => (block.kind === 'inherited' ? block.groups : []));
  for (const { owner, badges, members } of groups) {
    // The macro for a protected member of an ancestor is on that ancestor's page.
    for (const { kind, name, term, text } of members.filter((row) => !wordsIn(row.term).includes('"protected'))) {
      const symbol = project.names.byTarget({ declaration: owner.text, member: name, memberKind: kind as any })!;
      add(symbol.cNames, wordsIn(term) + wordsIn(badges.filter((badge) => badge.text !== 'beta')), text);
    }
  }
}

test('each member compiles with the lines that its page or its own entry shows', () => {
  expect(uses.length).toBeGreaterThan(30_000);
  // The macro for protected members opens only those of its class, so uses that differ in such macros can share a file.
  const keyOf = ({ lines, packages }) =>
    JSON.stringify([[...new Set(lines.filter((line) => !line.endsWith('_PROTECTED')))], [...new Set(packages)]]);
  const errors = [...Map.groupBy(uses, keyOf)].flatMap(([key, same]) => {
    const [lines, packages] = JSON.parse(key);
    const macros = new Set(same.flatMap((use) => use.lines.filter((line) => line.endsWith('_PROTECTED'))));
    const input = [...macros, ...lines, 'void f(void) {', ...new Set(same.map(({ code }) => code)), '}'].join('\n');
    const command = `cc -fsyntax-only -w -fmax-errors=3 -xc - $(pkg-config --cflags ${packages.join(' ')})`;
    const { stderr } = spawnSync('sh', ['-c', command], { input, encoding: 'utf8' });
    return stderr ? `${key}: ${stderr.match(/error.*/g)?.join('; ') ?? stderr}` : [];
  });
  expect(errors).toEqual([]);
});
