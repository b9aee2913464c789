import { namespaceOf, shortName } from '../../../core/dotted.ts';
import { DECLARATION_WORDS } from '../../../core/words.ts';
import type { ApiSymbol } from '../../../project/names/symbols.ts';
import { badge } from '../badges.ts';
import { summaryOf } from '../docs.ts';
import { link } from '../links.ts';
import { markup, row, type Html } from '../markup.ts';
import { cNameLine } from '../members/row.ts';
import type { View } from '../view.ts';

/** A declaration or member in an index: its own name first, then where it is. */
export function symbolRow(view: View, { name, kind, cNames, url, owner, doc, beta }: ApiSymbol): Html {
  const home = namespaceOf(name);
  const word = kind === 'abstract' || kind === 'function' ? DECLARATION_WORDS[kind].one : kind;
  const place = markup` <small>${word}${home && ` in ${home}`}</small>`;
  const term = [link(view, url, shortName(name)), place, beta && badge('beta')];
  return row([term, cNameLine(owner ? cNames : cNames.slice(0, 1))], summaryOf(view, doc));
}
