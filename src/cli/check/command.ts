import { Command } from 'commander';
import { CHECK_FORMATS, type CheckFlags } from '../../project/config/command-flags.ts';
import { InvalidValue, parseChoice, parseText } from '../../core/setting-values.ts';
import { examples } from '../help.ts';
import { addSettingFlags, flagOf, settingsOf } from '../options.ts';

export const checkCommand: Command = new Command('check')
  .description('report problems in the sources and guides, without building')
  .argument('[SOURCES...]', 'folders or files of Eolian to check (default: the working folder)')
  .option('--format <FORMAT>', CHECK_FORMATS.join(', '), (text) => parseChoice(text, CHECK_FORMATS), 'text')
  .option('--since <REF>', 'report only the problems that this git ref does not have', parseText)
  .option('--style', "check the conventions of EFL's writers too")
  .option('--compile', 'compile the whole programs of the guides, and the examples')
  .addOption(flagOf('cflags'))
  .option('--coverage', 'show how much is documented, and what is not')
  .option('--min-coverage <N>', 'fail if less than N percent is documented', parsePercent)
  .option('--min-c-coverage <N>', 'fail if less than N percent of the hand-written C is documented', parsePercent)
  .addOption(flagOf('strict'))
  .addHelpText(
    'after',
    examples(
      ['eodoc check src --content guides', 'Check the sources, and the links and names in the guides'],
      ['eodoc check --since origin/main --strict', 'Fail on a new warning, whatever old ones there are'],
      ['eodoc check src --style --coverage', 'See what the docs lack'],
      [
        'eodoc check src --strict --min-coverage 90 --format github',
        'Annotate a pull request, and fail on any warning',
      ],
      ['eodoc check src --rule missing-since=off --rule unimplemented=error', 'Turn one check off and raise another'],
    ),
  )
  .action(async (sources: string[], _flags, command: Command) => {
    const settings = await settingsOf(command, sources);
    const { check } = await import('./check.ts');
    process.exitCode = await check(settings, command.opts<CheckFlags>());
  });

addSettingFlags(checkCommand, 'eolian', 'inputs');

function parsePercent(text: string): number {
  const percent = /^\d+(?:\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Infinity;
  if (percent <= 100) return percent;
  throw new InvalidValue(`'${text}' is not a percentage`, 'Give a number from 0 to 100.');
}
