/** `eodoc/remark`: a remark plugin that links API names in Markdown to a site that eodoc built. */
import type { Root } from 'mdast';
import type { Transformer } from 'unified';
import { load, type LoadOptions } from '../eo-loader/index.ts';
import { Api } from '../eo-loader/model/api.ts';
import type { Diagnostic } from '../eo-loader/source/diagnostic.ts';
import { throwIfErrors } from './core/errors.ts';
import { href, withFinalSlash } from './core/urls.ts';
import type { Lookup } from './project/catalogue/find.ts';
import { linkNames } from './project/catalogue/link-names.ts';
import { readSymbols } from './project/links/read-symbols.ts';
import { Catalogue } from './project/catalogue/catalogue.ts';

/** The names come from Eolian sources, or from the path of a copy of the site's symbols.json. */
export type RemarkApiLinksOptions = (LoadOptions | { symbols: string }) & {
  /** Where the site is published. */
  url: string;
};

/**
 * Links inline code that is an Eolian or C name, and `@Class.member` references. A reference to nothing becomes a
 * message on the file. Reads the names once, when the processor is first used.
 */
export default function remarkApiLinks(options: RemarkApiLinksOptions): Transformer<Root> {
  if (typeof options?.url !== 'string') {
    throw new TypeError("The plugin needs the names and their site, as in { sources: ['src'], url: '/docs/' }.");
  }
  const lookup = 'symbols' in options ? fromSymbols(options.symbols) : fromSources(options);
  const root = options.url && withFinalSlash(options.url);
  return (tree, file) => {
    linkNames(tree, {
      ...lookup,
      eolianNames: 'marked',
      urlOf: (symbol) => href(root, symbol.url),
      onDeadReference: (name, { position }) => {
        file.message(`Nothing in the API is named '${name}'`, {
          place: position,
          ruleId: 'unknown-api-name',
          source: 'eodoc',
        });
      },
    });
  };
}

function fromSources(options: LoadOptions): Lookup {
  const loaded = load(options);
  throwIfErrors(loaded.diagnostics);
  const api = loaded.api as Api;
  return { api, names: new Catalogue(api) };
}

function fromSymbols(file: string): Lookup {
  const diagnostics: Diagnostic[] = [];
  const symbols = readSymbols({ file, url: '' }, diagnostics);
  throwIfErrors(diagnostics);
  return { names: new Catalogue(new Api({ declarations: [] }), symbols) };
}
