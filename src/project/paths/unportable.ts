/** Finds the paths of the site that some disks cannot hold. They keep their URLs, which work on every web server. */
import { join } from 'node:path';
import { diagnosticAt, diagnosticFor, type Diagnostic, type Problem } from '../../../eo-loader/source/diagnostic.ts';
import { plainPageUrl, releaseUrl, sourcePageUrl } from '../../core/urls.ts';
import type { Project } from '../project.ts';

/** Windows takes these names for devices, with any extension. This matches a path up to such a name. */
const DEVICE = /^(?:.*?\/)??(?:con|prn|aux|nul|(?:com|lpt)[1-9¹²³])(?: *\.[^/]*)?(?=\/|$)/i;
const HINT = 'Web servers are not affected. Rename the input, or turn this rule off if the site is never copied there.';

type Reporter = (problem: Problem) => Diagnostic;

export function findUnportablePaths(project: Project): Diagnostic[] {
  const found = new Map<string, Diagnostic>();
  const add = (message: string, report: Reporter): void => {
    if (!found.has(message))
      found.set(message, report({ severity: 'warning', code: 'unportable-path', message, hint: HINT }));
  };
  const { pages, files } = publishedUrls(project);
  for (const [url, report] of [...pages, ...files]) {
    const [device] = DEVICE.exec(decodeURIComponent(url)) ?? [];
    if (device) add(`Windows cannot hold the site's '${device}', since it reserves that name`, report);
  }
  for (const [first, second] of Map.groupBy(files, ([url]) => decodeURIComponent(url).toLowerCase()).values()) {
    if (first && second) add(`Another input has the path '${first[0]}' too, but for its case or accents`, second[1]);
  }
  return [...found.values()];
}

/** The URLs that come from a name in an input. Those in `pages` are known to differ on every disk. */
function publishedUrls(project: Project): Record<'pages' | 'files', (readonly [url: string, report: Reporter])[]> {
  const { api, sources, guides, examples, settings } = project;
  const inFile = (url: string, path = '.') => [url, (problem: Problem) => diagnosticFor(path, problem)] as const;
  const xml = settings.doxyfile ?? settings.doxygen;
  const ownSources = [...sources.values()].filter(({ name }) => !name.startsWith('<include>/'));
  return {
    pages: [
      ...api.declarations.flatMap(({ name, place }) => {
        const source = sources.get(place.file);
        return source
          ? [[plainPageUrl(name), (problem: Problem) => diagnosticAt(source, place, problem)] as const]
          : [];
      }),
      ...guides.pages.map(({ url }) => inFile(url, settings.content)),
      ...Array.from(examples?.published ?? [], (program) =>
        inFile(program.url, join(settings.examples ?? '', program.name)),
      ),
      ...(xml === undefined ? [] : project.names.topics.map(({ url }) => inFile(url, xml))),
      ...settings.releases.map(({ label, source }) => inFile(releaseUrl(label), source)),
    ],
    files: [
      ...(settings.sourceUrl ? [] : ownSources.map(({ name, path }) => inFile(sourcePageUrl(name), path))),
      ...Array.from(guides.media, ([url, path]) => inFile(url, path)),
    ],
  };
}
