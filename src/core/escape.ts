const SPECIAL = /[&<>"']/;
const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&#39;'],
]);

/** Makes text safe in HTML or XML, as content or as a quoted attribute. */
export function escapeHtml(text: string): string {
  // Most text has nothing to escape, and testing is much quicker than replacing.
  return SPECIAL.test(text) ? text.replace(/[&<>"']/g, (character) => ENTITIES.get(character) ?? character) : text;
}
