/** The pages and anchors of Doxygen's own HTML. The XML has the same ids: an anchor's is its page's, `_1` and itself. */
import { posix } from 'node:path';
import { memoize } from '../../core/memoize.ts';
import { URLS } from '../../core/urls.ts';
import { readDoxyfile } from '../doxyfile/doxyfile.ts';
import { runDoxygen } from '../doxyfile/run.ts';
import { urlOfLiveOrRemoved, type NewPlace, type OldPage } from '../old-address.ts';
import type { Project } from '../project.ts';
import { XmlFolder } from './folder.ts';
import { urlOfTarget } from './lookup.ts';
import { childNamed, childrenNamed, childText, type XmlElement } from './xml.ts';

/** An id becomes a path, so it must not lead out of the folder. `CREATE_SUBDIRS` puts slashes in it. */
const PLAIN_ID = /^[\p{L}\p{N}_][^./\\]*(?:\/[^./\\]+)*$/u;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

export async function oldDoxygenPages(project: Project): Promise<OldPage[]> {
  const { cApi } = project;
  const { doxygen, doxyfile } = project.settings;
  // Loading the project has left this run in the cache.
  const xml = doxyfile === undefined ? doxygen : await runDoxygen(readDoxyfile(doxyfile, []), []);
  if (!cApi || xml === undefined) return [];
  // Loading the project has reported whatever is wrong with the folder.
  const folder = new XmlFolder(xml, []);
  const index = folder.list() && folder.read('index.xml', () => false)?.root;
  const pages = new Map<string, OldPage>();
  const add = (id: string, place: NewPlace, anchors = new Map<string, NewPlace>()): void => {
    if (!pages.has(id)) pages.set(id, { ...place, path: `${id}.html`, anchors });
  };
  // The index lacks the ids of headings, which only the targets have.
  const urlsById = new Map(Array.from(cApi.targets.keys(), (id) => [id, urlOfRefid(project, id)]));
  for (const compound of childrenNamed(index, 'compound').filter((each) => PLAIN_ID.test(refidOf(each)))) {
    const id = refidOf(compound);
    const place = placeOfCompound(project, compound);
    add(
      id === 'indexpage' ? 'index' : id,
      place,
      isStructCompound(compound) ? inheritedFields(project, folder, id, place) : undefined,
    );
    if (compound.attributes['kind'] === 'file') add(`${id}_source`, place);
    for (const member of childrenNamed(compound, 'member')) {
      urlsById.set(refidOf(member), urlsById.get(refidOf(member)) ?? urlOfMemberByName(project, compound, member));
    }
  }
  for (const [id, place] of listPages()) add(id, place);
  for (const [id, url] of urlsById) {
    const split = Array.from(id.matchAll(/_1/g), (match) => match.index).findLast((at) => pages.has(id.slice(0, at)));
    const page = pages.get(id.slice(0, split));
    if (split === undefined || !page || pages.has(id)) continue;
    page.anchors.set(id.slice(split + 2), url ? { url } : { url: page.url, isNearest: true });
  }
  return [...pages.values()];
}

/** With `@extends`, a struct's page repeats the anchors of another struct's fields. Only its own file lists those. */
function inheritedFields(project: Project, folder: XmlFolder, id: string, page: NewPlace): Map<string, NewPlace> {
  const struct = childNamed(folder.read(`${id}.xml`, (name) => name === 'sectiondef')?.root, 'compounddef');
  const ids = childrenNamed(childNamed(struct, 'listofallmembers'), 'member').map(refidOf);
  return new Map(
    ids.map((each) => {
      const url = urlOfRefid(project, each);
      return [each.slice(each.lastIndexOf('_1') + 2), url ? { url } : { url: page.url, isNearest: true }];
    }),
  );
}

/** The C API may have no entry for a name that Eolian declares, or that a release had. */
function urlOfMemberByName(project: Project, compound: XmlElement, member: XmlElement): string | undefined {
  const name = childText(member, 'name');
  if (!isStructCompound(compound)) return urlOfLiveOrRemoved(project, name);
  const struct = project.names.byCName(withoutTagPrefix(childText(compound, 'name')), 'eolian');
  return struct && project.names.byName(`${struct.name}.${name}`)?.url;
}

/** The tag of the struct `Name` is usually `_Name`. */
function withoutTagPrefix(tag: string): string {
  return tag.replace(/^_/, '');
}

/** A header whose names are all in groups has no page, and the nearest is that of its first name. */
function placeOfCompound(project: Project, compound: XmlElement): NewPlace {
  const name = childText(compound, 'name');
  const url =
    urlOfRefid(project, refidOf(compound)) ??
    (isStructCompound(compound)
      ? (urlOfLiveOrRemoved(project, name) ?? urlOfLiveOrRemoved(project, withoutTagPrefix(name)))
      : programUrlsByFile(project).get(posix.basename(name)));
  if (url !== undefined) return { url };
  const urls = childrenNamed(compound, 'member').map((member) => urlOfRefid(project, refidOf(member)));
  return { url: urls.find(Boolean)?.split('#')[0] ?? URLS.handWrittenC, isNearest: true };
}

function urlOfRefid({ cApi, names }: Project, id: string): string | undefined {
  const target = cApi?.targets.get(id);
  return target && urlOfTarget(target, names);
}

function refidOf({ attributes }: XmlElement): string {
  return attributes['refid'] ?? '';
}

function isStructCompound({ attributes }: XmlElement): boolean {
  return ['struct', 'union', 'class'].includes(attributes['kind'] ?? '');
}

const programUrlsByFile = memoize(
  (project: Project) =>
    new Map(Array.from(project.examples?.published ?? [], (each) => [posix.basename(each.name), each.url])),
);

/** Doxygen's lists, which its XML does not name. A long one has a page for each letter. */
function listPages(): [string, NewPlace][] {
  const ofPages = ['index', 'modules', 'topics', 'pages', 'files', 'examples'];
  const ofMembers = ['globals', 'functions'].flatMap((list) => [list, ...LETTERS.map((letter) => `${list}_${letter}`)]);
  const ofKinds = ['func', 'vars', 'type', 'enum', 'eval', 'defs'].map((kind) => `globals_${kind}`);
  return [
    ...ofPages.map((id): [string, NewPlace] => [id, { url: URLS.handWrittenC }]),
    ...['annotated', 'classes', ...ofMembers, ...ofKinds].map((id): [string, NewPlace] => [id, { url: URLS.alphabet }]),
  ];
}
