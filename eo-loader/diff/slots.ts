/** Compares types and ownership. A change inside a named type is reported on that type's declaration. */
import type { Api } from '../model/api.ts';
import { printType } from '../model/print.ts';
import type { Type } from '../model/types.ts';
import { breaks, code, compareFlag, keeps, mapPair, type Apis, type Pair } from './findings.ts';
import { inherits } from './hierarchy.ts';
import type { Reason } from './types.ts';

/** Who reads the value: the API (`input`), its user (`result`, or `output` if it comes through a pointer), or either. */
export type Flow = 'input' | 'result' | 'output' | 'both';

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
  /** The declaration that it names, unless it is a pointer to one. */
  named?: string;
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
  const constFits = flow === (after.isConst ? 'input' : 'result');
  if (before.core !== after.core) {
    const relation =
      before.isConst === after.isConst || constFits ? fittingRelation(apis, { before, after }, flow) : '';
    return [relation ? keeps(`${change}, ${relation}, which is compatible for C.`) : breaks(`${change}.`)];
  }
  const isPointer = [slots.before, slots.after].some(({ cType }) => cType?.includes('*'));
  if (before.isConst === after.isConst || (!isPointer && (flow === 'input' || flow === 'result'))) {
    return [keeps(`${change}, which is the same to C.`)];
  }
  return [constFits ? keeps(`${change}, which still fits every caller.`) : breaks(`${change}.`)];
}

/** Every class is `Eo` to C, so an input may widen to an ancestor, and a result may narrow to a subclass. */
function fittingRelation({ after: api }: Apis, shapes: Pair<Shape>, flow: Flow): string | undefined {
  const { before, after } = mapPair(shapes, ({ named }) => named);
  if (!before || !after || flow === 'both') return undefined;
  if (flow === 'input') return inherits(api, before, after) ? 'its ancestor' : undefined;
  return inherits(api, after, before) ? 'its subclass' : undefined;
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
      const core = aliased + spell(api, type) + stars;
      return { core, isConst: isConst || isString, named: type.kind === 'named' && !stars ? type.name : undefined };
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
