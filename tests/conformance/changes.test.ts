import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { serializeModel } from '../../eo-loader/model/json.ts';
import { compareVersions } from '../../src/cli/diff/compare.ts';
import { renderMarkdown } from '../../src/cli/diff/markdown.ts';
import { parseReport } from '../../src/cli/diff/report-schema.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { loadPath } from '../../src/project/changes/versions.ts';
import { folderWith, ROOT, SHARED } from '../support/files.ts';
import { sharedSite } from '../support/sites.ts';
import { checkSite, NONE_MISSING } from './check-site.ts';

const load = (path): any => loadPath(path, { ...DEFAULT_SETTINGS, system: false }, {});
const NOTHING = { changes: [], warnings: [], undocumented: [] };
const pathOf = (release) => join(SHARED, 'corpus', `efl-${release}`);
const read = (release) => load(pathOf(release));
const validate = new Ajv2020().compile(JSON.parse(readFileSync(join(ROOT, 'schemas/model.schema.json'), 'utf8')));

test.each(['1.20.7', '1.22.6', '1.23.3', '1.26.3'])(
  'EFL %s differs neither from itself nor from its export',
  async (release) => {
    const side = await read(release);
    const json = serializeModel(side.project.api.model);
    expect(validate(JSON.parse(json))).toBe(true);
    const exported = await load(join(folderWith({ 'api.json': json }), 'api.json'));
    expect(serializeModel(exported.project.api.model)).toHaveLength(json.length);
    expect(compareVersions(side, await read(release), {})).toMatchObject(NOTHING);
    expect(compareVersions(exported, side, {})).toMatchObject(NOTHING);
    expect(compareVersions(side, exported, {})).toMatchObject(NOTHING);
  },
);

describe('EFL 1.23.3 to 1.26.3', async () => {
  const [older, newer] = [await read('1.23.3'), await read('1.26.3')];
  const report = compareVersions(older, newer, {});

  // prettier-ignore
  test.each([
    ['Efl.Canvas.Object', 'changed breaking', 'requires the constructor `parent`'],
    ['Efl.Canvas.Object.clipped_objects', 'changed breaking', 'Ownership of the result now passes on'],
    ['Efl.Gfx.Event.Render_Post', 'changed breaking', 'now beta'],
    ['Efl.Gfx.Image.stretch_region', 'changed breaking', 'Ownership of value `vertical`'],
    ['Efl.Model.children_index_get', 'added breaking', 'Implementors must write it'],
    ['Efl.Player.autoplay', 'added breaking', 'Implementors must write it'],
    ['Efl.Player.playback_progress', 'changed breaking', 'Gains a setter'],
    ['Efl.Ui.Win', 'changed breaking', 'requires the constructor `win_name`'],
    ['Efl.Gfx.Stack.above', 'changed', 'the same to C'],
    ['Efl.Gfx.Hint.hint_align', 'changed', '`Efl.Gfx.Align`, which is the same to C'],
    ['Efl.Ui.Collection', 'changed', 'No longer names `Efl.Ui.Multi_Selectable` directly'],
    ['Efl.Ui.Slider', 'changed', 'No longer inherits the beta `Efl.Access.Value`'],
    ['Efl.Interpolator', 'changed promoted', 'now stable'],
    ['Efl.Text_Style_Underline_Type.dashed', 'changed promoted', 'from `4` to `3`'],
    ['Efl.Ui.Text', 'removed beta', 'It is renamed to `Efl.Ui.Textbox`'],
    ['Efl.Canvas.Layout_Part.part_type', 'changed beta', 'Moves up to `Efl.Canvas.Layout_Part_Type_Provider`'],
    ['Efl.Canvas.Gesture_State', 'changed beta', '`EFL_GESTURE_NONE` becomes `EFL_GESTURE_STATE_NONE`'],
    ['Efl.Canvas.Gesture_Flick.angle_get', 'changed beta', 'now the getter of the property `angle`'],
    ['Efl.Ui.Spotlight.Manager.bind', 'changed beta', 'Loses parameter `group`'],
    ['Efl.Ui.Dnd', 'changed beta', 'Now requires `Efl.Object`'],
  ])('%s is %s', (name, verdict, reason) => {
    const [entry, ...others] = report.changes.filter((change) => change.name === name);
    expect(others).toEqual([]);
    expect([entry.change, ...['breaking', 'beta', 'promoted'].filter((flag) => entry[flag])].join(' ')).toBe(verdict);
    expect(entry.reasons.map(({ text }) => text).join(' ')).toContain(reason);
  });

  test('backwards, what was added is removed', () => {
    const named = ({ changes }, kind) =>
      changes
        .flatMap(({ change, name, renamedTo }) =>
          change === kind ? name : (kind === 'added' && renamedTo?.name) || [],
        )
        .toSorted();
    const moved = ['Efl.Canvas.Layout_Part.part_type'];
    const back = compareVersions(newer, older, {});
    // A method that turns into a getter is changed, not removed, and so is the property on the way back.
    const converted = report.changes.filter(({ reasons }) => reasons[0]?.text.startsWith('It is now the getter'));
    const getters = converted.flatMap(({ name }) => [name, name.replace(/_get$/, '')]);
    const added = (changes) => named(changes, 'added').filter((name) => ![...moved, ...getters].includes(name));
    expect(converted).toHaveLength(5);
    expect(named(back, 'removed')).toEqual(added(report));
    const keptInC = ['Eina.Binbuf', 'Eina.Strbuf'];
    expect(added(back)).toEqual([...named(report, 'removed'), ...keptInC].toSorted());
  });

  test('the Markdown fits a comment, with every breaking change', () => {
    const markdown = renderMarkdown(parseReport(JSON.parse(JSON.stringify(report))).report!, {
      previewUrl: 'https://example.org/pr-1/',
    });
    expect(markdown.length).toBeLessThan(65_536);
    expect(report.changes.filter(({ breaking, name }) => breaking && !markdown.includes(`[\`${name}\`]`))).toEqual([]);
  });

  test('a site with that baseline passes check-site, and has every page that the report links to', async () => {
    const { out } = await sharedSite('baseline', [pathOf('1.26.3'), '-S', '--baseline', pathOf('1.23.3')]);
    expect(checkSite(out, join(SHARED, 'expected/efl-1.26.3.json'))).toMatch(NONE_MISSING);
    const page = readFileSync(join(out, 'changes/index.html'), 'utf8');
    expect(report.changes.filter(({ url }) => url && !page.includes(`href="../${url}"`))).toEqual([]);
    expect(readFileSync(join(out, 'api/efl/player/index.html'), 'utf8')).toContain(
      'changes/#property-Efl.Player.autoplay',
    );
  });
});
