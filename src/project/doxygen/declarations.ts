/** Puts C declarations together from the pieces in Doxygen's XML, without the macros that only export or annotate. */
import type { CEntry, EntryKind, TypeUse } from './types.ts';
import { childNamed, childrenNamed, childText, rawText, type XmlElement } from './xml.ts';

const ARGUMENTS = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
const MACRO = /^(?:_*[A-Z][A-Z0-9_]*|__attribute__|__declspec)(?!\w)/;
const ANNOTATION =
  /API|EXPORT|IMPORT|CALL$|DECL|EXTERN|PUBLIC|PUBFUN|PUBVAR|INLINE|DEPRECATED|UNUSED|NONNULL|^__attribute__|^__declspec/;
/** A word or a sign. A macro has its arguments with it, but the brackets in `BOOL (CALL *)` are a function pointer's. */
const TYPE_PART = new RegExp(
  String.raw`(?=\w*(?:${ANNOTATION.source}))[A-Z0-9_]+ ?(?!\( ?\*)${ARGUMENTS}|\w+(?: ?(?!\([\w ]*\*)${ARGUMENTS})?|[^\w ]`,
  'g',
);
/** Macros that stand for a keyword are a part of the type. */
const KEYWORD_MACRO = /(?:^|_)(?:CONST|UNSIGNED|SIGNED|COMPLEX|VOLATILE|ATOMIC|STRUCT)$/;
const STORAGE = /^(?:static|extern|_*inline_*)$/;
const QUALIFIER = /^(?:const|volatile|restrict|\W)$/;

export interface Declared {
  kind: EntryKind;
  declaration: string;
  uses: TypeUse[];
  /** A macro or an attribute marks it as deprecated. */
  deprecated: boolean;
}

/** Describes a `<memberdef>`. It gives nothing for a kind that C does not have. */
export function declarationOf(member: XmlElement, name: string): Declared | undefined {
  const writtenType = childText(member, 'type');
  const writtenSuffix = childText(member, 'argsstring');
  const type = withoutAnnotations(writtenType);
  const made = (kind: EntryKind, declaration: string, uses: TypeUse[] = []): Declared => {
    const around = `${writtenType} ${writtenSuffix.slice(parameterListOf(writtenSuffix).length)}`;
    const deprecated = /DEPRECATED|\(\( ?_*deprecated/.test(around);
    return { kind, declaration, uses, deprecated: deprecated && kind !== 'typedef' && kind !== 'callback' };
  };
  switch (member.attributes['kind']) {
    case 'define':
      return made('macro', macroOf(member, name));
    case 'enum':
      return made('enum', '');
    case 'function': {
      const { static: isStatic, inline } = member.attributes;
      const storage = (isStatic === 'yes' ? 'static ' : '') + (inline === 'yes' ? 'inline ' : '');
      const parameters = parameterListOf(writtenSuffix);
      // The parameters of a function that returns a function pointer go inside that pointer's brackets.
      const text = type.includes('(*)') ? declare(type, name + parameters, '') : declare(type, name, parameters);
      const taken = childrenNamed(member, 'param').map((each) => use('Taken by', childText(each, 'type')));
      return made('function', `${storage}${text};`, [...taken, use('Returned by', type)]);
    }
    case 'typedef': {
      const text = `typedef ${declare(type, name, writtenSuffix)};`;
      if (!writtenSuffix.includes('(')) return made('typedef', text, [use('Aliased by', type)]);
      return made('callback', text, [use('Taken by', writtenSuffix), use('Returned by', type)]);
    }
    case 'variable': {
      const width = childText(member, 'bitfield');
      const text = declare(type, name, writtenSuffix) + (width && ` : ${width}`);
      return made('variable', `${text}${valueOf(member, ' ')};`, [use('Held by', `${type} ${writtenSuffix}`)]);
    }
    default:
      return undefined;
  }
}

/** Doxygen takes the field `Callback get EINA_ARG_NONNULL(1)` for a function that is named after the macro. */
export function realFieldName({ kind, name, declaration }: CEntry): string {
  const isMistaken = kind === 'function' && MACRO.test(name) && ANNOTATION.test(name);
  return (isMistaken && /(\w+) \w+\(/.exec(declaration)?.[1]) || name;
}

/** Such as `A = 1`. */
export function enumValueOf(value: XmlElement, name: string): string {
  return name + valueOf(value, ' ').replace(/\s+/g, ' ');
}

function use(role: TypeUse['role'], type: string): TypeUse {
  return { role, type };
}

function macroOf(member: XmlElement, name: string): string {
  const parameters = childrenNamed(member, 'param').map((each) => childText(each, 'defname'));
  const head = `#define ${name}${parameters.length > 0 ? `(${parameters.join(', ')})` : ''}`;
  return head + valueOf(member, rawText(childNamed(member, 'initializer')).trim().includes('\n') ? ' \\\n    ' : ' ');
}

function valueOf(member: XmlElement, separator: string): string {
  const value = rawText(childNamed(member, 'initializer')).trim();
  return value && separator + value.replace(/(?<![ \t])[ \t]+\\$/gm, ' \\').replaceAll('\n \\\n', '\n');
}

/** The brackets after a function's name, without the attributes that follow them. */
function parameterListOf(suffix: string): string {
  let depth = 0;
  for (let at = 0; at < suffix.length; at++) {
    if (suffix[at] === '(') depth++;
    else if (suffix[at] === ')' && --depth === 0) return suffix.slice(0, at + 1);
  }
  return suffix;
}

/** `EAPI const char *` gives `const char *`, and `MY_EXPORT(int)` gives `int`. A macro that may be the type stays. */
function withoutAnnotations(type: string): string {
  const parts = (type.replace(/(?:\w+::)*@\d+/g, '{ ... }').match(TYPE_PART) ?? []).filter(
    (part) => !STORAGE.test(part),
  );
  const isMacro = (part: string, at: number): boolean =>
    MACRO.test(part) && !KEYWORD_MACRO.test(part) && !/^(?:struct|union|enum)$/.test(parts[at - 1] ?? '');
  const isAnnotation = (part: string): boolean => MACRO.test(part) && ANNOTATION.test(part.replace(/ ?\(.*/, ''));
  const bracket = parts.indexOf('(');
  // What follows a bracket belongs to a function pointer.
  const [head, tail] = bracket === -1 ? [parts, []] : [parts.slice(0, bracket), parts.slice(bracket)];
  const namesType = (part: string): boolean => !QUALIFIER.test(part) && !KEYWORD_MACRO.test(part);
  let kept = head.filter((part, at) => !isMacro(part, at));
  if (!kept.some(namesType)) kept = head.filter((part) => !isAnnotation(part));
  if (!kept.some(namesType)) {
    const wrapper = head.findLast((part) => part.endsWith(')')) ?? head.findLast(isAnnotation);
    kept = head.flatMap((part) =>
      part === wrapper ? part.replace(/^\w+ ?\((.*)\)$/, '$1') : isAnnotation(part) ? [] : part,
    );
  }
  return tidy([...kept, ...tail].join(' ').replaceAll('. . .', '...').replaceAll(' : : ', '::'));
}

/** Doxygen writes a function pointer's type as `int(*` with `)(void)` after the name, or as `int(*)` with `(void)`. */
function declare(type: string, name: string, suffix: string): string {
  const pointer = suffix.startsWith(')') ? null : /\([\w ]*\*[\w* ]*(?=\))/.exec(type);
  const at = pointer ? pointer.index + pointer[0].length : type.length;
  return tidy(`${type.slice(0, at)} ${name}${type.slice(at)}${suffix}`);
}

/** Spaces a declaration as C programmers do: `char *(*f)(int a, ...)`. */
function tidy(text: string): string {
  return text
    .replace(/([*(]) +| +(?=[),[\]])|(\)) +(?=\()/g, '$1$2')
    .replace(/(\w)(?=\*[\w*(),]|\*$|\(\*)|(,)(?! )/g, '$1$2 ')
    .trim();
}
