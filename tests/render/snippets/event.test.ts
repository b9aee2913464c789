import { expect, test } from 'vitest';
import { eventSnippet } from '../../../src/render/snippets/event.ts';
import { loadText } from '../../support/eolian.ts';
import { referenceOf } from '../../support/projects.ts';

const TYPES = `struct S { a: int; } struct Opaque; enum E { a } struct @beta New { a: int; } function F {};
  type Number: int; type Text: string; type Words: Text; type Self: A; type Loop: Loop;`;

function snippetOf(event: string, tags = '') {
  const project = referenceOf(loadText(`${TYPES} class ${tags} A { events { ${event} } }`));
  const owner = project.api.getClass('A')!;
  return eventSnippet(project, owner, owner.members[0]);
}

test('a snippet has the callback and the call that adds it', () => {
  expect(snippetOf('size,changed: S;')).toBe(`static void
_on_size_changed(void *data EINA_UNUSED, const Efl_Event *event)
{
   const S *info EINA_UNUSED = event->info;
}

void
subscribe_to_size_changed(Eo *obj)
{
   efl_event_callback_add(obj, A_EVENT_SIZE_CHANGED, _on_size_changed, NULL);
}`);
});

test.each([
  ['bool', 'const Eina_Bool *'],
  ['E', 'const E *'],
  ['Number', 'const Number *'],
  ['const(S)', 'const S *'],
  ['Opaque', 'const Opaque *'],
  ['const(slice<ubyte>)', 'const Eina_Slice *'],
  ['any_value', 'const Eina_Value *'],
  ['Loop', 'const Loop *'],
])('the value %s arrives by pointer', (type, cType) => {
  expect(snippetOf(`e: ${type};`)).toContain(`   ${cType}info `);
});

test.each([
  ['A', 'A *'],
  ['string', 'const char *'],
  ['stringshare', 'Eina_Stringshare *'],
  ['const(array<int>)', 'const Eina_Array *'],
  ['ptr(S)', 'S *'],
  ['void_ptr', 'void *'],
  ['Words', 'Words '],
  ['Self', 'Self '],
  ['F', 'F '],
])('the pointer %s arrives as it is', (type, cType) => {
  expect(snippetOf(`e: ${type};`)).toContain(`   ${cType}info `);
});

test('an event without a payload does not read one', () => {
  expect(snippetOf('e: void;')).not.toContain('info');
});

test.each([
  ['e: int;', '', []],
  ['e @beta: int;', '', ['EFL_BETA_API_SUPPORT']],
  ['e: int;', '@beta', ['EFL_BETA_API_SUPPORT']],
  ['e: New;', '', ['EFL_BETA_API_SUPPORT']],
  ['e @protected @beta: int;', '', ['EFL_BETA_API_SUPPORT', 'A_PROTECTED']],
])('%s in a class tagged %j needs %j', (event, tags, macros) => {
  expect(snippetOf(event, tags).match(/(?<=^#define )\w+/gm) ?? []).toEqual(macros);
});

test('a payload that is an object comes with the advice to keep it', () => {
  expect(['A', 'string'].map((type) => snippetOf(`e: ${type};`).includes('efl_ref()'))).toEqual([true, false]);
});
