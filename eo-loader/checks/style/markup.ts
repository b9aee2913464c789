import { countBelow } from '../../source/source-file.ts';
import { ERA } from '../era.ts';
import type { Rule } from '../rule.ts';
import { proseOf } from './sentences.ts';
import { atWord } from './words.ts';

/** Markup of other languages. Each pattern is tried on the words of a passage, joined by spaces. */
const FOREIGN_MARKUP = [
  {
    name: "Markdown's bold",
    pattern: /(?<![\w*])\*\*[^\s*](?:[^*]{0,200}[^\s*])?\*\*(?![\w*])/g,
    hint: "Remove the stars, or start the paragraph with 'Note: ' or 'Warning: '.",
  },
  {
    name: "Markdown's link",
    pattern: /(?<![\w\]])\[[^[\]]{1,200}\]\([^\s()]{0,200}[./][^\s()]{1,200}\)/g,
    hint: "Write the address alone, or refer to a name as '@Class.member'.",
  },
  { name: "Markdown's strike-through", pattern: /~~[^~]{1,200}~~/g, hint: 'Remove the text, or the tildes.' },
  { name: 'A backtick', pattern: /`[^`]{1,200}`/g, hint: "Write code as '$word' or '$[any text]'." },
  {
    name: 'HTML',
    pattern: /<(a|b|i|u|p|em|strong|code|tt|pre|ul|ol|li)\b[^<>]{0,200}>.{0,500}?<\/\1>|<br ?\/?>/gi,
    hint: "Remove the tags. Write code as '$[any text]', and end a paragraph with a blank line.",
  },
];

export const markup: Rule = {
  code: 'style-markup',
  since: ERA.v1_18,
  start: () =>
    function* (subject) {
      for (const { words } of proseOf(subject)) {
        if (!words.some(({ text }) => /[*`<~]|\]\(/.test(text))) continue;
        // Code is meant to show as typed.
        const texts = words.map(({ text }) => text.replace(/\$\[[^\]]*\]?/g, (code) => '$'.repeat(code.length)));
        let end = 0;
        const starts = texts.map(({ length }) => (end += length + 1) - length - 1);
        for (const { name, pattern, hint } of FOREIGN_MARKUP) {
          for (const { index } of texts.join(' ').matchAll(pattern)) {
            const word = words[countBelow(starts, index + 1) - 1];
            if (word) yield { ...atWord(word), message: `${name} is not markup in a doc, and shows as typed`, hint };
          }
        }
      }
    },
};
