export const THEME_KEY = 'eodoc-theme';

/** Runs before the first paint, so that neither the theme nor the controls that need script flash. */
export const EARLY_SCRIPT = `{const d=document.documentElement.dataset;d.script='';try{const t=localStorage.getItem('${THEME_KEY}');if(t)d.theme=t}catch{}}`;
