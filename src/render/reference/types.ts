/** The pages of the declarations that are not classes. */
import { declare } from '../../../eo-loader/c/types.ts';
import { printDeclaration } from '../../../eo-loader/model/print.ts';
import type { Class, Declaration, Enum, EnumField, Struct, StructField } from '../../../eo-loader/model/types.ts';
import { anchorOf } from '../../project/catalogue/anchors.ts';
import { isUndefinedType, memberCNames } from '../../project/catalogue/eolian-symbols.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import type { Project } from '../../project/project.ts';
import { exampleBlocks } from '../examples/blocks.ts';
import { historyBlocks } from '../history/timeline.ts';
import { changeBadge } from '../page/badges.ts';
import { rows, section, type Optional } from '../page/blocks.ts';
import { cCode, eolianLine, wrapPrototype } from '../page/code.ts';
import { docOf } from '../page/docs.ts';
import { sourceLink, urlOfMember } from '../page/links.ts';
import { code, link, present, styled, withNotes } from '../page/text.ts';
import type { Block, Row, Section } from '../page/types.ts';
import { describe, functionParameters, valueText } from './members/parameters.ts';
import { setupFacts } from './setup-facts.ts';

type TypeDeclaration = Exclude<Declaration, Class>;

/** The declaration in C, then in Eolian. A struct or enum with fields has a table in place of its Eolian form. */
export function typeSignatures(project: Project, declaration: TypeDeclaration): Block | undefined {
  const handWritten = definitionInC(project, declaration)?.signature;
  const lines = handWritten ? [handWritten] : cDefinition(declaration);
  const hasFields = 'members' in declaration && declaration.members.length > 0;
  const signatures = present([
    lines.length > 0 && cCode(project, lines.join('\n'), declaration.name),
    !hasFields && eolianLine(project, printDeclaration(declaration), declaration.name),
  ]);
  return signatures.length > 0 ? { kind: 'signatures', signatures } : undefined;
}

/** Eolian only names an `__undefined_type`. This finds where the C API, another site or the basics define it. */
function definitionInC({ names }: Project, declaration: Declaration): ApiSymbol | undefined {
  const symbol = isUndefinedType(declaration) ? names.byCName(declaration.cName) : undefined;
  return symbol?.origin === 'eolian' ? undefined : symbol;
}

function cDefinition(declaration: TypeDeclaration): string[] {
  const { cName } = declaration;
  switch (declaration.kind) {
    case 'struct': {
      // The header that defines an extern struct may lay it out otherwise.
      if (declaration.extern) return [];
      if (declaration.opaque) return [`typedef struct _${cName} ${cName};`];
      const fields = declaration.members.map(({ cType, name }) => `    ${declare(cType, name)};`);
      return [`typedef struct _${cName} {`, ...fields, `} ${cName};`];
    }
    case 'enum':
      return [];
    case 'alias':
      return declaration.cType && !declaration.extern ? [`typedef ${declare(declaration.cType, cName)};`] : [];
    case 'function':
      return [wrapPrototype(declaration.cTypedef)];
    case 'constant':
      return declaration.value?.literal && !declaration.extern
        ? [`#define ${declaration.cMacro} ${declaration.value.literal}`]
        : [];
    case 'error':
      if (!declaration.cFunction) return [];
      return [`Eina_Error ${declaration.cFunction}(void);`, `#define ${declaration.cMacro} ${declaration.cFunction}()`];
  }
}

/** What the C definition does not show. */
export function typeFacts(project: Project, declaration: TypeDeclaration): Optional<Row>[] {
  const cName =
    'cMacro' in declaration
      ? { term: 'C name', text: code(declaration.cMacro) }
      : { term: 'C type', text: code(declaration.cName) };
  const free = declaration.kind === 'struct' ? declaration.free : undefined;
  const defined = definitionInC(project, declaration);
  return [
    defined
      ? { term: 'Defined in C', text: code(link(defined.name, defined.url)) }
      : cDefinition(declaration).length === 0 && cName,
    declaration.kind === 'error' && { term: 'Message', text: declaration.message },
    declaration.kind === 'constant' && declaration.value && { term: 'Value', text: valueText(declaration.value) },
    free !== undefined && { term: 'Released by', text: code(cCode(project, `${free}()`)) },
    ...setupFacts(project, declaration),
  ];
}

export function typeSections(project: Project, declaration: TypeDeclaration): Section[] {
  if (declaration.kind === 'function') {
    const data = { name: 'data', doc: 'The pointer that was passed along with the function.' };
    const parameters = [data, ...functionParameters(project, declaration)];
    return section({ id: 'parameters', title: 'Parameters' }, { kind: 'parameters', parameters });
  }
  if (declaration.kind !== 'struct' && declaration.kind !== 'enum') return [];
  const list = declaration.members.map((field) => fieldRow(project, declaration, field));
  const title = declaration.kind === 'enum' ? 'Values' : 'Fields';
  return section(
    { id: 'fields', title, count: list.length, filtered: true },
    rows(list, `fields ${declaration.kind}-fields`),
  );
}

function fieldRow(project: Project, owner: Struct | Enum, field: StructField | EnumField): Row {
  const id = anchorOf(owner, field);
  const { kind, name, since, place } = field;
  const change = changeBadge(project, urlOfMember(project, owner.name, field));
  const shared = {
    entry: { id, kind, name },
    blocks: [...exampleBlocks(project, memberCNames(field)), ...historyBlocks(project, owner, field)],
    meta: present([since && `since ${since}`, sourceLink(project, place)]),
  };
  if ('value' in field) {
    const value = styled('value', [`${name} = `, valueText(field.value)]);
    return { ...shared, term: [link(field.cName, `#${id}`), change, value], text: docOf(project, field.doc) };
  }
  const { doc, notes } = describe(project, field, 'The struct owns it.');
  return {
    ...shared,
    term: [link(name, `#${id}`), change, styled('c-name', cCode(project, field.cType, owner.name))],
    text: withNotes(doc, notes),
  };
}
