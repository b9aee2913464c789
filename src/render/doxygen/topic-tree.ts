import type { CPage } from '../../project/doxygen/types.ts';
import type { Project } from '../../project/project.ts';
import type { NavItem } from '../page/types.ts';

/** The page at `c/` with all pages below it, each once. The list is empty without hand-written C. */
export function topicTree({ cApi }: Project): NavItem[] {
  const branchOf = (page: CPage): NavItem => ({
    text: page.title,
    url: page.url,
    items: page.children.filter(({ parent }) => parent === page).map(branchOf),
  });
  return cApi ? [branchOf(cApi.top)] : [];
}
