/** `npm run prepare` runs this in dist/, to save the compiled templates and the licences of the code that they hold. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compileTemplates } from './compile-templates.ts';
import { PRECOMPILED } from './templates.ts';

const { code, packages } = await compileTemplates(dirname(PRECOMPILED));
const licences = packages.map((folder) => {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  return [`## ${name} (${license})`, ...files.map((file) => readFileSync(join(folder, file), 'utf8'))].join('\n\n');
});
writeFileSync(PRECOMPILED, code);
writeFileSync(`${PRECOMPILED}.licenses.md`, licences.join('\n'));
