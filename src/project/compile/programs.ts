/** Decides which code blocks and examples are compiled, and with which other files. */
import { readdirSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import type { Code } from 'mdast';
import { isEolianFile } from '../../../eo-loader/source/find-sources.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { activeCode, cNamesUsed } from '../c-source/scan.ts';
import type { Program } from '../examples/types.ts';
import { codeBlocksOf, type Document } from '../guides/document.ts';
import { apiLanguageOf } from '../guides/names/code-names.ts';
import { fileNameOf } from '../guides/nodes.ts';

/** A file that the compiler reads. */
export interface CodeFile {
  /** The path from the scratch folder. An example is compiled where it is, so its path is absolute. */
  name: string;
  text: string;
  /** The guide or the file that the text is from. */
  source: SourceFile;
  block?: Code;
}

/** One run of the compiler. */
export interface Compilation {
  main: CodeFile;
  /** The files that are written to the scratch folder. */
  files: CodeFile[];
  /** Why the program cannot be given to the compiler. */
  refusal?: { file: CodeFile; line: number; message: string };
}

const FILE_NAME = /^(?:\w[\w-]{0,60}\/){0,9}\w[\w.+-]{0,100}\.\w{1,9}$/;
const INCLUDE = /^[ \t]*#[ \t]*include\b/m;
const INCLUDED_PATH = /^[ \t]*#[ \t]*include[ \t]*[<"]([^>"]*)/;
const MAIN_FUNCTION = /\bmain\s*\([^;{}]{0,500}\)\s*\{/;
/** A macro such as `EFL_MAIN()` writes the function. */
const MAIN_MACRO = /^[ \t]*[A-Z]\w*_MAIN(?:_EX)?[ \t]*\(/m;
/** Writers put `...` or `[...]` on a line of its own where they leave code out. */
const GAP = /^[ \t]*\[?(?:\.{3}|…)\]?[ \t]*$(?!\s*\))/m;

/** Sorts the C blocks of a guide into those to compile, fragments, and those whose fence says `no-compile`. */
export function compilationsOfGuide(guide: Document): { found: Compilation[]; fragments: number; optedOut: number } {
  const files = codeBlocksOf(guide).map((block) => {
    const name = fileNameOf(block) ?? '';
    // A title such as "Listing 1" is only a caption.
    return {
      name: FILE_NAME.test(name) || isWholeFile(block) ? name : '',
      text: block.value,
      source: guide.source,
      block,
    };
  });
  const named = files.filter(({ name, block }) => name !== '' && !hasWord(block, 'no-compile'));
  const inC = files.filter(({ block }) => apiLanguageOf(block) === 'c');
  const allowed = inC.filter(({ block }) => !hasWord(block, 'no-compile'));
  const found = allowed.filter(isCompiled).map((file): Compilation => {
    // A tutorial shows a file several times. A program gets the last version above it, or else the first one below.
    const above = named.filter((each) => files.indexOf(each) < files.indexOf(file));
    const main = { ...file, name: file.name || 'eodoc-program.c' };
    const latest = new Map([...named.toReversed(), ...above, main].map((each) => [each.name, each]));
    const all = { main, files: [...latest.values()] };
    const refusal = all.files
      .filter((each) => each === main || isIncluded(each.name, all))
      .map(refusalOf)
      .find(Boolean);
    return { main, files: all.files.filter(({ name }) => FILE_NAME.test(name)), refusal };
  });
  const headers = allowed.filter((file) => !isCompiled(file) && found.some((each) => isIncluded(file.name, each)));
  return { found, fragments: allowed.length - found.length - headers.length, optedOut: inC.length - allowed.length };
}

function hasWord({ meta }: Code, word: string): boolean {
  return (meta ?? '')
    .replace(/"[^"]*"/g, '')
    .split(/[\s,[\]{}]+/)
    .includes(word);
}

/** Unlike `file=` and a wiki's file name, `title=` is also put on a part of a file. */
function isWholeFile(block: Code): boolean {
  return block.data?.fileName !== undefined || /\bfile=/.test(block.meta ?? '');
}

function isCompiled({ name, text, block }: Required<CodeFile>): boolean {
  if (hasWord(block, 'compile')) return true;
  const code = activeCode(text);
  if (GAP.test(code)) return false;
  if (name.endsWith('.c') && (isWholeFile(block) || INCLUDE.test(code))) return true;
  if (INCLUDE.test(code)) return MAIN_FUNCTION.test(code) || MAIN_MACRO.test(code);
  // With a type or macro but no #include, the block is the end of a longer program.
  return MAIN_FUNCTION.test(code) && ![...cNamesUsed(code)].some((use) => /^[A-Z]/.test(use.name));
}

/** A guide may be a stranger's, so its files and includes stay inside the scratch folder. */
function refusalOf(file: CodeFile): Compilation['refusal'] {
  if (!FILE_NAME.test(file.name)) {
    return { file, line: 1, message: `'${file.name}' is not a plain file name such as 'main.c' or 'src/main.c'` };
  }
  const paths = file.text.split('\n').map((line) => INCLUDED_PATH.exec(line)?.[1] ?? '');
  const leaves = (path: string): boolean =>
    posix.isAbsolute(path) || posix.join(posix.dirname(file.name), path).startsWith('../');
  const index = paths.findIndex(leaves);
  if (index === -1) return undefined;
  return { file, line: index + 1, message: `'${paths[index]}' is outside the guide's files and the include path` };
}

/** Whether a file of the compilation names this file, or one that is generated from it. */
export function isIncluded(name: string, { main, files }: Compilation): boolean {
  return name !== '' && [main, ...files].some((file) => file.name !== name && file.text.includes(posix.basename(name)));
}

/** An example comes with the Eolian files beside it, if it includes what `eolian_gen` writes. */
export function compilationOfExample(folder: string, { name, text }: Program): Compilation {
  const path = join(folder, name);
  const siblings = /\.eot?\.[ch]\b/.test(text) ? readdirSync(dirname(path)).filter(isEolianFile) : [];
  const files = siblings.flatMap((sibling) => {
    const source = readSource(join(dirname(path), sibling), sibling, []);
    return source ? { name: sibling, text: source.text, source } : [];
  });
  return { main: { name: resolve(path), text, source: new SourceFile(name, path, text) }, files };
}
