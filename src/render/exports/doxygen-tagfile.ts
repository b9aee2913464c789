/** The tag file with which another project's Doxygen links to this site. */
import { posix } from 'node:path';
import type { Topic } from '../../project/catalogue/symbols.ts';
import type { Project } from '../../project/project.ts';
import { escapeXml, fileAndAnchorOf, indexedCNames, type CRole, type IndexedCName } from './c-names.ts';

/** Doxygen's own kinds for a struct or union have a page each, and no anchor. As a typedef, one can have an anchor. */
const TAG_KINDS: Record<CRole, string> = {
  function: 'function',
  macro: 'define',
  struct: 'typedef',
  union: 'typedef',
  enum: 'enumeration',
  typedef: 'typedef',
  constant: 'enumvalue',
  variable: 'variable',
};

export function doxygenTagfile(project: Project): string {
  const { topics } = project.names;
  // Doxygen has one scope for all names, and merges those that are equal.
  const linkable = indexedCNames(project).filter(({ name, symbol }) => project.names.byCName(name) === symbol);
  const { pages = [], members = [] } = Object.groupBy(linkable, ({ role, symbol }) =>
    TAG_KINDS[role] === 'typedef' && !symbol.url.includes('#') ? 'pages' : 'members',
  );
  const headerUrls = new Map(topics.filter(({ kind }) => kind === 'header').map(({ name, url }) => [name, url]));
  const byFile = Map.groupBy(members, ({ symbol }) => symbol.place?.file ?? '');
  return [
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>',
    '<tagfile>',
    ...Array.from(byFile, ([path, inFile]) => {
      const fields = { name: posix.basename(path), path: posix.join(posix.dirname(path), '/') };
      return tagCompound('file', fields, headerUrls.get(path) ?? inFile[0]?.symbol.url ?? '', inFile.map(tagMember));
    }),
    // Doxygen links the name of a struct wherever it stands, but that of a typedef only after `#`.
    ...pages.map(({ name, symbol }) => tagCompound('struct', { name }, symbol.url)),
    ...topics.flatMap(topicCompound),
    '</tagfile>',
  ].join('\n');
}

/** The main page is left out, since it would replace that of the other project. */
function topicCompound({ kind, name, title, url }: Topic): string[] {
  const isTarget = (kind === 'group' || kind === 'page') && name !== '' && name !== 'index';
  return isTarget ? [tagCompound(kind, { name, title }, url)] : [];
}

function tagCompound(kind: string, fields: Record<string, string>, url: string, members: string[] = []): string {
  const head = xmlElements({ ...fields, filename: fileAndAnchorOf(url).file });
  return [`<compound kind="${kind}">${head}`, ...members, '</compound>'].join('\n');
}

function tagMember({ name, role, symbol }: IndexedCName): string {
  const { file, anchor } = fileAndAnchorOf(symbol.url);
  const afterName = symbol.signature?.split(`${name}(`)[1]?.split(';')[0]?.trim();
  const arglist = role === 'function' ? `(${afterName ?? ')'}` : '';
  return `  <member kind="${TAG_KINDS[role]}">${xmlElements({ type: '', name, anchorfile: file, anchor, arglist })}</member>`;
}

function xmlElements(values: Record<string, string>): string {
  return Object.entries(values)
    .map(([key, value]) => `<${key}>${escapeXml(value)}</${key}>`)
    .join('');
}
