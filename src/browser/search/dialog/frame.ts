import { IS_ON_DISK } from '../../page/disk.ts';
import { element } from './element.ts';

export type Frame = ReturnType<typeof buildFrame>;

const TIPS: [label: string, advice: string, ...examples: string[]][] = [
  ['Words', 'Say what you want to do, such as', 'read a file'],
  ['Names', 'Eolian or C, whole or in part. One typo does no harm.'],
  ['One kind', '', 'class:', 'method:', 'property:', 'event:', 'type:', 'guide:'],
];
if (!IS_ON_DISK) TIPS.push(['Phrase', '', '"these very words"']);

const DISK_NOTE =
  'From disk, search finds names and summaries. The full text needs a web server, such as "eodoc preview".';

const KEYS: [key: string, effect: string][] = [
  ['↑ ↓', 'move'],
  ['Enter', 'open'],
  ['Esc', 'close'],
];

/** Adds the empty dialog to the page. */
export function buildFrame() {
  const input = element('input', {
    type: 'text',
    role: 'combobox',
    'aria-label': 'Search',
    'aria-autocomplete': 'list',
    'aria-controls': 'search:results',
    'aria-expanded': 'false',
    placeholder: 'Search for a name or a task',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
  });
  const closeButton = element('button', { type: 'button' }, 'Close');
  // No heading's id has a colon, so this one cannot clash with the page's.
  const list = element('div', { id: 'search:results', role: 'listbox', 'aria-label': 'Results', tabindex: '-1' });
  const tips = TIPS.flatMap(([label, advice, ...examples]) => [
    element('dt', {}, label),
    element('dd', {}, advice, ...examples.map((example) => element('code', {}, example))),
  ]);
  const help = element('dl', { class: 'search-help' }, ...tips);
  const status = element('span', { role: 'status' });
  const keys = KEYS.map(([key, effect]) => element('span', { class: 'search-key' }, element('kbd', {}, key), effect));
  const dialog = element(
    'dialog',
    { class: 'search-dialog', 'aria-label': 'Search' },
    element('div', { class: 'search-field' }, input, closeButton),
    help,
    list,
    IS_ON_DISK && element('p', { class: 'search-note' }, DISK_NOTE),
    element('div', { class: 'search-foot' }, status, ...keys),
  );
  document.body.append(dialog);
  return { dialog, input, closeButton, list, help, status };
}
