import { join } from 'node:path';
import { expect } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { findOwn } from '../../../src/project/history/items.ts';
import { successorsIn } from '../../../src/project/history/successors.ts';
import { historyOf } from '../../../src/project/history/timeline.ts';
import { loadProject } from '../../../src/project/load.ts';
import { folderWith } from '../../support/files.ts';

/** The last text is the current sources. Those before it are the releases `v1`, `v2` and so on. */
export function settingsWith(texts: string[], more = {}) {
  const folder = folderWith(Object.fromEntries(texts.map((text, index) => [`v${index + 1}/a.eo`, text])));
  const all = texts.map((_, index) => ({ label: `v${index + 1}`, source: join(folder, `v${index + 1}`) }));
  return { ...DEFAULT_SETTINGS, system: false, sources: [all.pop()!.source], releases: all, ...more };
}

export async function projectWith(texts: string[], more = {}) {
  const { project, diagnostics } = await loadProject(settingsWith(texts, more));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return project;
}

/** The history of a full name in short, such as `v3 stable signature; v2 added beta`. */
export function timelineOf(project, name: string) {
  const symbol = project.names.byName(name);
  const member = symbol.owner && { kind: symbol.kind, name: name.slice(symbol.owner.length + 1) };
  const item = findOwn(project.api, { declaration: { name: symbol.owner ?? name }, member });
  const words = ({ release, presence, formerNames, stability, signatures }: any) =>
    [release, presence, formerNames?.join(), stability, signatures && 'signature'].filter(Boolean).join(' ');
  return historyOf(project.history, item!).map(words).join('; ');
}

/** A removed entry in short, such as `A.f (a_f) in v2 -> A.g by c-name`. */
export function removalOf({ name, cNames, release, step, item }) {
  const successor = successorsIn(step).get(item);
  return `${name} (${cNames.join(' ')}) in ${release}${successor ? ` -> ${successor.item.name} by ${successor.evidence}` : ''}`;
}
