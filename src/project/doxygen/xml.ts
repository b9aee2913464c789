/** Parses one XML file as a stream, and keeps only the elements that are asked for. */
import { SaxesParser } from 'saxes';
import { diagnosticAt, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { problem } from './codes.ts';
import { mendStyles } from './mend-styles.ts';

/** The functions that read the tree are recursive. */
const MAX_DEPTH = 200;

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlNode[];
  /** Where its opening tag ends in the file. */
  offset: number;
}

export type XmlNode = XmlElement | string;

/** Says whether to leave out an element, with all that is in it. */
export type Skip = (name: string, attributes: XmlElement['attributes'], parent: XmlElement) => boolean;

/** Gives the root element, or reports the first fault. The parser knows only XML's own five entities. */
export function parseXml(source: SourceFile, skip: Skip, diagnostics: Diagnostic[]): XmlElement | undefined {
  const faults: Diagnostic[] = [];
  const root =
    parseStrictly(source, skip, faults) ??
    parseStrictly(new SourceFile(source.name, source.path, mendStyles(source.text)), skip, []);
  if (!root) diagnostics.push(...faults);
  return root;
}

function parseStrictly(source: SourceFile, skip: Skip, diagnostics: Diagnostic[]): XmlElement | undefined {
  const parser = new SaxesParser();
  const document: XmlElement = { name: '', attributes: {}, children: [], offset: 0 };
  const outer: XmlElement[] = [];
  let current = document;
  let skippedDepth = 0;
  const addText = (text: string): void => {
    if (skippedDepth === 0) current.children.push(text);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('doctype', () => parser.fail('it has a DOCTYPE, which Doxygen never writes'));
  parser.on('opentag', ({ name, attributes }) => {
    if (outer.length + skippedDepth >= MAX_DEPTH) parser.fail(`it is nested more than ${MAX_DEPTH} elements deep`);
    if (skippedDepth > 0 || skip(name, attributes, current)) skippedDepth++;
    else {
      const element = { name, attributes, children: [], offset: parser.position - 1 };
      current.children.push(element);
      outer.push(current);
      current = element;
    }
  });
  parser.on('closetag', () => {
    if (skippedDepth > 0) skippedDepth--;
    else current = outer.pop() ?? document;
  });
  try {
    parser.write(source.text).close();
  } catch (error) {
    const place = source.placeAt(Math.max(0, Math.min(parser.position, source.text.trimEnd().length) - 1));
    const message = `Cannot read the XML: ${(error as Error).message.replace(/^\d+:\d+: |\.$/g, '')}`;
    const hint = 'Run Doxygen again. If the fault stays, fix the comment that this text comes from.';
    diagnostics.push(diagnosticAt(source, place, problem('broken-doxygen-xml', message, hint)));
    return undefined;
  }
  return document.children.find((node) => typeof node !== 'string');
}

export function childrenNamed(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((node): node is XmlElement => typeof node !== 'string' && node.name === name) ?? [];
}

export function childNamed(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((node): node is XmlElement => typeof node !== 'string' && node.name === name);
}

/** All the text in a node, with its white space. */
export function rawText(node: XmlNode | undefined): string {
  if (typeof node !== 'object') return node ?? '';
  return node.name === 'sp' ? ' ' : node.children.map(rawText).join('');
}

/** The text of a child element, on one line. */
export function childText(parent: XmlElement | undefined, name: string): string {
  return rawText(childNamed(parent, name)).replace(/\s+/g, ' ').trim();
}
