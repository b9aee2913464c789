/** A program that both `@example` and `--examples` give has one page, under `examples/`. */
import { posix } from 'node:path';
import type { RootContent } from 'mdast';
import { memoizePairs } from '../../core/memoize.ts';
import { blankCommentsAndStrings } from '../c-source/blank.ts';
import type { ExampleScan, Program } from '../examples/types.ts';
import type { CApi, CPage } from './types.ts';

/** Gives the API without Doxygen's pages of those programs. What led to such a page leads to the program. */
export const withoutExamplePages = memoizePairs((cApi: CApi, { programs }: ExampleScan): CApi => {
  const byFileName = Map.groupBy(programs, ({ name }) => posix.basename(name));
  const programPages = new Map<string, CPage>();
  const newUrls = new Map<string, string>();
  for (const page of cApi.pages.filter(({ kind }) => kind === 'example')) {
    const candidates = byFileName.get(posix.basename(page.name)) ?? [];
    const program = candidates.find(
      (each) => !programPages.has(each.name) && page.text.some((block) => isListingOf(each, block)),
    );
    if (!program) continue;
    programPages.set(program.name, { ...page, text: page.text.filter((block) => !isListingOf(program, block)) });
    newUrls.set(page.url, program.url);
  }
  const moved = <Linked extends { url: string }>(linked: Linked): Linked => {
    const [path = ''] = linked.url.split('#');
    return newUrls.has(path) ? { ...linked, url: newUrls.get(path) + linked.url.slice(path.length) } : linked;
  };
  const top = { ...cApi.top, children: cApi.top.children.map(moved) };
  const pages = [top, ...cApi.pages.slice(1).filter(({ url }) => !newUrls.has(url))];
  const targets = new Map(Array.from(cApi.targets, ([id, target]) => [id, moved(target)]));
  return { ...cApi, top, pages, targets, programPages };
});

/** Doxygen changes the tabs in a listing, and drops its doc comments. */
function isListingOf({ text }: Program, block: RootContent): boolean {
  const codeOf = (source: string): string => blankCommentsAndStrings(source).replace(/\s+/g, '');
  return block.type === 'code' && codeOf(block.value) === codeOf(text);
}
