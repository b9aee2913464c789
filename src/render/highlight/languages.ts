import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { tokenizeC } from './c-tokenizer.ts';
import { eolianGrammar } from './eolian-grammar.ts';
import { cachingTokenizer, Grammars, plainTokenizer, type Tokenizer } from './tokenizer.ts';

// Our own patterns need no translating from Oniguruma's dialect.
const own = new Grammars(createJavaScriptRegexEngine({ regexConstructor: (source) => new RegExp(source, 'dg') }));
let bundled: Grammars | undefined;

const tokenizeEolian = cachingTokenizer(own.load(eolianGrammar.name, [eolianGrammar]));
const tokenizers = new Map<string, Tokenizer>([
  ...['eolian', 'eo', 'eot'].map((name) => [name, tokenizeEolian] as const),
  ...['c', 'h', 'c-signature'].map((name) => [name, tokenizeC] as const),
]);

export function tokenizerOf(language: string): Tokenizer | undefined {
  return tokenizers.get(language.toLowerCase());
}

/** Loads the languages of Shiki that have these names or aliases. Other names are left as plain text. */
export async function loadLanguages(names: Iterable<string>): Promise<void> {
  const missing = [...new Set(Array.from(names, (name) => name.toLowerCase()))].filter((name) => !tokenizerOf(name));
  if (missing.length === 0) return;
  const { bundledLanguagesInfo } = await import('shiki/langs');
  for (const name of missing) {
    const info = bundledLanguagesInfo.find(({ id, aliases }) => id === name || aliases?.includes(name));
    if (!info) continue;
    const { default: registrations } = await info.import();
    bundled ??= new Grammars(createJavaScriptRegexEngine({ forgiving: true }));
    tokenizers.set(name, plainTokenizer(bundled.load(info.id, registrations)));
  }
}
