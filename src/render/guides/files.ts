import { readFile } from 'node:fs/promises';
import type { Project, SiteFile } from '../../project/project.ts';

/** The images and other files that guides use. */
export function guideFiles({ guides }: Project): SiteFile[] {
  return Array.from(guides.media, ([url, path]) => ({
    url,
    content: async () => (/\.svg$/i.test(url) ? disarmSvg(await readFile(path)) : readFile(path)),
  }));
}

/**
 * An SVG that is opened by itself can run scripts as the site; one that is shown as an image cannot. So one that
 * may have any is published as an image inside an SVG of the same size.
 */
function disarmSvg(bytes: Buffer): Buffer | string {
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
  const [, , width, height] =
    value('viewBox')
      ?.trim()
      .split(/[\s,]+/) ?? [];
  const sizes = { width: value('width'), height: value('height'), viewBox: height && `0 0 ${width} ${height}` };
  const attributes = Object.entries(sizes).map(([name, size]) => (size ? ` ${name}="${size}"` : ''));
  const image = `<image width="100%" height="100%" href="data:image/svg+xml;base64,${bytes.toString('base64')}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg"${attributes.join('')}>${image}</svg>\n`;
}
