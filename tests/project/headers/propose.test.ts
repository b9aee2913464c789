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

test.each([
  [{ 'include/kq.h': '', 'src/queue.h': '', 'tests/Check.h': '' }, ['include/kq.h=kq']],
  [{ 'include/kq.h': '', 'libkq-2.pc.in': '' }, ['include/kq.h=libkq-2']],
  [{ 'kq.h': '#include "queue.h"', 'queue.h': '', 'config.h.in': '', 'kq_private.h': '' }, ['kq.h=kq']],
  [{ 'include/kq.h': including('kq/net.h'), 'include/kq/net.h': '' }, ['include/kq.h=kq']],
  [{ 'include/kq.h': '', 'include/kq_tls.h': including('kq.h') }, ['include/kq.h=kq', 'include/kq_tls.h=kq']],
  [{ 'include/kq/a.h': '', 'include/kq/b.h': '' }, ['include/kq/a.h=kq', 'include/kq/b.h=kq']],
  [{ 'src/api.h': '', 'src/util.h': '', 'meson.build': "install_headers('src/api.h')" }, ['src/api.h=api']],
  [{ 'include/kq.h': '', 'third_party/z/include/z.h': '' }, ['include/kq.h=kq']],
  [{ 'a.c': '' }, []],
])('a library with only C and the files %j gets %j', (files, headers) => {
  expect(proposed(files, [])).toEqual(headers);
});

test('with a Doxyfile, headers of hand-written C are proposed too, each before those that include it', () => {
  const files = {
    'doc/Doxyfile.in': '',
    'src/base/Base.h': '',
    'src/a_input/A_Input.h': including('Base.h'),
    'src/motor/Motor.h': including('Base.h', 'kit_loop.eo.h'),
    'src/motor/Motor_Getopt.h': including('Motor.h'),
    'src/motor/Kit_Core.h': including('Base.h', 'kit_loop.eo.h', 'kit_app.eo.h'),
  };
  expect(proposed(files, ['kit_loop.eo', 'kit_app.eo']).map((each) => each.replace(/.*\//, ''))).toEqual([
    'Base.h=base',
    'A_Input.h=a-input',
    'Kit_Core.h=kit-core',
    'Motor.h=motor',
    'Motor_Getopt.h=motor',
  ]);
});
