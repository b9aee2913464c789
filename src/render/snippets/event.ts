import { declare, pointerTo } from '../../../eo-loader/c/types.ts';
import type { Api } from '../../../eo-loader/model/api.ts';
import { namesWithin } from '../../../eo-loader/model/members.ts';
import type { Class, Event, Type } from '../../../eo-loader/model/types.ts';
import { BETA_MACRO } from '../../core/words.ts';
import { isPublic } from '../../project/headers/header-of.ts';
import type { Project } from '../../project/project.ts';
import { setupFor, snippetStart } from './setup.ts';

const WIDTH = 80;

/** C code that subscribes to an event on an object of `cls`. It compiles as it stands, once the header is included. */
export function eventSnippet(project: Project, owner: Class, event: Event, cls = owner): string {
  const name = event.name.replaceAll(',', '_');
  const payload = event.type?.kind === 'named' || event.type?.kind === 'pointer' ? namesWithin(event.type) : [];
  const classes = [cls.name, owner.name];
  const countHeaders = (names: string[]): number => setupFor(project, names).headers.length;
  // No header declares a type that is not public. A further header for the type alone may clash with the page's own.
  const isTyped =
    payload.every((each) => isPublic(project, each)) &&
    countHeaders([...classes, ...payload]) <= Math.max(1, countHeaders(classes));
  const info = isTyped ? infoType(project.api, event) : 'const void *';
  const isObject = event.type?.kind === 'named' && project.api.getClass(event.type.name) !== undefined;
  const elsewhere = isTyped ? [] : setupFor(project, payload).headers;
  const macros = [...(event.beta ? [BETA_MACRO] : []), ...(event.scope === 'protected' ? [owner.cProtectedMacro] : [])];
  const call = ['   efl_event_callback_add(obj,', `${event.cName},`, `_on_${name}, NULL);`];
  return [
    ...snippetStart(setupFor(project, [...classes, ...(isTyped ? payload : [])], macros)),
    'static void',
    `_on_${name}(void *data EINA_UNUSED, const Efl_Event *event${info ? '' : ' EINA_UNUSED'})`,
    '{',
    ...(isObject ? ['   /* To use this object after the callback returns, keep it with efl_ref(). */'] : []),
    ...elsewhere.map((header) => `   /* The type of the payload is declared in <${header}>. */`),
    info ? `   ${declare(info, 'info')} EINA_UNUSED = event->info;` : '   /* This event has no payload. */',
    '}',
    '',
    'void',
    `subscribe_to_${name}(Eo *obj)`,
    '{',
    call.join(' ').length <= WIDTH ? call.join(' ') : `${call[0]} ${call[1]}\n${' '.repeat(26)}${call[2]}`,
    '}',
  ].join('\n');
}

/**
 * The C type of `event->info`. What is a pointer already (an object, string or container) arrives as it is;
 * any other value arrives as a pointer to const.
 */
export function infoType(api: Api, { type, cType }: Event): string | undefined {
  if (!type || !cType) return undefined;
  if (isPointer(api, type, cType)) return cType;
  return pointerTo(cType.startsWith('const ') ? cType : `const ${cType}`);
}

/** A typedef can hide the star. */
function isPointer(api: Api, type: Type, cType: string): boolean {
  const seen = new Set<string>();
  let current: { type: Type; cType?: string } = { type, cType };
  while (!current.cType?.endsWith('*')) {
    if (current.type.kind !== 'named' || seen.has(current.type.name)) return false;
    seen.add(current.type.name);
    const target = api.get(current.type.name);
    if (target?.kind !== 'alias') return target?.kind === 'function';
    current = target;
  }
  return true;
}
