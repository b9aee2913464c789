import { describe, expect, test } from 'vitest';
import { creationSnippet } from '../../../src/render/snippets/creation.ts';
import { subclassFile } from '../../../src/render/snippets/subclass.ts';
import { projectOf } from '../../support/projects.ts';
import { badgesOf, lineOf, pageOf } from '../reference/support.ts';

describe('the snippet that creates an object', () => {
  const snippetOf = (...texts: string[]) => {
    const project = projectOf(texts);
    return creationSnippet(project, project.api.getClass('C')).text;
  };

  test('takes the values of the required properties and methods, inherited ones too', () => {
    expect(
      snippetOf(
        'abstract P { methods { open { params { name: string; parent: int; } } } constructors { .open; } }',
        `class C extends P {
          methods { @property name { values { name: string; } } @property tint { values { v: int; } } }
          constructors { .name; .tint @optional; }
        }`,
      ),
    ).toBe(`Eo *
create_c(Eo *parent, const char *name, const char *name2, int parent2)
{
   return efl_add(C_CLASS, parent,
                  c_name_set(efl_added, name),
                  p_open(efl_added, name2, parent2));
}`);
  });

  test('defines what a beta or protected setter needs', () => {
    const text = 'class @beta C { methods { @property p @beta { set @protected {} } } constructors { .p; } }';
    expect(snippetOf(text).match(/(?<=#define )\w+/g)).toEqual(['EFL_BETA_API_SUPPORT', 'C_PROTECTED']);
  });

  test.each([
    ['a beta property', 'abstract P { methods { @property p @beta {} } constructors { .p; } }'],
    ['a beta class', 'abstract @beta P { methods { p {} } constructors { .p; } }'],
    ['a beta type', 'enum @beta E { a } abstract P { methods { p { params { e: E; } } } constructors { .p; } }'],
  ])('of a stable class leaves out what needs %s, and its page says so', async (_, parent) => {
    const texts = [parent, 'class C extends P { methods { q {} } constructors { .q; } }'];
    expect(snippetOf(...texts)).toBe(
      'Eo *\ncreate_c(Eo *parent)\n{\n   return efl_add(C_CLASS, parent, c_q(efl_added));\n}',
    );
    const { construction } = await pageOf(projectOf(texts), 'C');
    expect(lineOf(construction)).toMatch(/C does not enforce it. The code above leaves out the beta ones/);
    expect(badgesOf(construction)).toEqual(['required', 'required', 'beta']);
  });

  test('names a required property whose source is not here', () => {
    expect(snippetOf('class C extends Lib.P { constructors { Lib.P.size; } }')).toContain(
      '/* Also set Lib.P.size inside',
    );
  });

  test.each([
    ['class C {}', true],
    ['abstract C {}', false],
    ['mixin C {}', false],
    ['class C { methods { f @static {} } }', false],
  ])('is on the page of %s: %s', async (text, isThere) => {
    expect('construction' in (await pageOf(projectOf(text), 'C'))).toBe(isThere);
  });
});

describe('the file of a subclass', () => {
  const BASES = [
    'abstract Efl.Object {}',
    'interface I { methods { f {} @property p { values { v: int; } } } }',
    'abstract A extends Efl.Object implements I { methods { g @pure_virtual {} h {} } implements { I.f; I.p { get; } } }',
    'mixin M requires A {}',
    'interface @beta New {}',
  ];
  const fileOf = (name: string, ...more: string[]) => {
    const project = projectOf([...BASES, ...more]);
    return subclassFile(project, project.api.getClass(name));
  };

  test.each([
    ['I', 'class My.I extends Efl.Object implements I { implements { I.f; I.p { get; set; } } }'],
    ['A', 'class My.A extends A { implements { I.p { set; } A.g; } }'],
    ['M', 'class My.M extends A implements M { implements { I.p { set; } A.g; } }'],
    ['New', 'class @beta My.New extends Efl.Object implements New { }'],
  ])('of %s has the functions that it must provide', (name, text) => {
    expect(fileOf(name).text.replace(/\s+/g, ' ')).toBe(text);
  });

  test('is named after its class, whose name is free', () => {
    expect(fileOf('I').name).toBe('my_i.eo');
    expect(fileOf('I', 'struct My.I;').name).toBe('my_i_child.eo');
  });
});
