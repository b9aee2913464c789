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
  ['success', 'tip'],
  ['help', 'tip'],
  ['hint', 'tip'],
  ['attention', 'important'],
  ['alert', 'warning'],
  ['warn', 'warning'],
  ['danger', 'caution'],
  ['error', 'caution'],
  ['failure', 'caution'],
  ['bug', 'caution'],
]);

/** The kind of box that a writer's word asks for, if any. */
export function calloutKind(word: string): string | undefined {
  const lower = word.toLowerCase();
  return LABELS.has(lower) ? lower : SYNONYMS.get(lower);
}

/** A title takes the place of `Note`. Other kinds keep their word, so that not only the colour tells them apart. */
export function calloutLabel(kind: string, title?: string): string {
  const label = LABELS.get(kind) ?? 'Note';
  if (!title) return label;
  return kind === 'note' || title.toLowerCase().startsWith(label.toLowerCase()) ? title : `${label}: ${title}`;
}
