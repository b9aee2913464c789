import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { listChanges } from '../../src/project/changes/list-changes.ts';
import { StaleNames } from '../../src/project/guides/names/stale.ts';
import { departuresIn } from '../../src/project/history/departures.ts';
import { allItems } from '../../src/project/history/items.ts';
import { findRemoved } from '../../src/project/history/removed.ts';
import { nameInPlaceOf, replacementOf } from '../../src/project/history/replacement.ts';
import { successorsIn } from '../../src/project/history/successors.ts';
import { loadProject } from '../../src/project/load.ts';
import { removalOf, timelineOf } from '../project/history/support.ts';
import { eflInputs } from '../support/efl-inputs.ts';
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

test('most of the labelled sample is still named, and nearly all of that is right', () => {
  const named = history.removed.flatMap(({ step, item, lastSeen }) => {
    const found = successorsIn(step).get(item);
    return found ? [lastSeen, item.kind, item.name, found.item.name].join('\t') : [];
  });
  const sample = readFileSync(join(import.meta.dirname, 'history-successors.tsv'), 'utf8').match(/^[^#\n].*/gm)!;
  const kept = sample.filter((line) => named.includes(line.replace(/^[\w-]+\t|\t\w+$/g, '')));
  expect(kept.length).toBeGreaterThanOrEqual(145);
  expect(kept.filter((line) => line.endsWith('\tright')).length / kept.length).toBeGreaterThan(0.97);
  expect(history.removed.filter((entry) => replacementOf(project, entry)).length).toBeGreaterThan(1400);
});

test.each([
  ['efl_canvas_layout_animation_set', 'efl_canvas_layout_animated_set'],
  ['efl_ui_select_mode_set', 'efl_ui_multi_selectable_select_mode_set'],
  ['Efl.Ui.Text', 'Efl.Ui.Textbox'],
  ['EFL_UI_WIN_BASIC', 'EFL_UI_WIN_TYPE_BASIC'],
])('%s is replaced by %s', (name, expected) => {
  const removed = findRemoved(history, name)!;
  expect(nameInPlaceOf(name, removed, replacementOf(project, removed)!)).toBe(expected);
});

test.each(['efl_ui_direction_set', 'efl_ui_select_mode_set', 'Efl.Ui.Text'])(
  'without releases, %s is reported with no guess',
  (name) => expect(new StaleNames({ ...project, history: undefined }).check(name, true)).toEqual([]),
);

describe.each(['and its public headers', 'alone'])("with Debian's C API %s", async (inputsGiven) => {
  const include = (path) => join('/usr/include', path);
  const headers = [
    'eo-1/Eo.h',
    'ecore-1/Efl_Core.h',
    'ecore-con-1/Efl_Net.h',
    'elementary-1/Efl_Ui.h',
    'elementary-1/Elementary.h',
  ];
  const inputs = {
    doxygen: join(eflInputs(), 'xml'),
    headers: (inputsGiven === 'alone' ? [] : headers).map((file) => ({ file: include(file), package: 'efl' })),
  };
  const { project: whole } = await loadProject({ ...project.settings, ...inputs });
  const { steps, removed } = whole.history!;
  const files = globSync('/usr/include/{e*-1,efl-*}/**/*.{h,x}');
  const text = files.map((file) => readFileSync(file, 'latin1')).join('\n');
  // The body of a macro may use a name that nothing declares any more.
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\\n])*"/g, '').replaceAll('\\\n', '');
  const inHeaders = new Set(code.replace(/^\s*#\s*(?:include.*|define\s+(\w+).*)/gm, ' $1').match(/\w+/g));

  test('no C name that is called removed is in a header', () => {
    const gone = removed.flatMap(({ cNames }) => cNames);
    expect(gone.length).toBeGreaterThan(2000);
    expect(gone.filter((name) => inHeaders.has(name))).toEqual([]);
  });

  test('no C name whose users are said not to build is in a header', () => {
    const claimed = steps.flatMap((step) => {
      const items = new Map(allItems(step.before.api).map((item) => [`${item.kind} ${item.name}`, item]));
      return listChanges(whole, step).flatMap(({ kind, name, reasons }) => {
        const claim = reasons.find((each) => each.text.endsWith('no longer builds.'))?.text;
        return claim ? (claim.match(/(?<=`)\w+(?=`)/g) ?? items.get(`${kind} ${name}`)!.cNames) : [];
      });
    });
    expect(claimed.length).toBeGreaterThan(500);
    expect(claimed.filter((name) => inHeaders.has(name))).toEqual([]);
  });

  test('the C names of each successor are in a header', () => {
    // Without the public headers, nothing tells that a class is internal, or is only for another platform.
    const isInstalled = ({ name }) => whole.headers || !/Windows|Canvas\.Surface|^Ector/.test(name);
    const successors = removed.flatMap((entry) => replacementOf(whole, entry) ?? []);
    const cNames = successors.filter(isInstalled).flatMap((each) => each.cNames);
    expect(cNames.length).toBeGreaterThan(1000);
    expect(cNames.filter((name) => !inHeaders.has(name))).toEqual([]);
  });

  test('what only leaves Eolian or turns beta there breaks nothing', () => {
    const changes = new Map(listChanges(whole, steps[1]).map((change) => [change.name, change]));
    expect(changes.get('Efl.Event')).toMatchObject({
      breaking: false,
      url: expect.stringMatching(/^c\/.*#Efl_Event$/),
    });
    expect(changes.get('Eina.Value')).toMatchObject({ change: 'changed', breaking: false });
  });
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
