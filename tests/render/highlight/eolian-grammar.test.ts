import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { expect, test } from 'vitest';
import { eolianGrammar } from '../../../src/render/highlight/eolian-grammar.ts';
import { tokenizerOf } from '../../../src/render/highlight/languages.ts';
import { cachingTokenizer, Grammars } from '../../../src/render/highlight/tokenizer.ts';
import { ROOT } from '../../support/files.ts';

/** The words of some code, each with its role. */
function read(code: string) {
  return tokenizerOf('eolian')!(code)
    .flat()
    .filter(({ role }) => role !== 'plain')
    .map(({ text, role }) => `${role}:${text}`)
    .join(' ');
}

test.each([
  ['#version 1 import a;', 'keyword:#version literal:1 keyword:import import:a'],
  ['enum @c_name(X) E { a = 0x1Fu, list }', 'keyword:enum tag:@c_name declared:E slot:a literal:0x1Fu slot:list'],
  ['const K: double = .5e+3;', 'keyword:const declared:K builtin:double literal:.5e+3'],
  ['error E = "a\\"; [[";', 'keyword:error declared:E string:"a\\"; [["'],
  [
    'mixin M requires A\n{\ndata: null; }',
    'keyword:mixin declared:M keyword:requires type:A keyword:data literal:null',
  ],
  ['function F { return: error(E); };', 'keyword:function declared:F keyword:return keyword:error type:E'],
  ['events { a,b @hot: void; }', 'keyword:events slot:a,b tag:@hot builtin:void'],
  [
    'implements { class.constructor; @auto .a { get @empty; } A.b; }',
    'keyword:implements keyword:class.constructor tag:@auto function:.a keyword:get tag:@empty function:A.b',
  ],
])('reads %j', (code, expected) => {
  expect(read(code)).toBe(expected);
});

test.each([
  ['methods { values\n{ } class @static {} }', 'keyword:methods member:values member:class tag:@static'],
  ['params { data: int; return: event; }', 'keyword:params slot:data builtin:int slot:return builtin:event'],
  ['events { error: int; type @beta: int; }', 'keyword:events slot:error builtin:int slot:type tag:@beta builtin:int'],
  ['struct S { legacy: time; }', 'keyword:struct declared:S slot:legacy builtin:time'],
  ['@property type { get // a\n{} }', 'keyword:@property member:type keyword:get comment:// a'],
])('takes a keyword for a name in %j', (code, expected) => {
  expect(read(code)).toBe(expected);
});

test.each([
  ['[[a \\]] // b]] int', 'doc:[[a \\]] // b]] builtin:int'],
  ['[[$[a]] int', 'doc:[[ quoted:$[a doc:]] builtin:int'],
  [
    '[[Note: $a @.b. @since 1.2]]',
    'doc:[[ label:Note: doc:  quoted:$a doc:  reference:@.b doc:.  label:@since 1.2 doc:]]',
  ],
  ['/* [[ */ int', 'comment:/* [[ */ builtin:int'],
])('ends the doc or comment in %j', (code, expected) => {
  expect(read(code)).toBe(expected);
});

test.each([
  ['class A (B, C) { eo_prefix: a; }', 'keyword:class declared:A type:B type:C keyword:eo_prefix'],
  ['class A { composite { I; } }', 'keyword:class declared:A keyword:composite type:I'],
  ['events { a; b,c; }', 'keyword:events slot:a slot:b,c'],
  ['f @class { legacy: null; }', 'member:f tag:@class keyword:legacy literal:null'],
  ['a: own(const(char)*) @nonull;', 'slot:a keyword:own keyword:const builtin:char tag:@nonull'],
  ['var V: generic_value;', 'keyword:var declared:V builtin:generic_value'],
])('reads the older syntax of %j', (code, expected) => {
  expect(read(code)).toBe(expected);
});

test('means the same to Oniguruma, which editors use', async () => {
  const grammars = new Grammars(await createOnigurumaEngine(import('shiki/wasm')));
  const tokenize = cachingTokenizer(grammars.load('eolian', [eolianGrammar]));
  const texts = globSync(join(ROOT, 'content/api/**/*.eo*')).map((path) => readFileSync(path, 'utf8'));
  expect(texts.length).toBeGreaterThan(10);
  for (const text of texts) expect(tokenize(text)).toEqual(tokenizerOf('eolian')!(text));
});
