/** The script that every page loads. The content must stay readable without it. */
import { installSearch } from '../search/dialog/launcher.ts';
import { installCopyButtons } from './copy.ts';
import { installDiskLinks } from './disk.ts';
import { installFilter } from './filter.ts';
import { installLineLinks } from './line-links.ts';
import { installMenu } from './menu.ts';
import { installPlace } from './place.ts';
import { installPreview } from './preview.ts';
import { installPrinting } from './print.ts';
import { installThemeSwitch } from './theme.ts';

installPreview();
installDiskLinks();
installSearch();
installThemeSwitch();
installCopyButtons();
installFilter();
installPlace();
installPrinting();
installMenu();
installLineLinks();
