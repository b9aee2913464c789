/** A library that extends another, built against the other's published site. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { URLS } from '../../../src/core/urls.ts';
import { eodoc } from '../../support/cli.ts';
import { folderWith } from '../../support/files.ts';

const FILES = {
  'sea/sea_thing.eo': `abstract Sea.Thing { methods { sink { [[Goes under.]] } float { [[Stays up.]] } } }`,
  'sea/sea_pump.eo': `import sea_types;
    class Sea.Pump extends Sea.Thing {
      methods { @property done { get {} values { v: bool; } } }
      events { done: void; [[Ran dry.]] }
    }`,
  'sea/sea_types.eot': 'enum Sea.Tide { low, high }',
  'boat/boat_bilge.eo': `import sea_types;
    class Boat.Bilge extends Sea.Pump {
      [[See @Sea.Pump.done, @[Sea.Pump.done], @Sea.Tide.high and @.sink.]]
      methods { wait { params { tide: Sea.Tide; } } }
      implements { Sea.Thing.float; }
    }`,
};
const SEA = 'https://sea.test/docs/';

test('links to the other site, with its sources and without them', async () => {
  const cwd = folderWith(FILES);
  expect(await eodoc(['build', 'sea', '-S', '--out', 'sea-site'], { cwd })).toMatchObject({ code: 0 });
  for (const includes of [['-I', 'sea'], []]) {
    const link = ['--link', `sea-site/symbols.json=${SEA}`];
    const { code, stderr } = await eodoc(['build', 'boat', '-S', ...includes, ...link, '--out', 'site'], { cwd });
    expect([code, stderr]).toEqual([0, expect.not.stringContaining('unknown')]);
    const read = (path) => readFileSync(join(cwd, 'site', path), 'utf8');
    const [page, twin] = [read('api/boat/bilge/index.html'), read('api/boat/bilge/index.md')];
    for (const url of [
      'api/sea/pump/',
      'api/sea/thing/',
      'api/sea/tide/',
      'api/sea/tide/#field-high',
      'api/sea/pump/#property-done',
      'api/sea/pump/#event-done',
      'api/sea/thing/#method-sink',
      'api/sea/thing/#method-float',
    ]) {
      expect(page, `${includes}`).toContain(`href="${SEA}${url}"`);
      expect(twin, `${includes}`).toContain(`](${SEA}${url})`);
    }
    expect(page).toContain('Goes under.');
    expect(twin).toContain(`- From [\`Sea.Thing\`](${SEA}api/sea/thing/): methods \`sink\`\n`);
    expect(read(URLS.symbolIndex)).toContain('Goes under.');
    expect(read('symbols.json')).not.toContain('"name":"Sea');
    expect(existsSync(join(cwd, 'site/api/sea'))).toBe(false);
  }
});

test('stops at a bad file, and names the place', async () => {
  const cwd = folderWith({ ...FILES, 'symbols.json': '{"format":"eodoc-symbols",\n"version":9}' });
  const { code, stderr } = await eodoc(['build', 'boat', '-S', '--link', `symbols.json=${SEA}`], { cwd });
  expect([code, existsSync(join(cwd, 'site'))]).toEqual([1, false]);
  expect(stderr).toMatch(/symbols\.json:2:11[^]*Upgrade eodoc/);
});
