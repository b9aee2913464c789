import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { cGrammar } from './c-grammar.ts';
import { eolianGrammar } from './eolian-grammar.ts';
import { cachingTokenizer, Grammars, plainTokenizer, type Tokenizer } from './tokenizer.ts';

// Our own patterns need no translating from Oniguruma's dialect.
const own = new Grammars(createJavaScriptRegexEngine({ regexConstructor: (source) => new RegExp(source, 'dg') }));
let bundled: Grammars | undefined;

const tokenizers = new Map<string, Tokenizer>();
for (const grammar of [eolianGrammar, cGrammar]) {
  const tokenizer = cachingTokenizer(own.load(grammar.name, [grammar]));
  for (const name of [grammar.name, ...(grammar.aliases ?? [])]) tokenizers.set(name, tokenizer);
}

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
