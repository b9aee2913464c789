/**
 * The TextMate grammar of Eolian, from EFL 1.18 on. It also reads a lone member or type, as signatures show them.
 *
 * Eolian's keywords are contextual, so the rules follow the blocks of the language. No rule includes itself, which
 * bounds the stack on any input. Each pattern means the same to Oniguruma and to JavaScript.
 */
import type { LanguageRegistration } from 'shiki/types';

type Rule = LanguageRegistration['patterns'][number];

const r = String.raw;
const ID = r`[A-Za-z_]\w*`;
const NAME = r`${ID}(?:\.${ID})*`;
const TAGS = r`(?:\s*@\w+(?:\s*\(\s*\w+\s*\))?){0,8}`;
const BUILTINS = [
  r`u?(?:byte|short|long|llong|intptr|int(?:8|16|32|64|128)?)|char|float|double|bool|void|void_ptr|s?size|ptrdiff|time`,
  'm?string|stringshare|strbuf|binbuf|event|any_value(?:_ref|_ptr)?|generic_value|__undefined_type',
  '__builtin_(?:event|free)_cb|(?:in|static_|terminated_)?array|(?:in)?list|hash|iterator|accessor|future|promise',
  '(?:rw_)?slice',
].join('|');

const scope = (name: string): { name: string } => ({ name: `${name}.eolian` });
const word = (name: string, match: string): Rule => ({ match, ...scope(name) });
const include = (...names: string[]): Rule[] => names.map((name) => ({ include: `#${name}` }));
const KEYWORD = scope('keyword.other');
const MEMBER = scope('entity.name.function.member');

/** A keyword and its braces, which may open on the next line. */
function section(keywords: string, patterns: Rule[]): Rule {
  return {
    begin: r`\b(?:${keywords})\b(?=${TAGS}\s*(?:\{|$|/[/*]))`,
    beginCaptures: { 0: KEYWORD },
    end: r`\}`,
    patterns: [...include('trivia'), ...patterns],
  };
}

/** A keyword, tags and a name, then the rest of a declaration. */
function declaration(keywords: string, end: string, patterns: Rule[]): Rule {
  return {
    begin: r`\b(${keywords})\b(${TAGS})\s*\b(${NAME})`,
    beginCaptures: { 1: scope('storage.type'), 2: { patterns: include('tag') }, 3: scope('entity.name.type.declared') },
    end,
    patterns: [...include('trivia'), ...patterns],
  };
}

function method(begin: string): Rule {
  return { begin, beginCaptures: { 0: MEMBER }, end: r`\}`, patterns: include('trivia', 'function', 'type') };
}

/** `keyword: word;`, where the word is a name in C. */
function setting(keywords: string): Rule {
  return { match: r`\b(${keywords})\s*:\s*(?:(null)\b|\w+)`, captures: { 1: KEYWORD, 2: scope('constant.language') } };
}

const doc: Rule = {
  begin: r`\[\[`,
  end: r`\]\]`,
  ...scope('comment.block.documentation'),
  patterns: [
    { match: r`\\(?:\]\]|[@$])` },
    word('keyword.other.documentation', r`@since [\w.]+|\b(?:Note|Warning|Remark|TODO):(?= )`),
    word('entity.name.reference', r`@(?:\.?${NAME}|\[\.?${NAME}(?:,${ID})*\])`),
    word('markup.inline.raw', r`\$(?:${ID}|\[(?:\\\]\]|\\.|[^\]\\])*(?:\](?!\]))?)`),
  ],
};

const repository: Record<string, Rule> = {
  tag: { match: r`(@\w+)(?:(?<=@c_name|@free)\s*\(\s*\w+\s*\))?`, captures: { 1: scope('storage.modifier.tag') } },
  trivia: {
    patterns: [
      doc,
      word('comment.line.double-slash', '//.*'),
      { begin: r`/\*`, end: r`\*/`, ...scope('comment.block') },
    ],
  },
  expression: {
    patterns: [
      word('string.quoted', r`"(?:\\.|[^"\\])*"?|'(?:\\.\w*|[^'\\])'`),
      word('constant.numeric', r`(?:\b\d|\B\.\d)(?:[eEpP][+-]\d|[\w.])*`),
      word('constant.language', r`\b(?:true|false|null)\b`),
      word('entity.name.type', r`\b${NAME}`),
    ],
  },
  type: {
    patterns: [
      word('storage.modifier', r`\b(?:const|ptr|error|own|free|ref|legacy)(?=\s*\()`),
      word('support.type.primitive', r`\b(?:${BUILTINS})\b(?!\.)`),
      ...include('tag', 'expression'),
    ],
  },
  slot: {
    patterns: [word('variable.other.slot', r`\b${ID}(?:,${ID})*(?=${TAGS}\s*:)`), ...include('type')],
  },
  function: {
    patterns: [
      section('params|keys|values', include('slot')),
      word('keyword.other', r`\breturn(?=\s*:)`),
      setting('legacy|eo'),
    ],
  },
  property: {
    begin: r`(@property)\s+(${ID})`,
    beginCaptures: { 1: KEYWORD, 2: MEMBER },
    end: r`\}`,
    patterns: [section('get|set', include('function', 'type')), ...include('trivia', 'function', 'type')],
  },
  overrides: {
    patterns: [
      word('keyword.other', r`\bclass\.(?:con|de)structor\b`),
      {
        begin: r`(?:\B\.|\b)${NAME}`,
        beginCaptures: { 0: scope('entity.name.function') },
        end: r`[;}]`,
        patterns: [
          { match: r`\b([gs]et)\b(${TAGS})\s*;`, captures: { 1: KEYWORD, 2: { patterns: include('tag') } } },
          ...include('trivia', 'tag'),
        ],
      },
      ...include('tag'),
    ],
  },
  sections: {
    patterns: [
      section('methods', [...include('property'), method(r`\b${ID}`)]),
      section('events|parts', [
        { begin: ':', end: r`;|(?=\})`, patterns: include('trivia', 'type') },
        word('variable.other.slot', r`\b${ID}(?:,${ID})*`),
        ...include('tag'),
      ]),
      section('implements|constructors', include('overrides')),
      section('composite', include('type')),
    ],
  },
  declarations: {
    patterns: [
      word('keyword.control.directive', r`#version\b`),
      {
        match: r`\b(import|parse)\s+(${ID})`,
        captures: { 1: scope('keyword.control.import'), 2: scope('entity.name.namespace.import') },
      },
      declaration('class|abstract|mixin|interface', r`\}`, [
        word('keyword.other', r`\b(?:extends|implements|requires|composites)\b`),
        {
          begin: r`\{`,
          end: r`(?=\})`,
          patterns: [setting('(?:c|event_c|eo|event|legacy)_prefix|data'), ...include('trivia', 'sections')],
        },
        word('entity.name.type', r`\b${NAME}`),
      ]),
      declaration('enum', r`\}`, [
        setting('legacy'),
        { begin: '=', end: r`(?=[,}])`, patterns: include('trivia', 'expression') },
        word('variable.other.slot', r`\b${ID}`),
      ]),
      declaration('struct', r`[;}]`, [{ begin: r`\{`, end: r`(?=\})`, patterns: include('trivia', 'slot') }]),
      declaration('function', r`\}`, include('function', 'type')),
      declaration('type|const|var|error', ';', include('type')),
    ],
  },
  // Outside a class, only a brace tells a method from a type, and only `=` an enum's field.
  fragments: {
    patterns: [
      ...include('sections', 'property', 'function'),
      method(r`\b${ID}(?=${TAGS}\s*\{)`),
      word('variable.other.slot', r`\b${ID}(?=\s*=(?!=))`),
      ...include('slot'),
    ],
  },
};

export const eolianGrammar: LanguageRegistration = {
  name: 'eolian',
  displayName: 'Eolian',
  scopeName: 'source.eolian',
  aliases: ['eo', 'eot'],
  fileTypes: ['eo', 'eot'],
  patterns: include('trivia', 'declarations', 'fragments'),
  repository,
};
