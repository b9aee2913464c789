import { posix } from 'node:path';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { memoize } from '../../core/memoize.ts';
import { sourcePageUrl } from '../../core/urls.ts';
import type { Reference } from '../../project/project.ts';

/** A source file that has a page. */
export interface ShownFile {
  source: SourceFile;
  url: string;
  declarations: Declaration[];
}

/** The files that declare something documented; none when `--source-url` says where they can be read. */
export const shownFiles = memoize(({ api, sources, settings }: Reference): ShownFile[] => {
  if (settings.sourceUrl !== undefined) return [];
  return [...Map.groupBy(api.declarations, ({ place }) => place.file)].flatMap(([name, declarations]) => {
    const source = sources.get(name);
    return source ? { source, url: sourcePageUrl(name), declarations } : [];
  });
});

const byBaseName = memoize(
  (reference: Reference) => new Map(shownFiles(reference).map(({ source, url }) => [posix.basename(source.name), url])),
);

/** The page of the file that `import stem;` names. */
export function importedUrl(reference: Reference, stem: string): string | undefined {
  const urls = byBaseName(reference);
  return urls.get(`${stem}.eot`) ?? urls.get(`${stem}.eo`);
}
