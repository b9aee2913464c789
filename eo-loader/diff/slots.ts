/** Compares types and ownership. A change inside a named type is reported on that type's declaration. */
import type { Api } from '../model/api.ts';
import { printType } from '../model/print.ts';
import type { Type } from '../model/types.ts';
import { breaks, code, compareFlag, keeps, mapPair, type Apis, type Pair } from './findings.ts';
import type { Reason } from './types.ts';

/** Who reads the value: the API (`input`), its user (`result`), or either. */
export type Flow = 'input' | 'result' | 'both';

export interface Typed {
  type: Type;
  cType?: string;
  byRef?: true;
  move?: true;
}

/** A type as C sees it, with aliases resolved. */
interface Shape {
  core: string;
  isConst: boolean;
}

/** The builtin types that can also be written as a declared type, or as a pointer to another. */
const SPELLINGS = new Map([
  ['string', 'char*'],
  ['mstring', 'char*'],
  ['void_ptr', 'void*'],
  ['any_value', 'Eina_Value'],
  ['any_value_ref', 'Eina_Value*'],
  ['binbuf', 'Eina_Binbuf*'],
  ['strbuf', 'Eina_Strbuf*'],
  ['event', 'Efl_Event*'],
]);

/** Compares two versions of a slot. `subject` names it in messages, such as ``parameter `size` `` or `the result`. */
export function compareSlots(apis: Apis, slots: Pair<Typed>, subject: string, flow: Flow): Reason[] {
  return [
    ...compareTypes(apis, slots, subject, flow),
    ...compareFutures(slots, subject),
    ...compareFlag(
      slots.before.move,
      slots.after.move,
      breaks(`Ownership of ${subject} now passes on (\`@move\`).`),
      breaks(`Ownership of ${subject} no longer passes on (\`@move\`).`),
    ),
  ];
}

function compareTypes(apis: Apis, slots: Pair<Typed>, subject: string, flow: Flow): Reason[] {
  const written = mapPair(slots, ({ type, byRef }) => printType(type) + (byRef ? ' @by_ref' : ''));
  if (written.before === written.after) return [];
  const change = `The type of ${subject} changes from ${code(written.before)} to ${code(written.after)}`;
  const before = shapeOf(apis.before, slots.before);
  const after = shapeOf(apis.after, slots.after);
  if (before.core !== after.core) return [breaks(`${change}.`)];
  const isPointer = [slots.before, slots.after].some(({ cType }) => cType?.includes('*'));
  if (before.isConst === after.isConst || (!isPointer && flow !== 'both')) {
    return [keeps(`${change}, which is the same to C.`)];
  }
  const stillFits = flow === (after.isConst ? 'input' : 'result');
  return [stillFits ? keeps(`${change}, which still fits every caller.`) : breaks(`${change}.`)];
}

/** `future` is the only builtin type whose C type differs between EFL releases. */
function compareFutures(slots: Pair<Typed>, subject: string): Reason[] {
  const { before, after } = mapPair(slots, ({ type, cType }) =>
    type.kind === 'builtin' && type.name === 'future' ? cType?.match(/\w+_\w+/)?.[0] : undefined,
  );
  if (!before || !after || before === after) return [];
  return [breaks(`The C type of ${subject} changes from ${code(before)} to ${code(after)}.`)];
}

function shapeOf(api: Api, slot: Typed): Shape {
  const seen = new Set<string>();
  let { type } = slot;
  let stars = slot.byRef ? '*' : '';
  let isConst = false;
  for (;;) {
    isConst ||= type.const === true;
    const named = type.kind === 'named' && !seen.has(type.name) ? api.get(type.name) : undefined;
    if (type.kind === 'pointer') {
      stars += '*';
      type = type.target;
    } else if (named?.kind === 'alias' && !named.extern && named.cType !== undefined) {
      seen.add(named.name);
      type = named.type;
    } else {
      // A function type takes three C parameters, and an alias of it one.
      const aliased = named?.kind === 'function' && seen.size > 0 ? 'alias of ' : '';
      const isString = type.kind === 'builtin' && type.name === 'string';
      return { core: aliased + spell(api, type) + stars, isConst: isConst || isString };
    }
  }
}

/** Writes a type for comparison, without `const`. The item types of a container are included, although C hides them. */
function spell(api: Api, type: Type): string {
  switch (type.kind) {
    case 'builtin': {
      // A container holds pointers, whether or not that is written.
      const elements = type.arguments?.map(
        (element) => spell(api, element.kind === 'pointer' ? element.target : element) + (element.move ? ' @move' : ''),
      );
      return SPELLINGS.get(type.name) ?? `${type.name}${elements ? `<${elements.join()},${type.length ?? ''}>` : ''}`;
    }
    case 'named':
      return api.get(type.name)?.cName ?? type.name.replaceAll('.', '_');
    case 'pointer':
      return `${spell(api, type.target)}*`;
    case 'error':
      return 'Eina_Error';
  }
}
