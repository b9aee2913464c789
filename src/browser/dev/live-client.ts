/** Runs in each page that `eodoc dev` serves: reloads it when the site changes, and shows errors over it. */
import type { LiveState } from '../../core/live-state.ts';
import { element } from '../search/dialog/element.ts';

const STYLE = `
  section { position: fixed; z-index: 2147483647; inset: auto 1rem 1rem; max-width: 64rem; max-height: 60vh;
    margin: auto; overflow: auto; box-sizing: border-box; padding: 0 1rem 0.5rem; border-top: 4px solid #f2555a;
    border-radius: 8px; background: #1c1d22; color: #f1f1f3; box-shadow: 0 6px 32px #0007;
    font: 14px/1.5 system-ui, sans-serif; color-scheme: dark; }
  header { position: sticky; top: 0; display: flex; gap: 1rem; justify-content: space-between; align-items: start;
    padding: 0.75rem 0; background: inherit; }
  strong { color: #ff9ea1; }
  button { font: inherit; cursor: pointer; }
  pre { margin: 0 0 0.75rem; font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace; overflow-x: auto; }
  b { display: block; white-space: pre-wrap; overflow-wrap: anywhere; }`;

const { events = '', version } = document.currentScript?.dataset ?? {};
const overlay = document.createElement('eodoc-errors');
const shadow = overlay.attachShadow({ mode: 'open' });
let source: EventSource | undefined;

function showErrors(errors: string[]): void {
  if (errors.length === 0) return overlay.remove();
  const hide = element('button', {}, 'Hide');
  hide.addEventListener('click', () => overlay.remove());
  const verdict = element('strong', {}, 'The site has errors.');
  const title = element('span', {}, verdict, ' It updates again once they are fixed.');
  const entries = errors.map((error) => {
    const [first = '', ...rest] = error.split('\n');
    return element('pre', {}, element('b', {}, first), rest.join('\n'));
  });
  const panel = element('section', { role: 'alert' }, element('header', {}, title, hide), ...entries);
  shadow.replaceChildren(element('style', {}, STYLE), panel);
  document.body.append(overlay);
}

/** A browser opens at most six connections to a server, so only visible tabs may keep one open. */
function listenWhileVisible(): void {
  source?.close();
  if (document.hidden) return;
  source = new EventSource(events);
  source.addEventListener('message', ({ data }) => {
    const state: LiveState = JSON.parse(data);
    if (state.version === version) showErrors(state.errors);
    else location.reload();
  });
}

document.addEventListener('visibilitychange', listenWhileVisible);
listenWhileVisible();
