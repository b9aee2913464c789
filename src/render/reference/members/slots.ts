/** The table under a function: its parameters and its result, with direction, default and ownership. */
import { accessorsOf, typesWithin } from '../../../../eo-loader/model/members.ts';
import { printParameter, printType } from '../../../../eo-loader/model/print.ts';
import type { AccessorKind, Parameter, Property, Return, Value } from '../../../../eo-loader/model/types.ts';
import { badge } from '../badges.ts';
import { eolianCode } from '../code.ts';
import { cellDocOf } from '../docs.ts';
import { breakable, joined, markup, row, rows, type Content, type Html } from '../markup.ts';
import type { View } from '../view.ts';

const TO_CALLER = 'The caller owns it.';
const TO_FUNCTION = 'The function takes ownership.';
/** A result's default is what the call gives on an invalid object, or on one that lacks the function. */
const WHEN_DEFAULT = ', if no implementation runs';

/** `first` is a row for a parameter that only C has. */
export function functionSlots(
  view: View,
  params: readonly Parameter[],
  returns: Return | undefined,
  first?: Html,
): Html {
  const parameterRow = (parameter: Parameter): Html =>
    row(parameterTerm(parameter), describe(view, parameter, parameter.direction === 'in' ? TO_FUNCTION : TO_CALLER));
  return rows('slots', [first, params.map(parameterRow), resultRow(view, 'Returns', returns)]);
}

/** A key or value, and the accessors that have it. */
export interface Shared {
  parameter: Parameter;
  isKey: boolean;
  kinds: AccessorKind[];
}

/** Each accessor's own text, then the keys and values, once each, then the results. */
export function propertySlots(view: View, property: Property, accessorDocs: Content): Html {
  const accessors = accessorsOf(property);
  const results = accessors.map(([kind, { returns }]) =>
    resultRow(view, accessors.length > 1 ? `${kind} returns` : 'Returns', returns),
  );
  return rows('slots', [accessorDocs, sharedOf(property).map((shared) => sharedRow(view, property, shared)), results]);
}

export function sharedOf(property: Property): Shared[] {
  const found = new Map<string, Shared>();
  for (const list of ['keys', 'values'] as const) {
    for (const [kind, accessor] of accessorsOf(property)) {
      for (const parameter of accessor[list]) {
        const identity = [list, printParameter(parameter), parameter.doc?.text].join('\n');
        const kinds = [...(found.get(identity)?.kinds ?? []), kind];
        found.set(identity, { parameter, isKey: list === 'keys', kinds });
      }
    }
  }
  return [...found.values()];
}

function sharedRow(view: View, property: Property, { parameter, isKey, kinds }: Shared): Html {
  const isRead = !isKey && kinds.includes('get');
  const isResult = isRead && property.get?.returnsValue;
  const isWritten = isKey || kinds.includes('set');
  const bothWays = 'The setter takes ownership, and the getter passes it to the caller.';
  const description = describe(view, parameter, isRead ? (isWritten ? bothWays : TO_CALLER) : TO_FUNCTION);
  if (isResult && !isWritten) return row(property.set ? 'get returns' : 'Returns', description);
  const isPartial = kinds.length < accessorsOf(property).length;
  const role = isResult ? 'set takes it, get returns it' : isPartial && `${kinds.join()} only`;
  const term = [parameterTerm(parameter), isKey && badge('key'), isRead && !isWritten && badge('out')];
  return row([term, role && markup` <small>${role}</small>`], description);
}

function parameterTerm({ name, direction, optional }: Parameter): Content {
  return [
    markup`<code>${breakable(name)}</code>`,
    direction !== 'in' && badge(direction),
    optional && badge('optional'),
  ];
}

function resultRow(view: View, label: string, returns: Return | undefined): Content {
  if (!returns || (!returns.doc && printType(returns.type) === 'void')) return false;
  return row(label, describe(view, returns, TO_CALLER));
}

/** A slot's doc, then what its C type does not tell. `ownership` is what `@move` means in its place. */
export function describe(view: View, slot: Parameter | Return, ownership: string): Html {
  const doc = cellDocOf(view, slot.doc);
  const [, ...inner] = typesWithin(slot.type);
  const hidesTypes = slot.type.kind === 'error' || (slot.type.kind === 'builtin' && inner.length > 0);
  const notes = joined(
    [
      (hidesTypes || !doc.text) && markup`Type: <code>${eolianCode(view, printType(slot.type))}</code>.`,
      slot.default && markup`Default: ${valueHtml(slot.default)}${!('direction' in slot) && WHEN_DEFAULT}.`,
      'direction' in slot && ownership !== TO_CALLER && callbackNote(view, slot),
      slot.move && ownership,
      inner.some(({ move }) => move) && 'It owns its contents.',
      'noUnused' in slot && slot.noUnused && 'The result must be used.',
    ],
    ' ',
  );
  return joined([doc, notes.text && markup`<span class="notes">${notes}</span>`], ' ');
}

/** C has three parameters for one callback. */
function callbackNote({ project }: View, { name, type }: Parameter): Content {
  if (type.kind !== 'named' || project.api.get(type.name)?.kind !== 'function') return false;
  return markup`It is called with <code>${name}_data</code>, which <code>${name}_free_cb</code> releases in the end.`;
}

/** An expression as written, then its result where that reads differently: `1 << 3` = `8`. */
export function valueHtml({ text, literal, integer, kind }: Value): Html {
  const result = kind === 'char' ? literal : (integer ?? literal);
  const isLiteral = text !== undefined && /^(?:true|false|null|-?[\d.]+[a-z]{0,3}|".*"|'.*')$/i.test(text);
  const isOctal = text !== undefined && /^-?0\d/.test(text);
  const shown = isLiteral && !isOctal ? [text] : new Set([text, result]);
  return joined(
    Array.from(shown, (part) => part !== undefined && markup`<code>${part}</code>`),
    ' = ',
  );
}
