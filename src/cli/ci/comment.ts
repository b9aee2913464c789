/** The one comment that eodoc keeps on a pull request. */
import type { Report } from '../../project/changes/report.ts';
import { renderMarkdown } from '../diff/markdown.ts';
import { link } from '../diff/markdown-text.ts';
import type { Comment, GitHub } from './github.ts';
import { BOT } from './pages-branch.ts';

/** Each text starts with this, so that a later run finds the comment. */
const MARKER = '<!-- eodoc preview -->';
const HEADING = `${MARKER}\n## API changes`;

export const CLOSED_TEXT = `${HEADING}\n\nThis pull request is closed, so its preview was removed.`;

export const DISPLACED_TEXT =
  `${HEADING}\n\nThe preview was removed to keep the site within its size limit, so that the main site can deploy. ` +
  'The summary of the job "eodoc build" still lists the changes. A new commit gets a preview again if there is room.';

export const PAGES_FAILED_NOTICE =
  'GitHub Pages failed to build the site. Until a later build succeeds, the preview is missing or of an earlier commit.';

export function failedText(commit: string, step: 'built' | 'published'): string {
  const place = step === 'built' ? 'the checks' : 'the job "eodoc publish"';
  return `${HEADING}\n\nThe documentation of ${commit} could not be ${step}: see ${place}. The preview is of an earlier commit.`;
}

/** `notice` says what is wrong with the preview. It must not come from a pull request. */
export function previewText(commit: string, report?: Report, previewUrl?: string, notice?: string): string {
  const text = report
    ? renderMarkdown(report, { previewUrl })
    : `## API changes\n\nThe API could not be compared with the base.${previewUrl ? ` ${link('Preview', previewUrl)}` : ''}\n`;
  const warning = notice ? `> [!WARNING]\n> ${notice}\n\n` : '';
  return `${MARKER}\n${warning}${text}\n<sub>Built by eodoc from ${commit}.</sub>`;
}

/** Edits the comment, or adds it if there is none. */
export async function putComment(github: GitHub, number: number, text: string): Promise<void> {
  if (await reviseComment(github, number, text)) return;
  await github.addComment(number, text);
  // Another run may have added one meanwhile.
  await reviseComment(github, number, text);
}

/** Edits the comment and deletes any duplicates. Returns false if there is no comment. */
export async function reviseComment(github: GitHub, number: number, text: string): Promise<boolean> {
  const [first, ...extra] = (await github.comments(number)).filter(isOurs);
  if (first && first.body !== text) await github.editComment(first.id, text);
  for (const { id } of extra) await github.deleteComment(id);
  return first !== undefined;
}

/** Both tests are needed: anyone can type the marker, and other workflows comment as the same bot. */
function isOurs({ user, body }: Comment): boolean {
  return user?.login === BOT && Boolean(body?.startsWith(MARKER));
}
