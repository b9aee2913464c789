import { characterEntitiesHtml4 } from 'character-entities-html4';

/** Doxygen writes each entity of HTML 4 as an empty element of the same name, except for these. */
const ENTITY_NAMES = new Map([
  ['nonbreakablespace', 'nbsp'],
  ['registered', 'reg'],
  ['trademark', 'trade'],
  ['tm', 'trade'],
  ['imaginary', 'image'],
]);

/** The character that an element such as `<ndash/>` stands for. */
export function characterOf(element: string): string | undefined {
  const name = ENTITY_NAMES.get(element) ?? element.replace(/umlaut$/, 'uml');
  return Object.hasOwn(characterEntitiesHtml4, name) ? characterEntitiesHtml4[name] : undefined;
}

/** The characters of an emoji, which Doxygen gives as `&#x1f604;`. */
export function emojiOf(references: string): string {
  const codes = Array.from(references.matchAll(/&#x([0-9a-f]{1,5});/gi), ([, digits = '']) => parseInt(digits, 16));
  return codes.map((code) => String.fromCodePoint(code).toWellFormed()).join('');
}
