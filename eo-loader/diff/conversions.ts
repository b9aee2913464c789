/** A method can turn into a property's accessor, or back, and stay the same C function. */
import { accessorsOf, callablesOf, membersOf } from '../model/members.ts';
import type { AccessorKind, Declaration, Member, Method, Property } from '../model/types.ts';
import { breaks, code, isReason, keeps, mapPair, type Pair } from './findings.ts';
import { ACCESSOR_NAMES, compareMethods, type FunctionContext } from './functions.ts';
import type { Reason } from './types.ts';

/** Finds the member of `owner` that has the C function `cName`, and is of the other kind than `member`. */
export function counterpartOf(owner: Declaration, member: Member, cName: string): Member | undefined {
  return membersOf(owner).find(
    (other) => other.kind !== member.kind && callablesOf(other).some((each) => each.cName === cName),
  );
}

/** Explains what became of each C function of `member`. `owner` is the newer version of its class. */
export function compareConverted(context: FunctionContext, member: Member, owner: Declaration): Reason[] {
  return functionsOf(member).flatMap((before) => {
    const other = counterpartOf(owner, member, before.method.cName);
    const after = other && functionsOf(other).find(({ method }) => method.cName === before.method.cName);
    if (after) return compareFunctions(context, { before, after });
    return before.accessor ? [breaks(`Loses its ${ACCESSOR_NAMES[before.accessor]}.`)] : [];
  });
}

/** Returns the property with only those accessors that are (or are not) methods in `other`, its class on the other side. */
export function withAccessors(property: Property, other: Declaration, areMethods: boolean): Property {
  const [get, set] = [property.get, property.set].map((accessor) =>
    accessor && Boolean(counterpartOf(other, property, accessor.cName)) === areMethods ? accessor : undefined,
  );
  return { ...property, get, set };
}

/** A method, or an accessor written as the method that has the same prototype. */
interface CFunction {
  method: Method;
  accessor?: AccessorKind;
}

function functionsOf(member: Member): CFunction[] {
  if (member.kind !== 'property') return member.kind === 'method' ? [{ method: member }] : [];
  return accessorsOf(member).map(([kind, accessor]) => {
    const { keys, values, returnsValue, returns } = accessor;
    const passed = kind === 'set' ? values : values.map((value) => ({ ...value, direction: 'out' as const }));
    const method: Method = {
      ...accessor,
      kind: 'method',
      name: member.name,
      beta: member.beta,
      static: member.static,
      const: kind === 'get' && !member.static ? true : undefined,
      params: returnsValue ? keys : [...keys, ...passed],
      returns: returnsValue ? values[0] : returns,
    };
    return { method, accessor: kind };
  });
}

function compareFunctions(context: FunctionContext, { before, after }: Pair<CFunction>): Reason[] {
  // A getter's values may be NULL without `@optional`, so the tag tells nothing about an output here.
  const methods = mapPair({ before, after }, ({ method }) => ({
    ...method,
    params: method.params.map((each) => (each.direction === 'out' ? { ...each, optional: undefined } : each)),
  }));
  const reasons = compareMethods(context, methods).filter(isReason);
  if (after.method.beta && !before.method.beta) reasons.push(breaks(`${code(after.method.cName)} is now beta.`));
  const subject = before.accessor ? `Its ${ACCESSOR_NAMES[before.accessor]}` : 'It';
  const role = after.accessor ? `the ${ACCESSOR_NAMES[after.accessor]} of the property` : 'the method';
  const verdict = reasons.some(({ incompatible }) => incompatible)
    ? 'The C name stays.'
    : 'This is compatible for C, but bindings see another name.';
  return [keeps(`${subject} is now ${role} ${code(after.method.name)}. ${verdict}`), ...reasons];
}
