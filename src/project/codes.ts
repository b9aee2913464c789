import { CHECK_CODES } from '../../eo-loader/checks/codes.ts';
import { LOADER_CODES } from '../../eo-loader/source/codes.ts';
import type { Severity } from '../../eo-loader/source/diagnostic.ts';
import { CHANGE_CODES } from './changes/codes.ts';
import { COMPILE_CODES } from './compile/codes.ts';
import { SETTINGS_CODES } from './config/codes.ts';
import { DOXYFILE_CODES } from './doxyfile/codes.ts';
import { DOXYGEN_CODES } from './doxygen/codes.ts';
import { EXAMPLE_CODES } from './examples/codes.ts';
import { GUIDE_CODES } from './guides/codes.ts';
import { HEADER_CODES } from './headers/codes.ts';
import { LINK_CODES } from './links/codes.ts';
import { PATH_CODES } from './paths/codes.ts';
import { MENU_CODES } from './menu-links.ts';

/** Every diagnostic code. The config's `rules` can change those whose severity is `warning`. */
export const ALL_CODES: Readonly<Record<string, { severity: Severity; summary: string }>> = {
  ...LOADER_CODES,
  ...CHECK_CODES,
  ...GUIDE_CODES,
  ...SETTINGS_CODES,
  ...LINK_CODES,
  ...PATH_CODES,
  ...DOXYFILE_CODES,
  ...DOXYGEN_CODES,
  ...HEADER_CODES,
  ...EXAMPLE_CODES,
  ...COMPILE_CODES,
  ...CHANGE_CODES,
  ...MENU_CODES,
};
