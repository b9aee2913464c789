import { summaryText } from '../../../eo-loader/docstring/mdast.ts';
import { badge } from '../reference/badges.ts';
import { declarationLink } from '../reference/links.ts';
import { Html, joined, markup, render } from '../reference/markup.ts';
import type { Section } from '../reference/page.ts';
import type { View } from '../reference/view.ts';
import { classTrees, type TreeRow } from './class-tree.ts';

/** The sections of the class tree's page, as nested lists. */
export function classTreeSections(view: View): Section[] {
  return classTrees(view.project.api).map(({ rows, ...head }) => {
    const items = rows.map((row, index) => {
      const rise = row.depth - (rows[index + 1]?.depth ?? 0);
      return markup`<li>${rowOf(view, row)}${new Html(rise < 0 ? '<ul>' : `</li>${'</ul></li>'.repeat(rise)}`)}`;
    });
    return { ...head, body: render(markup`<ul class="class-tree links">${items}</ul>`) };
  });
}

function rowOf(view: View, { name, cls, depth, under, others }: TreeRow): Html {
  const note = (words: string, names: string[]): Html | false =>
    names.length > 0 &&
    markup`${words} ${joined(
      names.map((other) => declarationLink(view, other)),
      ', ',
    )}.`;
  const bases = joined(
    [note('Extends', under === undefined ? [] : [under]), note(depth > 0 ? 'Also extends' : 'Extends', others)],
    ' ',
  );
  const summary = cls ? summaryText(cls.doc) : 'Not documented here.';
  const badges = [
    cls?.kind === 'abstract' && markup` <span class="badge violet">abstract</span>`,
    cls?.beta && badge('beta'),
  ];
  return markup`<div>${declarationLink(view, name)}${badges} <small>${summary}</small></div>${bases.text && markup`<p>${bases}</p>`}`;
}
