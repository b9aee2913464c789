/**
 * A small TextMate grammar of C. It is many times quicker than Shiki's own, and tells a name that is being declared
 * from one that is being used, which decides what is linked. Each pattern is also a JavaScript one.
 */
import type { LanguageRegistration } from 'shiki/types';

const r = String.raw;
const ID = r`[A-Za-z_]\w*`;
const KEYWORDS = [
  'break|case|continue|default|do|else|for|goto|if|return|sizeof|switch|while',
  'auto|const|enum|extern|inline|register|restrict|static|struct|typedef|union|volatile',
].join('|');
const BUILTINS = r`void|char|short|int|long|float|double|signed|unsigned|bool|_Bool|[a-z][a-z0-9]*_t`;
/** The macros that EFL puts around a declarator. */
const ATTRIBUTES = r`EINA_(?:UNUSED|WARN_UNUSED_RESULT|ARG_NONNULL)|EFL_TRANSFER_OWNERSHIP|EO?API(?:_MAIN)?|EWAPI`;
/** A declarator comes after a type's last word or star. `a * b` is a product. */
const AFTER_TYPE = r`(?<=\w |\w \*|\*\*|\w\* )(?<!\breturn |\bcase |\belse |\bstruct |\benum |\bunion )`;

const word = (name: string, match: string): { name: string; match: string } => ({ name: `${name}.c`, match });

export const cGrammar: LanguageRegistration = {
  name: 'c',
  scopeName: 'source.c',
  aliases: ['h', 'c-signature'],
  repository: {},
  patterns: [
    word('comment.line.double-slash', '//.*'),
    { name: 'comment.block.c', begin: r`/\*`, end: r`\*/` },
    word('string.quoted', r`"(?:\\.|[^"\\])*"?|'(?:\\.\w*|[^'\\])'`),
    {
      match: r`(^#\s*\w+)(?:\s*(<[^<>]*>))?`,
      captures: { 1: { name: 'keyword.control.directive.c' }, 2: { name: 'string.quoted.c' } },
    },
    word('keyword.other', r`\b(?:${KEYWORDS})\b`),
    word('support.type.primitive', r`\b(?:${BUILTINS})\b`),
    word('storage.modifier.tag', r`\b(?:${ATTRIBUTES})\b`),
    word('constant.language', r`\b(?:NULL|true|false)\b`),
    word('constant.numeric', r`(?:\b\d|\B\.\d)(?:[eEpP][+-]\d|[\w.])*`),
    word('variable.other.slot', r`\b(?:(?<=\.|->)${ID}|${AFTER_TYPE}${ID}(?= *[,;=)[]| +(?:${ATTRIBUTES})\b))`),
    word('entity.name.constant', r`\b[A-Z][A-Z0-9_]+\b`),
    word('entity.name.function', r`\b${ID}(?= ?\((?!\*\w+\)\())`),
    word('entity.name.type', r`\b[A-Z]\w*`),
    word('variable.other.name', r`\b${ID}`),
  ],
};
