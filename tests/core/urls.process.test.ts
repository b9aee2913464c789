import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exampleSite } from '../support/sites.ts';

/** People link to these. A release may add to them, but must never move one. */
const ANCHORS_BY_PAGE = {
  'api/': '',
  'api/lark/block_size/': '',
  'api/lark/channels/': 'field-none field-left field-right field-centre field-bass field-stereo field-all',
  'api/lark/clock/': '',
  'api/lark/device_default/': '',
  'api/lark/error/bad_format/': '',
  'api/lark/error/busy/': '',
  'api/lark/error/damaged/': '',
  'api/lark/error/': '',
  'api/lark/error/no_device/': '',
  'api/lark/error/not_found/': '',
  'api/lark/fader/': 'method-fade',
  'api/lark/format/': 'field-rate field-sample field-channels',
  'api/lark/frames/': '',
  'api/lark/fx/effect/': 'property-bypassed',
  'api/lark/fx/equalizer/': 'property-band method-preset_apply',
  'api/lark/fx/': '',
  'api/lark/fx/level/': 'field-peak field-mean',
  'api/lark/fx/meter/': 'property-level event-measured event-clipped',
  'api/lark/fx/preset/': 'field-flat field-speech field-night',
  'api/lark/gain_silent/': '',
  'api/lark/gapless_default/': '',
  'api/lark/': '',
  'api/lark/io/file/': 'property-path property-tag',
  'api/lark/io/': '',
  'api/lark/io/origin/': 'field-start field-current field-end',
  'api/lark/io/seekable/': 'method-seek',
  'api/lark/io/sink/': 'method-write event-drained',
  'api/lark/io/source/': 'property-ended method-read event-ready',
  'api/lark/io/speaker/': 'property-device property-native_handle method-devices_list method-reserve event-unplugged',
  'api/lark/native_handle/': '',
  'api/lark/node/':
    'property-format property-latency property-clock method-link method-process method-flush event-format_changed event-starved',
  'api/lark/object/':
    'property-name property-parent property-user_value property-version method-children_iterate method-finalize event-del event-child_added',
  'api/lark/part/': 'method-part_get',
  'api/lark/playable/': 'property-state method-play method-pause method-stop event-state_changed event-finished',
  'api/lark/player/':
    'property-playlist property-position property-gapless property-speed method-skip event-track_changed event-track_failed event-buffering part-output part-meter part-equalizer',
  'api/lark/playlist/':
    'property-track method-load method-append method-contains method-filter method-paths_get method-describe method-by_artist event-added event-cleared',
  'api/lark/rate_default/': '',
  'api/lark/sample_type/': 'field-s16 field-s24 field-f32',
  'api/lark/state/': 'field-stopped field-paused field-playing',
  'api/lark/tag_separator/': '',
  'api/lark/track/': 'field-title field-length field-format field-cover',
  'api/lark/track_filter/': '',
  'api/lark/volume/': 'property-gain property-muted event-gain_changed event-muted_changed',
  '': '',
  'a-z/': '',
  'a-z/p/': '',
  'basics/': '',
  'c/': '',
  'c/lark_ring/': '',
  'examples/': '',
  'examples/play.c/': 'L1',
  'classes/': '',
  'guides/': '',
  'guides/first-sound/': '',
  'guides/extending/': '',
  'guides/extending/own-node/': '',
  'since/': '',
  'since/1.0/': '',
  'since/1.1/': '',
  'since/1.2/': '',
  'source/lark_player.eo/': 'L1',
};

test.each(Object.entries(ANCHORS_BY_PAGE))('the example keeps /%s and its anchors', async (url, anchors) => {
  const html = readFileSync(join((await exampleSite()).out, url, 'index.html'), 'utf8');
  expect(html).toContain('<h1');
  expect(anchors.split(' ').filter((anchor) => anchor && !html.includes(` id="${anchor}"`))).toEqual([]);
});
