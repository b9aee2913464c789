/** The list of changes as the page shows it. */
import type { DocChange, Signature } from '../../../eo-loader/diff/types.ts';
import { href } from '../../core/urls.ts';
import type { ListedChange } from '../../project/changes/types.ts';
import { highlight } from '../highlight/highlight.ts';
import { cCode } from '../reference/code.ts';
import { breakable, Html, joined, markup, render, type Content } from '../reference/markup.ts';
import type { View } from '../reference/view.ts';
import { abridge, compareSignatures, compareWords, foldLines, type Edit } from './compare-text.ts';
import { labelOf, sectionsOf, spansOf, type Section } from './sections.ts';

const CONTEXT_WORDS = 25;
const TONES = { added: 'green', removed: 'red', changed: 'blue', docs: 'teal' } as const;

/** Each string but `anchor`, `label`, `href` and `filter` is HTML. */
export interface ShownChange {
  anchor: string;
  name: string;
  href?: string;
  label: string;
  tone: (typeof TONES)[keyof typeof TONES];
  /** What the filter box looks through. */
  filter: string;
  reasons: { text: string; incompatible: boolean }[];
  signatures: string[];
  docs: { of: string; text: string }[];
}

export function shownSectionsOf(view: View): Section<ShownChange>[] {
  return sectionsOf(view.project.changes?.entries ?? []).map((section) => ({
    ...section,
    entries: section.entries.map((change) => show(view, change)),
  }));
}

function show(view: View, change: ListedChange): ShownChange {
  const { anchor, name, url, reasons, docs, before, after } = change;
  const cNames = new Set([before, after].flatMap((signature) => signature?.c.match(/\w+(?=\(|$)/gm) ?? []));
  return {
    anchor,
    name: breakable(name).text,
    href: url === undefined ? undefined : href(view.root, url),
    label: labelOf(change),
    tone: TONES[change.change],
    filter: [name, ...cNames].join(' '),
    reasons: reasons.map(({ text, incompatible }) => ({ text: sentenceOf(view, text), incompatible })),
    signatures: (['eolian', 'c'] as const).map((language) => signatureOf(view, change, language)).filter(Boolean),
    docs: docs.map((doc) => ({ of: sentenceOf(view, doc.of), text: wordsOf(doc) })),
  };
}

/** A full name that the site has is a link. */
function sentenceOf({ project, root }: View, sentence: string): string {
  return render(
    spansOf(sentence).map(({ text, code }) => {
      if (!code) return text;
      const url = text.includes('.') ? project.names.byName(text)?.url : undefined;
      return url === undefined
        ? markup`<code>${text}</code>`
        : markup`<a href="${href(root, url)}"><code>${text}</code></a>`;
    }),
  );
}

/** Each side is highlighted whole, since a line alone does not parse. Only the newer side's types are linked. */
function signatureOf(view: View, change: ListedChange, language: keyof Signature): string {
  const edits = compareSignatures(change, language);
  if (edits.length === 0) return '';
  const [before = [], after = []] = (['after', 'before'] as const).map((other) => {
    const code = edits.flatMap(({ side, text }) => (side === other ? [] : [text])).join('\n');
    return highlightSide(view, code, language, other === 'before').split('\n');
  });
  const lines = edits.map(({ side }) => {
    const older = side === 'after' ? undefined : before.shift();
    return { side, text: (side === 'before' ? older : after.shift()) ?? '' };
  });
  return render(
    foldLines(lines).map(({ side, text }) =>
      side === 'both' ? markup`<span>${new Html(text)}</span>` : mark(side, new Html(text)),
    ),
  );
}

function highlightSide(view: View, code: string, language: keyof Signature, isLinked: boolean): string {
  if (language === 'c') return isLinked ? cCode(view, code).text : highlight(code, 'c-signature');
  const linkOf = (declaration: string): string | undefined => {
    const url = view.project.names.urlOf({ declaration });
    return url === undefined ? undefined : href(view.root, url);
  };
  return highlight(code, 'eolian', isLinked ? linkOf : undefined);
}

function wordsOf(doc: DocChange): string {
  const edits = abridge(compareWords(doc), CONTEXT_WORDS);
  return joined(
    edits.map(({ side, text }) => mark(side, text)),
    ' ',
  ).text;
}

function mark(side: Edit['side'], content: Content): Content {
  if (side === 'both') return content;
  return side === 'before' ? markup`<del>${content}</del>` : markup`<ins>${content}</ins>`;
}
