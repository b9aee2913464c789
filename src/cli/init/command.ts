import { Command } from 'commander';
import { InvalidValue, parseText } from '../../core/setting-values.ts';
import { examples } from '../help.ts';
import type { InitOptions } from './init.ts';

export const initCommand: Command = new Command('init')
  .description('write a config file and, if asked, CI workflows; never over a file that exists')
  .argument('[SOURCES...]', 'folders or files of Eolian (default: those found, without tests and examples)')
  .option('--title <TEXT>', "the site's name (default: from the working folder's)", parseText)
  .option('--workflows', 'add GitHub workflows that publish the site and preview pull requests')
  .option('--gitlab', 'add jobs for GitLab CI')
  .option(
    '--from <PACKAGE>',
    "where CI gets eodoc, as npm install takes it (default: this project's dependency)",
    parsePackage,
  )
  .addHelpText(
    'after',
    examples(
      ['eodoc init src --title "My library"', 'Write eodoc.config.json'],
      ['eodoc init --workflows', 'Also GitHub workflows, in a project whose package.json depends on eodoc'],
      ['eodoc init --workflows --from git+https://example.org/eodoc.git#v0.1.0', 'The same with no package.json'],
    ),
  )
  .action(async (sources: string[], options: InitOptions) => {
    const { init } = await import('./init.ts');
    init(sources, options);
  });

/** The value goes into a shell command inside YAML, so none of its characters may be special in either. */
function parsePackage(text: string): string {
  if (/^[\w@.][\w@.:/+#~^=%-]*$/.test(text)) return text;
  throw new InvalidValue(
    `'${text}' is not a package that CI can install`,
    "Give a git URL, or a tarball's URL or path in the repository, with no spaces, quotes or '$'.",
  );
}
