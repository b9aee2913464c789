import { join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { bundle } from '../../src/build/assets.ts';
import { CODE_ROOT } from '../../src/core/node/package-root.ts';
import { folderWith } from '../support/files.ts';

test('a script is the same whether it is bundled from TypeScript or from its compiled form', async () => {
  const text = `type Url = '${'z'.repeat(200)}'; export function load(address: Url) { return import(address); }`;
  const compilerOptions = { target: ts.ScriptTarget.ES2023, rewriteRelativeImportExtensions: true };
  const folder = folderWith({ 'a.ts': text, 'a.js': ts.transpile(text, compilerOptions) });
  const [source, compiled] = await Promise.all(
    ['a.ts', 'a.js'].map((name) => bundle(relative(CODE_ROOT, join(folder, name)), 'esm')),
  );
  expect(source).toBe(compiled);
  expect(source).not.toContain('address');
});
