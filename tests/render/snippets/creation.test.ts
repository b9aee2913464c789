import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { loadProject } from '../../../src/project/load.ts';
import { folderWith } from '../../support/files.ts';
import { lineOf, linksOf, pageOf } from '../reference/support.ts';

const SOURCES = {
  'root.eo': 'abstract Root { methods { finalize {} @property name { values { name: string; } } } }',
  'pump.eo': `class Pump extends Root {
    methods {
      @property rate { values { rate: int; } }
      @property limit { values { limit: int; [[0 is unlimited.]] } }
      @property loud { values { loud: bool; } }
      @property valve { values { valve: const(Root); } }
    }
    implements { Root.finalize; }
  }`,
  'small_pump.eo': 'class Small_Pump extends Pump {}',
  'plain.eo': 'class Plain extends Root {}',
  'timer.eo': `class Timer extends Root {
    methods { @property interval { values { seconds: double; } } }
    implements { Root.finalize; }
    constructors { .interval; }
  }`,
  'pipe.eo': `class Pipe extends Root {
    [[Has a @.width. The source is set with the constructor property @.source.]]
    methods { @property source { values { path: string; } } @property width { values { width: int; } } }
    implements { Root.finalize; }
  }`,
};

async function creating(name: string, ...statements: string[]) {
  const examples =
    statements.length > 0 ? folderWith({ 'a.c': `void f(void)\n{\n${statements.join('\n')}\n}` }) : undefined;
  const { project } = await loadProject({
    ...DEFAULT_SETTINGS,
    system: false,
    sources: [folderWith(SOURCES)],
    examples,
  });
  const { construction } = await pageOf(project, name);
  return { text: lineOf(construction), links: linksOf(construction) };
}

const PUMPS = [
  'efl_add(PUMP_CLASS, p, pump_rate_set(efl_added, 1), pump_valve_set(efl_added, v));',
  'efl_add(PUMP_CLASS, p, root_name_set(efl_added, "a, b"), pump_loud_set(efl_added, 1),',
  '        pump_limit_set(efl_added, 9), pump_rate_set(efl_added, g(1, 2)));',
];

test.each(['Pump', 'Small_Pump'])('%s sets what the simplest example does, less what has a default', async (name) => {
  const { text, links } = await creating(name, ...PUMPS);
  expect(text).toContain('_CLASS, parent, pump_rate_set(efl_added, rate)); } The calls inside efl_add() follow a.c:4.');
  expect(text).not.toContain('skeleton');
  expect(links).toContain('examples/a.c/#L4');
});

test('a class that an example passes through a variable is named', async () => {
  const { text } = await creating(
    'Pump',
    'kind = PLAIN_CLASS;',
    'efl_new(PUMP_CLASS, pump_valve_set(efl_added, kind));',
  );
  expect(text).toMatch(/create_pump\(Eo \*parent\) .* pump_valve_set\(efl_added, PLAIN_CLASS\)/);
});

test.each(['Plain', 'Timer'])('%s is no skeleton, since it checks nothing or declares what it needs', async (name) => {
  expect((await creating(name)).text).not.toContain('skeleton');
});

test('a class that may refuse an object for an unknown reason has a skeleton, which leads to a program', async () => {
  const { text, links } = await creating('Pump', 'pump_rate_set(o, 1);');
  expect(text).toMatch(/This is a skeleton. This class can refuse .* see a.c:3. .*\/\* A skeleton/);
  expect(links).toContain('examples/a.c/#L3');
  expect((await creating('Small_Pump')).text).toMatch(/This is a skeleton. Pump can refuse .* see C basics./);
});

test("the docs add to a skeleton, and choose among an example's calls", async () => {
  const call = 'PIPE_CLASS, parent, pipe_source_set(efl_added, path));';
  const alone = await creating('Pipe');
  const shown = await creating(
    'Pipe',
    'efl_add(PIPE_CLASS, p, pipe_width_set(efl_added, 2), pipe_source_set(efl_added, s));',
  );
  expect([alone, shown].map(({ text }) => [text.includes(call), text.includes('skeleton')])).toEqual([
    [true, true],
    [true, false],
  ]);
});
