import { readFile } from 'node:fs/promises';
import { doxygenImages, programPagesOf } from '../../project/doxygen/lookup.ts';
import type { Project, SiteFile } from '../../project/project.ts';
import { redirectFiles } from './redirect.ts';

/** The images and other files that guides and Doxygen's text use, and a redirect at each earlier URL of a guide or program. */
export function guideFiles(project: Project): SiteFile[] {
  const media = mediaOf(project).map(([url, path]) => ({
    url,
    content: async () => (/\.svg$/i.test(url) ? withoutSvgScripts(await readFile(path)) : readFile(path)),
  }));
  const programs = (project.examples?.scan.programs ?? []).flatMap(({ name, url }) => {
    const page = programPagesOf(project).get(name);
    return page ? [[page.url, url] as const] : [];
  });
  return [...media, ...[...project.guides.redirects, ...programs].flatMap(([from, to]) => redirectFiles(from, to))];
}

/** The site URL and the path of each of those images and files. */
export function mediaOf(project: Project): [url: string, path: string][] {
  return [...project.guides.media, ...doxygenImages(project)];
}

/**
 * An SVG can run scripts with the site's rights when it is opened directly, but not when it is shown as an image. So an
 * SVG that may contain a script is wrapped as an image in another SVG of the same size.
 */
function withoutSvgScripts(bytes: Buffer): Buffer | string {
  const svg = bytes.toString('latin1');
  const isPlain =
    !/\son\w+\s*=/i.test(svg) &&
    !/script|foreignobject|xhtml|<!entity|<\?xml-|&#|\0|data:(?!image\/(?:png|jpeg))|encoding=.(?!utf-8)/i.test(
      svg.replace(/\s/g, ''),
    );
  if (isPlain) return bytes;
  const root = /<svg\s[^<>]*/.exec(svg)?.[0] ?? '';
  const value = (name: string): string | undefined =>
    new RegExp(`\\s${name}\\s*=\\s*["']([\\w\\s.,%-]+)["']`).exec(root)?.[1];
  const [, , width, height] = (value('viewBox') ?? '').trim().split(/[\s,]+/);
  const sizes = { width: value('width'), height: value('height'), viewBox: height && `0 0 ${width} ${height}` };
  const attributes = Object.entries(sizes).map(([name, size]) => (size ? ` ${name}="${size}"` : ''));
  const image = `<image width="100%" height="100%" href="data:image/svg+xml;base64,${bytes.toString('base64')}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg"${attributes.join('')}>${image}</svg>\n`;
}
