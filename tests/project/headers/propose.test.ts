import { expect, test } from 'vitest';
import { proposeHeaders } from '../../../src/project/headers/propose.ts';
import { folderWith } from '../../support/files.ts';

const including = (...names: string[]) => names.map((name) => `#include <${name}>\n`).join('');
const proposed = (files: Record<string, string>, eolian: string[]) =>
  proposeHeaders(folderWith(files), eolian).map(({ file, package: name }) => `${file}=${name}`);

test('a checkout of many libraries gets its installed headers, the smallest first', () => {
  const files = {
    'meson.build': `foreach name : ['motor', 'sky_map', 'kit-core', 'kit-ui']\n  pkgconfig.generate(name : name)\nendforeach`,
    'src/lib/motor/meson.build': `install_headers(['Motor.h', 'Motor_Eo.h', 'Kit_Core.h', 'motor_private.h'])`,
    'src/lib/motor/Motor.h': including('Motor_Eo.h'),
    'src/lib/motor/Kit_Core.h': including('Motor_Eo.h'),
    'src/lib/motor/Motor_Eo.h': including('kit_loop.eo.h'),
    'src/lib/motor/motor_private.h': including('kit_secret.eo.h'),
    'src/lib/motor/Not_Installed.h': including('kit_secret.eo.h'),
    'src/lib/face/meson.build': `install_headers('Kit_Ui.h')\n# install_headers('Not_Installed.h')`,
    'src/lib/face/Kit_Ui.h': including('Kit_Core.h', 'kit_button.eo.h', 'kit_box.eo.h'),
    'src/lib/sky_map/meson.build': `install_headers('Stars.h')`,
    'src/lib/sky_map/Stars.h': including('Kit_Core.h', 'star.eo.h'),
    'src/tests/Kit_Ui.h': including('kit_secret.eo.h'),
  };
  expect(proposed(files, ['motor/kit_loop.eo', 'kit_secret.eo', 'kit_button.eo', 'kit_box.eo', 'star.eo'])).toEqual([
    'src/lib/motor/Kit_Core.h=kit-core',
    'src/lib/sky_map/Stars.h=sky-map',
    'src/lib/face/Kit_Ui.h=kit-ui',
  ]);
});

test.each([
  [{ 'pc/liblark-1.0.pc.in': '', 'pc/other.pc.in': '' }, 'liblark-1.0'],
  [{ 'sound.pc.in': '' }, 'sound'],
  [{ 'meson.build': "pkg.generate(lib, name: 'Sound', filebase: 'sound-2')" }, 'sound-2'],
  [{}, 'lark'],
])('with %j the package is %s', (files, name) => {
  expect(proposed({ ...files, 'src/Lark.h.in': including('a.eo.h') }, ['a.eo'])).toEqual([`src/Lark.h.in=${name}`]);
});

test('a header that reaches none of the sources is not proposed', () => {
  expect(proposed({ 'Lark.h': including('stdio.h', 'other.eo.h') }, ['a.eo'])).toEqual([]);
});
