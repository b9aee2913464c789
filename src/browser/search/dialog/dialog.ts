/** The search dialog: opening, closing, the keyboard and the page's address. */
import { buildFrame } from './frame.ts';
import { openIndexes } from './indexes.ts';
import type { OpenSearch, SavedSearch } from './launcher.ts';
import { Listbox } from './listbox.ts';
import type { ExportingScript } from './load-script.ts';
import { Results } from './results.ts';

const STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 6],
  ['PageUp', -6],
]);
/** Safari throws if the address changes with every key. */
const ADDRESS_DELAY_MS = 350;

let open: OpenSearch | undefined;
(document.currentScript as ExportingScript<OpenSearch>).exported = (request) =>
  (open ??= createDialog(request.root))(request);

function createDialog(root: URL): OpenSearch {
  const frame = buildFrame();
  const { dialog, input, list, closeButton } = frame;
  const listbox = new Listbox(frame);
  const context = { root, frame, listbox, indexes: openIndexes(root, dialog) };
  let results: Results | undefined;
  let addressTimer: number | undefined;

  function search({ chosen, entryCount }: Partial<SavedSearch> = {}): void {
    if (results) results.isCurrent = false;
    listbox.chosen = chosen;
    results = new Results(context, input.value, entryCount);
    saveSoon();
  }

  const stateOf = (): SavedSearch => ({
    query: input.value,
    chosen: listbox.chosen,
    entryCount: results?.entryLimit || undefined,
  });

  function saveSoon(): void {
    clearTimeout(addressTimer);
    addressTimer = window.setTimeout(
      () => dialog.open && writeHistory(input.value.trim(), stateOf()),
      ADDRESS_DELAY_MS,
    );
  }

  /** Waits for the results of what has been typed, so that Enter never opens those of an earlier query. */
  async function openSelected(inNewTab = false): Promise<void> {
    const asked = results;
    await asked?.ready;
    const { selected } = listbox;
    if (!asked?.isCurrent) return;
    if (inNewTab && selected instanceof HTMLAnchorElement) window.open(selected.href, '_blank', 'noopener');
    else selected?.click();
  }

  function hide(): void {
    if (results) results.isCurrent = false;
    dialog.close();
    dialog.style.minHeight = '';
  }

  function close(): void {
    writeHistory('');
    hide();
  }

  input.addEventListener('input', () => search());
  dialog.addEventListener('keydown', (event) => {
    const steps = STEPS.get(event.key);
    if (event.isComposing) return;
    if (steps !== undefined) {
      input.focus();
      listbox.move(steps);
      saveSoon();
    } else if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && event.target !== closeButton) void openSelected(event.ctrlKey || event.metaKey);
    else return;
    event.preventDefault();
  });
  list.addEventListener('click', ({ target, ctrlKey, metaKey, shiftKey }) => {
    const link = target instanceof Element && target.closest('a');
    if (!link || ctrlKey || metaKey || shiftKey) return saveSoon();
    listbox.select(link);
    // Without `?q=` in the address, an anchor on this page needs no reload.
    writeHistory('', stateOf());
    // A link to where the reader is already leaves nothing to come back to.
    if (link.href === location.href) close();
    else hide();
  });
  addEventListener('popstate', () => !history.state?.search && hide());
  closeButton.addEventListener('click', close);
  dialog.addEventListener('cancel', close);
  // Only the backdrop has the dialog itself as its target.
  let pressed: EventTarget | null = null;
  dialog.addEventListener('pointerdown', ({ target }) => (pressed = target));
  dialog.addEventListener('click', ({ target }) => target === dialog && pressed === dialog && close());

  return ({ query, submit, ...saved }) => {
    if (!dialog.open) dialog.showModal();
    input.focus();
    if (query === '') input.select();
    else input.value = query;
    search(saved);
    if (submit) void openSelected();
  };
}

/** While the dialog is open, the address links to its search. */
function writeHistory(query: string, search?: SavedSearch): void {
  const address = new URL(location.href);
  if (query === '') address.searchParams.delete('q');
  else address.searchParams.set('q', query);
  history.replaceState({ ...history.state, search }, '', address);
}
