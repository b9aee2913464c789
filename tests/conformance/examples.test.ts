/** Needs a C compiler, pkg-config, and Debian's libefl-all-dev and libeolian-bin. */
import { execSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { eflInputs } from '../support/efl-inputs.ts';
import { folderWith, ROOT, SHARED } from '../support/files.ts';
import { textOf } from '../support/html.ts';
import { sharedSite } from '../support/sites.ts';
import { checkSite, NONE_MISSING } from './check-site.ts';
import { runOnEfl } from './run-on-efl.ts';

const HEADERS = ['ecore-1/Efl_Core.h=efl-core', 'ecore-con-1/Efl_Net.h=efl-net', 'elementary-1/Efl_Ui.h=efl-ui'];
const folder = join(eflInputs(), 'examples');
const site = () =>
  sharedSite('examples', [
    join(SHARED, 'corpus/efl-1.26.3'),
    '-S',
    `--examples=${folder}`,
    ...HEADERS.map((header) => `--header=/usr/include/${header}`),
  ]);

/** The words of a program's code. The compiler takes out the comments, so that eodoc's own scanner is not trusted. */
function wordsInProgram(name: string) {
  const code = execSync('cc -xc -fpreprocessed -dD -E -P -w - 2>/dev/null || true', {
    input: readFileSync(join(folder, name)),
    encoding: 'utf8',
  });
  const live = code.replace(/^#\s*if 0\b.*?^#\s*(?:else|endif)/gms, '');
  return new Set(live.replace(/'(?:\\.|[^'\\])'|"(?:\\.|[^"\\\n])*"|^#\s*include.*/gm, '').match(/\w+/g));
}

test("each program that uses EFL's Eolian API has a page, and each entry that one uses has an example", async () => {
  const { out } = await site();
  const read = (url: string) => readFileSync(join(out, url, 'index.html'), 'utf8');
  const { symbols } = JSON.parse(readFileSync(join(out, 'symbols.json'), 'utf8'));
  const programs = globSync('**/*.c', { cwd: folder }).map((name) => ({ name, words: wordsInProgram(name) }));
  expect(programs.length).toBe(367);
  const isUsedBy = ({ cNames = [] }, { words }) => cNames.some((name) => words.has(name));

  const published = programs.filter((program) => symbols.some((symbol) => isUsedBy(symbol, program)));
  expect(globSync('**/*.c', { cwd: join(out, 'examples') }).toSorted()).toEqual(
    published.map(({ name }) => name).toSorted(),
  );
  expect(textOf(read('examples'))).toContain(`Left out: ${367 - published.length} files`);

  const used = symbols.filter((symbol) => published.some((program) => isUsedBy(symbol, program)));
  expect(used.length).toBeGreaterThan(700);
  const withoutExample = used.filter(({ url, cNames }) => {
    const [page, anchor] = url.split('#');
    const html = read(page);
    const entry = anchor
      ? html.split(` id="${anchor}"`)[1].split(/ id="(?:method|property|event|part|field)-/)[0]
      : html;
    return !Array.from(entry.matchAll(/<summary>Example<\/summary>(.*?)<\/details>/gs)).some(([, fold]) => {
      const [, program, line] = /href="[./]*(examples\/[^"#]+)#(L\d+)"/.exec(fold)!;
      const target = new RegExp(` id="${line}">.*`).exec(read(program))![0];
      // A page shows an excerpt once, and the other entries that it uses lead there.
      const isElsewhere = fold.includes(' shows this too.');
      return cNames.some((name) => (isElsewhere || fold.includes(`>${name}<`)) && target.includes(name));
    });
  });
  expect(withoutExample.map(({ name }) => name)).toEqual([]);
});

test('the site with headers and examples lacks nothing, and has no dead link', async () => {
  const { out } = await site();
  expect(checkSite(out, join(SHARED, 'expected/efl-1.26.3.json'))).toMatch(NONE_MISSING);
});

test("the example site's programs compile with its public header, without a warning", () => {
  const sources = join(ROOT, 'content/api');
  const generated = folderWith();
  for (const name of globSync('**/*.{eo,eot}', { cwd: sources })) {
    const output = `h:${join(generated, basename(name))}.h`;
    runOnEfl('eolian_gen', ['-S', '-I', sources, '-gh', '-o', output, join(sources, name)]);
  }
  const programs = globSync('examples/*.c', { cwd: join(ROOT, 'content') });
  expect(programs.length).toBe(2);
  const flags = `-Wall -Wextra -Werror -Iinclude -isystem ${generated} $(pkg-config --cflags efl-core | sed 's/-I/-isystem/g')`;
  for (const define of ['', '-DEFL_BETA_API_SUPPORT']) {
    execSync(`cc -fsyntax-only ${define} ${flags} ${programs.join(' ')}`, { cwd: join(ROOT, 'content') });
  }
});
