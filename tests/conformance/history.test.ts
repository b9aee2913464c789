import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { departuresIn } from '../../src/project/history/departures.ts';
import { findRemoved } from '../../src/project/history/removed.ts';
import { successorsIn } from '../../src/project/history/successors.ts';
import { loadProject } from '../../src/project/load.ts';
import { removalOf, timelineOf } from '../project/history/support.ts';
import { SHARED } from '../support/files.ts';
import { sharedSite } from '../support/sites.ts';
import { checkSite, NONE_MISSING } from './check-site.ts';

const pathOf = (release) => join(SHARED, 'corpus', `efl-${release}`);
const releases = ['1.20.7', '1.22.6', '1.23.3'].map((label) => ({ label, source: pathOf(label) }));
const { project } = await loadProject({ ...DEFAULT_SETTINGS, system: false, sources: [pathOf('1.26.3')], releases });
const history = project.history!;

// Each history and removal below was checked against the sources of all four releases.

// prettier-ignore
test.each([
  ['Efl.Object.parent', '1.20.7 oldest'],
  ['Efl.Loop.begin', '1.22.6 signature; 1.20.7 oldest'],
  ['Efl.Loop.quit', '1.22.6 signature; 1.20.7 oldest'],
  ['Efl.Io.Copier.flush', '1.22.6 beta; 1.20.7 oldest'],
  ['Efl.Ui.Textbox', 'this version added Efl.Ui.Text'],
  ['Efl.Player.autoplay', 'this version added'],
  ['Efl.Interpolator', 'this version stable; 1.22.6 added beta'],
  ['Efl.Ui.Spotlight.Manager.bind', 'this version signature; 1.23.3 added beta'],
  ['Efl.Ui.Pager', 'this version returned stable signature; 1.23.3 removed; 1.22.6 added beta'],
  ['Efl.Gfx.Stack.raise_to_top', '1.22.6 added Efl.Gfx.Stack.raise'],
  ['Efl.Loop_Timer.timer_interval', '1.22.6 renamed Efl.Loop.Timer.interval; 1.20.7 oldest'],
  ['Efl.Canvas.Gesture_Flick.angle', 'this version renamed Efl.Canvas.Gesture_Flick.angle_get signature; 1.23.3 added beta'],
  ['Efl.Canvas.Layout_Part_Type_Provider.part_type', 'this version renamed Efl.Canvas.Layout_Part.part_type; 1.22.6 added beta'],
])('the history of %s', (name, expected) => {
  expect(timelineOf(project, name)).toBe(expected);
});

// prettier-ignore
test.each([
  ['Elm.Genlist', 'Elm.Genlist (Elm_Genlist ELM_GENLIST_CLASS elm_genlist_class_get) in 1.22.6'],
  ['elm_obj_genlist_item_append', 'Elm.Genlist.item_append (elm_obj_genlist_item_append) in 1.22.6'],
  ['Evas_Canvas3D_Mesh', 'Evas.Canvas3D.Mesh (Evas_Canvas3D_Mesh EVAS_CANVAS3D_MESH_CLASS evas_canvas3d_mesh_class_get) in this version'],
  ['Elm.Widget', 'Elm.Widget (Elm_Widget ELM_WIDGET_CLASS elm_widget_class_get) in 1.22.6 -> Efl.Ui.Widget by members'],
  ['Efl.Loop.Timer', 'Efl.Loop.Timer () in 1.22.6 -> Efl.Loop_Timer by c-name'],
  ['efl_gfx_map_has', 'Efl.Gfx.Map.map_has (efl_gfx_map_has) in 1.22.6 -> Efl.Gfx.Mapping.mapping_has by signature-and-doc'],
  ['efl_player_volume_set', 'Efl.Player.volume (efl_player_volume_get efl_player_volume_set) in 1.23.3 -> Efl.Audio_Control.volume by signature-and-doc'],
  ['Efl.Canvas.Text.is_empty', 'Efl.Canvas.Text.is_empty (efl_canvas_text_is_empty_get) in this version -> Efl.Canvas.Textblock.is_empty by member-name'],
  ['EFL_GESTURE_NONE', 'EFL_GESTURE_NONE (EFL_GESTURE_NONE) in this version -> Efl.Canvas.Gesture_State.none by eolian-name'],
])('the removal of %s', (name, expected) => {
  expect(removalOf(findRemoved(history, name)!)).toBe(expected);
});

test.each(['Efl.Ui.Pager', 'Efl.Canvas.Layout_Part.part_type', 'efl_gesture_flick_angle_get'])(
  '%s is not removed',
  (name) => {
    expect(findRemoved(history, name)).toBeUndefined();
  },
);

test('whatever a comparison reports as removed, the history knows to have left', () => {
  for (const step of history.steps) {
    const left = new Set(departuresIn(step).map(({ item }) => `${item.kind} ${item.name}`));
    const removed = step.diff.all().filter(({ change }) => change === 'removed');
    expect(removed.length).toBeGreaterThan(100);
    expect(removed.filter(({ kind, name }) => !left.has(`${kind} ${name}`))).toEqual([]);
  }
});

test('the labelled sample is still what eodoc names, so the figures in docs/releases.md hold', () => {
  const named = history.removed.flatMap(({ step, item, lastSeen }) => {
    const found = successorsIn(step).get(item);
    return found ? [found.evidence, lastSeen, item.kind, item.name, found.item.name].join('\t') : [];
  });
  const sample = readFileSync(join(import.meta.dirname, 'history-successors.tsv'), 'utf8').match(/^[^#\n].*/gm)!;
  expect(sample.filter((line) => !named.includes(line.replace(/\t\w+$/, '')))).toEqual([]);
  const right = sample.filter((line) => line.endsWith('\tright'));
  expect([history.removed.length, named.length, sample.length, right.length]).toEqual([4554, 1577, 153, 150]);
});

test('the site passes check-site, and no page of releases or of removed API is large', async () => {
  const flags = releases.map(({ label, source }) => `--release=${label}=${source}`);
  const { out } = await sharedSite('releases', [pathOf('1.26.3'), '-S', ...flags]);
  expect(checkSite(out, join(SHARED, 'expected/efl-1.26.3.json'))).toMatch(NONE_MISSING);
  const sizes = globSync('{releases,removed}/**/index.html', { cwd: out }).map(
    (page) => statSync(join(out, page)).size,
  );
  expect(sizes.length).toBeGreaterThan(30);
  expect(Math.max(...sizes)).toBeLessThan(400_000);
});
