import { Command } from 'commander';
import { UsageError } from '../../core/errors.ts';
import { countOf } from '../../core/node/terminal.ts';
import { DIFF_FORMATS } from '../../project/config/command-flags.ts';
import { parseChoice, parseSiteUrl, parseText } from '../../core/setting-values.ts';
import { examples } from '../help.ts';
import { addSettingFlags, flagOf, settingsOf } from '../options.ts';

export const diffCommand: Command = new Command('diff')
  .description('list what changed in the API, and what breaks')
  .usage('[options] OLD NEW\n       eodoc diff [options] --since REF [SOURCES...]')
  .argument(
    '[PATHS...]',
    'OLD and NEW, each a folder, an Eolian file, an exported model or a built site; with --since, the sources',
  )
  .option('--since <REF>', 'compare the sources with how they were at this git ref', parseText)
  .option('--format <FORMAT>', 'text, markdown or json (default: text)', (text) => parseChoice(text, DIFF_FORMATS))
  .option('--preview-url <URL>', 'link the Markdown to the site built from the newer side', parseSiteUrl)
  .option('--fail-on <LEVEL>', "'breaking': exit with 1 if the stable API breaks", (text) =>
    parseChoice(text, ['breaking']),
  )
  .addOption(flagOf('keepGoing', 'compare what can be read, even if a side has errors'))
  .addHelpText(
    'after',
    examples(
      ['eodoc diff --since origin/main src', 'See what a branch does to the API'],
      ['eodoc diff v1.0/api.json src --fail-on breaking', "Fail if a release's stable API is broken"],
      ['eodoc diff old new --format markdown --preview-url https://example.org/pr-12/', 'Write a comment for a review'],
    ),
  )
  .action(async (paths: string[], { since }: { since?: string }, command: Command) => {
    if (since === undefined && paths.length !== 2) {
      throw new UsageError(
        `diff takes OLD and NEW, but got ${countOf(paths.length, 'path')}`,
        "Write 'eodoc diff OLD NEW', or 'eodoc diff --since REF [SOURCES...]' to compare with a git ref.",
      );
    }
    const settings = await settingsOf(command, paths);
    const { runDiff } = await import('./run-diff.ts');
    process.exitCode = await runDiff(settings, command.opts());
  });

addSettingFlags(diffCommand, 'eolian', 'inputs');
