/** What Doxygen's text needs from outside itself: images, the cleaning of raw HTML, and warnings. */
import { closeSync, openSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Root, RootContent } from 'mdast';
import { diagnosticAt, type Diagnostic, type Problem } from '../../../eo-loader/source/diagnostic.ts';
import { causeOf } from '../../../eo-loader/source/read-source.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { cImageUrl } from '../../core/c-urls.ts';
import { firstFew } from '../../core/words.ts';
import { checkDepth, LimitError } from '../guides/limits.ts';
import { replaceNodes, text } from '../guides/nodes.ts';
import { sanitizeHtml } from '../guides/raw-html.ts';
import { problem } from './codes.ts';
import type { XmlFolder } from './folder.ts';
import type { TextContext } from './text.ts';
import { rawText, type XmlElement } from './xml.ts';

const IMAGE = /^[^\0]+\.(?:png|jpe?g|gif|svg|webp|avif|bmp|ico)$/i;
const NAMES_SHOWN = 3;

/** A place in the XML. */
export type Where = [source: SourceFile, element: XmlElement];

/** Collects names for a warning that is given once, at the place of the first. */
export class NameList {
  readonly #names = new Set<string>();
  #first?: Where;

  add(name: string, where: Where): void {
    this.#names.add(name);
    this.#first ??= where;
  }

  /** `describe` gets a list such as `'a', 'b', 'c' and 2 more`. */
  report(describe: (names: string) => Problem): Diagnostic[] {
    const quoted = Array.from(this.#names, (name) => `'${name}'`);
    return this.#first ? [at(this.#first, describe(firstFew(quoted, NAMES_SHOWN)))] : [];
  }
}

export function at([source, { offset }]: Where, fault: Problem): Diagnostic {
  return diagnosticAt(source, source.placeAt(Math.max(0, source.text.lastIndexOf('<', offset))), fault);
}

export class TextContexts {
  /** The path of each image that the text shows, by its site URL. */
  readonly images = new Map<string, string>();
  readonly missingImages = new NameList();
  readonly emptyListings = new NameList();
  /** The files of XML in which a piece of `@dontinclude` is empty. */
  readonly emptyQuotes = new NameList();
  readonly #unknown = new Set<string>();
  readonly #folder: XmlFolder;
  readonly #diagnostics: Diagnostic[];

  constructor(folder: XmlFolder, diagnostics: Diagnostic[]) {
    this.#folder = folder;
    this.#diagnostics = diagnostics;
  }

  of(source: SourceFile): TextContext {
    return {
      imageUrl: (name, element) => this.#imageUrl(name, [source, element]),
      cleanHtml: (element) => this.#cleanHtml([source, element]),
      reportUnknown: (element) => this.#reportUnknown([source, element]),
      reportEmptyListing: (file, element) =>
        file
          ? this.emptyListings.add(file, [source, element])
          : this.emptyQuotes.add(basename(source.path, '.xml'), [source, element]),
    };
  }

  /** Doxygen copies each image that it finds to the top of the folder. */
  #imageUrl(written: string, where: Where): string | undefined {
    if (/^https?:\/\//i.test(written)) return written;
    const name = written.split(/[/\\]/).at(-1) ?? '';
    const path = IMAGE.test(name) ? this.#folder.pathOf(name) : undefined;
    if (path === undefined || !isFile(path)) return void this.missingImages.add(written, where);
    try {
      closeSync(openSync(path, 'r'));
    } catch (error) {
      const message = `Cannot read the image '${name}': ${causeOf(error)}`;
      const hint = 'Check the permissions of the file, or run Doxygen again.';
      return void this.#diagnostics.push(at(where, { severity: 'error', code: 'unreadable-file', message, hint }));
    }
    this.images.set(cImageUrl(name), path);
    return cImageUrl(name);
  }

  #cleanHtml(where: Where): RootContent[] {
    const value = rawText(where[1]);
    const tree: Root = { type: 'root', children: [{ type: 'html', value }] };
    try {
      sanitizeHtml(tree, new SourceFile('', '', value));
      checkDepth(tree);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.#diagnostics.push(
        at(where, problem('broken-doxygen-xml', error.message, 'Simplify the HTML in the comment.')),
      );
      return [];
    }
    replaceNodes(tree, (node) => {
      if (node.type !== 'image') return undefined;
      const url = this.#imageUrl(node.url, where);
      return [url === undefined ? text(node.alt ?? '') : { ...node, url }];
    });
    return tree.children;
  }

  #reportUnknown(where: Where): void {
    const { name } = where[1];
    if (this.#unknown.has(name)) return;
    this.#unknown.add(name);
    const message = `The element <${name}> is not known, so only its text is shown`;
    this.#diagnostics.push(at(where, problem('doxygen-unknown-element', message, 'A newer eodoc may know it.')));
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
