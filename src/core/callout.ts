const LABELS = new Map([
  ['note', 'Note'],
  ['remark', 'Remark'],
  ['tip', 'Tip'],
  ['important', 'Important'],
  ['warning', 'Warning'],
  ['caution', 'Caution'],
  ['todo', 'To do'],
]);

const SYNONYMS = new Map([
  ['info', 'note'],
  ['help', 'tip'],
  ['hint', 'tip'],
  ['attention', 'important'],
  ['alert', 'warning'],
  ['danger', 'caution'],
]);

/** The kind of box that a writer's word asks for, if any. */
export function calloutKind(word: string): string | undefined {
  const lower = word.toLowerCase();
  return LABELS.has(lower) ? lower : SYNONYMS.get(lower);
}

export function calloutLabel(kind: string): string {
  return LABELS.get(kind) ?? 'Note';
}
