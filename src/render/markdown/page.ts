/** The Markdown twin of a page: all that the page says, for a program or a terminal. */
import { isClass } from '../../../eo-loader/model/members.ts';
import { printDeclaration } from '../../../eo-loader/model/print.ts';
import type { Class, Declaration } from '../../../eo-loader/model/types.ts';
import { href, rootOf, sourceLineUrl } from '../../core/urls.ts';
import { BETA_MACRO, DECLARATION_WORDS } from '../../core/words.ts';
import type { Guide, Prose } from '../../project/guides/types.ts';
import type { Project } from '../../project/project.ts';
import { contentsOf, sizeOf } from '../reference/namespaces.ts';
import { cDefinition } from '../reference/types.ts';
import { ROLES, usesByName } from '../reference/used-by.ts';
import { classFacts, classSections } from './class.ts';
import { docMarkdown, summaryMarkdown } from './docs.ts';
import { labelled, twinLink, type Twin } from './links.ts';
import { fieldMarkdown, functionSlots, statusOf, typeMarkdown } from './members.ts';
import { code, codeBlock, heading, joinBlocks, link, list, section, text, type Blocks } from './syntax.ts';

type TypeDeclaration = Exclude<Declaration, Class>;

export async function guideMarkdown(guide: Guide): Promise<string> {
  const body = await writtenMarkdown(guide, rootOf(guide.url));
  return `${joinBlocks([heading(1, text(guide.title)), body])}\n`;
}

async function writtenMarkdown(prose: Prose, root: string): Promise<string> {
  // A site without guides is spared the import of remark.
  const { proseMarkdown } = await import('../guides/text.ts');
  return proseMarkdown(prose, root).trim();
}

/** For a declaration, a namespace, or a name that is both. The top namespace has the empty name. */
export async function referenceMarkdown(project: Project, name: string, url: string): Promise<string> {
  const { api, guides } = project;
  const twin = { project, url, root: rootOf(url) };
  const found = api.get(name);
  const declaration = found?.included ? undefined : found;
  const mentions = (guides.mentions.get(name) ?? []).map((guide) => twinLink(twin, text(guide.title), guide.url));
  const additions = (guides.additions.get(name) ?? []).map((prose) => writtenMarkdown(prose, twin.root));
  const blocks = [
    heading(1, name ? `${DECLARATION_WORDS[declaration?.kind ?? 'namespace'].one} ${code(name)}` : 'Reference'),
    declaration && signaturesOf(declaration),
    list([declaration && factsOf(twin, declaration), labelled('In the guides', mentions)]),
    section('Description', [docMarkdown(twin, declaration?.doc), await Promise.all(additions)]),
    declaration && (isClass(declaration) ? classSections(twin, declaration) : typeSections(twin, declaration)),
    namespaceSections(twin, name),
    declaration && section('Used by', list(usesOf(twin, declaration))),
  ];
  return `${joinBlocks(blocks)}\n`;
}

function signaturesOf(declaration: Declaration): Blocks {
  return [
    !isClass(declaration) && codeBlock('c', cDefinition(declaration)),
    codeBlock('eolian', [printDeclaration(declaration)]),
  ];
}

function factsOf(twin: Twin, declaration: Declaration): Blocks {
  const { file, line } = declaration.place;
  const source = href(twin.root, sourceLineUrl(file, line, twin.project.settings.sourceUrl));
  return [
    statusOf(declaration),
    isClass(declaration) ? classFacts(twin, declaration) : typeFacts(twin, declaration),
    `Source: ${link(code(`${file}:${line}`), source)}`,
  ];
}

function typeFacts(twin: Twin, declaration: TypeDeclaration): Blocks {
  return [
    'cMacro' in declaration ? `C name: ${code(declaration.cMacro)}` : `C type: ${code(declaration.cName)}`,
    declaration.beta && `Needs ${code(`#define ${BETA_MACRO}`)}`,
    'type' in declaration && `Type: ${typeMarkdown(twin, declaration.type)}`,
  ];
}

function typeSections(twin: Twin, declaration: TypeDeclaration): Blocks {
  if (declaration.kind === 'function') {
    return section('Parameters', list(functionSlots(twin, declaration.params, declaration.returns)));
  }
  if (declaration.kind !== 'struct' && declaration.kind !== 'enum') return false;
  const fields = declaration.members.map((field) => fieldMarkdown(twin, declaration, field));
  return section(declaration.kind === 'enum' ? 'Values' : 'Fields', fields);
}

function namespaceSections(twin: Twin, namespace: string): Blocks {
  const { project } = twin;
  return contentsOf(project, namespace).map(({ title, items }) => {
    const rows = items.map((resident) => {
      const name = twinLink(twin, code(resident.name), project.names.pages.get(resident.name));
      if (resident.kind === 'namespace') return `${name}: ${sizeOf(project, resident.name)}`;
      return joinBlocks([resident.beta ? `${name} (beta)` : name, summaryMarkdown(twin, resident.doc)], ': ');
    });
    return section(namespace ? `${title} in ${code(namespace)}` : title, list(rows));
  });
}

function usesOf({ project }: Twin, { name }: Declaration): Blocks {
  const byRole = Map.groupBy(usesByName(project).get(name) ?? [], ({ role }) => role);
  return ROLES.map((role) => {
    const users = (byRole.get(role) ?? []).map(({ owner, member }) => code(member ? `${owner}.${member.name}` : owner));
    return labelled(role, users);
  });
}
