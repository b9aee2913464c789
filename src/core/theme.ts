export const THEME_KEY = 'eodoc-theme';

/** Sets the theme, and shows the controls that need script. */
const SET_THEME = `d.script='';try{const t=localStorage.getItem('${THEME_KEY}');if(t)d.theme=t}catch{}`;

/**
 * Some hosts serve the page `api/x/` at `api/x`, from where its relative links lead one folder too high. This adds the
 * slash to the address with no request, since a host that strips it would redirect for ever. An address that ends in
 * `index` names the file, unless the page's Markdown link shows that the page is called so. The 404 page has no root.
 */
const ADD_SLASH = String.raw`const p=location.pathname;if(d.root&&(/\/index$/.test(p)?document.querySelector('[href$="/index/index.md"]'):!/(\/|\.html)$/.test(p)))history.replaceState(null,'',location.href.replace(/[?#]|$/,'/$&'))`;

/** Runs before anything loads and before the first paint, so that nothing flashes. */
export const EARLY_SCRIPT = `{const d=document.documentElement.dataset;${SET_THEME}${ADD_SLASH}}`;
