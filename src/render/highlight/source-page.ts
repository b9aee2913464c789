import { isClass } from '../../../eo-loader/model/members.ts';
import { href, lineAnchor, rootOf } from '../../core/urls.ts';
import type { Reference } from '../../project/project.ts';
import { hideBeta } from './hide-beta.ts';
import { lineHtml } from './highlight.ts';
import { tokenizerOf } from './languages.ts';
import type { Token } from './roles.ts';
import type { ShownFile } from './source-files.ts';
import { sourceLinker } from './source-links.ts';

export interface SourcePage {
  /** The file's own name, and the folders that lead to it. */
  title: string;
  folders: string[];
  /** The class, or the only declaration, that the file is about. */
  subject?: { name: string; href: string };
  lineCount: number;
  /** The inside of `<pre><code>`: an element for each line. The numbers come from CSS, so that they are not copied. */
  html: string;
}

export function sourcePage(reference: Reference, file: ShownFile): SourcePage {
  const { source, declarations } = file;
  const root = rootOf(file.url);
  const tokens = tokenizerOf('eolian')?.(source.text.replace(/\n$/, '')) ?? [];
  const lines = reference.settings.beta ? tokens : hideBeta(tokens);
  const urlOf = sourceLinker(reference, file);

  const html = lines.map((line, index) => {
    const followsGap = index > 0 && !lines[index - 1];
    if (!line) return followsGap ? '' : '<span class="gap">/* Beta API is left out. */\n</span>';
    const hrefOf = (token: Token): string | undefined => {
      const url = urlOf(token, index + 1);
      return url && href(root, url);
    };
    const number = followsGap ? ` style="counter-set:line ${index + 1}"` : '';
    return `<span id="${lineAnchor(index + 1)}"${number}>${lineHtml(line, hrefOf)}\n</span>`;
  });

  const folders = source.name.split('/');
  const name = (declarations.find(isClass) ?? (declarations.length === 1 ? declarations[0] : undefined))?.name;
  const url = name && reference.names.urlOf({ declaration: name });
  return {
    title: folders.pop() ?? source.name,
    folders,
    subject: name && url ? { name, href: href(root, url) } : undefined,
    lineCount: lines.length,
    html: html.join(''),
  };
}
