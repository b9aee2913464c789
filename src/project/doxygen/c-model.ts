/** Flattens the entries of the C API into the model that is exported and compared. */
import { toString } from 'mdast-util-to-string';
import { memoizePairs } from '../../core/memoize.ts';
import { BETA_MACRO } from '../../core/words.ts';
import type { CModel, CModelItem } from '../c-changes/model.ts';
import { printCDeclaration } from '../c-syntax/print.ts';
import { headerOfCName } from '../headers/nearest.ts';
import { definedMacro } from '../headers/opt-in.ts';
import type { HeaderScan } from '../headers/types.ts';
import type { Project } from '../project.ts';
import { isSourceFile } from './public-names.ts';
import { isTag } from './records.ts';
import type { Blocks, CApi, CDocs, CEntry, CItem, CPage } from './types.ts';

/** There is no model if the project has no C API. */
export function cModelOf(project: Pick<Project, 'cApi' | 'headerScan' | 'storedC'>): CModel | undefined {
  return project.storedC ?? (project.cApi && flattened(project.cApi, project.headerScan));
}

const flattened = memoizePairs((cApi: CApi, headerScan: HeaderScan | undefined): CModel => {
  const pages = new Map(cApi.pages.flatMap((page) => page.entries.map((entry) => [entry, page] as const)));
  // Where a name is declared several times, the entry that links lead to comes first.
  const shown = [...new Set([...cApi.symbols.map(({ entry }) => entry), ...pages.keys()])].filter(
    ({ name, header }) => !isSourceFile(header) || headerOfCName({ headerScan }, name),
  );
  // A public name may be defined through a macro or a typedef that starts with `_`.
  const inner = cApi.unshown.filter(
    ({ name, kind }) => name.startsWith('_') && /^(?:macro|typedef|callback)$/.test(kind),
  );
  const entries = [...shown, ...inner];
  const bodies = bodiesOfTypedefs(shown);
  const joined = new Set(bodies.values());
  const items = entries
    .filter((entry) => !joined.has(entry))
    .flatMap((entry) => itemsOfEntry(entry, bodies.get(entry), pages));
  for (const item of headerScan ? items : []) {
    const isMember = item.kind === 'c-field' || item.kind === 'c-constant';
    const header =
      headerOfCName({ headerScan }, item.name) ?? (isMember && headerOfCName({ headerScan }, item.owner ?? ''));
    if (header) item.reached = true;
    if (header && header.defines.some((each) => definedMacro(each) === BETA_MACRO)) item.beta = true;
  }
  const declared = new Set([
    ...cApi.unshown.flatMap(declaredNamesOf),
    ...(headerScan?.headers ?? []).flatMap(({ declaredIn }) => [...declaredIn.keys()]),
  ]);
  for (const { name } of items) declared.delete(name);
  return { items, otherNames: [...declared].toSorted(), hasHeaders: headerScan !== undefined };
});

function declaredNamesOf({ name, kind, members }: CEntry): string[] {
  return [name, ...(kind === 'enum' ? members.map((member) => member.name) : [])];
}

/** Pairs each struct, union and enum with the typedef that names it, even if the two are on different pages. */
function bodiesOfTypedefs(entries: readonly CEntry[]): Map<CEntry, CEntry> {
  const bodies = new Map(entries.flatMap((entry) => (entry.body ? [[entry, entry.body] as const] : [])));
  const taken = new Set(bodies.values());
  const free = new Map(
    entries.filter((each) => isTag(each) && !taken.has(each)).map((each) => [`${each.kind} ${each.name}`, each]),
  );
  for (const entry of entries) {
    const type = entry.kind === 'typedef' && entry.tree.kind === 'typed' ? entry.tree.type : undefined;
    const key = type?.kind === 'named' && type.name && !type.qualifiers ? `${type.keyword} ${type.name}` : '';
    const body = entry.body ? undefined : free.get(key);
    if (body && free.delete(key)) bodies.set(entry, body);
  }
  return bodies;
}

function itemsOfEntry(entry: CEntry, body: CEntry | undefined, pages: ReadonlyMap<CEntry, CPage>): CModelItem[] {
  const main = body ?? entry;
  const itemOf = (item: CItem, page: CPage | undefined, docs = [item.docs]) => ({
    name: item.name,
    declaration: item.declaration || printCDeclaration(item.tree),
    tree: item.tree,
    summary: docs.find(({ summary }) => summary)?.summary ?? '',
    docs: Object.assign({}, ...docs.toReversed().map(plainDocsOf)),
    url: page && `${page.movedAnchors?.get(item.anchor) ?? page.url}#${item.anchor}`,
    deprecated:
      docs.find(({ deprecated }) => deprecated)?.deprecated ??
      ('deprecated' in item.tree ? item.tree.deprecated : undefined),
  });
  const owner = entry.name || `enum of ${main.members[0]?.name}`;
  const members = main.members
    .filter(({ name }) => name !== '')
    .map((member): CModelItem => {
      const item = { ...itemOf(member, pages.get(main)), owner };
      return main.kind === 'enum'
        ? { ...item, kind: 'c-constant' }
        : { ...item, kind: 'c-field', name: `${owner}.${item.name}` };
    });
  if (entry.name === '') return members;
  // A struct such as `_Kq_Port` counts if programs can see its fields.
  const own = itemOf(
    entry,
    entry.unlisted && members.length === 0 ? undefined : pages.get(entry),
    body ? [entry.docs, body.docs] : undefined,
  );
  const hasTag = main.tree.kind === 'tag' && (body !== undefined || main.tree.spelling !== 'typedef');
  const written = body && entry.tree.kind === 'typed' && entry.tree.type.kind === 'named' ? entry.tree.type.name : '';
  return [{ ...own, kind: `c-${main.kind}`, tag: hasTag ? written || main.name : undefined }, ...members];
}

function plainDocsOf({ before, after, parameters, seeAlso, version }: CDocs): Record<string, string> {
  const parts = Map.groupBy(parameters, ({ name, label }) =>
    name ? `parameter \`${name}\`` : (label ?? '').toLowerCase(),
  );
  const description = [plainText([...before, ...after]), version && `@since ${version}`].filter(Boolean).join(' ');
  const texts = Array.from(parts, ([of, all]) => {
    const words = all.flatMap(({ direction, text }) => [direction && `[${direction}]`, plainText(text)]);
    return [of, words.filter(Boolean).join(' ')];
  });
  const all = [['description', description], ...texts, ['see also', plainText(seeAlso.flat())]];
  return Object.fromEntries(all.filter(([, text]) => text));
}

/** Line wrapping makes no difference. */
function plainText(blocks: Blocks): string {
  const texts = blocks.map((block) => {
    if (block.type === 'code') return block.value;
    const isContainer = 'children' in block && block.type !== 'paragraph' && block.type !== 'heading';
    const title = block.type === 'blockquote' ? (block.data?.calloutTitle ?? block.data?.callout) : undefined;
    return isContainer ? `${title ? `${title}: ` : ''}${plainText(block.children)}` : toString(block);
  });
  return texts.join(' ').replace(/\s+/g, ' ').trim();
}
