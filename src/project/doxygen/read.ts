/** Reads the folder that `--doxygen` names. */
import { diagnosticFor, hasErrors, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { problem } from './codes.ts';
import { readPage, readStruct, type Reader, type ReadPage, type ReadStruct } from './compounds.ts';
import { at, NameList, TextContexts } from './context.ts';
import { declarationWarnings } from './declaration-warnings.ts';
import { parseDeclarations, printEntry } from './declarations.ts';
import { nestFields } from './fields.ts';
import { XmlFolder, type XmlFile } from './folder.ts';
import { macrosToPredefine } from './misread-macros.ts';
import { placeEntries } from './place-entries.ts';
import { arrangePages } from './place-pages.ts';
import { isSourceFile } from './public-names.ts';
import { splitLongPages } from './split-pages.ts';
import { spellTags } from './tags.ts';
import { indexPages } from './targets.ts';
import type { CApi } from './types.ts';
import { childNamed, childrenNamed, childText, type Skip, type XmlElement } from './xml.ts';

/** Graphs, source code and lists that no page shows. They are most of some files. */
const UNUSED = new Set(
  'incdepgraph invincdepgraph collaborationgraph inheritancegraph listofallmembers includes includedby programlisting references referencedby'.split(
    ' ',
  ),
);

interface Found extends Pick<Reader, 'written'> {
  pages: ReadPage[];
  structs: ReadStruct[];
  /** The classes and other things that C does not have. */
  notC: NameList;
  /** The names of the classes and namespaces. */
  scopes: Set<string>;
}

interface DoxygenInputs {
  doxygen?: string;
  /** The paths of the files that the public headers include, if those are given. */
  publicFiles?: readonly string[];
}

export function readDoxygen({ doxygen, publicFiles }: DoxygenInputs): { data?: CApi; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  if (doxygen === undefined) return { diagnostics };
  const folder = new XmlFolder(doxygen, diagnostics);
  const names = folder.list();
  if (!names) return { diagnostics };
  const contexts = new TextContexts(folder, diagnostics);
  const found: Found = {
    pages: [],
    structs: [],
    notC: new NameList(),
    scopes: new Set(),
    written: new Map(),
  };
  const skip = skipper();
  for (const name of names) {
    const file = folder.read(name, skip.element);
    if (file) readFile(file, found, contexts, diagnostics);
    skip.endFile(file !== undefined);
  }
  findDeclaringHeaders(found.pages, skip.listed);
  const structs = found.structs.filter(({ fullName }) => !found.scopes.has(fullName.split('::', 1)[0] ?? ''));
  const entries = [
    ...found.pages.flatMap(({ page }) => page.entries),
    ...structs.flatMap(({ entry, fields, globals }) => [entry, ...fields, ...globals]),
  ];
  const { written } = found;
  const roles = parseDeclarations(entries, written);
  const nested = nestFields(structs, found.pages, written);
  spellTags(entries, nested.structs, written);
  const { pages, knownNames } = placeEntries(found.pages, nested.structs, { publicFiles, roles });
  const shown = pages.flatMap(({ page }) => page.entries);
  for (const entry of shown) printEntry(entry);
  const isShown = new Set(shown);
  const unshown = entries.filter(
    (entry) => !isShown.has(entry) && knownNames.has(entry.name) && !isSourceFile(entry.header),
  );
  const data: CApi = {
    ...indexPages(arrangePages(pages)),
    knownNames,
    unshown,
    images: contexts.images,
    macrosToPredefine: macrosToPredefine(entries, written, roles),
  };
  splitLongPages(data);
  if (data.pages.length === 1 && data.top.text.length === 0 && !hasErrors(diagnostics)) {
    const hint = "Check the Doxyfile's INPUT. Doxygen documents only what is in a group, or in a file that has @file.";
    diagnostics.push(diagnosticFor(doxygen, problem('doxygen-empty', "Doxygen's XML documents no C name", hint)));
  }
  return {
    data,
    diagnostics: [
      ...diagnostics,
      ...listWarnings(found.notC, contexts),
      ...declarationWarnings(shown, written, nested.guessed),
    ],
  };
}

/** Before 1.9.7, Doxygen repeats the members of a group in their files. Groups are read first, and the repeats skipped. */
function skipper(): { element: Skip; endFile: (isWhole: boolean) => void; listed: [file: string, member: string][] } {
  const listed: [string, string][] = [];
  let compound = '';
  const seen = new Set<string | undefined>();
  let inThisFile: (string | undefined)[] = [];
  let kind: string | undefined;
  return {
    listed,
    element(name, attributes, parent) {
      if (name === 'compounddef') [kind, compound = ''] = [attributes['kind'], attributes['id']];
      const member = name === 'memberdef' || name === 'member' ? (attributes['id'] ?? attributes['refid']) : undefined;
      if (kind === 'file' && member && seen.has(member)) listed.push([compound, member]);
      if (name !== 'memberdef') return UNUSED.has(name) && /^(?:compounddef|memberdef)$/.test(parent.name);
      if (kind === 'group') inThisFile.push(attributes['id']);
      return (kind === 'file' || kind === 'group') && seen.has(attributes['id']);
    },
    endFile(isWhole) {
      if (isWhole) for (const id of inThisFile) seen.add(id);
      inThisFile = [];
    },
  };
}

/** A group may give only the source file that defines a function. The header that declares the function lists it too. */
function findDeclaringHeaders(pages: readonly ReadPage[], listed: readonly [file: string, member: string][]): void {
  const files = new Map(pages.map(({ page }) => [page.refid, page.name]));
  const headers = new Map(
    listed.flatMap(([file, member]) => (isSourceFile(files.get(file) ?? '') ? [] : [[member, files.get(file)]])),
  );
  for (const entry of pages.flatMap(({ page }) => page.entries)) {
    if (isSourceFile(entry.header)) entry.header = headers.get(entry.refids[0] ?? '') ?? entry.header;
  }
}

function readFile({ source, root }: XmlFile, found: Found, contexts: TextContexts, diagnostics: Diagnostic[]): void {
  if (root.name !== 'doxygen') {
    const message = `The root element is <${root.name}>, not <doxygen>`;
    diagnostics.push(at([source, root], problem('broken-doxygen-xml', message, 'Run Doxygen again.')));
    return;
  }
  const reader: Reader = {
    ...found,
    context: contexts.of(source),
    passOver: (name, element) => found.notC.add(name, [source, element]),
  };
  for (const compound of childrenNamed(root, 'compounddef')) {
    const kind = kindOf(compound);
    if (kind === 'group' || kind === 'page' || kind === 'example') found.pages.push(readPage(compound, kind, reader));
    else if (kind === 'file') found.pages.push(readPage(compound, 'header', reader));
    else if ((kind === 'struct' || kind === 'union') && isC(compound))
      found.structs.push(readStruct(compound, kind, reader));
    else if (kind !== 'dir') {
      const name = childText(compound, 'compoundname');
      found.scopes.add(name);
      reader.passOver(name, compound);
    }
  }
}

/** A C library may document a struct with `@class`. Its id still tells what it is, or it is opaque and has no body. */
function kindOf(compound: XmlElement): string | undefined {
  const { kind, id = '' } = compound.attributes;
  const location = childNamed(compound, 'location')?.attributes;
  const isStruct = /(?:^|\/)struct/.test(id) || (location !== undefined && location['bodyfile'] === undefined);
  return kind === 'class' && isStruct ? 'struct' : kind;
}

function isC(struct: XmlElement): boolean {
  return !childNamed(struct, 'templateparamlist') && !childText(struct, 'compoundname').includes('<');
}

function listWarnings(notC: NameList, { missingImages, emptyListings, emptyQuotes }: TextContexts): Diagnostic[] {
  return [
    ...emptyListings.report((names) =>
      problem(
        'doxygen-empty-listing',
        `Doxygen wrote no code for these files: ${names}`,
        "Add their folder to the Doxyfile's EXAMPLE_PATH. For @snippet, check the name of the block.",
      ),
    ),
    ...emptyQuotes.report((names) =>
      problem(
        'doxygen-empty-listing',
        `Doxygen wrote no code for @skip, @until or @line after @dontinclude, in ${names}`,
        'Doxygen 1.9.4 loses this code under JAVADOC_AUTOBRIEF: set that to NO. Else the file is not in EXAMPLE_PATH, or no line has the pattern.',
      ),
    ),
    ...notC.report((names) =>
      problem(
        'doxygen-not-c',
        `C++ classes, and all else that is not C, are left out: ${names}`,
        "To leave them out of the XML too, use the Doxyfile's EXCLUDE_PATTERNS or EXCLUDE_SYMBOLS.",
      ),
    ),
    ...missingImages.report((names) =>
      problem(
        'doxygen-missing-image',
        `These images are not in the folder, so they are left out: ${names}`,
        "Add their folder to the Doxyfile's IMAGE_PATH, so that Doxygen copies them.",
      ),
    ),
  ];
}
