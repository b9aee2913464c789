/** The first screen of the home page: what the library is, its version, and the ways into the site. */
import type { Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import { isClass } from '../../../eo-loader/model/members.ts';
import { DEFAULT_SETTINGS } from '../../core/settings.ts';
import { URLS } from '../../core/urls.ts';
import { ID_PREFIX, summaryOf } from '../../project/guides/outline.ts';
import { leadsSomewhere } from '../../project/menu-links.ts';
import type { Project } from '../../project/project.ts';
import { hasMain } from '../examples/programs.ts';
import { proseDoc } from '../guides/prose.ts';
import { paragraph, rows, section } from '../page/blocks.ts';
import { link, present, styled } from '../page/text.ts';
import type { Block, MovedAnchor, Page, Row, Section } from '../page/types.ts';
import { menuLinksOf } from '../site-menu.ts';

/** In characters. A longer first paragraph would push the ways in off a phone's screen. */
const LONGEST_LEAD = 280;
/** In characters. A longer top guide is read at `guides/`, and the home page links to its headings. */
const LONGEST_WELCOME = 1000;
export const MAIN_PARTS: readonly string[] = [URLS.guides, URLS.examples, URLS.reference, URLS.handWrittenC];

export async function homeStart(
  project: Project,
): Promise<Pick<Page, 'heading' | 'description' | 'blocks'> & { sections: Section[] }> {
  const { settings, guides, names } = project;
  const { home } = guides;
  const name = (settings.title === DEFAULT_SETTINGS.title && home?.title) || settings.title;
  const nodes = home?.tree.children ?? [];
  // A line of only images or links, such as a README's badges, does not say what the library is.
  const opening = nodes.find(
    (node) =>
      node.type === 'paragraph' && node.children.some((part) => part.type === 'text' && /\p{L}/u.test(part.value)),
  );
  const description =
    settings.description ?? (opening ? summaryOf({ type: 'root', children: [opening] }) : names.topics[0]?.summary);
  const lead = !settings.description && toString(opening).length <= LONGEST_LEAD ? opening : undefined;
  const doc = (children: RootContent[]) => proseDoc(project, { type: 'root', children });
  const rest = nodes.filter((node) => node !== lead);
  const welcome: Block[] =
    toString(nodes).length > LONGEST_WELCOME
      ? [paragraph(link(home?.title ?? '', URLS.guides), 'lead'), { kind: 'moved', anchors: anchorsIn(rest) }]
      : present([rest.length > 0 && { kind: 'guide', doc: await doc(rest) }]);
  const ways = present([
    firstProgramRow(project),
    ...menuLinksOf(project).map(
      ({ text, url, summary }) => MAIN_PARTS.includes(url) && { term: link(text, url), text: summary },
    ),
  ]);
  const hint = paragraph(['Press ', styled('key', '/'), ' to search by name, or for any words.'], 'search-hint');
  // A site with one part needs no help to choose.
  const cards = ways.length > 1 && rows(ways, 'cards');
  return {
    heading: { text: [name, settings.label && [' ', styled('muted', settings.label)]] },
    description,
    blocks: present([description && paragraph(lead ? await doc([lead]) : description, 'lead'), !cards && hint]),
    sections: [
      ...section({ id: 'start-here', title: 'Start here' }, cards, cards && hint),
      ...section({ id: 'introduction', title: 'Introduction' }, ...welcome),
    ],
  };
}

/** The page that `start` names, else the program of the basics, else the shortest example that can be run. */
function firstProgramRow(project: Project): Row | undefined {
  const { settings, api, guides, examples } = project;
  const row = (url: string, text?: string): Row => ({ term: link('Write a first program', url), text });
  const { start } = settings;
  if (start && leadsSomewhere(project, start))
    return row(start, guides.pages.find(({ url }) => url === start)?.summary);
  if (api.declarations.some(isClass)) {
    return row(URLS.basics, 'Compile and run it, and learn how objects, events and ownership work.');
  }
  const [shortest] = [...(examples?.published ?? [])].filter(hasMain).toSorted((a, b) => a.text.length - b.text.length);
  return shortest && row(shortest.url, `Start from ${shortest.name}, the shortest of the examples.`);
}

/** Each anchor of the top guide has an address on the home page too. */
function anchorsIn(children: RootContent[]): MovedAnchor[] {
  const anchors: MovedAnchor[] = [];
  visit({ type: 'root', children } as Root, (node) => {
    const id = node.data?.id;
    if (id === undefined) return;
    const text = node.type === 'heading' ? toString(node) : undefined;
    anchors.push({ id, text, url: `${URLS.guides}#${id.slice(ID_PREFIX.length)}` });
  });
  return anchors;
}
