import type { AstroComponentFactory } from 'astro/runtime/server/index.js';

/**
 * The user's own components, which the Astro integration puts here. Each gets the props of the built-in component,
 * and what that would show as its default slot.
 */
export const replacements: Partial<Record<'Header' | 'Footer' | 'Sidebar' | 'Member', AstroComponentFactory>> = {};
