import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ViteUserConfig } from 'astro';
import { didYouMean } from '../../../eo-loader/source/suggest.ts';
import { codePath } from '../../core/node/package-root.ts';
import { userError } from '../../core/errors.ts';

const NAMES = ['Header', 'Footer', 'Sidebar', 'Member'] as const;

export type Components = Partial<Record<(typeof NAMES)[number], string>>;

/** A Vite plugin that fills src/components/replacements.ts with the user's components. */
export function replacementsPlugin(components: unknown, root: URL): NonNullable<ViteUserConfig['plugins']>[number] {
  if (typeof components !== 'object' || components === null || Array.isArray(components)) {
    throw userError("The option 'components' must be an object, such as { Footer: './src/Footer.astro' }.");
  }
  const entries = Object.entries(components).filter(([, path]) => path !== undefined);
  const imports = entries.map(([name, path]) => `import ${name} from ${JSON.stringify(locate(name, path, root))};`);
  const code = `${imports.join('\n')}\nexport const replacements = { ${entries.map(([name]) => name).join(', ')} };`;
  const module = codePath('components/replacements.ts');
  return { name: 'eodoc:replacements', enforce: 'pre', load: (id) => (resolve(id) === module ? code : undefined) };
}

function locate(name: string, path: unknown, root: URL): string {
  if (!NAMES.some((known) => known === name)) {
    const hint = didYouMean(name, NAMES) ?? `The components that can be replaced are ${NAMES.join(', ')}.`;
    throw userError(`eodoc has no component named '${name}'.`, hint);
  }
  const file = typeof path === 'string' && resolve(fileURLToPath(root), path);
  if (file && statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
  throw userError(
    `The ${name} component must be the path of a file, and ${JSON.stringify(path) ?? 'this value'} is not.`,
    `Give its path from the root of the Astro project, such as './src/components/${name}.astro'.`,
  );
}
