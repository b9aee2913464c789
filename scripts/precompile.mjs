// Saves the browser's bundles and the compiled templates into the given build of src/, with the templates' licences.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const importBuilt = (/** @type {string} */ path) => import(pathToFileURL(join(String(process.argv[2]), path)).href);
const { compileTemplates } = await importBuilt('build/compile-templates.js');
const { PRECOMPILED } = await importBuilt('build/templates.js');
const { bundle, ENTRIES, savedBundlePath } = await importBuilt('build/assets.js');

for (const entry of Object.values(ENTRIES)) {
  mkdirSync(dirname(savedBundlePath(entry)), { recursive: true });
  writeFileSync(savedBundlePath(entry), await bundle(entry));
}

const { code, packages } = await compileTemplates(dirname(PRECOMPILED));
const licences = packages.map((/** @type {string} */ folder) => {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  return [`## ${name} (${license})`, ...files.map((file) => readFileSync(join(folder, file), 'utf8'))].join('\n\n');
});
writeFileSync(PRECOMPILED, code);
writeFileSync(`${PRECOMPILED}.licenses.md`, licences.join('\n'));
