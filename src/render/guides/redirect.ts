import { escapeHtml } from '../../core/escape.ts';
import { markdownUrl, rootOf } from '../../core/urls.ts';
import type { SiteFile } from '../../project/project.ts';

/** Only a script can keep the anchor. It also runs where a host serves the folder without its final slash. */
const SCRIPT =
  'const{origin:o,pathname:p,search:s,hash:h}=location;' +
  "location.replace(new URL(document.querySelector('a').getAttribute('href')+s+h,o+p.replace(/\\/(index\\.html)?$|$/,'/')))";

/** The files that send a reader from a page's earlier URL to its present one. */
export function redirectFiles(from: string, to: string): SiteFile[] {
  const target = rootOf(from) + to;
  const href = escapeHtml(target);
  const html = [
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>This page has moved</title>',
    '<meta name="viewport" content="width=device-width"><meta name="robots" content="noindex">',
    `<meta http-equiv="refresh" content="1;url=${href}">`,
    `<main><h1>This page has moved</h1><p><a href="${href}">Go to its new place</a></p></main>`,
    `<script>${SCRIPT}</script></html>\n`,
  ].join('\n');
  return [
    { url: from, content: () => html },
    { url: markdownUrl(from), content: () => `This page has [moved](${markdownUrl(target)}).\n` },
  ];
}
