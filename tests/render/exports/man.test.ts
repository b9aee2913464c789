import { expect, test } from 'vitest';
import { manFiles } from '../../../src/render/exports/man/pages.ts';
import { roffBlocks } from '../../../src/render/exports/man/roff.ts';
import { brief, compound, details, fn, member, members, projectWithC } from '../../project/doxygen/fixtures.ts';
import { projectOf } from '../../support/projects.ts';

const OWN_REQUESTS = /^\.(?:TH|nh|ad l|S[HS] [A-Z" ]+|PP|TP|IP \S+ 4|RS(?: 4)?|RE|nf|fi|br)(?:$|(?<=TH) )/;

async function manPagesOf(project) {
  const { files } = await manFiles(project, new Date(0));
  return Object.fromEntries(
    files.map(({ url, content }) => [url.slice('man3/'.length, -'.3'.length), content() as string]),
  );
}

test('each function, event, class and type has a page, and fields have none', async () => {
  const pages = await manPagesOf(
    projectOf(`class A.Lamp { methods { dim {} @property level { values { n: int; } } } events { lit: void; } }
      enum A.Mode { on } function A.Cb {}; error A.Burnt = "Burnt";`),
  );
  expect(Object.keys(pages).toSorted().join(' ')).toBe(
    'A.Burnt A.Cb A.Lamp A.Mode A_BURNT A_Cb A_LAMP_CLASS A_LAMP_EVENT_LIT A_Lamp A_Mode a_burnt_get a_lamp_class_get ' +
      'a_lamp_dim a_lamp_level_get a_lamp_level_set',
  );
  expect(pages['A_Mode']).toContain('A_MODE_ON');
  expect(pages['A.Lamp']).toMatch(/\.SH MEMBERS\n[^]*a_lamp_level_set\\fR\(3\)/);
});

test('a page has the usual sections in their usual order, and defines what its function needs', async () => {
  const method =
    'dim @beta @protected { [[Dims it.\n\n@since 1.2]] params { by: int; [[How much.]] } return: bool; [[Done.]] }';
  const { lamp_dim: page } = await manPagesOf(projectOf(`class Lamp { methods { ${method} } }`));
  expect(page!.match(/(?<=^\.SH ).*/gm)!.join(', ')).toBe(
    'NAME, SYNOPSIS, DESCRIPTION, PARAMETERS, RETURN VALUE, NOTES, HISTORY, SEE ALSO',
  );
  expect(page).toContain('.SH NAME\nlamp_dim \\- Dims it.\n');
  expect(page).toContain('#define EFL_BETA_API_SUPPORT\n#define LAMP_PROTECTED\n');
});

test('text from the sources never becomes a request or an escape', async () => {
  const code = ['.so /etc/motd', "'br", '\\fB\\*(x', '\t.x'].map(
    (line) => `<codeline><highlight class="normal">${line}</highlight></codeline>`,
  );
  const text = `.sy a<linebreak/>.so b<linebreak/>'ne <bold>.ex</bold> é\u{1f600}\u0085.rm<programlisting>${code.join('')}</programlisting>`;
  const inside =
    brief('.TH \\" x') + details(`${text}<itemizedlist><listitem><para>.in 5</para></listitem></itemizedlist>`);
  const project = await projectWithC(
    [compound('group', 'G', members(fn('kq_open', inside)))],
    {},
    { title: 'a"\n.so b' },
  );
  const { kq_open: page } = await manPagesOf(project);
  expect(page!.split('\n').filter((line) => /^[.']/.test(line) && !OWN_REQUESTS.test(line))).toEqual([]);
  expect(page).toMatch(/^[ -~\n]*$/);
  for (const shown of [
    '\\&.so /etc/motd',
    '\\(aqbr',
    '\\efB\\e*(x',
    '\\[u00E9]\\[u1F600]',
    '"a\\(dq .so b"',
    '\\&.in 5',
  ]) {
    expect(page).toContain(shown);
  }
});

test('names that differ only by case each have a page, which holds both in case a disk keeps only one', async () => {
  const macro = member('define', 'KQ_OPEN', { inside: brief('The macro.') });
  const pages = await manPagesOf(await projectWithC([compound('group', 'G', members(fn('kq_open'), macro))]));
  expect(pages['kq_open']).toMatch(/^\.SH NAME\nkq_open \\- About[^]*SIMILAR NAME[^]*The macro\./m);
  expect(pages['KQ_OPEN']).toMatch(/^\.SH NAME\nKQ_OPEN \\- The macro[^]*SIMILAR NAME[^]*About kq_open/m);
});

test('a name that is too long for a file is named, and stops no other', async () => {
  const long = 'a'.repeat(254);
  const { files, tooLong } = await manFiles(
    await projectWithC([compound('group', 'G', members(fn(long), fn('b')))]),
    new Date(0),
  );
  expect([files.map(({ url }) => url), tooLong]).toEqual([['man3/b.3'], [long]]);
});

test('the later blocks of a list item stay inside it', () => {
  const paragraph = (value: string): any => ({ type: 'paragraph', children: [{ type: 'text', value }] });
  const item: any = { type: 'listItem', children: [paragraph('a'), paragraph('b')] };
  expect(roffBlocks([{ type: 'list', ordered: true, start: 3, children: [item] }]).join(' ')).toBe(
    '.IP 3. 4 a .RS .PP b .RE',
  );
});
