/** Tells the guides in the content folder from its other files. */
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { excluder } from '../../../eo-loader/source/exclude.ts';
import type { FoundFile } from '../../../eo-loader/source/find-files.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import type { Settings } from '../../core/settings.ts';
import { baseOf, formatOf, isGuideFile } from './document.ts';
import { decodeStoredName } from './dokuwiki/ids.ts';
import { faultOfFile } from './report.ts';

export interface GuideFile extends FoundFile {
  /** The name on disk, where DokuWiki encodes letters beyond ASCII. */
  storedName: string;
}

/** Text files that are written for tools. A wiki can have a page of such a name too, which then has wiki markup. */
const FOR_TOOLS =
  /^(?:(?:.*[-_.])?(?:requirements|constraints)(?:[-_.].*)?|CMake\w+|meson_options|conanfile|compile_flags|robots|humans|llms(?:-full)?|runtime|spelling_wordlist|licen[cs]e|copying)\.txt$/i;
const WIKI_MARKUP = /^(?: ?==[^=\n].*==|===+[^=\n].*==|~~Title:| {2}[*-] )|\{\{page>|\[\[[\w:./-]+\|/m;
/** These are common words too. A line with four plain words in a row is prose, which a list of packages has not. */
const PACKAGE_LIST = /requirements|constraints/i;
const PROSE = /^[^#;\n]{0,200}?\p{L} \p{L}+ \p{L}+ \p{L}/mu;
const OTHER_FORMAT = /\.(?:org|mdx|mdoc|mdown|mkdn?|[qr]md|rst|adoc|asciidoc|textile|mediawiki|ipynb)$/i;

export function sortFiles(
  files: readonly FoundFile[],
  { content: folder = '.', excludes }: Settings,
  diagnostics: Diagnostic[],
): { guides: GuideFile[]; others: FoundFile[] } {
  const isExcluded = excluder(excludes);
  // Only pages are excluded. Any other file is published only if a guide uses it.
  const kept = files.filter((file) => !(isGuideFile(file.name) || OTHER_FORMAT.test(file.name)) || !isExcluded(file));
  const { written = [], others = [] } = Object.groupBy(kept, (file) => (isGuide(file) ? 'written' : 'others'));
  for (const { path, name } of others) {
    const extension = OTHER_FORMAT.exec(name)?.[0];
    if (!extension) continue;
    const message = `eodoc does not read ${extension} files, so this page is left out`;
    const hint = 'Convert it to Markdown that ends in .md, or leave it out with --exclude.';
    diagnostics.push(faultOfFile(path, { code: 'unsupported-guide', message, hint }));
  }
  const names = new Set(files.map(({ name }) => name));
  const guides = withoutOldReference(written, folder, diagnostics).map(({ path, name }) => {
    const decoded = /\.txt$/i.test(name) ? decodeStoredName(name) : name;
    const isFree = !names.has(decoded);
    names.add(decoded);
    return { path, name: isFree ? decoded : name, storedName: name };
  });
  if (guides.length === 0 && diagnostics.length === 0) {
    const [message, hint] = ['The content folder holds no guide', 'Guides end in .md, .md.txt or .txt.'];
    diagnostics.push(faultOfFile(folder, { code: 'empty-content', message, hint }));
  }
  return { guides, others };
}

function isGuide({ path, name }: FoundFile): boolean {
  if (!isGuideFile(name)) return false;
  if (formatOf(name) !== 'dokuwiki' || !FOR_TOOLS.test(baseOf(name))) return true;
  if (baseOf(name).startsWith('CMake')) return false;
  const text = readSource(path, name, [])?.text ?? '';
  return WIKI_MARKUP.test(text) || (PACKAGE_LIST.test(baseOf(name)) && PROSE.test(text));
}

/** EFL's wiki holds thousands of generated API pages, which the reference replaces. */
function withoutOldReference(files: FoundFile[], folder: string, diagnostics: Diagnostic[]): FoundFile[] {
  const isDevelop = files.some(({ name }) => name.startsWith('api-include/'));
  const old = isDevelop ? 'api/' : 'develop/api/';
  const kept = files.filter(({ name }) => !name.startsWith(old) || formatOf(name) !== 'dokuwiki');
  if (kept.length < files.length) {
    const message = `The wiki pages in ${old} (${files.length - kept.length}) look like the old generated reference, and are left out`;
    const hint = 'Links to them lead to the new pages. Move any that was written by hand.';
    diagnostics.push(faultOfFile(folder, { code: 'old-reference', message, hint }));
  }
  return kept;
}
