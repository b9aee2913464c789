/** Doxygen takes `KQ_PUBLIC(int) kq_open(void);` for a function named KQ_PUBLIC, unless it is told to expand the macro. */
import { valuesOf, type Doxyfile } from './doxyfile.ts';

const DEFINITION = /^[ \t]*#[ \t]*define[ \t]+(\w+)\([ \t]*(\w+)[ \t]*\)[ \t]+([\w ()"\t]+)\r?$/gm;
const USE = /^(?:extern )?(\w+)[ \t]*\([\w\s*]+\)[\s*]*\w+\s*\(/gm;
const TYPE_WORD = /^(?:struct|union|enum|const|volatile|signed|unsigned|long|short|typedef)$/;

/** The settings that expand each macro in these C sources that only puts attributes around a function's return type. */
export function expandExportMacros({ assignments }: Doxyfile, texts: readonly string[]): string[] {
  const isOn = (tag: string): boolean => /^yes$/i.test(valuesOf(assignments, tag).join());
  if (isOn('MACRO_EXPANSION') && !isOn('EXPAND_ONLY_PREDEF')) return [];
  const known = ['PREDEFINED', 'EXPAND_AS_DEFINED'].flatMap((tag) => valuesOf(assignments, tag));
  const used = new Set(texts.flatMap((text) => Array.from(text.matchAll(USE), ([, name]) => name)));
  for (const word of known) used.delete(/^\w*/.exec(word)?.[0]);
  const definitions = texts.flatMap((text) => [...text.matchAll(DEFINITION)]);
  const names = definitions.flatMap(([, name = '', parameter = '', body = '']) => {
    const words = body.replace(/\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/g, ' ').split(/\s+/);
    return used.has(name) && words.includes(parameter) && !words.some((word) => TYPE_WORD.test(word)) ? name : [];
  });
  if (names.length === 0) return [];
  const predefined = [...new Set(names)].map((name) => `"${name}(x)=x"`).join(' ');
  return ['MACRO_EXPANSION = YES', 'EXPAND_ONLY_PREDEF = YES', `PREDEFINED += ${predefined}`];
}
