/** `eodoc/shiki`: the TextMate grammar, as a language for Shiki. */
export { eolianGrammar as default } from './render/highlight/eolian-grammar.ts';
