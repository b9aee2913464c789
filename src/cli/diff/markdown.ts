import { href, URLS, withFinalSlash } from '../../core/urls.ts';
import { counted } from '../../core/words.ts';
import type { Report, ReportedChange } from '../../project/changes/report.ts';
import { diffLinesOf } from '../../render/changes/compare-text.ts';
import { pageGroupsOf, summarizePages } from '../../render/changes/page-list.ts';
import { labelOf, sectionsOf, summarize } from '../../render/changes/sections.ts';
import { codeSpan, diffBlock, link, sentence } from './markdown-text.ts';

export interface MarkdownOptions {
  /** The URL of a site built from the newer side. Names link to its pages. */
  previewUrl?: string;
  /** The largest size of the result, in bytes. */
  limit?: number;
}

/** A GitHub comment holds 65,536 characters. The rest is room for what a workflow puts around the report. */
const COMMENT_LIMIT = 64_500;
/** The bytes kept free for the sentence that says what was left out. */
const NOTICE_ROOM = 300;
const MAX_OPEN_ENTRIES = 15;
/** The new warnings list all uses of a removed name. */
const MAX_USES = 10;

interface ListItem {
  line: string;
  /** Formats the signatures and docs. This is a function because most of a long report is never shown. */
  details: () => string;
}

interface Group {
  title: string;
  entries: ListItem[];
  folded: boolean;
  /** The text of the entries that fit. */
  shown: string[];
}

/** Formats the report as a GitHub comment. From a report that is too long, the least important parts are left out. */
export function renderMarkdown(report: Report, { previewUrl, limit = COMMENT_LIMIT }: MarkdownOptions = {}): string {
  const root = previewUrl && withFinalSlash(previewUrl);
  const groups = groupsOf(report, root);
  const head = headOf(report, root);
  const frames = groups.map((group) => renderGroup(group, group.entries.length));
  const room = limit - NOTICE_ROOM - Buffer.byteLength([head, ...frames].join('\n\n'));
  const urgent = report.changes.some(({ breaking }) => breaking) ? 1 : 0;
  const withoutDetails = fill([groups.slice(0, urgent), groups.slice(urgent)], room);
  const dropped = groups.reduce((sum, { entries, shown }) => sum + entries.length - shown.length, 0);
  const body = groups.map((group) => renderGroup(group, group.entries.length - group.shown.length));
  return `${[head, noticeOf(dropped, withoutDetails), ...body].filter(Boolean).join('\n\n')}\n`;
}

/**
 * Adds the lines of each tier and then their details, until `room` bytes are used. Returns how many shown entries have
 * no details.
 */
function fill(tiers: Group[][], room: number): number {
  let left = room;
  let withoutDetails = 0;
  const take = (text: string): boolean => {
    const size = Buffer.byteLength(text) + 1;
    return size <= left && (left -= size) >= 0;
  };
  let full = false;
  for (const tier of tiers) {
    for (const { entries, shown } of tier) {
      for (const { line } of entries) if (!(full ||= !take(line))) shown.push(line);
    }
    for (const { entries, shown } of tier) {
      for (const [index, entry] of entries.slice(0, shown.length).entries()) {
        const details = entry.details();
        if (details === '') continue;
        if (take(details)) shown[index] += `\n${details}`;
        else withoutDetails++;
      }
    }
  }
  return withoutDetails;
}

function headOf({ changes, before, pages, notCompared }: Report, root: string | undefined): string {
  const links = root ? [link('Preview', root), link('All changes', href(root, URLS.changes))] : [];
  const context = [`Compared with ${codeSpan(before)}`, ...links].join(' · ');
  const summary = `**${summarize(changes, notCompared)}** ${summarizePages(pages)}`.trim();
  return `## API changes\n\n${summary}\n\n${notCompared ? `${sentence(notCompared)}\n\n` : ''}${context}`;
}

function noticeOf(dropped: number, withoutDetails: number): string {
  const missing = [
    dropped > 0 && `the ${dropped} least important ${dropped === 1 ? 'entry' : 'entries'}`,
    withoutDetails > 0 && `the signatures and docs of ${counted(withoutDetails, 'entry', 'entries')}`,
  ].filter(Boolean);
  if (missing.length === 0) return '';
  return `> To fit in a comment, this report leaves out ${missing.join(', and ')}. \`eodoc diff\` prints them all.`;
}

function groupsOf({ changes, warnings, undocumented, pages }: Report, root: string | undefined): Group[] {
  const nameOf = ({ name, url }: { name: string; url?: string }): string =>
    root && url !== undefined ? link(codeSpan(name), href(root, url)) : codeSpan(name);
  const group = (title: string, entries: ListItem[], folded: boolean): Group => ({ title, entries, folded, shown: [] });
  const plain = <Item>(title: string, items: Item[], print: (item: Item) => string): Group => {
    const entries = items.map((item) => ({ line: `- ${print(item)}`, details: () => '' }));
    return group(title, entries, items.length > MAX_OPEN_ENTRIES);
  };
  const sections = (minor: boolean): Group[] =>
    sectionsOf(changes)
      .filter(({ id, beta }) => (beta || id === 'docs') === minor)
      .map(({ id, title, entries }) => {
        const listed = entries.map((change) => listItemOf(change, nameOf(change)));
        return group(title, listed, id !== 'breaking' && (minor ? changes : entries).length > MAX_OPEN_ENTRIES);
      });
  const pageGroups = (minor: boolean): Group[] =>
    pageGroupsOf(pages)
      .filter(({ kind }) => (kind === 'page') === minor)
      .map(({ title, pages: listed }) => {
        const entries = listed.map((page) => ({
          line: `- ${nameOf({ name: page.title, url: page.url })} (${page.change})`,
          details: () => detailsOf(diffLinesOf(page, [])),
        }));
        return group(title, entries, minor || entries.length > MAX_OPEN_ENTRIES);
      });
  return [
    ...sections(false),
    ...pageGroups(false),
    plain('New warnings', warnings, ({ file, line, code, message }) => {
      return `At ${codeSpan(`${file}:${line}`)}: ${codeSpan(`${message} [${code}]`)}`;
    }),
    plain('Newly undocumented', undocumented, (item) => `${nameOf(item)} (${sentence(item.kind)})`),
    ...sections(true),
    ...pageGroups(true),
  ].filter(({ entries }) => entries.length > 0);
}

function listItemOf(change: ReportedChange, name: string): ListItem {
  const reasons = change.reasons.map(({ text }) => sentence(text));
  const { usedIn = [] } = change;
  const uses = usedIn
    .slice(0, MAX_USES)
    .map((use) => `  - ${codeSpan(`${use.file}:${use.line}`)} still uses ${codeSpan(use.name)}.`);
  if (usedIn.length > MAX_USES) uses.push(`  - … and ${usedIn.length - MAX_USES} more, among the new warnings.`);
  return {
    line: [[`- ${name} (${labelOf(change)})`, ...reasons].join(' '), ...uses].join('\n'),
    details: () => detailsOf(diffLinesOf(change)),
  };
}

function detailsOf(lines: readonly string[]): string {
  return lines.length === 0 ? '' : `  ${diffBlock(lines).join('\n  ')}`;
}

function renderGroup({ title, entries, folded, shown }: Group, dropped: number): string {
  const heading = `${title} (${entries.length})`;
  const list = [...shown, ...(dropped > 0 ? [`- … ${dropped} not shown`] : [])].join('\n');
  return folded
    ? `<details><summary><b>${heading}</b></summary>\n\n${list}\n\n</details>`
    : `### ${heading}\n\n${list}`;
}
