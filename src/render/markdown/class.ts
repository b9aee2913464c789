/** What only a class's twin has. */
import { implementationStatus, nameOfFunction } from '../../../eo-loader/model/implementation.ts';
import { ACCESSOR_KINDS, leadDoc, visibleMembers } from '../../../eo-loader/model/members.ts';
import { baseUsesOf, isRegularKind, uncompositedExtensions } from '../../../eo-loader/model/relatives.ts';
import type { Class, Member, NameUse, Override } from '../../../eo-loader/model/types.ts';
import { groupByKind, MEMBER_WORDS, sortedByName } from '../../core/words.ts';
import { linkedAncestors, linkedInherited, ownName } from '../../project/names/linked.ts';
import { constructorsOf } from '../reference/class/construction.ts';
import { classDefines } from '../reference/class/facts.ts';
import { childrenOf, childrenTitle, MOST_ANCESTORS } from '../reference/class/hierarchy.ts';
import { described, docMarkdown, summaryMarkdown } from './docs.ts';
import { declarationLink, labelled, memberLink, twinLink, type Twin } from './links.ts';
import { classMemberMarkdown, memberHeading } from './members.ts';
import { code, joinBlocks, list, section, type Blocks } from './syntax.ts';

export function classFacts(twin: Twin, cls: Class): Blocks {
  const { project } = twin;
  const links = (label: string, uses: readonly Pick<NameUse, 'name'>[]): string =>
    labelled(
      label,
      uses.map(({ name }) => declarationLink(twin, name)),
    );
  const ancestors = [...project.api.ancestors(cls), ...linkedAncestors(project, cls)];
  const direct = new Set(baseUsesOf(cls).map(({ name }) => name));
  return [
    `C type: ${code(cls.cName)}`,
    `C macro: ${code(cls.cMacro)}`,
    classDefines(cls).map(({ macro, purpose }) => joinBlocks(['Needs', code(`#define ${macro}`), purpose], ' ')),
    links('Parent', cls.parent ? [cls.parent] : []),
    links(isRegularKind(cls.kind) ? 'Implements' : 'Extends', uncompositedExtensions(cls)),
    links('Composites', cls.composites),
    links('Requires', cls.requires),
    labelled(
      'Further ancestors',
      capped(
        ancestors.filter(({ name }) => !direct.has(name)),
        ({ name }) => code(name),
      ),
    ),
    links(childrenTitle(cls), childrenOf(project, cls)),
  ];
}

export function classSections(twin: Twin, cls: Class): Blocks {
  const { unimplemented, composed } = implementationStatus(twin.project.api, cls);
  const overrides = sortedByName(cls.overrides).map((override) => overrideMarkdown(twin, override));
  return [
    section('Construction properties', list(constructionItems(twin, cls))),
    groupByKind(MEMBER_WORDS, sortedByName(visibleMembers(cls))).map(({ title, items }) =>
      section(
        title,
        items.map((member) => classMemberMarkdown(twin, cls, member)),
      ),
    ),
    section('Overrides', overrides),
    section('Inherited members', list(inheritedItems(twin, cls))),
    section(
      'Implementation',
      list([
        labelled('No implementation', unimplemented.map(nameOfFunction).map(code)),
        labelled('By composition', composed.map(nameOfFunction).map(code)),
      ]),
    ),
  ];
}

function constructionItems(twin: Twin, cls: Class): Blocks {
  const { api, names } = twin.project;
  return constructorsOf(api, cls).map(({ owner, name, optional }) => {
    const symbol = names.byName(`${owner}.${name}`);
    const term = `${twinLink(twin, code(`${owner}.${name}`), symbol?.url)} (${optional ? 'optional' : 'required'})`;
    return joinBlocks([term, summaryMarkdown(twin, symbol?.doc)], ': ');
  });
}

/** Text that is written for this class comes in full. Of inherited text the summary is enough, beside the link. */
function overrideMarkdown(twin: Twin, override: Override): Blocks {
  const accessors = ACCESSOR_KINDS.flatMap((kind) => (override[kind] ? [{ kind, ...override[kind] }] : []));
  const named = accessors.map(({ kind, body }) => joinBlocks([kind, body && code(`@${body}`)], ' '));
  const how = joinBlocks([override.body && code(`@${override.body}`), named], ', ');
  const ownAccessors = accessors.filter(({ doc, docFrom }) => doc?.blocks.length && !docFrom);
  const lead = ownAccessors.length > 0 ? override.doc : leadDoc(override);
  const isOwn = override.doc !== undefined && override.docFrom === undefined;
  return [
    memberHeading(override),
    joinBlocks(
      [
        `Overrides ${memberLink(twin, override.owner, override)}${how && ` (${how})`}.`,
        !isOwn && summaryMarkdown(twin, lead),
      ],
      ' ',
    ),
    isOwn && docMarkdown(twin, override.doc),
    list(ownAccessors.map(({ kind, doc }) => described(twin, kind === 'get' ? 'Getter' : 'Setter', doc))),
  ];
}

/** Only the names: the ancestor's twin has the rest. */
function inheritedItems(twin: Twin, cls: Class): Blocks {
  const linked = linkedInherited(twin.project, cls).map(({ owner, members }) => ({
    owner,
    members: members.map((member) => ({ kind: member.kind as Member['kind'], name: ownName(member) })),
  }));
  return capped([...twin.project.api.inherited(cls), ...linked], ({ owner, members }) => {
    const kinds = Object.entries(MEMBER_WORDS).map(([kind, { many }]) => {
      const names = members.filter((member) => member.kind === kind).map(({ name }) => name);
      return names.length > 0 && `${many} \`${names.join('`, `')}\``;
    });
    return `From ${declarationLink(twin, owner.name)}: ${joinBlocks(kinds, '; ')}`;
  });
}

/** An entry for each of the nearest ancestors, as on the page. */
function capped<Item>(items: readonly Item[], entryOf: (item: Item) => string): string[] {
  const entries = items.slice(0, MOST_ANCESTORS).map(entryOf);
  return items.length > MOST_ANCESTORS ? [...entries, `and ${items.length - MOST_ANCESTORS} more`] : entries;
}
