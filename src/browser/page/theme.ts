import { THEME_KEY } from '../../core/theme.ts';

const system = matchMedia('(prefers-color-scheme: dark)');
const { dataset } = document.documentElement;

/** Makes the button switch the theme. Switching back to the system's theme makes the page follow the system again. */
export function installThemeSwitch(): void {
  const button = document.querySelector('[data-theme-switch]');
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const showState = (): void => button?.setAttribute('aria-pressed', String(isDark()));
  button?.addEventListener('click', () => {
    const wantsDark = !isDark();
    choose(wantsDark === system.matches ? undefined : wantsDark ? 'dark' : 'light');
    showState();
  });
  system.addEventListener('change', showState);
  // The reader may have chosen in another tab, or on a later page while the browser kept this one for Back.
  for (const event of ['storage', 'pageshow']) {
    addEventListener(event, () => {
      followStoredTheme();
      showState();
    });
  }
  showState();
}

function showTheme(theme: string | null | undefined): void {
  if (theme) dataset.theme = theme;
  else delete dataset.theme;
}

function followStoredTheme(): void {
  try {
    showTheme(localStorage.getItem(THEME_KEY));
  } catch {
    // Storage is blocked, so this page keeps its own choice.
  }
}

function choose(theme: string | undefined): void {
  showTheme(theme);
  try {
    if (theme) localStorage.setItem(THEME_KEY, theme);
    else localStorage.removeItem(THEME_KEY);
  } catch {
    // Storage is blocked, so the choice applies to this page only.
  }
}
