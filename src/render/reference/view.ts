import { memoize } from '../../core/memoize.ts';
import type { Project } from '../../project/project.ts';

/** A project as seen from the pages of one depth. Their links are alike, so they can share rendered HTML. */
export interface View {
  project: Project;
  /** The way to the site's root. */
  root: string;
}

const viewsOf = memoize<Project, Map<string, View>>(() => new Map());

export function viewOf(project: Project, root: string): View {
  const views = viewsOf(project);
  let view = views.get(root);
  if (!view) views.set(root, (view = { project, root }));
  return view;
}

/** Remembers what `render` gives for each view and item. Further arguments must follow from the item. */
export function oncePerView<Item, Rest extends unknown[], Value>(
  render: (view: View, item: Item, ...rest: Rest) => Value,
): (view: View, item: Item, ...rest: Rest) => Value {
  const valuesOf = memoize<View, Map<Item, Value>>(() => new Map());
  return (view, item, ...rest) => {
    const values = valuesOf(view);
    if (!values.has(item)) values.set(item, render(view, item, ...rest));
    return values.get(item) as Value;
  };
}
