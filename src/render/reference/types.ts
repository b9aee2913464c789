/** The pages of the declarations that are not classes. */
import { declare } from '../../../eo-loader/c/types.ts';
import { printDeclaration } from '../../../eo-loader/model/print.ts';
import type { Class, Declaration, Enum, EnumField, Struct, StructField } from '../../../eo-loader/model/types.ts';
import { memberAnchor } from '../../core/urls.ts';
import { BETA_MACRO } from '../../core/words.ts';
import { changeMark } from './badges.ts';
import { definesRow } from './class/facts.ts';
import { cBlock, cCode, eolianLine, wrapPrototype } from './code.ts';
import { cellDocOf } from './docs.ts';
import { sourceLink, urlOfMember } from './links.ts';
import { anchoredRow, breakable, DOT, joined, markup, row, rows, type Content, type Html } from './markup.ts';
import { describe, functionSlots, valueHtml } from './members/slots.ts';
import { anchorSource, section, type Section } from './page.ts';
import type { View } from './view.ts';

type TypeDeclaration = Exclude<Declaration, Class>;

/** The declaration in C, then in Eolian. The table of its fields says all of an enum. */
export function typeSignatures(view: View, declaration: TypeDeclaration): Content {
  const lines = cDefinition(declaration);
  const hasFields = 'members' in declaration && declaration.members.length > 0;
  return [
    lines.length > 0 && cBlock(view, lines, declaration.name),
    !hasFields && eolianLine(view, printDeclaration(declaration), declaration.name),
  ];
}

export function cDefinition(declaration: TypeDeclaration): string[] {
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
export function typeFacts(view: View, declaration: TypeDeclaration): Content {
  const isShown = cDefinition(declaration).length > 0;
  const cName = 'cMacro' in declaration ? declaration.cMacro : declaration.cName;
  return [
    !isShown && row('cMacro' in declaration ? 'C name' : 'C type', markup`<code>${cName}</code>`),
    declaration.kind === 'error' && row('Message', declaration.message),
    declaration.kind === 'constant' && declaration.value && row('Value', valueHtml(declaration.value)),
    declaration.kind === 'struct' &&
      declaration.free &&
      row('Released by', markup`<code>${cCode(view, `${declaration.free}()`)}</code>`),
    definesRow(declaration.beta ? [{ macro: BETA_MACRO }] : []),
  ];
}

export function typeSections(view: View, declaration: TypeDeclaration): Section[] {
  if (declaration.kind === 'function') {
    const data = row(markup`<code>data</code>`, 'The pointer that was passed along with the function.');
    const slots = functionSlots(view, declaration.params, declaration.returns, data);
    return section({ id: 'parameters', title: 'Parameters' }, slots);
  }
  if (declaration.kind !== 'struct' && declaration.kind !== 'enum') return [];
  const anchor = anchorSource();
  const list = declaration.members.map((field) => fieldRow(view, declaration, field, anchor));
  const title = declaration.kind === 'enum' ? 'Values' : 'Fields';
  return section(
    { id: 'fields', title, count: list.length, filtered: true },
    rows(`rows fields ${declaration.kind}-fields`, list),
  );
}

function fieldRow(
  view: View,
  owner: Struct | Enum,
  field: StructField | EnumField,
  anchor: (wish: string) => string,
): Html {
  const id = anchor(memberAnchor('field', field.name));
  const name = (text: string): Html => markup`<a href="#${id}">${breakable(text)}</a>`;
  const mark = changeMark(view, urlOfMember(view.project, owner.name, field));
  const [term, description] =
    'value' in field
      ? [
          markup`${name(field.cName)}${mark} <span class="c-name">${field.name} = ${valueHtml(field.value)}</span>`,
          cellDocOf(view, field.doc),
        ]
      : [
          markup`${name(field.name)}${mark} <code class="c-name">${cCode(view, field.cType, owner.name)}</code>`,
          describe(view, field, 'The struct owns it.'),
        ];
  const meta = joined([field.since && `since ${field.since}`, sourceLink(view, field.place)], DOT);
  return anchoredRow(id, term, description, meta);
}
