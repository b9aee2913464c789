import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { describe, expect, test } from 'vitest';
import { Catalogue } from '../../../src/project/catalogue/catalogue.ts';
import { linkNames } from '../../../src/project/catalogue/link-names.ts';
import { loadText } from '../../support/eolian.ts';
import { brief, compound, fn, members, read } from '../doxygen/fixtures.ts';

const { api } = loadText(`class A.Thing { [[A thing.\n\n@since 1.2]]
  methods { go { [[Goes.]] params { to: A.Thing; } } stop {} } }`);
function catalogue() {
  const c = read([
    compound(
      'group',
      'Ring',
      members(fn('ring_push', brief('Pushes.')) + fn('a_thing_go') + fn('efl_add') + fn('data')),
    ),
  ]).data;
  const far = (name) => ({ name, kind: 'c-function', origin: 'linked', cNames: [name], url: 'far', summary: '' });
  return new Catalogue(api, [far('ring_push'), far('efl_del')] as any, c);
}

test('each input gives the same record', () => {
  const names = catalogue();
  expect(names.byName('A.Thing')).toMatchObject({ kind: 'class', origin: 'eolian', summary: 'A thing.', since: '1.2' });
  expect(names.byCName('a_thing_go')).toMatchObject({
    owner: 'A.Thing',
    documented: true,
    signature: expect.stringContaining('a_thing_go(Eo *obj, A_Thing *to)'),
    uses: [{ role: 'Taken by', names: ['A.Thing'], type: 'A_Thing *' }],
  });
  expect(names.byCName('a_thing_stop').documented).toBe(false);
  expect(names.byCName('ring_push')).toMatchObject({ kind: 'c-function', summary: 'Pushes.', documented: true });
});

test('a shared name goes to Eolian, then to C, then to another site, and last to the basics', () => {
  const names = catalogue();
  const winners = ['a_thing_go', 'ring_push', 'efl_add', 'efl_del', 'efl_ref'].map(
    (name) => names.byCName(name).origin,
  );
  expect(winners).toEqual(['eolian', 'c', 'c', 'linked', 'basics']);
  expect(names.c.map(({ name }) => name)).not.toContain('a_thing_go');
  expect(names.isDeclaredInC('a_thing_go')).toBe(true);
});

function linksIn(markdown, eolianNames) {
  const tree = unified().use(remarkParse).parse(markdown);
  linkNames(tree, { names: catalogue(), api, eolianNames });
  const urls = [];
  visit(tree, 'link', ({ url }) => void urls.push(url));
  return urls;
}

describe.each(['marked', 'unmarked', 'resolved'])('in a text with %s Eolian names', (eolianNames) => {
  test.each(['a_thing_go() and ring_push()', 'a_thing_go, ring_push.', '`a_thing_go(x)` and `ring_push`'])(
    '%s links both C names',
    (text) => expect(linksIn(text, eolianNames)).toEqual(['api/a/thing/#method-go', 'c/ring/#ring_push']),
  );

  test.each(['ring_push.h', 'src/ring_push', '`data`', '# ring_push', 'my_ring_push', '```\nring_push\n```'])(
    '%j has no link',
    (text) => expect(linksIn(text, eolianNames)).toEqual([]),
  );
});

test('an Eolian name is linked in the form that its kind of text has for one', () => {
  const counts = (text) => ['marked', 'unmarked', 'resolved'].map((form) => linksIn(text, form).length);
  expect(counts('See A.Thing.')).toEqual([0, 1, 0]);
  expect(counts('See `A.Thing`.')).toEqual([1, 1, 0]);
});
