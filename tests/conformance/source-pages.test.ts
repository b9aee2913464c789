import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { load, loadFiles } from '../../eo-loader/load.ts';
import { membersOf, visibleMembers } from '../../eo-loader/model/members.ts';
import { docsOf } from '../../eo-loader/model/walk.ts';
import { SourceFile } from '../../eo-loader/source/source-file.ts';
import { shownFiles } from '../../src/render/source/files.ts';
import { sourcePages } from '../../src/render/source/page.ts';
import { linksOf, listingOf } from '../render/highlight/support.ts';
import { SHARED } from '../support/files.ts';
import { textOf } from '../support/html.ts';
import { referenceOf } from '../support/projects.ts';

const CORPUS = join(SHARED, 'corpus');
const TREES = [
  ...readdirSync(CORPUS).filter((name) => name.startsWith('efl-')),
  ...readdirSync(join(CORPUS, 'eolian-tests')).map((name) => `eolian-tests/${name}`),
];

const filePages = (reference) => sourcePages(reference).filter(({ url }) => url !== 'source/');

// The grammar knows nothing of the parser, so each checks the other.
describe.each(TREES)('the source pages of %s', (tree) => {
  const loaded = load({ sources: [join(CORPUS, tree)], system: false });

  test('show each file as it is, with a link at each declaration, member and doc reference', async () => {
    const reference = referenceOf(loaded);
    const files = shownFiles(reference);
    expect(files.length).toBeGreaterThan(0);
    const pages = filePages(reference);
    for (const [index, file] of files.entries()) {
      const html = await listingOf(pages[index]);
      expect(textOf(html)).toBe(file.source.text.replace(/\n?$/, '\n'));
      const found = new Set(linksOf(html).map((link) => link.replace(/ .* -> /, ' ')));
      const wanted = file.declarations.flatMap((each) => [
        [each.place.line, { declaration: each.name }],
        ...visibleMembers(each).map(({ name, kind, place }) => [
          place.line,
          { declaration: each.name, member: name, memberKind: kind },
        ]),
        ...docsOf(each)
          .flatMap(({ blocks }) => blocks.flatMap(({ tokens }) => tokens))
          .filter(({ target }) => target && reference.names.urlOf(target))
          .map(({ line, target }) => [line, target]),
      ]);
      const links = wanted.map(([line, target]) => `${line} ${reference.names.urlOf(target)}`);
      expect(
        links.filter((link) => !found.has(link)),
        file.source.name,
      ).toEqual([]);
    }
  });

  test('declare exactly the stable API under --no-beta', async () => {
    const reference = referenceOf(loaded, { beta: false });
    const listings = await Promise.all(filePages(reference).map(listingOf));
    const shown = shownFiles(reference).map((file, index) => {
      return new SourceFile(file.source.name, file.source.name, textOf(listings[index]));
    });
    const outline = ({ declarations }) =>
      declarations.map((each) => [each, ...membersOf(each)].map(({ name, doc }) => [name, doc?.text]));
    expect(outline(loadFiles(shown, { system: false }).api)).toEqual(outline(reference.api));
  });
});
