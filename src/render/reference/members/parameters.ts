/** The table under a function: its parameters and its result, with direction, default and ownership. */
import type { Doc } from '../../../../eo-loader/docstring/types.ts';
import { accessorsOf, typesWithin } from '../../../../eo-loader/model/members.ts';
import { printParameter, printType } from '../../../../eo-loader/model/print.ts';
import type {
  AccessorKind,
  Method,
  Parameter,
  Property,
  Return,
  Type,
  Value,
} from '../../../../eo-loader/model/types.ts';
import type { Project } from '../../../project/project.ts';
import { badge } from '../../page/badges.ts';
import type { Optional } from '../../page/blocks.ts';
import { eolianCode } from '../../page/code.ts';
import { docOf } from '../../page/docs.ts';
import { code, joined, present, type Badge, type Text } from '../../page/text.ts';
import type { Parameter as Line } from '../../page/types.ts';

const TO_CALLER = 'The caller owns it.';
const TO_FUNCTION = 'The function takes ownership.';
const BOTH_WAYS = 'The setter takes ownership, and the getter passes it to the caller.';
/** A result's default is what the call gives on an invalid object, or on one that lacks the function. */
const WHEN_DEFAULT = ', if no implementation runs';

export function functionParameters(project: Project, { params, returns }: Pick<Method, 'params' | 'returns'>): Line[] {
  const lines = params.map((parameter) => ({
    name: parameter.name,
    badges: badgesOf(parameter),
    ...describe(project, parameter, parameter.direction === 'in' ? TO_FUNCTION : TO_CALLER),
  }));
  return present([...lines, resultLine(project, 'Returns', returns)]);
}

/** Each accessor's own text, unless it is `shownDoc`; then the keys and values, once each; then the results. */
export function propertyParameters(project: Project, property: Property, shownDoc: Doc | undefined): Line[] {
  const accessors = accessorsOf(property);
  const accessorLines = accessors.map(([kind, accessor]): Optional<Line> => {
    const doc = accessor.doc !== shownDoc && docOf(project, accessor.doc);
    const notes = accessor.since && accessor.since !== property.since ? [`Since ${accessor.since}.`] : [];
    return (doc || notes.length > 0) && { badges: [badge(kind)], doc, notes };
  });
  return present([
    ...accessorLines,
    ...keysAndValues(property).map((each) => keyOrValueLine(project, property, each)),
    ...accessors.map(([kind, { returns }]) =>
      resultLine(project, accessors.length > 1 ? `${kind} returns` : 'Returns', returns),
    ),
  ]);
}

/** A key or value of a property, and the accessors that have it. */
interface KeyOrValue {
  parameter: Parameter;
  isKey: boolean;
  kinds: AccessorKind[];
}

function keysAndValues(property: Property): KeyOrValue[] {
  const found = new Map<string, KeyOrValue>();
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

function keyOrValueLine(project: Project, property: Property, { parameter, isKey, kinds }: KeyOrValue): Line {
  const isRead = !isKey && kinds.includes('get');
  const isResult = isRead && property.get?.returnsValue;
  const isWritten = isKey || kinds.includes('set');
  const description = describe(project, parameter, isRead ? (isWritten ? BOTH_WAYS : TO_CALLER) : TO_FUNCTION);
  if (isResult && !isWritten) return { label: property.set ? 'get returns' : 'Returns', ...description };
  const isPartial = kinds.length < accessorsOf(property).length;
  return {
    name: parameter.name,
    badges: present([...badgesOf(parameter), isKey && badge('key'), isRead && !isWritten && badge('out')]),
    role: isResult ? 'set takes it, get returns it' : isPartial ? `${kinds.join()} only` : undefined,
    ...description,
  };
}

function badgesOf({ direction, optional }: Parameter): Badge[] {
  return present([direction !== 'in' && badge(direction), optional && badge('optional')]);
}

function resultLine(project: Project, label: string, returns: Return | undefined): Optional<Line> {
  if (!returns || (!returns.doc && printType(returns.type) === 'void')) return false;
  return { label, ...describe(project, returns, TO_CALLER) };
}

/** The doc of a parameter, result or field, and what its C type does not tell. `ownership` explains its `@move`. */
export function describe(project: Project, slot: Parameter | Return, ownership: string): { doc: Text; notes: Text[] } {
  const doc = docOf(project, slot.doc);
  const [, ...inner] = typesWithin(slot.type);
  const hidesTypes = slot.type.kind === 'error' || (slot.type.kind === 'builtin' && inner.length > 0);
  const notes = present<Text>([
    (hidesTypes || !doc) && typeNote(project, slot.type),
    slot.default && ['Default: ', valueText(slot.default), !('direction' in slot) && WHEN_DEFAULT, '.'],
    'direction' in slot && ownership !== TO_CALLER && callbackNote(project, slot),
    slot.move && ownership,
    inner.some(({ move }) => move) && 'It owns its contents.',
    'noUnused' in slot && slot.noUnused && 'The result must be used.',
  ]);
  return { doc, notes };
}

export function typeNote(project: Project, type: Type): Text {
  return ['Type: ', code(eolianCode(project, printType(type))), '.'];
}

/** C has three parameters for one callback. */
function callbackNote({ api }: Project, { name, type }: Parameter): Text {
  if (type.kind !== 'named' || api.get(type.name)?.kind !== 'function') return false;
  return ['It is called with ', code(`${name}_data`), ', which ', code(`${name}_free_cb`), ' releases in the end.'];
}

/** An expression as written, then its result where that reads differently: `1 << 3` = `8`. */
export function valueText({ text, literal, integer, kind }: Value): Text {
  const result = kind === 'char' ? literal : (integer ?? literal);
  const isLiteral = text !== undefined && /^(?:true|false|null|-?[\d.]+[a-z]{0,3}|".*"|'.*')$/i.test(text);
  const isOctal = text !== undefined && /^-?0\d/.test(text);
  const shown = isLiteral && !isOctal ? [text] : [...new Set([text, result])];
  return joined(present(shown).map(code), ' = ');
}
